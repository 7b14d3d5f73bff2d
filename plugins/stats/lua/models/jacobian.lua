-- Derivatives of a model by central differences, with a step for each parameter that adapts to the model.
local plugin = ...

local length = plugin.wasm.models.length

local EPSILON = 2 ^ -52
--- The relative step that balances truncation against rounding for a model that varies on the parameter's own scale.
local USUAL_STEP = EPSILON ^ (1 / 3)
local GOOD_ERROR = 1e-9
local MOST_TRIALS = 8

--- The slope of the model along one parameter, its estimated relative error, and a factor towards a better step.
local function difference(evaluate, b, values, size, j, step)
  local above, below = b:clone(), b:clone()
  above[j], below[j] = b[j] + step, b[j] - step
  local high, low = evaluate(above), evaluate(below)
  local rise = length(high - low)
  if rise ~= rise then
    -- At the edge of the model's domain, one side has to do.
    local side = length(high) >= 0 and high - values or values - low
    return side / step, length(side) >= 0 and 0.5 or math.huge, 1e-3
  end
  local slope = (high - low) / (above[j] - below[j])
  local bend = length((high - values) + (low - values))
  if rise == 0 then
    -- The step either changes nothing, or clears a narrow feature on both sides.
    return slope, 1, bend == 0 and 1e3 or 1e-3
  end
  local truncation, rounding = (bend / rise) ^ 2, EPSILON * size / rise
  local factor = math.max(1e-3, math.min((rounding / truncation) ^ (1 / 3), 1e3))
  return slope, math.min(truncation + rounding, 1), factor
end

local function derivative(evaluate, b, values, size, j, step)
  local best, bestError, bestStep = nil, math.huge, step
  for _ = 1, MOST_TRIALS do
    step = math.max(step, 4 * EPSILON * math.abs(b[j]))
    local slope, relativeError, factor = difference(evaluate, b, values, size, j, step)
    if relativeError < bestError then
      best, bestError, bestStep = slope, relativeError, step
    elseif bestError < 0.5 then
      break
    end
    if bestError < GOOD_ERROR or (factor > 0.5 and factor < 2) then
      break
    end
    step = step * factor
  end
  return best, bestError < 0.5 and bestStep or nil
end

--- Makes a function that gives the Jacobian at b, one row for each parameter, and the length of each row.
--- A derivative that is finite on neither side is taken as zero.
---@param evaluate fun(b: Vector): Vector
---@return fun(b: Vector, values: Vector): Matrix, Vector
return function(evaluate)
  local steps = {}
  return function(b, values)
    local jacobian, lengths, size = Matrix.new(#b, #values), Vector.new(#b), length(values)
    for j = 1, #b do
      local slope
      slope, steps[j] =
        derivative(evaluate, b, values, size, j, steps[j] or USUAL_STEP * (b[j] == 0 and 1 or math.abs(b[j])))
      if slope and length(slope) > 0 then
        jacobian[j], lengths[j] = slope, length(slope)
      end
    end
    return jacobian, lengths
  end
end
