-- Nonlinear least squares.
local plugin = ...

local data, inference = plugin.require("data"), plugin.require("models/inference")
local minimise = plugin.require("models/marquardt")
local fail, typeName = plugin.fail, plugin.typeName
local mathType = math.type

local MOST_PARAMETERS = 500

--- What f receives for each observation: a number, or a row of a Matrix.
local function inputsOf(x, count)
  data.needFinite(x, "x")
  local inputs = x:totable()
  if #inputs ~= count then
    fail("x has %d rows, but y has %d values", #inputs, count)
  end
  if typeName(x) == "Matrix" then
    for i, row in ipairs(inputs) do
      inputs[i] = Vector.new(row)
    end
  end
  return inputs
end

local function rootWeightsOf(weights, y)
  data.needSameSize(weights, y, "weights", "y")
  data.needFinite(weights, "weights")
  for i = 1, #weights do
    if weights[i] <= 0 then
      fail("entry %d of weights must be greater than zero, got %g", i, weights[i])
    end
  end
  return Vector.new(weights) ^ 0.5
end

local function evaluator(f, inputs)
  local values = {}
  return function(b)
    local own = b:clone()
    for i = 1, #inputs do
      local value = f(inputs[i], own)
      if not mathType(value) then
        fail("f must return a number, got %s at point %d", typeName(value), i)
      end
      values[i] = value
    end
    return Vector.new(values)
  end
end

local function checkOutcome(best, maxiter)
  local reached = string.format("b = %s", (tostring(best.b):gsub(" COL$", "")))
  if best.isExhausted then
    fail("no convergence in %d iterations (%s); try another b0 or a larger maxiter", maxiter, reached)
  elseif best.undetermined then
    fail(
      "the data do not determine b[%d] at %s; try another b0 or fewer parameters",
      best.undetermined,
      reached
    )
  elseif not best.isMinimum then
    fail(
      "the search stalled at %s, which is not a minimum; f may not be smooth there, or try another b0",
      reached
    )
  end
end

plugin.define("std.nlinfit", function(f, x, response, b0, weights, alpha, maxiter)
  local start = Vector.new(data.sample(b0, "b0"))
  if #start > MOST_PARAMETERS then
    fail("a model can have at most %d parameters, got %d", MOST_PARAMETERS, #start)
  end
  local y = Vector.new(data.sample(response, "y", #start + 1))
  local model = evaluator(f, inputsOf(data.rows(x, "x"), #y))
  local unusable = plugin.wasm.models.findUnusable(model(start), true)
  if unusable > 0 then
    fail("f is not finite at point %d with the parameters b0", unusable)
  end

  local roots = weights and rootWeightsOf(weights, y) or 1
  local problem = { y = y * roots }
  function problem.evaluate(b)
    -- f worked at b0, so an error here means parameters outside its domain, such as a negative deviation.
    local ok, values = pcall(model, b)
    return ok and values * roots or Vector.new(#y, inference.NAN)
  end
  local best = minimise(problem, start, maxiter)
  checkOutcome(best, maxiter)

  local df = #y - #start
  local sigma, fitted = best.distance / math.sqrt(df), model(best.b)
  local errors = std.diag(best.covariance) ^ 0.5 * sigma
  local reach = errors * inference.criticalT(alpha, df)
  return best.b,
    {
      name = "nlinfit",
      method = "Levenberg-Marquardt",
      SE = errors,
      CILow = best.b - reach,
      CIHigh = best.b + reach,
      CoefStats = inference.coefficientStats(best.b, errors, df, alpha),
      covariance = best.covariance * sigma * sigma,
      RSS = best.distance ^ 2,
      sigma = sigma,
      df = df,
      fitted = fitted,
      residuals = y - fitted,
      iterations = best.iterations,
    }
end)
