-- Nelder and Mead's simplex search, with Gao and Han's coefficients for many dimensions.
local plugin = ...

local convert = plugin.require("convert")
local fail, native, abs, max, huge = plugin.fail, plugin.native, math.abs, math.max, math.huge

--- The user's function, as one from a Vector to a vertex. NaN counts as worse than any number.
local function vertexMaker(f, isScalar)
  return function(x)
    local value = f(isScalar and x[1] or x:clone())
    if not math.type(value) then
      fail("f must return a number, got %s", plugin.typeName(value))
    elseif value == -huge or not (std.max(native.abs(x)) < 1e300) then
      fail("f seems to have no minimum: it keeps falling")
    end
    return { x = x, value = value == value and value or huge }
  end
end

local function simplexAround(best, sizes, vertex)
  local simplex = { best }
  for i = 1, #sizes do
    local x = best.x:clone()
    x[i] = x[i] + 0.05 * max(abs(x[i]), sizes[i])
    simplex[i + 1] = vertex(x)
  end
  return simplex
end

local function isNear(a, best, sizes, tol)
  for i = 1, #sizes do
    if abs(a.x[i] - best.x[i]) > tol * max(abs(best.x[i]), sizes[i]) then
      return false
    end
  end
  return true
end

local function hasCollapsed(simplex, sizes, tol)
  for i = #simplex, 2, -1 do
    if not isNear(simplex[i], simplex[1], sizes, tol) then
      return false
    end
  end
  return true
end

--- By insertion: it is stable, and one vertex at most is usually out of place.
local function order(simplex)
  for i = 2, #simplex do
    while i > 1 and simplex[i].value < simplex[i - 1].value do
      simplex[i], simplex[i - 1], i = simplex[i - 1], simplex[i], i - 1
    end
  end
end

local function improve(simplex, vertex)
  local n = #simplex - 1
  local share = 1 / max(n, 2)
  local best, worst, centre = simplex[1], simplex[n + 1], simplex[1].x
  for i = 2, n do
    centre = centre + simplex[i].x
  end
  centre = centre / n
  local function along(distance)
    return vertex(centre + (centre - worst.x) * distance)
  end

  local reflected = along(1)
  if reflected.value < best.value then
    local expanded = along(1 + 2 * share)
    simplex[n + 1] = expanded.value < reflected.value and expanded or reflected
  elseif reflected.value < simplex[n].value then
    simplex[n + 1] = reflected
  else
    local contracted = along((0.75 - share / 2) * (reflected.value < worst.value and 1 or -1))
    if contracted.value < math.min(reflected.value, worst.value) then
      simplex[n + 1] = contracted
    else
      for i = 2, n + 1 do
        simplex[i] = vertex(best.x + (simplex[i].x - best.x) * (1 - share))
      end
    end
  end
end

plugin.define("std.fminsearch", function(f, x0, tol, maxiter)
  local isScalar = math.type(x0) ~= nil
  local start = isScalar and native.filled(x0, 1) or convert.vector(x0, "x0")
  if #start == 0 or not (std.max(native.abs(start)) < 1e300) then
    fail("x0 must hold one finite number or more")
  end
  local vertex, sizes = vertexMaker(f, isScalar), {}
  for i = 1, #start do
    sizes[i] = start[i] == 0 and 1 or abs(start[i])
  end
  local origin = vertex(start)
  if origin.value == huge then
    fail("f must be finite at x0")
  end

  maxiter = maxiter or 5000 * #start
  local simplex, hasRestarted = simplexAround(origin, sizes, vertex), false
  for iteration = 0, maxiter do
    order(simplex)
    local best = simplex[1]
    if not hasCollapsed(simplex, sizes, tol) then
      improve(simplex, vertex)
    elseif hasRestarted and (best.value == origin.value or isNear(origin, best, sizes, 100 * tol)) then
      return isScalar and best.x[1] or best.x, best.value, iteration
    else
      -- A simplex can collapse short of the minimum, so a result counts once a fresh one has returned to it.
      origin, simplex, hasRestarted = best, simplexAround(best, sizes, vertex), true
    end
  end
  fail("no convergence in %d iterations (maxiter); the least value found was %g", maxiter, simplex[1].value)
end)
