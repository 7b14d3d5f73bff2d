-- One way to read the entries of any container.
local plugin = ...

local rawtype, rawnext, typeName = plugin.rawtype, plugin.rawnext, plugin.typeName

local entries = {}

--- A field of a value's metatable, such as `__tovector`.
---@param value any
---@param name string
---@return any
function entries.hook(value, name)
  local meta = debug.getmetatable(value)
  return meta and rawget(meta, name)
end

---@param value any
---@return boolean
function entries.isNumeric(value)
  local name = rawtype(value) == "userdata" and typeName(value)
  return name == "Vector" or name == "Matrix"
end

---@param value any
---@return boolean
function entries.isContainer(value)
  return rawtype(value) == "table" or entries.hook(value, "__pairs") ~= nil
end

local function isList(t)
  local size, count = rawlen(t), 0
  for key in rawnext, t do
    if math.type(key) ~= "integer" or key < 1 or key > size then
      return false
    end
    count = count + 1
  end
  return count == size
end

local function keyOrder(a, b)
  local kind = rawtype(a)
  if kind ~= rawtype(b) then
    return kind == "number" or (rawtype(b) ~= "number" and kind < rawtype(b))
  end
  return (kind == "number" or kind == "string") and a < b
end

--- A container's values in order, their count, and their keys unless those are 1, 2, 3... A plain table is
--- read by ascending key, so that results never depend on its hashing. The list may be the table itself.
---@param container table|userdata
---@return table values, integer count, table? keys
function entries.of(container)
  local isPlain = not entries.hook(container, "__pairs")
  if isPlain and isList(container) then
    return container, rawlen(container), nil
  end
  local values, keys, count = {}, {}, 0
  for key, value in pairs(container) do
    count = count + 1
    keys[count], values[count] = key, value
  end
  if isPlain then
    table.sort(keys, keyOrder)
    for i = 1, count do
      values[i] = rawget(container, keys[i])
    end
  end
  return values, count, keys
end

return entries
