-- Mixing, removing and scaling: the mass and enthalpy balances behind a Food's operators.
local plugin = ...

local components, foods = plugin.require("components"), plugin.require("state")
local heat = plugin.require("enthalpy")
local fail, stateOf = plugin.fail, foods.stateOf

--- Differences this small, relative to the whole, are rounding.
local ROUNDING = 1e-12
local SAME_TEMPERATURE, SAME_PERCENTAGE = 1e-9, 1e-9
local MOST_STEPS = 100

local meta = plugin.metatable("Food")

local function operands(a, b, operator)
  if type(a) ~= "Food" or type(b) ~= "Food" then
    fail("%s needs two Foods, got %s and %s", operator, type(a), type(b))
  end
  return stateOf(a), stateOf(b)
end

local function checkWeight(weight)
  if not (weight > 0 and weight < 1e300) then
    fail("a food's weight must be positive and finite, got %g", weight)
  end
  return weight
end

--- Where the heat that one food gains is what the other loses, by false position with the Illinois rule.
local function mixedTemperature(a, b)
  local first, second = stateOf(a), stateOf(b)
  local function gained(T)
    return first.weight * heat(a, first.T, T) + second.weight * heat(b, second.T, T)
  end
  if first.T == second.T then
    return first.T
  end
  local far, near = first.T, second.T
  local farGain, nearGain = gained(far), gained(near)
  for _ = 1, MOST_STEPS do
    local T = near - nearGain * (near - far) / (nearGain - farGain)
    if math.abs(T - near) < 1e-11 then
      return T
    end
    local gain = gained(T)
    if (gain > 0) == (nearGain > 0) then
      farGain = farGain / 2
    else
      far, farGain = near, nearGain
    end
    near, nearGain = T, gain
  end
  fail("the mixture's temperature did not converge in %d iterations", MOST_STEPS)
end

--- Buffering decides a mixture's pH, and composition does not tell it. The higher pH rules out fewer organisms.
local function inheritPh(mixture, a, b)
  if not (stateOf(a).overrides.ph or stateOf(b).overrides.ph) then
    return
  end
  local first, second = foods.property(a, "ph"), foods.property(b, "ph")
  stateOf(mixture).overrides.ph = math.max(first, second)
  if first ~= second then
    plugin.warn(("pH %g mixed with pH %g cannot be predicted, so the higher is kept"):format(first, second))
  end
end

function meta.__add(a, b)
  local first, second = operands(a, b, "+")
  local weight, amounts = checkWeight(first.weight + second.weight), {}
  for _, key in ipairs(components.KEYS) do
    amounts[key] = (first.weight * first.composition[key] + second.weight * second.composition[key]) / weight
  end
  local mixture = foods.new(components.percentages(amounts), weight, mixedTemperature(a, b))
  inheritPh(mixture, a, b)
  return mixture
end

--- A new food from what is left of another, whose temperature and pH it keeps.
local function remainder(state, amounts, weight)
  local food = foods.new(components.percentages(amounts), weight, state.T)
  stateOf(food).overrides.ph = state.overrides.ph
  return food
end

function meta.__sub(a, b)
  local whole, part = operands(a, b, "-")
  if math.abs(whole.T - part.T) > SAME_TEMPERATURE then
    fail("a food at %g °C cannot be taken from one at %g °C; give both one temperature", part.T, whole.T)
  end
  local amounts, rounding = {}, ROUNDING * whole.weight
  for _, key in ipairs(components.KEYS) do
    local there, taken =
      whole.weight * whole.composition[key] / 100, part.weight * part.composition[key] / 100
    if taken > there + rounding then
      fail("cannot take %g of %s from a food that has %g", taken, key, there)
    end
    amounts[key] = there - taken > rounding and there - taken or 0
  end
  if components.total(amounts) == 0 then
    fail("nothing of the food would be left")
  end
  return remainder(whole, amounts, components.total(amounts))
end

local function scaled(food, factor)
  local copy = foods.clone(food)
  stateOf(copy).weight = checkWeight(stateOf(food).weight * factor)
  return copy
end

function meta.__mul(a, b)
  if not (math.type(a) or math.type(b)) then
    fail("a Food can only be multiplied by a number, got %s * %s", type(a), type(b))
  end
  return math.type(a) and scaled(b, a) or scaled(a, b)
end

function meta.__div(food, divisor)
  if not math.type(divisor) then
    fail("a Food can only be divided by a number, got %s / %s", type(food), type(divisor))
  end
  return scaled(food, 1 / divisor)
end

function meta.__eq(a, b)
  if type(a) ~= "Food" or type(b) ~= "Food" then
    return false
  end
  for _, key in ipairs(components.KEYS) do
    if math.abs(stateOf(a).composition[key] - stateOf(b).composition[key]) > SAME_PERCENTAGE then
      return false
    end
  end
  return true
end

plugin.define("Food:concentrate", function(food, solids)
  local state = stateOf(food)
  local present = 100 - state.composition.water
  if present <= 0 then
    fail("the food has no solids")
  elseif solids < present - SAME_PERCENTAGE then
    fail("the food already has %g %% solids; add water to dilute it", present)
  end
  local amounts = {}
  for key, percentage in pairs(state.composition) do
    amounts[key] = key == "water" and 100 - solids or percentage * solids / present
  end
  local weight = state.weight * math.min(present / solids, 1)
  return remainder(state, amounts, weight), state.weight - weight
end)
