-- Pathogens that can grow under given conditions, with examples of their heat resistance.
local plugin = ...

local foods = plugin.require("state")
local define, fail, format = plugin.define, plugin.fail, string.format

local NOTICE = "These few organisms and D- and z-values are examples, and no basis for validating a process."
local GROWTH_SOURCE =
  "US FDA, Hazard Analysis and Risk-Based Preventive Controls for Human Food (draft), Appendix 3, Table 3-A"

local catalogue

local function text(field)
  return field ~= "" and field or nil
end

local function resistanceOf(row)
  return {
    name = row.organism,
    form = row.form,
    medium = row.medium,
    D = tonumber(row.d_value) / (row.d_unit == "s" and 60 or 1),
    TD = tonumber(row.ref_temp_c),
    z = tonumber(row.z_c),
    zbasis = row.z_basis,
    Tmin = tonumber(row.studied_min_c),
    Tmax = tonumber(row.studied_max_c),
    note = text(row.note),
    source = row.source,
  }
end

local function loadCatalogue()
  local organisms, byId = {}, {}
  for i, row in ipairs(plugin.native.rows("growth-limits")) do
    organisms[i] = {
      id = row.id,
      name = row.organism,
      Tmin = tonumber(row.min_temp_c),
      Tmax = tonumber(row.max_temp_c),
      phmin = tonumber(row.min_ph),
      phmax = tonumber(row.max_ph),
      awmin = tonumber(row.min_aw),
      saltmax = tonumber(row.max_water_phase_salt_pct),
      oxygen = row.oxygen,
      note = text(row.note),
      source = GROWTH_SOURCE,
      resistance = {},
    }
    byId[row.id] = organisms[i]
  end
  for _, row in ipairs(plugin.native.rows("thermal-resistance")) do
    table.insert(byId[row.growth_id].resistance, resistanceOf(row))
  end
  return organisms
end

local function allOrganisms()
  catalogue = catalogue or loadCatalogue()
  return catalogue
end

local function copyOf(value)
  if type(value) ~= "table" then
    return value
  end
  local copy = {}
  for key, field in pairs(value) do
    copy[key] = copyOf(field)
  end
  return copy
end

--- A condition or a limit that is not known rules nothing out.
local function allows(value, low, high)
  return not value or (value >= (low or value) and value <= (high or value))
end

local function canGrow(organism, T, ph, aw)
  return allows(T, organism.Tmin, organism.Tmax)
    and allows(ph, organism.phmin, organism.phmax)
    and allows(aw, organism.awmin)
end

local listing = { __index = { notice = NOTICE } }

function listing.__tostring(organisms)
  local lines = { #organisms == 0 and "None of the listed organisms can grow." or nil }
  for i, organism in ipairs(organisms) do
    lines[#lines + 1] = format("%2d  %s", i, organism.name)
    for _, entry in ipairs(organism.resistance) do
      local values = format("D%g = %.3g min, z = %g", entry.TD, entry.D, entry.z)
      lines[#lines + 1] = format("      %s; %s (%s)", values, entry.medium, entry.source)
    end
  end
  lines[#lines + 1] = NOTICE
  return table.concat(lines, "\n")
end

local function growing(T, ph, aw)
  local found = {}
  for _, organism in ipairs(allOrganisms()) do
    found[#found + 1] = canGrow(organism, T, ph, aw) and copyOf(organism) or nil
  end
  return setmetatable(found, listing)
end

define("Food.organisms", growing)

define("Food:organisms", function(food)
  local state = foods.stateOf(food)
  local ph, aw = foods.property(food, "ph"), foods.property(food, "aw")
  local found, doubtful = growing(state.T, ph, aw), {}
  -- The estimate treats protein and starch as small molecules, so it can wrongly rule a pathogen out.
  for _, organism in ipairs(state.overrides.aw and {} or growing(state.T, ph)) do
    doubtful[#doubtful + 1] = not canGrow(organism, state.T, ph, aw) and organism.name or nil
  end
  if #doubtful > 0 then
    local cause =
      format("aw = %.3f is an estimate, which runs low in foods rich in protein, starch or fat", aw)
    found.warning =
      format("%s; it alone rules out %s. Set a measured aw", cause, table.concat(doubtful, "; "))
    plugin.warn(found.warning)
  end
  return found
end)

local function organismNamed(name)
  for _, organism in ipairs(allOrganisms()) do
    if organism.id == name or organism.name:lower() == name:lower() then
      return organism
    end
  end
  return nil
end

define("Food.addorganism", function(name, Tmin, Tmax, phmin, phmax, awmin, D, TD, z, medium, source)
  if (D or TD or z) and not (D and TD and z) then
    fail("D, TD and z must be given together")
  end
  local existing = organismNamed(name)
  local organism = copyOf(existing) or { id = name, name = name, source = source, resistance = {} }
  for key, limit in pairs({ Tmin = Tmin, Tmax = Tmax, phmin = phmin, phmax = phmax, awmin = awmin }) do
    organism[key], organism.source = limit, source
  end
  if
    (organism.Tmin or -math.huge) > (organism.Tmax or math.huge)
    or (organism.phmin or 0) > (organism.phmax or 14)
  then
    fail("a lower limit of growth is above the upper one")
  end
  if D then
    local entry = { name = organism.name, medium = medium, D = D, TD = TD, z = z, source = source }
    table.insert(organism.resistance, entry)
  end
  if not existing then
    table.insert(catalogue, organism)
    return
  end
  for key, value in pairs(organism) do
    existing[key] = value
  end
end)
