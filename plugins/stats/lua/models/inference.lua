-- P-values and intervals that the models share.
local inference = {}

inference.NAN = math.abs(0 / 0)

--- The upper tail of F. It is NaN for 0/0, as when every observation is the same.
---@param f number
---@param df1 integer
---@param df2 integer
---@return number
function inference.pvalueOfF(f, df1, df2)
  if f ~= f or df1 == 0 then
    return inference.NAN
  end
  return f == math.huge and 0.0 or std.pf({ f, df1, df2, lower = false })
end

--- How many standard errors a two-sided interval reaches each way.
---@param alpha number
---@param df integer
---@return number
function inference.criticalT(alpha, df)
  return -std.qt(alpha / 2, df)
end

--- The t test and the interval of each coefficient.
---@param coefficients Vector
---@param errors Vector
---@param df integer
---@param alpha number
---@return table[]
function inference.coefficientStats(coefficients, errors, df, alpha)
  local reach, stats = inference.criticalT(alpha, df), {}
  for j = 1, #coefficients do
    local coefficient, standardError = coefficients[j], errors[j]
    local t = coefficient / standardError
    stats[j] = {
      coeff = coefficient,
      SE = standardError,
      tvalue = t,
      pvalue = t ~= t and inference.NAN or 2 * std.pt(-math.abs(t), df),
      CILow = coefficient - reach * standardError,
      CIHigh = coefficient + reach * standardError,
    }
  end
  return stats
end

return inference
