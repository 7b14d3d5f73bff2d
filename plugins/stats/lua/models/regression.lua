-- Linear regression. All that depends on the data is computed by `lm`, so later changes to it do not matter.
local plugin = ...

local data, inference = plugin.require("data"), plugin.require("models/inference")
local define, fail, typeName, wasm = plugin.define, plugin.fail, plugin.typeName, plugin.wasm.models

local MOST_TERMS = 2000

--- For each fit, what its summary and its predictions need.
local models = setmetatable({}, { __mode = "k" })

local function modelOf(fit)
  return models[fit] or fail("the first argument must be a result of std.lm")
end

--- The positions of the coefficients as they print: a curve of x from its highest power, or else in order.
local function printOrder(model)
  local order = {}
  for j = 1, #model.coefficients do
    table.insert(order, model.isSimple and 1 or j, j)
  end
  return order
end

local function variableName(model, factor)
  if factor == 0 then
    return ""
  elseif not model.isSimple then
    return "*x" .. factor
  end
  return factor == 1 and "*x" or "*x^" .. factor
end

local function equation(fit)
  local model, parts = models[fit], {}
  for i, j in ipairs(printOrder(model)) do
    local coefficient = model.coefficients[j]
    local sign = i > 1 and (coefficient < 0 and "- " or "+ ") or (coefficient < 0 and "-" or "")
    parts[i] = string.format(
      "%s%g%s",
      sign,
      math.abs(coefficient),
      variableName(model, model.intercept and j - 1 or j)
    )
  end
  return table.concat(parts, " ")
end

local Fit = { __tostring = equation }

local function failDependent(model, factor)
  if model.degree > 1 then
    fail("the factor's values are too few or too close together for the power %d", factor)
  end
  local name = model.isSimple and "the factor" or string.format("column %d of the factors", factor)
  if factor == 1 then
    fail(
      "%s is %s, so its coefficient cannot be estimated",
      name,
      model.intercept and "constant" or "all zeros"
    )
  end
  local others = model.intercept and "the intercept and the columns before it" or "the columns before it"
  fail("the design is rank-deficient: %s is a linear combination of %s", name, others)
end

local function countTerms(rows, cols, degree, intercept, observations)
  if rows ~= observations then
    fail("the response has %d values, but the factors have %d rows", observations, rows)
  elseif cols == 0 then
    fail("the factors have no columns")
  elseif degree > 1 and cols > 1 then
    fail("a degree above 1 needs a single factor, got %d", cols)
  end
  local terms = cols * degree + (intercept and 1 or 0)
  if terms > rows then
    fail("%d coefficients need at least as many observations, got %d", terms, rows)
  elseif terms > MOST_TERMS then
    fail("a model can have at most %d coefficients, got %d", MOST_TERMS, terms)
  end
  return terms
end

define("std.lm", function(response, given, intercept, alpha, degree)
  local y, factors = data.sample(response, "the response"), data.rows(given, "the factors")
  local rows, cols = data.size(factors)
  local terms = countTerms(rows, cols, degree, intercept, #y)
  data.needFinite(factors, "the factors")

  local model = {
    rows = rows,
    cols = cols,
    degree = degree,
    intercept = intercept,
    alpha = alpha,
    isSimple = typeName(factors) == "Vector" or degree > 1,
    coefficients = Vector.new(terms),
    errors = Vector.new(terms),
    totals = Vector.new(7),
    state = Vector.new((terms + 1) * (2 * terms + 2)),
  }
  local residuals, fitted = Vector.new(rows), Vector.new(rows)
  local dependent = wasm.regress(
    factors,
    cols,
    degree,
    intercept,
    y,
    model.coefficients,
    model.errors,
    model.totals,
    residuals,
    fitted,
    model.state
  )
  if dependent > 0 then
    failDependent(model, dependent)
  end

  local fit = setmetatable({
    name = model.isSimple and "slm" or "mlr",
    coefficients = model.coefficients:clone(),
    residuals = residuals,
    fitted = fitted,
    yobs = y,
    factor = factors,
    factor_original = not model.isSimple and factors or nil,
    IsIntercept = intercept,
    Alpha = alpha,
  }, Fit)
  if model.isSimple then
    fit.coefficients:reverse()
  end
  models[fit] = model
  return fit
end)

local function residualDf(model)
  local df = model.rows - #model.coefficients
  if df == 0 then
    fail("the fit has as many coefficients as observations, which leaves none to estimate its error")
  end
  return df
end

define("std.lm.summary", function(fit)
  local model = modelOf(fit)
  local df, regressionDf = residualDf(model), model.cols * model.degree
  local explained, residual, total, sigma, r2, adjusted, f = table.unpack(model.totals:totable())
  return {
    R2 = r2,
    R2_adjusted = adjusted,
    SE = sigma,
    CoefStats = inference.coefficientStats(model.coefficients, model.errors, df, model.alpha),
    ANOVA = {
      DF_Regression = regressionDf,
      SS_Regression = explained,
      MS_Regression = explained / regressionDf,
      DF_Residual = df,
      SS_Residual = residual,
      MS_Residual = residual / df,
      DF_Total = regressionDf + df,
      SS_Total = total,
      Fvalue = f,
      pvalue = inference.pvalueOfF(f, regressionDf, df),
    },
  }
end)

--- New factors as rows. With several factors, a Vector is one point.
local function pointsFor(model, x)
  local points = math.type(x) and Vector.new(1, x) or data.rows(x, "x")
  if typeName(points) == "Vector" and model.cols > 1 then
    points = std.reshape(points, 1, #points)
  end
  local rows, cols = data.size(points)
  if cols ~= model.cols then
    fail("the fit has %d factors, but x has %d", model.cols, cols)
  end
  data.needFinite(points, "x")
  return points, rows
end

define("std.lm.predict", function(fit, x, alpha)
  local model = modelOf(fit)
  local points, rows = pointsFor(model, x or fit.factor)
  local values, unitErrors = Vector.new(rows), Vector.new(rows)
  wasm.predict(model.state, points, model.cols, model.degree, model.intercept, values, unitErrors)

  local sigma, reach = model.totals[4], inference.criticalT(alpha or model.alpha, residualDf(model))
  local ofMean, ofObservation = unitErrors * (sigma * reach), (unitErrors ^ 2 + 1) ^ 0.5 * (sigma * reach)
  local intervals = {
    SE = unitErrors * sigma,
    CILow = values - ofMean,
    CIHigh = values + ofMean,
    PILow = values - ofObservation,
    PIHigh = values + ofObservation,
  }
  if not math.type(x) then
    return values, intervals
  end
  for key, column in pairs(intervals) do
    intervals[key] = column[1]
  end
  return values[1], intervals
end)
