-- Sensible heat: the integral of a food's own cp.
local plugin = ...

local foods = plugin.require("state")

local FIRST_PANELS, MOST_HALVINGS, MOST_EVALUATIONS, TOLERANCE = 64, 30, 20000, 1e-9

--- Simpson's rule, halved where a user's cp has a step or a peak. It is exact for the built-in quadratics.
local function integrate(f, from, to, panels)
  local evaluations = 0
  local function refine(a, b, fa, middle, fb, depth)
    local m = (a + b) / 2
    local left, right = f((a + m) / 2), f((m + b) / 2)
    local coarse = (b - a) * (fa + 4 * middle + fb) / 6
    local fine = (b - a) * (fa + 4 * left + 2 * middle + 4 * right + fb) / 12
    evaluations = evaluations + 2
    if evaluations > MOST_EVALUATIONS then
      plugin.fail("cp is too irregular to integrate in %d evaluations", MOST_EVALUATIONS)
    elseif depth == MOST_HALVINGS or math.abs(fine - coarse) <= TOLERANCE then
      return fine
    end
    return refine(a, m, fa, left, middle, depth + 1) + refine(m, b, middle, right, fb, depth + 1)
  end

  local sum, a = 0.0, from
  for panel = 1, panels do
    local b = panel == panels and to or from + (to - from) * panel / panels
    sum, a = sum + refine(a, b, f(a), f((a + b) / 2), f(b), 0), b
  end
  return sum
end

--- The heat that takes a kilogram of a food from one temperature to another, in kJ.
---@param from number
---@param to number
---@return number
return function(food, from, to)
  local probe = foods.clone(food)
  local state = foods.stateOf(probe)
  local function cp(T)
    state.T = T
    return foods.property(probe, "cp")
  end
  -- The ends first, so that a warning about the range quotes one of them.
  cp(to)
  cp(from)
  return integrate(cp, from, to, type(state.overrides.cp) == "function" and FIRST_PANELS or 1)
end
