-- A Food's constructor, properties and printed form.
local plugin = ...

local components, foods = plugin.require("components"), plugin.require("state")
local heat = plugin.require("enthalpy")
local define, format, property, stateOf = plugin.define, string.format, foods.property, foods.stateOf

local meta = plugin.metatable("Food")

define("Food.new", function(composition)
  return foods.new(components.percentages(components.read(composition)), 1.0, 20.0)
end)

define("Food:clone", foods.clone)

define("Food:get", function(food)
  local copy = {}
  for key, percentage in pairs(stateOf(food).composition) do
    copy[key] = percentage
  end
  return copy
end)

define("Food:normalize", function(food)
  stateOf(food).weight = 1.0
end)

for _, name in ipairs({ "T", "weight" }) do
  define("Food:" .. name, function(food, value)
    if value == nil then
      return stateOf(food)[name]
    end
    stateOf(food)[name] = value
  end)
end

for _, name in ipairs({ "aw", "ph", "cp", "k", "rho" }) do
  define("Food:" .. name, function(food, override)
    if override == nil then
      return property(food, name)
    elseif override == true then
      plugin.fail("give a number, a function, or false to go back to the built-in value")
    end
    stateOf(food).overrides[name] = override or nil
  end)
end

define("Food:diffusivity", function(food)
  return property(food, "k") / (property(food, "rho") * 1000 * property(food, "cp"))
end)

define("Food:enthalpy", function(food, from)
  return heat(food, from, stateOf(food).T)
end)

function meta.__newindex(_, key)
  plugin.fail(
    "a Food has no field %s to assign; its methods set its properties, as in food:T(60)",
    tostring(key)
  )
end

function meta.__tostring(food)
  local state = stateOf(food)
  local lines = { format("Weight (unit weight)=%.2f", state.weight), format("Temperature (C)=%.2f", state.T) }
  for _, key in ipairs(components.KEYS) do
    if state.composition[key] > 0 then
      lines[#lines + 1] = format("%s (%%)=%.2f", key:gsub("^.", string.upper), state.composition[key])
    end
  end
  lines[#lines + 1] = format("Aw=%.3f\npH=%.2f", property(food, "aw"), property(food, "ph"))
  return table.concat(lines, "\n")
end
