-- The food database app.
local plugin = ...

local usda = plugin.require("usda")

local MOST_LISTED = 200
local COMPONENTS = {
  { key = "water", label = "Water" },
  { key = "protein", label = "Protein" },
  { key = "CHO", label = "Carbohydrate" },
  { key = "lipid", label = "Lipid" },
  { key = "ash", label = "Ash" },
}

local function matches(values, app)
  if not values.search then
    return {}
  end
  local items = {}
  for i, record in ipairs(Food.search(values.search, MOST_LISTED)) do
    items[i] = { value = record.id, label = record.name }
  end
  if #items == 0 then
    app.fail("search", "no food has all of these words")
  end
  return items
end

local function compositionTable(record, concentrate)
  local columns, rows = { "Component", { title = "Listed (%)", decimals = 2 } }, {}
  columns[3] = concentrate and { title = "Concentrate (%)", decimals = 2 }
  for i, component in ipairs(COMPONENTS) do
    local key = component.key
    rows[i] = { component.label, record[key] or "not listed", concentrate and concentrate:get()[key] }
  end
  return { title = ("%s (USDA %s)"):format(record.name, record.id), columns = columns, rows = rows }
end

local function propertyTable(food, isConcentrate)
  return {
    title = ("%s at %g °C"):format(isConcentrate and "The concentrate" or "Properties", food:T()),
    mixed = true,
    rows = {
      { "Specific heat", food:cp(), "kJ/(kg K)" },
      { "Conductivity", food:k(), "W/(m K)" },
      { "Density", food:rho(), "kg/m³" },
      { "Diffusivity", food:diffusivity(), "m²/s" },
      { "Water activity", { value = food:aw(), decimals = 3 }, "estimated" },
    },
  }
end

--- Nil if nothing is done to the food.
local function batchTable(input, food, removed)
  local rows = { { "Amount", input.weight, "kg" } }
  if removed then
    rows[2], rows[3] = { "Concentrate", food:weight(), "kg" }, { "Water removed", removed, "kg" }
  end
  if input.heatto then
    local after = food:clone()
    after:T(input.heatto)
    local heat = food:weight() * after:enthalpy(input.T)
    local label = ("Heat %s, to %g °C"):format(heat < 0 and "removed" or "needed", input.heatto)
    rows[#rows + 1] = { label, math.abs(heat), "kJ" }
  end
  return #rows > 1 and { title = "Batch", mixed = true, rows = rows } or nil
end

local function concentrated(food, solids, app)
  local present = 100 - food:get().water
  if solids < present then
    app.fail("solids", "the food already has %.2f %% solids", present)
  end
  return food:concentrate(solids)
end

--- The variable is set only once the report is written, and never over something that is not a Food.
local function keep(name, food, app)
  if not name:find("^[%a_][%w_]*$") or not load(name .. " = 1") then
    app.fail("variable", "a name has only letters, digits and _, and is no word of Lua's")
  end
  local kind = type(plugin.globals[name])
  if kind ~= "nil" and kind ~= "Food" then
    app.fail("variable", "%s is in use for a %s", name, kind)
  elseif not app.isPreview then
    plugin.globals[name] = food
  end
end

plugin.defineApp("std.app.food", function(input, app)
  local record = usda.recordOf(input.food)
  if #record.missing > 1 then
    local note = "The properties need the whole composition. Food.usda takes what is not listed."
    return { tables = { compositionTable(record) }, notes = { note } }
  end
  local food, removed = input.weight * Food.usda(record), nil
  food:T(input.T)
  if input.solids then
    food, removed = concentrated(food, input.solids, app)
  end
  local tables = {
    compositionTable(record, removed and food),
    propertyTable(food, removed ~= nil),
    batchTable(input, food, removed),
  }
  if input.variable then
    keep(input.variable, food, app)
  end
  return { method = "Choi and Okos (1986), with no change of phase", tables = tables, food = food }
end, { food = matches })
