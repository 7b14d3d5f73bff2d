-- Root finders. Each returns the root, an error and the number of iterations.
local plugin = ...

local evaluate = plugin.require("calculus/evaluate")
local fail, abs = plugin.fail, math.abs

local function giveUp(maxiter, x, step)
  fail("no convergence in %d iterations (maxiter); the last estimate was %.10g, error %g", maxiter, x, step)
end

local function halve(f, a, b, atA, tol, maxiter)
  local middle, width
  for iteration = 1, maxiter do
    middle, width = a / 2 + b / 2, abs(b / 2 - a / 2)
    local value = evaluate(f, middle)
    if value == 0 or width < tol or middle == a or middle == b then
      return middle, value == 0 and 0.0 or width, iteration
    elseif (value < 0) == (atA < 0) then
      a = middle
    else
      b = middle
    end
  end
  giveUp(maxiter, middle, width)
end

--- Where the line through two points crosses zero.
local function crossing(x0, y0, x1, y1)
  return x1 - (x1 - x0) * (y1 / (y1 - y0))
end

local function falsePosition(f, bounds, values, tol, maxiter, modified)
  local x, step, lastKept = math.huge, nil, nil
  for iteration = 1, maxiter do
    local previous = x
    x = crossing(bounds[1], values[1], bounds[2], values[2])
    step = abs(x - previous)
    local value = evaluate(f, x)
    if value == 0 or step < tol then
      return x, value == 0 and 0.0 or step, iteration
    end
    local moved = (value < 0) == (values[1] < 0) and 1 or 2
    local kept = 3 - moved
    bounds[moved], values[moved] = x, value
    if modified and kept == lastKept then
      values[kept] = values[kept] / 2
    end
    lastKept = kept
  end
  giveUp(maxiter, x, step)
end

plugin.define("std.bisection", function(f, a, b, tol, maxiter, method, modified)
  a, b = a + 0.0, b + 0.0
  local atA, atB = evaluate(f, a), evaluate(f, b)
  if atA == 0 or atB == 0 then
    return atA == 0 and a or b, 0.0, 0
  elseif (atA < 0) == (atB < 0) then
    fail("f must change sign between a and b, but f(%g) = %g and f(%g) = %g", a, atA, b, atB)
  elseif method == "bf" then
    return halve(f, a, b, atA, tol, maxiter)
  end
  return falsePosition(f, { a, b }, { atA, atB }, tol, maxiter, modified)
end)

plugin.define("std.newton", function(f, x0, fprime, x1, tol, maxiter)
  local x, previous, atPrevious, step = x0 + 0.0, nil, nil, nil
  if not fprime then
    if not x1 or x1 == x0 then
      fail("give the derivative (fprime), or a second starting point (x1) that differs from x0")
    end
    x, previous, atPrevious = x1 + 0.0, x, evaluate(f, x)
  end
  for iteration = 1, maxiter do
    local value = evaluate(f, x)
    if value == 0 then
      return x, 0.0, iteration - 1
    end
    local slope = fprime and evaluate(fprime, x, "fprime") or (value - atPrevious) / (x - previous)
    if not (abs(value / slope) < math.huge) then
      fail("the slope is zero at %g; try another starting point", x)
    end
    x, previous, atPrevious = x - value / slope, x, value
    step = abs(x - previous)
    if step < tol then
      return x, step, iteration
    end
  end
  giveUp(maxiter, x, step)
end)
