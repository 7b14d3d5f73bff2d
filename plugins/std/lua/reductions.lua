-- Sums and extremes of any container.
local plugin = ...

local entries, convert = plugin.require("entries"), plugin.require("convert")
local define, fail, typeName, mathType = plugin.define, plugin.fail, plugin.typeName, math.type

local function keyAt(keys, position)
  return keys and keys[position] or position
end

local function isAddable(value)
  return mathType(value) or plugin.rawtype(value) ~= "string" and entries.hook(value, "__add")
end

local function checkAddable(value, key)
  if not isAddable(value) then
    fail("entry %s cannot be added, as it is of type %s", tostring(key), typeName(value))
  end
  return value
end

--- The exact sum if every value is an integer and it does not overflow.
local function integerSum(values, count)
  local total = 0
  for i = 1, count do
    local value = values[i]
    if mathType(value) ~= "integer" or (total + value < total) ~= (value < 0) then
      return nil
    end
    total = total + value
  end
  return total
end

define("std.sum", function(container)
  if entries.isNumeric(container) then
    return plugin.wasm.elements.sum(container)
  end
  local values, count, keys = entries.of(container)
  local allNumbers = true
  for i = 1, count do
    allNumbers = mathType(checkAddable(values[i], keyAt(keys, i))) and allNumbers
  end
  if allNumbers then
    return integerSum(values, count) or plugin.wasm.elements.sum(convert.vector(values, "the container"))
  end
  -- The sum of one Vector is a copy, as any other sum is a new value.
  local total = entries.isNumeric(values[1]) and values[1]:clone() or values[1]
  for i = 2, count do
    total = total + values[i]
  end
  return total
end)

define("std.accumulate", function(container, total, f)
  if not isAddable(total) then
    fail("argument 2 (x0) must be something that can be added, got %s", typeName(total))
  end
  local values, count, keys = entries.of(container)
  for i = 1, count do
    local term = values[i]
    if f then
      term = f(term)
    end
    total = total + checkAddable(term, keyAt(keys, i))
  end
  return total, count
end)

local function checkNotEmpty(count)
  if count == 0 then
    fail("the container is empty")
  end
end

--- The positions of the first least and first greatest value. The first NaN is both.
local function extremePositions(values, count, keys)
  checkNotEmpty(count)
  local least, greatest, kind = 1, 1, typeName(values[1])
  if kind ~= "number" and kind ~= "string" and not entries.hook(values[1], "__lt") then
    fail("entries of type %s cannot be compared", kind)
  end
  for i = 1, count do
    local value = values[i]
    if typeName(value) ~= kind then
      fail(
        "entry %s is a %s, which cannot be compared with a %s",
        tostring(keyAt(keys, i)),
        typeName(value),
        kind
      )
    elseif value ~= value then
      return i, i
    end
    least = value < values[least] and i or least
    greatest = values[greatest] < value and i or greatest
  end
  return least, greatest
end

local function minmax(container)
  if entries.isNumeric(container) then
    checkNotEmpty(#container)
    local found = plugin.native.filled(0, 2)
    plugin.wasm.elements.extremes(container, found)
    return found[1], found[2]
  end
  local values, count, keys = entries.of(container)
  local least, greatest = extremePositions(values, count, keys)
  return values[least], values[greatest]
end

define("std.minmax", minmax)

define("std.min", function(container)
  return (minmax(container))
end)

define("std.max", function(container)
  return (select(2, minmax(container)))
end)

define("std.find_minmax", function(container)
  local values, count, keys = entries.of(container)
  local least, greatest = extremePositions(values, count, keys)
  return keyAt(keys, least), keyAt(keys, greatest)
end)
