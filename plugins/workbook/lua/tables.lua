-- The readers of src/tables, whose warnings can name the user's line only from here.
local plugin = ...

local function withWarnings(read)
  return function(...)
    local warnings, first, second = read(...)
    for _, warning in ipairs(warnings) do
      plugin.warn(warning)
    end
    return first, second
  end
end

plugin.define("std.readtable", withWarnings(plugin.native.readTable))
plugin.define("Workbook:import", withWarnings(plugin.native.importFile))
