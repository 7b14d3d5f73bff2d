-- The fluid properties app.
local plugin = ...

local INPUTS = { "T", "P", "x", "h", "s", "v" }
local PROPERTIES = {
  { key = "v", label = "Specific volume", unit = "m³/kg" },
  { key = "rho", label = "Density", unit = "kg/m³" },
  { key = "u", label = "Internal energy", unit = "kJ/kg" },
  { key = "h", label = "Enthalpy", unit = "kJ/kg" },
  { key = "s", label = "Entropy", unit = "kJ/(kg K)" },
  { key = "cp", label = "Specific heat cp", unit = "kJ/(kg K)" },
  { key = "cv", label = "Specific heat cv", unit = "kJ/(kg K)" },
  { key = "w", label = "Speed of sound", unit = "m/s" },
}
local ZEROS = {
  IIR = "h is 200 kJ/kg and s is 1 kJ/(kg K) for saturated liquid at 0 °C (IIR).",
  ASHRAE = "h and s are 0 for saturated liquid at -40 °C (ASHRAE).",
  NBP = "h and s are 0 for saturated liquid at 101.325 kPa.",
  water = "u and s are 0 for liquid at the triple point.",
  equation = "h and s have the zero of the equation's paper.",
}

local function stateTable(fluid, state, heat)
  local info = fluid:info()
  local rows = { { "Temperature", state.T, "°C" }, { "Pressure", state.P, "kPa" } }
  rows[3] = state.x and { "Quality", state.x } or state.hfg and { "Latent heat", state.hfg, "kJ/kg" }
  rows[#rows + 1] = heat and { ("Mass for %.10g kJ"):format(heat), heat / state.hfg, "kg" }
  -- It tells how near a single phase is to boiling or condensing.
  if not (state.x or state.hfg) and state.P > fluid:get({ T = info.Tmin }).P and state.P < info.Pcritical then
    rows[3] = { "Saturation temperature", fluid:get({ P = state.P }).T, "°C" }
  end
  for _, property in ipairs(state.hfg and {} or PROPERTIES) do
    rows[#rows + 1] = state[property.key] and { property.label, state[property.key], property.unit }
  end
  return { title = ("%s: %s"):format(info.name, state.phase), mixed = true, rows = rows }
end

local function phasesTable(state)
  local rows = {}
  for _, property in ipairs(PROPERTIES) do
    local liquid, vapour = state[property.key .. "f"], state[property.key .. "g"]
    rows[#rows + 1] = liquid and { property.label, liquid, vapour, property.unit }
  end
  return { columns = { "Property", "Liquid", "Vapour", "Unit" }, mixed = true, rows = rows }
end

plugin.defineApp("std.app.fluid", function(input, app)
  local fluid = ThermoFluid.new(input.fluid, input.reference ~= "usual" and input.reference or nil)
  local given = {}
  for _, key in ipairs(INPUTS) do
    given[key] = input[key]
  end
  local state, info = fluid:get(given), fluid:info()
  if input.heat and not (state.hfg and state.hfg > 0) then
    app.fail("heat", "this needs saturation: give a temperature or a pressure alone, below the critical one")
  end
  local marks = { state }
  if state.hfg then
    marks = { { T = state.T, x = 0, label = "liquid" }, { T = state.T, x = 1, label = "vapour" } }
  end
  return {
    method = "Reference equation of state, " .. info.source,
    tables = { stateTable(fluid, state, input.heat), state.hfg and phasesTable(state) },
    notes = { info.name == "Water" and info.reference == "equation" and ZEROS.water or ZEROS[info.reference] },
    plot = function()
      fluid:diagram { states = marks, join = "path" }
    end,
    state = state,
  }
end)
