-- The sign test, with its confidence intervals for the median.
local plugin = ...

local inference = plugin.require("tests/inference")

--- The interval whose limits are `pos` places from the ends of the sorted values.
local function intervalAt(pos, sorted, alternative)
  local n, sides = #sorted, inference.isTwoSided(alternative) and 2 or 1
  return {
    pos = pos,
    prob = 1 - sides * std.pbinom(pos - 1, n, 0.5),
    CILow = (pos == 0 or alternative == "less") and -math.huge or sorted[pos],
    CIHigh = (pos == 0 or alternative == "greater") and math.huge or sorted[n + 1 - pos],
  }
end

local function between(from, to, share)
  return from == to and from or from + share * (to - from)
end

local function interpolate(lower, upper, conflevel)
  -- Too few values cannot reach the level: give the widest finite interval, with the level that it has.
  if upper.pos == 0 or upper.pos == lower.pos then
    return { prob = lower.prob, CILow = lower.CILow, CIHigh = lower.CIHigh }
  end
  local share = (conflevel - lower.prob) / (upper.prob - lower.prob)
  return {
    prob = conflevel,
    CILow = between(lower.CILow, upper.CILow, share),
    CIHigh = between(lower.CIHigh, upper.CIHigh, share),
  }
end

--- The attainable intervals just below and at or above the confidence level.
local function bracket(sorted, alternative, conflevel)
  local n = #sorted
  local innermost = inference.isTwoSided(alternative) and (n + 1) // 2 or n
  local leftOut = math.max(inference.leftOut(alternative, conflevel))
  local pos = math.min(math.tointeger(std.qbinom(leftOut, n, 0.5)), innermost)
  return intervalAt(math.min(pos + 1, innermost), sorted, alternative), intervalAt(pos, sorted, alternative)
end

plugin.define("std.test_sign", function(x, y, md, alternative, conflevel)
  local sorted = inference.sorted(inference.differences(x, y, 1))
  local greater, equal = 0, 0
  for i = 1, #sorted do
    local value = sorted[i]
    greater, equal = greater + (value > md and 1 or 0), equal + (value == md and 1 or 0)
  end
  local trials = #sorted - equal
  local p = inference.pValue(
    alternative,
    std.pbinom(greater, trials, 0.5),
    std.pbinom(greater - 1, trials, 0.5, false)
  )
  local lower, upper = bracket(sorted, alternative, conflevel)
  return p,
    {
      method = "Sign test, exact binomial, ties left out",
      ngreater = greater,
      nequal = equal,
      lower = lower,
      upper = upper,
      interpolated = interpolate(lower, upper, conflevel),
    }
end)
