-- The numerics behind charts, all of them std's own. src/statistics.ts calls these with Vectors of finite numbers.
local plugin = ...

local routines = {}

function routines.sorted(values)
  values:sort()
  return values
end

function routines.quartiles(values)
  return std.quantile(values, { 0.25, 0.5, 0.75 })
end

function routines.normalScores(probabilities)
  return std.qnorm(probabilities)
end

--- The share of the variation about the mean that a fit explains. NaN if there is none.
local function rSquared(observed, fitted)
  local low, high = std.minmax(observed)
  local unit = high / 2 - low / 2
  local residuals, deviations = (observed - fitted) / unit, (observed - std.mean(observed)) / unit
  return 1 - std.sum(residuals ^ 2) / std.sum(deviations ^ 2)
end

--- The `Fit` of src/model/schema.ts.
function routines.fit(x, y, kind, degree, intercept)
  if kind == "log" or kind == "pow" then
    x = std.log(x)
  end
  if kind == "exp" or kind == "pow" then
    y, intercept = std.log(y), intercept and math.log(intercept)
  end
  local coefficients = std.polyfit(x, y, degree, intercept)
  local centre, scale, centred = 0.0, 1.0, coefficients
  if not intercept then
    local low, high = std.minmax(x)
    centre, scale = low / 2 + high / 2, high / 2 - low / 2
    x = (x - centre) / scale
    centred = std.polyfit(x, y, degree)
  end
  return {
    coefficients = coefficients:totable(),
    centred = { centre = centre, scale = scale, coefficients = centred:totable() },
    rSquared = rSquared(y, std.polyval(centred, x)),
  }
end

plugin.native.useStatistics(routines)
