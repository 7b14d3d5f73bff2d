-- The apps for linear regression and curve fitting.
local plugin = ...

local curves, formulas = plugin.require("apps/curves"), plugin.require("apps/formulas")
local data, parts, samples =
  plugin.require("data"), plugin.require("apps/parts"), plugin.require("apps/samples")

local POINTS_FOR_START = 500
local TRIAL_ITERATIONS = 200

local function alphaOf(input)
  return (100 - input.confidence) / 100
end

local function coefficientTable(names, stats, input)
  local rows = {}
  for j, term in ipairs(stats) do
    rows[j] = { names[j], term.coeff, term.SE, term.tvalue, term.pvalue, term.CILow, term.CIHigh }
  end
  return {
    title = "Coefficients",
    columns = { "Term", "Estimate", "SE", "t", "p-value", parts.limits(input.confidence) },
    rows = rows,
    mixed = true,
  }
end

local function residualTable(y, fit)
  local rows = {}
  for i = 1, #y do
    rows[i] = { i, y[i], fit.fitted[i], fit.residuals[i] }
  end
  return { title = "Residuals", columns = { "Observation", "Observed", "Fitted", "Residual" }, rows = rows }
end

local function plotResiduals(x, xlabel, fit)
  local chart = std.figure({ title = "Residuals", xlabel = xlabel, ylabel = "Residual" })
  std.scatter({ x = x, y = fit.residuals, chart = chart })
  std.refline({ y = 0, chart = chart })
end

local function plotCurve(title, x, y, xlabel, ylabel, curve)
  local chart = std.figure({ title = title, xlabel = xlabel, ylabel = ylabel })
  local from, to = std.minmax(x)
  std.scatter({ x = x, y = y, name = "Data", chart = chart })
  std.fplot({ f = curve, a = from, b = to, name = "Fit", chart = chart })
end

local function needMoreRowsThan(terms, field, input, app)
  if #input[field] <= terms then
    app.fail(field, "%d coefficients need at least %d complete rows, got %d", terms, terms + 1, #input[field])
  end
end

local function needSpread(field, input, app)
  if not samples.varies(input[field]) then
    app.fail(field, "the values of %s are all equal, so there is nothing to fit", app.names[field])
  end
end

local function regressionEquation(response, terms, stats, hasIntercept)
  local words = { response, "=" }
  for j, term in ipairs(stats) do
    if j > 1 then
      words[#words + 1] = term.coeff < 0 and "−" or "+"
    end
    local factor = (j > 1 or not hasIntercept) and "·" .. terms[j] or ""
    words[#words + 1] = ("%.6g%s"):format(j > 1 and math.abs(term.coeff) or term.coeff, factor)
  end
  return table.concat(words, " ")
end

local function varianceTable(anova)
  return {
    title = "Analysis of variance",
    columns = { "Source", "df", "SS", "MS", "F", "p-value" },
    rows = {
      {
        "Regression",
        anova.DF_Regression,
        anova.SS_Regression,
        anova.MS_Regression,
        anova.Fvalue,
        anova.pvalue,
      },
      { "Residual", anova.DF_Residual, anova.SS_Residual, anova.MS_Residual },
      { "Total", anova.DF_Total, anova.SS_Total },
    },
  }
end

plugin.defineApp("std.app.regression", function(input, app)
  local y, columns, names = input.response, input.factors, app.names
  local terms = input.intercept and { "Intercept", table.unpack(names.factors) } or names.factors
  needMoreRowsThan(#terms, "response", input, app)
  needSpread("response", input, app)
  local factors = #columns == 1 and columns[1] or std.trans(std.reshape(data.join(columns), #columns, #y))
  local fit = std.lm(y, factors, input.intercept, alphaOf(input))
  local summary = std.lm.summary(fit)
  return {
    method = "Least squares" .. (input.intercept and "" or " through the origin; R² is uncentred"),
    pvalue = summary.ANOVA.pvalue,
    fit = fit,
    tables = {
      coefficientTable(terms, summary.CoefStats, input),
      {
        title = "Fit",
        columns = { "n", "R²", "Adjusted R²", "Residual SD" },
        rows = { { #y, summary.R2, summary.R2_adjusted, summary.SE } },
      },
      varianceTable(summary.ANOVA),
      input.residuals and residualTable(y, fit) or nil,
    },
    conclusion = regressionEquation(names.response, terms, summary.CoefStats, input.intercept),
    plot = function(title)
      parts.qqplot(fit.residuals, "Residual")
      plotResiduals(fit.fitted, "Fitted " .. names.response, fit)
      if #columns == 1 and samples.varies(factors) then
        plotCurve(title, factors, y, names.factors[1], names.response, function(x)
          return fit.coefficients[1] * x + (input.intercept and fit.coefficients[2] or 0)
        end)
      end
    end,
  }
end)

local function fitLinear(model, input)
  local fit =
    std.lm({ y = input.y, x = model.factor(input.x), degree = model.degree, Alpha = alphaOf(input) })
  local summary = std.lm.summary(fit)
  return {
    method = "linear least squares",
    CoefStats = summary.CoefStats,
    RSS = summary.ANOVA.SS_Residual,
    sigma = summary.SE,
    fitted = fit.fitted,
    residuals = fit.residuals,
    curve = function(x)
      return (std.lm.predict(fit, model.factor(x)))
    end,
  }
end

--- Every so many values, which are enough to find where a search should start.
local function thinned(values)
  local kept = {}
  for i = 1, #values, math.ceil(#values / POINTS_FOR_START) do
    kept[#kept + 1] = values[i]
  end
  return Vector.new(kept)
end

--- The parameters and the details, or nothing if the search fails.
local function tryFit(options)
  local ok, b, fit = pcall(std.nlinfit, options)
  if ok then
    return b, fit
  end
end

local function bestStart(model, x, y)
  local starts = { model.start(x, y) }
  local best, least = starts[1], math.huge
  for _, start in ipairs(#starts > 1 and starts or {}) do
    local b, fit = tryFit({ f = model.f, x = x, y = y, b0 = start, maxiter = TRIAL_ITERATIONS })
    if fit and fit.RSS < least then
      best, least = b, fit.RSS
    end
  end
  return best
end

local function fitNonlinear(model, input, app)
  local start = bestStart(model, thinned(input.x), thinned(input.y))
  local b, fit = tryFit({ f = model.f, x = input.x, y = input.y, b0 = start, Alpha = alphaOf(input) })
  if not fit and input.model == "formula" then
    app.fail("start", "no fit was found from here; try values nearer the answer, or fewer parameters")
  elseif not fit then
    app.fail(
      "model",
      "the data do not determine this curve; try another, or your own formula with starting values"
    )
  end
  fit.method = "least squares on y itself, by " .. fit.method
  function fit.curve(x)
    return model.f(x, b)
  end
  return fit
end

plugin.defineApp("std.app.curvefit", function(input, app)
  local x, y, names = input.x, input.y, app.names
  local model = input.model == "formula" and formulas.model(input, app) or curves.model(input, app)
  needMoreRowsThan(#model.parameters, "y", input, app)
  needSpread("x", input, app)
  needSpread("y", input, app)
  local fit = model.f and fitNonlinear(model, input, app) or fitLinear(model, input)
  local r2 = 1 - fit.RSS / (std.var(y) * (#y - 1))
  return {
    method = ("y = %s; %s"):format(model.equation, fit.method),
    warnings = {
      r2 < 0 and "This curve fits worse than a constant. Try another, or other starting values." or nil,
    },
    curve = fit.curve,
    tables = {
      coefficientTable(model.parameters, fit.CoefStats, input),
      {
        title = "Fit",
        columns = { "n", "R²", "Residual SS", "Residual SD" },
        rows = { { #y, r2, fit.RSS, fit.sigma } },
      },
      input.residuals and residualTable(y, fit) or nil,
    },
    notes = {
      model.f and "The errors and intervals assume a curve that is nearly linear in its parameters." or nil,
    },
    plot = function()
      plotResiduals(x, names.x, fit)
      plotCurve("y = " .. model.equation, x, y, names.x, names.y, fit.curve)
    end,
  }
end)
