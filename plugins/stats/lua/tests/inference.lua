-- What the hypothesis tests share: samples, p-values from tails, and confidence limits.
local plugin = ...

local data = plugin.require("data")

local inference = {}

---@alias Alternative "two.sided"|"less"|"greater"|"notequal"

---@param alternative Alternative
---@return boolean
function inference.isTwoSided(alternative)
  return alternative ~= "less" and alternative ~= "greater"
end

--- A two-sided p-value doubles the smaller tail.
---@param alternative Alternative
---@param lower number P(T ≤ t)
---@param upper number P(T ≥ t)
---@return number
function inference.pValue(alternative, lower, upper)
  if inference.isTwoSided(alternative) then
    return math.min(1.0, 2 * math.min(lower, upper))
  end
  return alternative == "less" and lower or upper
end

--- The p-value of a t statistic, or of a z statistic if `df` is infinite.
---@param alternative Alternative
---@param t number
---@param df number
---@return number
function inference.pValueOfT(alternative, t, df)
  return inference.pValue(alternative, std.pt(t, df), std.pt(t, df, false))
end

--- The probabilities that a confidence interval leaves out below and above.
---@param alternative Alternative
---@param conflevel number
---@return number below, number above
function inference.leftOut(alternative, conflevel)
  local alpha = 1 - conflevel
  if inference.isTwoSided(alternative) then
    return alpha / 2, alpha / 2
  end
  return alternative == "greater" and alpha or 0, alternative == "less" and alpha or 0
end

--- Confidence limits from the t distribution, or from the normal one if `df` is infinite.
---@return number lower, number upper
function inference.limits(estimate, standardError, df, alternative, conflevel)
  local below, above = inference.leftOut(alternative, conflevel)
  return estimate + standardError * std.qt(below, df), estimate - standardError * std.qt(above, df)
end

--- The checked values of x, or of x - y if there is a y.
---@param x table|userdata
---@param y? table|userdata
---@param fewest integer
---@return Vector
function inference.differences(x, y, fewest)
  x = data.sample(x, "x", fewest)
  if not y then
    return x
  end
  y = data.sample(y, "y", fewest)
  data.needSameSize(x, y, "x", "y")
  return data.sample(data.join({ x }) - data.join({ y }), "x - y")
end

--- An ascending copy, as a column.
---@param values Vector
---@return Vector
function inference.sorted(values)
  local copy = data.join({ values })
  copy:sort()
  return copy
end

--- The standard deviation of data that must vary.
---@param values Vector
---@param name string
---@return number
function inference.spread(values, name)
  local stdev = std.stdev(values)
  if stdev == 0 then
    plugin.fail("all the values of %s are equal", name)
  elseif stdev == math.huge then
    plugin.fail("the standard deviation of %s is too large for a number", name)
  end
  return stdev
end

return inference
