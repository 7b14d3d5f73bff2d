-- Levenberg-Marquardt with geodesic acceleration (Transtrum and Sethna, 2012), which follows curved valleys
-- and refuses steps that would carry a parameter off to where the model no longer depends on it.
local plugin = ...

local differentiator = plugin.require("models/jacobian")
local wasm = plugin.wasm.models
local length = wasm.length

local EPSILON = 2 ^ -52
--- The share of a step at which the model's curvature is measured.
local PROBE = 0.1
local MOST_ACCELERATION = 0.75
local MOST_DAMPING = 1e40
--- The descent hands over once the residuals are this near to perpendicular to the model.
local NEAR = 1e-6
local MOST_POLISHING = 100
--- Derivatives with about ten digits cannot separate parameters whose standard errors are inflated more.
local MOST_INFLATION = 1e8
local SLIGHT_DAMPING = 1e-15

---@class Problem
---@field evaluate fun(b: Vector): Vector The model at every point.
---@field y Vector
---@field differentiate function

--- Parameters with the model's values there.
local function pointAt(problem, b)
  local values = problem.evaluate(b)
  local residuals = problem.y - values
  return { b = b, values = values, residuals = residuals, distance = length(residuals) }
end

local function solve(jacobian, target, damping)
  local step, change, covariance = Vector.new(#damping), Vector.new(#target), Matrix.new(#damping, #damping)
  wasm.dampedStep(jacobian, target, damping, step, change, covariance)
  return step, change, covariance
end

--- Adds the Jacobian, the Gauss-Newton step and `offset`, the part of the residuals that this step would remove.
local function linearise(problem, point)
  point.jacobian, point.lengths = problem.differentiate(point.b, point.values)
  -- Slight damping keeps the step finite when parameters cannot be told apart.
  local damping = point.lengths * SLIGHT_DAMPING
  for j = 1, #damping do
    damping[j] = damping[j] > 0 and damping[j] or 1
  end
  local change
  point.step, change, point.covariance = solve(point.jacobian, point.residuals, damping)
  point.offset = length(change)
  return point
end

--- The point after one damped step, and the share of the predicted gain that it made. Nil if the model bends too much.
local function attempt(problem, point, scales, lambda)
  local damping = scales * math.sqrt(lambda)
  local step, change = solve(point.jacobian, point.residuals, damping)
  local predicted = (length(change) / point.distance) ^ 2 + 2 * (length(damping * step) / point.distance) ^ 2

  local bend = problem.evaluate(point.b + step * PROBE) - point.values - change * PROBE
  local bendLength = length(bend)
  if bendLength ~= bendLength then
    return nil
  elseif bendLength > 100 * EPSILON * length(point.values) then
    local acceleration = solve(point.jacobian, bend * (-2 / PROBE ^ 2), damping)
    if 2 * length(scales * acceleration) > MOST_ACCELERATION * length(scales * step) then
      return nil
    end
    step = step + acceleration / 2
  end
  local moved = pointAt(problem, point.b + step)
  return moved, (1 - (moved.distance / point.distance) ^ 2) / predicted
end

--- Raises the damping until a step gains. Returns the new point and damping, or nil if none does.
local function advance(problem, point, scales, lambda)
  local growth = 2
  while lambda < MOST_DAMPING do
    local moved, gain = attempt(problem, point, scales, lambda)
    if moved and gain > 1e-4 then
      -- Nielsen's rule.
      return moved, math.max(lambda * math.max(1 / 3, 1 - (2 * gain - 1) ^ 3), 1e-300)
    elseif moved and length(moved.b - point.b) == 0 then
      break
    end
    lambda, growth = lambda * growth, math.min(growth * 2, 16)
  end
  return nil
end

--- Near the minimum, rounding hides gains in the sum of squares, but the offset can still be driven down.
local function polish(problem, point)
  local share = 1
  for _ = 1, MOST_POLISHING do
    if point.offset <= 1e-10 * point.distance or share < 0.1 then
      break
    end
    local moved = pointAt(problem, point.b + point.step * share)
    local isLevel = moved.distance <= point.distance * (1 + 1e-9) + 8 * EPSILON * length(point.values)
    if isLevel and linearise(problem, moved).offset < point.offset then
      point = moved
    else
      share = share / 3
    end
  end
  return point
end

--- The first parameter that the data do not determine, if any.
local function undetermined(point)
  for j = 1, #point.b do
    local inflation = math.sqrt(point.covariance[j][j]) * point.lengths[j]
    if point.lengths[j] == 0 or inflation ~= inflation or inflation > MOST_INFLATION then
      return j
    end
  end
  return nil
end

--- Whether a further step would be small beside the standard errors or, in an exact fit, beside the parameters.
local function isStationary(point)
  return point.offset <= 1e-3 * point.distance
    or point.offset <= 1e-12 * length(point.values)
    or length(point.step / point.b) <= 1e-5
end

--- Descends from a start. `rescale` gives the weight of each parameter in the damping.
local function descend(problem, start, rescale, mostIterations)
  problem.differentiate = differentiator(problem.evaluate)
  -- The damping is a float, because an integer would wrap round to zero as it grows.
  local point, lambda, scales = linearise(problem, pointAt(problem, start)), 1.0, nil
  local iterations = 0
  while point.offset > NEAR * point.distance and iterations < mostIterations do
    scales = rescale(point, scales, start)
    local moved
    moved, lambda = advance(problem, point, scales, lambda)
    if not moved then
      break
    end
    point, iterations = linearise(problem, moved), iterations + 1
  end
  local isExhausted = iterations == mostIterations and point.offset > NEAR * point.distance
  point = isExhausted and point or polish(problem, point)
  point.iterations, point.isExhausted, point.undetermined = iterations, isExhausted, undetermined(point)
  point.isMinimum = not isExhausted and isStationary(point)
  return point
end

--- Moré's scaling: the greatest influence that each parameter has had on the model.
local function byInfluence(point, previous)
  local scales = point.lengths:clone()
  for j = 1, #scales do
    scales[j] = math.max(scales[j], previous and previous[j] or 0)
    scales[j] = scales[j] > 0 and scales[j] or 1
  end
  return scales
end

--- Damps relative changes alike, however little a parameter matters at present.
local function byMagnitude(point, _, start)
  local scales = Vector.new(#point.b)
  for j = 1, #scales do
    -- Purely relative steps could never leave zero or cross it.
    local reach = point.lengths[j] > 0 and point.distance / point.lengths[j] or 1
    local least = start[j] == 0 and math.min(reach, 1) or math.min(1e-3 * reach, math.abs(start[j]))
    scales[j] = point.distance / math.max(math.abs(point.b[j]), least)
  end
  return scales
end

local function isSound(point)
  return point.isMinimum and not point.undetermined
end

--- Minimises the distance between y and the model. If one scaling leads astray, it starts again with the other.
---@param problem Problem
---@param start Vector
---@param mostIterations integer For each start.
---@return table
return function(problem, start, mostIterations)
  local first = descend(problem, start, byInfluence, mostIterations)
  if isSound(first) then
    return first
  end
  local second = descend(problem, start, byMagnitude, mostIterations)
  return (isSound(second) or second.distance < first.distance) and second or first
end
