-- The Mann-Whitney, Wilcoxon signed rank and Kruskal-Wallis tests.
local plugin = ...

local data, inference = plugin.require("data"), plugin.require("tests/inference")
local define, fail = plugin.define, plugin.fail

--- Samples smaller than this get an exact p-value by default, if nothing is tied.
local EXACT_BELOW = 50
local MOST_EXACT_SIGNED_RANKS = 1000
--- The limit on the smaller sample's size times the total size.
local MOST_EXACT_RANK_SUM_WORK = 20000

local function sumOfPart(values, first, count)
  local sum = 0.0
  for i = first, first + count - 1 do
    sum = sum + values[i]
  end
  return sum
end

--- The p-value of a statistic that is `excess` above its mean. It also completes the result.
local function approximate(result, excess, variance, alternative, correct)
  local sd, half = math.sqrt(variance), correct and 0.5 or 0
  local forLower, forUpper = (excess + half) / sd, (excess - half) / sd
  if inference.isTwoSided(alternative) then
    result.z = excess > 0 and forUpper or excess < 0 and forLower or 0.0
  else
    result.z = alternative == "less" and forLower or forUpper
  end
  result.method = result.method
    .. ", normal approximation"
    .. (correct and " with continuity correction" or "")
  return inference.pValueOfT(alternative, result.z, math.huge)
end

--- P(U ≤ u) and P(U ≥ u) given the ranks, of which the first n1 are x's.
local function exactRankSumTails(ranks, n1, n2)
  if math.min(n1, n2) * #ranks > MOST_EXACT_RANK_SUM_WORK then
    fail("an exact p-value needs min(n1, n2) × (n1 + n2) to be at most %d", MOST_EXACT_RANK_SUM_WORK)
  end
  local tails, scores = Vector.new(2), inference.sorted(2 * ranks)
  if n1 <= n2 then
    plugin.wasm.distributions.sampleTails(scores, n1, 2 * sumOfPart(ranks, 1, n1), tails)
    return tails[1], tails[2]
  end
  plugin.wasm.distributions.sampleTails(scores, n2, 2 * sumOfPart(ranks, n1 + 1, n2), tails)
  return tails[2], tails[1]
end

define("std.test_mannwhitney", function(x, y, mu, alternative, exact, correct)
  x, y = data.sample(x, "x"), data.sample(y, "y")
  local n1, n2, n = #x, #y, #x + #y
  local ranks, ties, tieCorrection = data.ranks(data.join({ x - mu, y }))
  if #ties == 1 and ties[1] == n then
    fail("all the values are tied")
  end
  local result =
    { method = "Mann-Whitney test", n1 = n1, n2 = n2, U = sumOfPart(ranks, 1, n1) - n1 * (n1 + 1) / 2 }
  if exact or (exact == nil and #ties == 0 and math.max(n1, n2) < EXACT_BELOW) then
    result.method = result.method .. ", exact"
    return inference.pValue(alternative, exactRankSumTails(ranks, n1, n2)), result
  end
  local variance = n1 * n2 / 12 * (n + 1 - tieCorrection / (n * (n - 1)))
  return approximate(result, result.U - n1 * n2 / 2, variance, alternative, correct), result
end)

--- The sizes of the values that are not zero, with the positive ones first, and how many those are.
local function sizesBySign(values)
  local sizes, count, positives = Vector.new(#values), 0, 0
  local sorted = inference.sorted(values)
  for i = #sorted, 1, -1 do
    local value = sorted[i]
    if value ~= 0 then
      count, positives = count + 1, positives + (value > 0 and 1 or 0)
      sizes[count] = math.abs(value)
    end
  end
  sizes:resize(count)
  return sizes, positives
end

define("std.test_wilcoxon", function(x, y, mu, alternative, exact, correct)
  local differences = inference.differences(x, y, 1) - mu
  local sizes, positives = sizesBySign(differences)
  local n = #sizes
  if n == 0 then
    fail("all the values of %s equal mu", y and "x - y" or "x")
  end
  local ranks, ties, tieCorrection = data.ranks(sizes)
  local result = { method = "Wilcoxon signed rank test", N = n, nequal = #differences - n }
  result.V = sumOfPart(ranks, 1, positives)
  if exact or (exact == nil and #ties == 0 and result.nequal == 0 and n < EXACT_BELOW) then
    if n > MOST_EXACT_SIGNED_RANKS then
      fail("an exact p-value needs at most %d values, got %d", MOST_EXACT_SIGNED_RANKS, n)
    end
    local tails = Vector.new(2)
    plugin.wasm.distributions.subsetTails(inference.sorted(2 * ranks), 2 * result.V, tails)
    result.method = result.method .. ", exact"
    return inference.pValue(alternative, tails[1], tails[2]), result
  end
  local variance = n / 24 * (n + 1) * (2 * n + 1) - tieCorrection / 48
  return approximate(result, result.V - n * (n + 1) / 4, variance, alternative, correct), result
end)

define("std.test_kruskal", function(...)
  local groups = data.groups(...)
  local ranks, ties, tieCorrection = data.ranks(data.join(groups))
  local n = #ranks
  if #ties == 1 and ties[1] == n then
    fail("all the values are tied")
  end
  local meanRanks, between, first = Vector.new(#groups), 0, 1
  for i, group in ipairs(groups) do
    local sum = sumOfPart(ranks, first, #group)
    meanRanks[i], first = sum / #group, first + #group
    between = between + (sum - #group * (n + 1) / 2) ^ 2 / #group
  end
  local h, df = 12 * (n - 1) * between / (n ^ 3 - n - tieCorrection), #groups - 1
  return std.pchisq(h, df, false),
    {
      method = "Kruskal-Wallis test, chi-square approximation corrected for ties",
      H = h,
      df = df,
      N = n,
      MeanRanks = meanRanks,
    }
end)
