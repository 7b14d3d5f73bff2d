-- What a Food holds, and how each property is found: from an override, or else from a correlation.
local plugin = ...

local components, waterActivity = plugin.require("components"), plugin.require("water-activity")
local fail, format = plugin.fail, string.format

--- The correlations were fitted over the first range. Past the second they turn to nonsense.
local FITTED_LOW, FITTED_HIGH, USABLE_LOW, USABLE_HIGH = 0, 150, -100, 300
--- Mass of salt that a mass of water dissolves.
local SALT_SOLUBILITY = 0.36

---@class FoodState
---@field composition Composition
---@field weight number
---@field T number
---@field overrides table<string, number|function>
---@field warned table<string, boolean> The warnings already given, which copies share.
---@field running table<string, boolean> The override functions that are being called.

local meta = plugin.metatable("Food")
local states = setmetatable({}, { __mode = "k" })
local foods = {}

---@return table food
function foods.new(composition, weight, T)
  local food = setmetatable({}, meta)
  states[food] =
    { composition = composition, weight = weight, T = T, overrides = {}, warned = {}, running = {} }
  return food
end

---@return FoodState
function foods.stateOf(food)
  return states[food] or fail("expected a Food, got %s", type(food))
end

function foods.clone(food)
  local state = foods.stateOf(food)
  local copy = foods.new(state.composition, state.weight, state.T)
  states[copy].warned, states[copy].running = state.warned, state.running
  for name, override in pairs(state.overrides) do
    states[copy].overrides[name] = override
  end
  return copy
end

local function warnOnce(state, topic, message)
  if not state.warned[topic] then
    state.warned[topic] = true
    plugin.warn(message)
  end
end

local function checkRange(state)
  local T = state.T
  if T >= FITTED_LOW and T <= FITTED_HIGH then
    return
  end
  local outside =
    format("%g °C is outside the correlations' range, %d to %d °C", T, FITTED_LOW, FITTED_HIGH)
  if T < USABLE_LOW or T > USABLE_HIGH then
    fail("%s, and too far outside to extrapolate", outside)
  elseif T < FITTED_LOW then
    warnOnce(state, "cold", outside .. "; the food is taken to be unfrozen")
  else
    warnOnce(state, "hot", outside .. "; the value is extrapolated")
  end
end

local function thermal(correlation)
  return function(state)
    checkRange(state)
    return correlation(state.composition, state.T)
  end
end

local function estimateActivity(state)
  local composition = state.composition
  if composition.water >= 1e-5 and composition.salt > SALT_SOLUBILITY * composition.water then
    warnOnce(
      state,
      "salt",
      "there is more salt than the water dissolves, which is outside the range of aw's estimate"
    )
  end
  return waterActivity(composition)
end

local function assumedPh()
  return 6.0
end

--- A property with no `most` must be positive.
local PROPERTIES = {
  aw = { estimate = estimateActivity, most = 1 },
  ph = { estimate = assumedPh, most = 14 },
  cp = { estimate = thermal(components.cp) },
  k = { estimate = thermal(components.k) },
  rho = { estimate = thermal(components.rho) },
}

local function isWithin(value, most)
  if most then
    return value >= 0 and value <= most
  end
  return value > 0 and value < math.huge
end

local function checked(name, value)
  local most = PROPERTIES[name].most
  if not (math.type(value) and isWithin(value, most)) then
    local range = most and format("a number from 0 to %d", most) or "a positive number"
    fail("the function given for %s must return %s, got %s", name, range, plugin.show(value))
  end
  return value
end

--- Inside its own override function a property gives the built-in value, so that the function can adjust it.
---@param name "aw"|"ph"|"cp"|"k"|"rho"
---@return number
function foods.property(food, name)
  local state = foods.stateOf(food)
  local override = state.overrides[name]
  if not override or state.running[name] then
    return PROPERTIES[name].estimate(state)
  elseif math.type(override) then
    return override
  end
  state.running[name] = true
  local _ <close> = setmetatable({}, {
    __close = function()
      state.running[name] = nil
    end,
  })
  return checked(name, (override(food)))
end

return foods
