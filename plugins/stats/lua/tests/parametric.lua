-- The t, z and F tests, and Levene's.
local plugin = ...

local data, inference = plugin.require("data"), plugin.require("tests/inference")
local define, fail, sqrt = plugin.define, plugin.fail, math.sqrt

local function oneSampleT(x, name, mu, alternative, conflevel)
  local n, mean, stdev = #x, std.mean(x), inference.spread(x, name)
  local result = { method = "One-sample t test", N = n, df = n - 1, mean = mean, stdev = stdev }
  result.SE = stdev / sqrt(n)
  -- Subtracting first keeps the digits of a mean that is close to mu.
  result.tcritical = std.mean(x - mu) / result.SE
  result.CI_lower, result.CI_upper = inference.limits(mean, result.SE, result.df, alternative, conflevel)
  return result
end

local function stdevOrNaN(values)
  return #values > 1 and std.stdev(values) or 0 / 0
end

local function describePair(result, x, y)
  result.n1, result.xaver, result.s1 = #x, std.mean(x), stdevOrNaN(x)
  result.n2, result.yaver, result.s2 = #y, std.mean(y), stdevOrNaN(y)
  return result
end

local function twoSampleT(x, y, varequal, mu, alternative, conflevel)
  local result = describePair({}, x, y)
  local n1, n2 = #x, #y
  local s1, s2 = n1 > 1 and result.s1 or 0, n2 > 1 and result.s2 or 0
  if n1 + n2 < 3 then
    fail("x and y need at least 3 values between them")
  end
  -- Variances are taken in this unit, so that squaring cannot overflow.
  local unit = s1 > s2 and inference.spread(x, "x") or s2 > 0 and inference.spread(y, "y")
  if not unit then
    fail("neither x nor y varies")
  end
  local var1, var2 = (s1 / unit) ^ 2, (s2 / unit) ^ 2
  if varequal then
    result.method, result.df = "Two-sample t test, pooled variance", n1 + n2 - 2
    result.sp = unit * sqrt(((n1 - 1) * var1 + (n2 - 1) * var2) / result.df)
    result.SE = result.sp * sqrt(1 / n1 + 1 / n2)
  else
    local share1, share2 = var1 / n1, var2 / n2
    result.method = "Welch two-sample t test, unrounded degrees of freedom"
    result.df = (share1 + share2) ^ 2 / (share1 ^ 2 / (n1 - 1) + share2 ^ 2 / (n2 - 1))
    result.SE = unit * sqrt(share1 + share2)
  end
  local difference = std.mean(x - result.yaver) - std.mean(y - result.yaver)
  result.tcritical = (difference - mu) / result.SE
  result.CI_lower, result.CI_upper =
    inference.limits(difference, result.SE, result.df, alternative, conflevel)
  return result
end

define("std.test_t", function(x, y, varequal, alternative, mu, conflevel, paired)
  local result
  if not y then
    result = oneSampleT(data.sample(x, "x", 2), "x", mu, alternative, conflevel)
  elseif paired then
    x, y = data.sample(x, "x", 2), data.sample(y, "y", 2)
    result =
      describePair(oneSampleT(inference.differences(x, y, 2), "x - y", mu, alternative, conflevel), x, y)
    result.method = "Paired t test"
  else
    local fewest = varequal and 1 or 2
    x, y = data.sample(x, "x", fewest), data.sample(y, "y", fewest)
    result = twoSampleT(x, y, varequal, mu, alternative, conflevel)
  end
  return inference.pValueOfT(alternative, result.tcritical, result.df), result
end)

define("std.test_z", function(x, sd, mu, alternative, conflevel)
  x = data.sample(x, "x")
  local result = { method = "One-sample z test", N = #x, mean = std.mean(x), SE = sd / sqrt(#x) }
  result.stdev = stdevOrNaN(x)
  result.zcritical = std.mean(x - mu) / result.SE
  result.CI_lower, result.CI_upper =
    inference.limits(result.mean, result.SE, math.huge, alternative, conflevel)
  return inference.pValueOfT(alternative, result.zcritical, math.huge), result
end)

define("std.test_f", function(x, y, alternative, ratio, conflevel)
  x, y = data.sample(x, "x", 2), data.sample(y, "y", 2)
  local df1, df2 = #x - 1, #y - 1
  local estimate = (std.stdev(x) / inference.spread(y, "y")) ^ 2
  local f = estimate / ratio
  local below, above = inference.leftOut(alternative, conflevel)
  local p = inference.pValue(alternative, std.pf(f, df1, df2), std.pf(f, df1, df2, false))
  return p,
    {
      method = "F test of two variances",
      df1 = df1,
      df2 = df2,
      var1 = std.var(x),
      var2 = std.var(y),
      Fcritical = f,
      CI_lower = estimate / std.qf(below, df1, df2, false),
      CI_upper = above == 0 and math.huge or estimate / std.qf(above, df1, df2),
    }
end)

local LEVENE_METHODS = {
  median = "Levene's test about the medians (Brown-Forsythe)",
  mean = "Levene's test about the means",
}

define("std.test_levene", function(...)
  local arguments, centre = table.pack(...), "median"
  if type(arguments[arguments.n]) == "string" then
    centre, arguments[arguments.n], arguments.n = arguments[arguments.n], nil, arguments.n - 1
  end
  for i, argument in ipairs(arguments) do
    if type(argument) == "string" then
      fail("group %d must be a container of numbers, got a string", i)
    end
  end
  local distances, largestGroup = {}, 0
  for i, group in ipairs(data.groups(table.unpack(arguments, 1, arguments.n))) do
    distances[i] = std.abs(group - std[centre](group))
    largestGroup = math.max(largestGroup, #group)
  end
  if largestGroup < 3 then
    fail("a group needs at least 3 values, since two are always equally far from their centre")
  end
  local p, anova = std.anova(distances)
  return p,
    { method = LEVENE_METHODS[centre], Fvalue = anova.Fvalue, df1 = anova.DF_Treatment, df2 = anova.DF_Error }
end)
