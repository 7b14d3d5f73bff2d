-- The psychrometry app.
local plugin = ...

local PROPERTIES = {
  { key = "P", label = "Pressure", unit = "kPa" },
  { key = "Tdb", label = "Dry bulb", unit = "°C" },
  { key = "Twb", label = "Wet bulb", unit = "°C" },
  { key = "Tdp", label = "Dew point", unit = "°C" },
  { key = "RH", label = "Relative humidity", unit = "%" },
  { key = "W", label = "Humidity ratio", unit = "kg/kg dry air" },
  { key = "Ws", label = "W at saturation", unit = "kg/kg dry air" },
  { key = "H", label = "Enthalpy", unit = "kJ/kg dry air" },
  { key = "V", label = "Volume", unit = "m³/kg dry air" },
  { key = "Pw", label = "Vapour pressure", unit = "kPa" },
  { key = "Pws", label = "Pw at saturation", unit = "kPa" },
}

plugin.defineApp("std.app.psychrometry", function(input)
  local given = {}
  for _, property in ipairs(PROPERTIES) do
    given[property.key] = input[property.key]
  end
  local state, selected, results = std.psychrometry(given), {}, {}
  for _, property in ipairs(PROPERTIES) do
    local key = property.key
    table.insert(
      given[key] and selected or results,
      { property.label, key, state[key] or "none", property.unit }
    )
  end
  return {
    method = "Ideal mixture, as in the ASHRAE Handbook",
    tables = {
      { title = "Selected combination", mixed = true, rows = selected },
      { title = "Results", mixed = true, rows = results },
    },
    notes = { state.Tdp and state.Tdp < 0 and "Below 0 °C, the dew point is the frost point." or nil },
    plot = function()
      std.psychrochart { states = { state } }
    end,
    state = state,
  }
end)
