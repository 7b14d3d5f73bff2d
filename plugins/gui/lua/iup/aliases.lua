-- The names that ScienceSuit's apps of 2021 use.
local plugin = ...

local function needed(value, name)
  return value or plugin.fail("%s is not part of this distribution", name)
end

--- Stands for a type of another plugin, which is not activated until it is used.
local function standIn(name)
  return setmetatable({}, {
    __index = function(_, key)
      return needed(_ENV[name], name)[key]
    end,
  })
end

for _, name in ipairs({ "Range", "Vector", "Database", "Food" }) do
  plugin.provide("std." .. name, standIn(name))
end

plugin.provide("std.misc", { tostring = std.toformattedstring })
plugin.provide("std.util", {
  tovector = std.tovector,
  tomatrix = std.tomatrix,
  toarray = std.toarray,
  tokenize = std.tokenize,
})
plugin.provide("std.fluid", {
  refrigerant = standIn("ThermoFluid"),
  new = function(...)
    return needed(ThermoFluid, "ThermoFluid").new(...)
  end,
  searchorderedtable = function(fluid, property, value)
    return fluid:get({ [property] = value })
  end,
  psychrometry = function(...)
    return needed(std.psychrometry, "std.psychrometry")(...)
  end,
})
plugin.provide("std.const.ERRORLEVEL", 1)
