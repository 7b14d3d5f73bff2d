-- A trendline as a Lua value. It is a copy, which outlives its chart.
local plugin = ...

local ARGUMENT_TYPES = { number = true, Vector = true, Matrix = true }

local function valueAt(fit, x)
  if not ARGUMENT_TYPES[plugin.typeName(x)] then
    plugin.fail("a trendline takes a number, a Vector or a Matrix, got %s", plugin.typeName(x))
  end
  if fit.type == "log" or fit.type == "pow" then
    x = std.log(x)
  end
  local y = std.polyval(fit.centred.coefficients, (x - fit.centred.centre) / fit.centred.scale)
  return (fit.type == "exp" or fit.type == "pow") and std.exp(y) or y
end

--- In the order that std.polyfit, expfit, logfit and powfit give them.
local function coefficientsOf(fit)
  if fit.type == "exp" or fit.type == "pow" then
    return std.tovector({ math.exp(fit.coefficients[2]), fit.coefficients[1] })
  end
  return std.tovector(fit.coefficients)
end

---@param chart? integer
---@param series? integer|string
---@return table
plugin.define("std.trendline", function(chart, series)
  local fit = plugin.native.trendOf(chart, series)
  return setmetatable({ type = fit.type, coefficients = coefficientsOf(fit), rsquared = fit.rSquared }, {
    __call = function(_, x)
      return valueAt(fit, x)
    end,
    __tostring = function()
      return fit.equation
    end,
  })
end)
