-- The Anderson-Darling and Shapiro-Wilk tests of normality.
local plugin = ...

local data, inference = plugin.require("data"), plugin.require("tests/inference")
local exp, log, sqrt = math.exp, math.log, math.sqrt

local MOST_SHAPIRO_VALUES = 5000
--- The fitted p-value turns upwards for large statistics, so it is held at its value here.
local LARGEST_FITTED_A2 = 10

--- Coefficients come lowest power first.
local function polynomial(x, coefficients)
  local sum = 0
  for i = #coefficients, 1, -1 do
    sum = sum * x + coefficients[i]
  end
  return sum
end

local function dot(a, b)
  return std.sum(std.multiply(a, b))
end

--- The values in order, with mean 0 and standard deviation 1.
local function standardised(x)
  local centred = inference.sorted(x) - std.mean(x)
  return (centred - std.mean(centred)) / inference.spread(x, "x")
end

--- D'Agostino and Stephens (1986), table 4.9.
local function andersonDarlingP(a2, n)
  local adjusted = a2 * (1 + 0.75 / n + 2.25 / n ^ 2)
  if adjusted < 0.2 then
    return 1 - exp(polynomial(adjusted, { -13.436, 101.14, -223.73 }))
  elseif adjusted < 0.34 then
    return 1 - exp(polynomial(adjusted, { -8.318, 42.796, -59.938 }))
  elseif adjusted < 0.6 then
    return exp(polynomial(adjusted, { 0.9177, -4.279, -1.38 }))
  end
  return exp(polynomial(math.min(adjusted, LARGEST_FITTED_A2), { 1.2937, -5.709, 0.0186 }))
end

plugin.define("std.test_norm_ad", function(x)
  local z = standardised(data.sample(x, "x", 3))
  local n = #z
  local weights = 2 * std.sequence(1, n) - 1
  local sum = dot(weights, std.pnorm({ q = z, log = true }))
    + dot(2 * n - weights, std.pnorm({ q = z, lower = false, log = true }))
  local a2 = -n - sum / n
  return andersonDarlingP(a2, n), a2
end)

-- The numbers from here on are those of Royston (1992, 1995).
local END_CORRECTIONS = {
  { 0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056 },
  { 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633 },
}

--- Normal scores of unit length, with the outermost one or two corrected.
local function shapiroWeights(n)
  if n == 3 then
    return Vector.new({ -sqrt(0.5), 0, sqrt(0.5) })
  end
  local scores = std.qnorm((std.sequence(1, n) - 0.375) / (n + 0.25))
  local total = dot(scores, scores)
  local ends, innerScores, innerWeights = {}, total, 1
  for i = 1, n > 5 and 2 or 1 do
    ends[i] = polynomial(1 / sqrt(n), END_CORRECTIONS[i]) - scores[i] / sqrt(total)
    innerScores, innerWeights = innerScores - 2 * scores[i] ^ 2, innerWeights - 2 * ends[i] ^ 2
  end
  local weights = scores * sqrt(innerWeights / innerScores)
  for i, weight in ipairs(ends) do
    weights[i], weights[n + 1 - i] = -weight, weight
  end
  return weights
end

--- `misfit` is 1 - W.
local function shapiroP(misfit, n)
  if n == 3 then
    return math.max(0.0, 1 - 6 / math.pi * math.asin(sqrt(misfit)))
  elseif n > 11 then
    local mean = polynomial(log(n), { -1.5861, -0.31082, -0.083751, 0.0038915 })
    return std.pnorm(log(misfit), mean, exp(polynomial(log(n), { -0.4803, -0.082676, 0.0030302 })), false)
  end
  local transformed = -log(math.max(0, 0.459 * n - 2.273 - log(misfit)))
  local mean = polynomial(n, { 0.5440, -0.39978, 0.025054, -0.0006714 })
  return std.pnorm(transformed, mean, exp(polynomial(n, { 1.3822, -0.77857, 0.062767, -0.0020322 })), false)
end

plugin.define("std.test_shapiro", function(x)
  x = data.sample(x, "x", 3)
  local n = #x
  if n > MOST_SHAPIRO_VALUES then
    plugin.fail("x may have at most %d values, got %d; std.test_norm_ad takes more", MOST_SHAPIRO_VALUES, n)
  end
  local z, weights = standardised(x), shapiroWeights(n)
  local residuals = z - dot(weights, z) * weights
  local misfit = dot(residuals, residuals) / (n - 1)
  return shapiroP(misfit, n), { method = "Shapiro-Wilk test, Royston's approximation", W = 1 - misfit, N = n }
end)
