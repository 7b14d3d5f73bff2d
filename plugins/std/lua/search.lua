-- Finding and changing the entries of any container.
local plugin = ...

local entries = plugin.require("entries")
local define, mathType = plugin.define, math.type

--- Iterates as `pairs` does, but over a plain table by ascending key.
local function inOrder(container)
  if entries.hook(container, "__pairs") then
    return pairs(container)
  end
  local values, count, keys = entries.of(container)
  local position = 0
  return function()
    position = position + 1
    if position <= count then
      return keys == nil and position or keys[position], values[position]
    end
  end
end

local function firstKey(container, isWanted)
  for key, value in inOrder(container) do
    if isWanted(value) then
      return key
    end
  end
  return nil
end

define("std.findfirst_if", firstKey)

define("std.find", function(container, wanted, tolerance)
  return firstKey(container, function(value)
    return value == wanted
      or (mathType(value) and mathType(wanted) and math.abs(value + 0.0 - wanted) <= tolerance)
  end)
end)

define("std.find_if", function(container, isWanted)
  local found = {}
  for key, value in inOrder(container) do
    if isWanted(value) then
      found[#found + 1] = key
    end
  end
  return #found > 0 and found or nil
end)

--- A function that writes the entry which `pairs` gives under a key.
local function writerOf(container)
  local hook = entries.hook(container, "__setentry")
  if hook then
    return hook
  end
  local typeName = plugin.typeName(container)
  if plugin.rawtype(container) ~= "table" and not entries.hook(container, "__newindex") then
    plugin.fail("the entries of a %s cannot be changed", typeName)
  end
  return function(target, key, value)
    -- The key of a Matrix is a linear index, which is written m[{i}].
    target[typeName == "Matrix" and { key } or key] = value
  end
end

define("std.for_each", function(container, change, ...)
  local write = writerOf(container)
  for key, value in inOrder(container) do
    local changed = change(value, ...)
    if changed == nil then
      plugin.fail("the function returned nothing for entry %s", tostring(key))
    end
    write(container, key, changed)
  end
  return container
end)
