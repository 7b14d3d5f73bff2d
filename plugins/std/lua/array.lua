-- Array: a list of numbers and strings.
local plugin = ...

local entries, printing = plugin.require("entries"), plugin.require("printing")
local define, fail, rawtype, typeName = plugin.define, plugin.fail, plugin.rawtype, plugin.typeName
local move, mathType = table.move, math.type

local meta = plugin.metatable("Array")
local methods, wrap, itemsOf = meta.__methods, meta.wrap, meta.unwrap
meta.wrap, meta.unwrap = nil, nil

local reserved = setmetatable({}, { __mode = "k" })

local function checked(value)
  if rawtype(value) ~= "number" and rawtype(value) ~= "string" then
    fail("an Array holds numbers and strings, got %s", typeName(value))
  end
  return value
end

local function checkPosition(items, position)
  if not mathType(position) then
    fail("the index must be an integer, got %s", typeName(position))
  elseif items[position] == nil then
    fail("index %s exceeds the Array's size (1 to %d)", position, #items)
  end
end

--- A new list of one value, or of a container's entries.
local function listOf(source)
  if not entries.isContainer(source) then
    return { checked(source) }
  end
  local values, count = entries.of(source)
  local items = {}
  for i = 1, count do
    items[i] = checked(values[i])
  end
  return items
end

local function pad(items, size, value)
  for i = #items + 1, size do
    items[i] = value
  end
  return items
end

local function read(array, position)
  local items = itemsOf(array)
  checkPosition(items, position)
  return items[position]
end

function meta.__index(array, key)
  if rawtype(key) == "string" then
    return methods[key]
  end
  local items = itemsOf(array)
  -- Just past the end is nil, so that ipairs stops there.
  if key == #items + 1 then
    return nil
  end
  return items[key] or read(array, key)
end

function meta.__newindex(array, position, value)
  local items = itemsOf(array)
  checkPosition(items, position)
  items[position] = checked(value)
end

meta.__call = read

function meta.__len(array)
  return #itemsOf(array)
end

local function step(array, position)
  local following = (position or 0) + 1
  local value = itemsOf(array)[following]
  if value == nil then
    return nil
  end
  return following, value
end

meta.next = step

function meta.__pairs(array)
  return step, array, nil
end

function meta.__tostring(array)
  local items = itemsOf(array)
  return #items == 0 and "(empty)"
    or printing.line(#items, function(i)
      return mathType(items[i]) and printing.number(items[i]) or '"' .. items[i] .. '"'
    end)
end

function meta.__convert(value)
  return entries.isContainer(value) and wrap(listOf(value)) or nil
end

--- Text that is a decimal number becomes one, unless that would lose a leading zero or a digit.
local function numberIfPlain(text)
  local whole, fraction = string.match(text, "^%s*[+-]?(%d*)%.?(%d*)[eE]?[+-]?%d*%s*$")
  if not whole or string.find(whole, "^0%d") or (fraction == "" and #whole > 15) then
    return text
  end
  return tonumber(text) or text
end

define("Array.new", function(size, value)
  return wrap(mathType(size) and pad({}, size, value) or listOf(size))
end)

define("std.toarray", function(container)
  local direct = entries.hook(container, "__toarray")
  if direct then
    return direct(container)
  end
  local items = listOf(container)
  for i, item in ipairs(items) do
    items[i] = rawtype(item) == "string" and numberIfPlain(item) or item
  end
  return wrap(items)
end)

local function part(items, first, last)
  return move(items, first, last, 1, {})
end

define("Array:size", meta.__len)

define("Array:clone", function(array)
  return wrap(part(itemsOf(array), 1, #array))
end)

define("Array:totable", function(array)
  return part(itemsOf(array), 1, #array)
end)

define("Array:capacity", function(array)
  return math.max(#array, reserved[array] or 0)
end)

define("Array:reserve", function(array, capacity)
  reserved[array] = math.max(capacity, reserved[array] or 0)
end)

define("Array:erase", function(array, position)
  local items = itemsOf(array)
  checkPosition(items, position)
  if #items == 1 then
    fail("an Array must have at least one element")
  end
  table.remove(items, position)
end)

local function insert(items, position, added)
  move(items, position, #items, position + #added)
  move(added, 1, #added, position, items)
end

define("Array:insert", function(array, position, added)
  local items = itemsOf(array)
  checkPosition(items, position)
  insert(items, position, listOf(added))
end)

define("Array:push_back", function(array, added)
  local items = itemsOf(array)
  insert(items, #items + 1, listOf(added))
end)

local function truncate(items, size)
  for i = #items, size + 1, -1 do
    items[i] = nil
  end
  return items
end

define("Array:resize", function(array, size)
  pad(truncate(itemsOf(array), size), size, 0)
end)

define("Array:slice", function(array, position)
  local items = itemsOf(array)
  if position >= #items then
    fail("position %d is out of range (1 to %d)", position, #items - 1)
  end
  return wrap(part(items, 1, position)), wrap(part(items, position + 1, #items))
end)

local function rearrange(items, order)
  local original = part(items, 1, #items)
  for i = 1, #items do
    items[i] = original[order[i]]
  end
end

define("Array:shuffle", function(array)
  if #array > 1 then
    local order = std.sequence(1, #array)
    order:shuffle()
    rearrange(itemsOf(array), order)
  end
end)

--- Stable. Numbers come before strings, and NaN last in both directions.
local function sort(items, descending, caseSensitive)
  local NUMBER, STRING, MISSING = descending and 2 or 1, descending and 1 or 2, 3
  local order, ranks, keys = {}, {}, {}
  for i, item in ipairs(items) do
    order[i] = i
    ranks[i] = item ~= item and MISSING or mathType(item) and NUMBER or STRING
    keys[i] = (ranks[i] == STRING and not caseSensitive) and string.lower(item) or item
  end
  table.sort(order, function(i, j)
    if ranks[i] ~= ranks[j] then
      return ranks[i] < ranks[j]
    elseif ranks[i] == MISSING or keys[i] == keys[j] then
      return i < j
    end
    return (keys[i] < keys[j]) ~= descending
  end)
  rearrange(items, order)
end

define("Array:sort", function(array, order, caseSensitive)
  sort(itemsOf(array), order == "D", caseSensitive)
end)

define("Array:unique", function(array)
  local items, seen, kept = itemsOf(array), {}, 0
  for _, item in ipairs(items) do
    local key = item ~= item or item
    if not seen[key] then
      seen[key], kept = true, kept + 1
      items[kept] = item
    end
  end
  sort(truncate(items, kept), false, true)
end)
