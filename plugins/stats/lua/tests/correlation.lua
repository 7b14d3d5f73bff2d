-- Tests of Pearson's and Spearman's correlation.
local plugin = ...

local data, inference = plugin.require("data"), plugin.require("tests/inference")

local MOST_EXACT_PAIRS = 12

local function byT(method, r, n, alternative)
  local t = r * math.sqrt((n - 2) / ((1 - r) * (1 + r)))
  return inference.pValueOfT(alternative, t, n - 2),
    { method = method, r = r, N = n, tcritical = t, df = n - 2 }
end

local function pearson(x, y, alternative, conflevel)
  local r, n = std.cor(x, y), #x
  local p, result = byT("Pearson correlation, t test, interval by Fisher's z", r, n, alternative)
  if n > 3 then
    -- Adding to atanh(r) is done by the addition formula, which also holds at r = ±1.
    local function shifted(z)
      local step = std.tanh(z)
      return math.abs(step) == 1 and step or (r + step) / (1 + r * step)
    end
    local below, above = inference.limits(0, 1 / math.sqrt(n - 3), math.huge, alternative, conflevel)
    result.CI_lower, result.CI_upper = shifted(below), shifted(above)
  end
  return p, result
end

local function spearman(x, y, alternative)
  local xRanks, xTies = data.ranks(x)
  local yRanks, yTies = data.ranks(y)
  local r, n = std.cor(xRanks, yRanks), #x
  if n > MOST_EXACT_PAIRS or #xTies + #yTies > 0 then
    return byT("Spearman rank correlation, t approximation", r, n, alternative)
  end
  local tails = Vector.new(2)
  plugin.wasm.distributions.permutationTails(n, std.sum(std.multiply(xRanks, yRanks)), tails)
  return inference.pValue(alternative, tails[1], tails[2]),
    { method = "Spearman rank correlation, exact", r = r, N = n }
end

plugin.define("std.test_cor", function(x, y, method, alternative, conflevel)
  x, y = data.sample(x, "x", 3), data.sample(y, "y", 3)
  data.needSameSize(x, y, "x", "y")
  inference.spread(x, "x")
  inference.spread(y, "y")
  if method == "spearman" then
    return spearman(x, y, alternative)
  end
  return pearson(x, y, alternative, conflevel)
end)
