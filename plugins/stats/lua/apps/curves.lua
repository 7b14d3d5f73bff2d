-- The standard curves of the curve fitting app, and where the search for each starts.
local curves = {}

---@class Curve
---@field equation string
---@field parameters string[]
---@field f? fun(x: number, b: Vector): number For a nonlinear curve, with `start`.
---@field start? fun(x: Vector, y: Vector): number[], ... One place to search from, or several.
---@field factor? function For a curve that is a polynomial of factor(x), with `degree`.
---@field degree? integer

local exp = math.exp

--- Sizes from 1/64 to 64 times `unit`, a factor of √2 apart, with both signs if `signed`.
local function candidates(unit, signed)
  local values = {}
  for power = -6, 6, 0.5 do
    values[#values + 1] = unit * 2 ^ power
    values[#values + 1] = signed and -unit * 2 ^ power or nil
  end
  return values
end

--- For y = a·shape(b) + c, the best of the `choices` for b, with its a and c. c is 0 unless `hasOffset`.
local function bestShape(y, shape, choices, hasOffset)
  local best, least = { 1, choices[1], 0 }, math.huge
  for _, b in ipairs(choices) do
    local ok, fit = pcall(std.lm, y, shape(b), hasOffset)
    local squares = ok and std.sum(fit.residuals ^ 2) or math.huge
    if squares < least then
      best, least = { fit.coefficients[1], b, hasOffset and fit.coefficients[2] or 0 }, squares
    end
  end
  return table.unpack(best)
end

local function exponentialStart(x, y, hasOffset)
  local centre = std.mean(x)
  local a, b, c = bestShape(y, function(rate)
    return std.exp((x - centre) * rate)
  end, candidates(1 / std.range(x), true), hasOffset)
  return { a * exp(-b * centre), b, hasOffset and c or nil }
end

--- For y = a·shape(position, width), the best of a grid of positions within the data and of `widths`.
local function bestPlace(x, y, shape, widths)
  local best, least = nil, math.huge
  local from, to = std.minmax(x)
  for _, position in ipairs(std.linspace(from, to, 21)) do
    local a, width = bestShape(y, function(tried)
      return shape(position, tried)
    end, widths, false)
    local squares = std.sum((y - shape(position, width) * a) ^ 2)
    if not best or squares < least then
      best, least = { a, position, width }, squares
    end
  end
  return table.unpack(best)
end

local NONLINEAR = {
  exponential = {
    equation = "a·exp(b·x)",
    parameters = { "a", "b" },
    f = function(x, b)
      return b[1] * exp(b[2] * x)
    end,
    start = function(x, y)
      return exponentialStart(x, y, false)
    end,
  },
  asymptotic = {
    equation = "a·exp(b·x) + c",
    parameters = { "a", "b", "c" },
    f = function(x, b)
      return b[1] * exp(b[2] * x) + b[3]
    end,
    start = function(x, y)
      return exponentialStart(x, y, true)
    end,
  },
  power = {
    equation = "a·x^b",
    parameters = { "a", "b" },
    f = function(x, b)
      return b[1] * x ^ b[2]
    end,
    start = function(x, y)
      local a, b = bestShape(y, function(power)
        return x ^ power
      end, candidates(0.25, true), false)
      return { a, b }
    end,
  },
  michaelis = {
    equation = "a·x/(b + x)",
    parameters = { "a", "b" },
    f = function(x, b)
      return b[1] * x / (b[2] + x)
    end,
    start = function(x, y)
      local a, b = bestShape(y, function(half)
        return std.divide(x, x + half)
      end, candidates(std.range(x) / 4), false)
      return { a, b }
    end,
  },
  logistic = {
    equation = "a/(1 + exp(−b·(x − c)))",
    parameters = { "a", "b", "c" },
    f = function(x, b)
      return b[1] / (1 + exp(-b[2] * (x - b[3])))
    end,
    start = function(x, y)
      local unit = 1 / std.range(x)
      local a, middle, rate = bestPlace(x, y, function(position, tried)
        return (std.exp((x - position) * -tried) + 1) ^ -1
      end, { 3 * unit, 10 * unit, 30 * unit, -3 * unit, -10 * unit, -30 * unit })
      return { a, rate, middle }
    end,
  },
  gaussian = {
    equation = "a·exp(−((x − b)/c)²/2)",
    parameters = { "a", "b", "c" },
    f = function(x, b)
      return b[1] * exp(-((x - b[2]) / b[3]) ^ 2 / 2)
    end,
    start = function(x, y)
      local range = std.range(x)
      return {
        bestPlace(x, y, function(position, width)
          return std.exp(((x - position) / width) ^ 2 * -0.5)
        end, { range / 50, range / 20, range / 8, range / 3, range }),
      }
    end,
  },
}

local function polynomial(degree)
  local parameters, terms = { "b0", "b1" }, { "b0", "b1·x" }
  for power = 2, degree do
    parameters[power + 1], terms[power + 1] = "b" .. power, ("b%d·x^%d"):format(power, power)
  end
  local function itself(x)
    return x
  end
  return { equation = table.concat(terms, " + "), parameters = parameters, degree = degree, factor = itself }
end

--- The curve that the app's `model` names.
---@return Curve
function curves.model(input, app)
  local name, least = input.model, std.min(input.x)
  if name == "polynomial" then
    return polynomial(input.degree)
  elseif name == "logarithmic" and least <= 0 then
    app.fail("x", "a logarithm needs every x to be greater than 0, but one is %g", least)
  elseif name == "logarithmic" then
    return { equation = "a + b·ln(x)", parameters = { "a", "b" }, degree = 1, factor = std.log }
  elseif name == "power" and least < 0 then
    app.fail("x", "a power needs every x to be at least 0, but one is %g", least)
  end
  return NONLINEAR[name]
end

return curves
