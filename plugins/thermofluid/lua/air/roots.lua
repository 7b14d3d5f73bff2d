-- Roots of smooth functions of a temperature.
local abs = math.abs

local TOLERANCE = 1e-13
local MOST_STEPS = 200
local GOLDEN = (math.sqrt(5) - 1) / 2

local roots = {}

--- The root between two points at which `f` has opposite signs, by false position with the Illinois rule.
---@param f fun(x: number): number
---@return number
function roots.between(f, a, b, fa, fb)
  fa, fb = fa or f(a), fb or f(b)
  for step = 1, MOST_STEPS do
    if fb == 0 or abs(b - a) <= TOLERANCE * (1 + abs(b)) then
      break
    end
    -- An occasional bisection bounds the work however curved the function is.
    local x = step % 4 == 0 and (a + b) / 2 or b - fb * (b - a) / (fb - fa)
    local fx = f(x)
    if (fx > 0) ~= (fb > 0) then
      a, fa = b, fb
    else
      fa = fa / 2
    end
    b, fb = x, fx
  end
  return b
end

--- Where `sign * f` is least between two points, by golden sections.
local function lowest(f, sign, a, b)
  while b - a > 1e-7 do
    local left, right = b - GOLDEN * (b - a), a + GOLDEN * (b - a)
    if sign * f(left) < sign * f(right) then
      b = right
    else
      a = left
    end
  end
  return a
end

--- The roots in a range. Two within one step of the scan show as a dip, which is searched.
---@param f fun(x: number): number
---@return number[]
function roots.all(f, low, high, step)
  local found = {}
  local before, previous = f(low - step), f(low)
  for x = low + step, high + step, step do
    local value = f(x)
    if (value > 0) ~= (previous > 0) then
      found[#found + 1] = roots.between(f, x - step, x, previous, value)
    elseif (before > 0) == (value > 0) and abs(previous) < abs(before) and abs(previous) <= abs(value) then
      local bottom = lowest(f, value > 0 and 1 or -1, x - 2 * step, x)
      if (f(bottom) > 0) ~= (value > 0) then
        found[#found + 1] = roots.between(f, x - 2 * step, bottom)
        found[#found + 1] = roots.between(f, bottom, x)
      end
    end
    before, previous = previous, value
  end
  return found
end

return roots
