-- Conversions between containers. Another plugin's type joins in through `__pairs`, and can offer
-- `__tovector`, `__tomatrix` and `__toarray` to be converted in one call. Its `__asvector` serves a function that
-- needs every entry in its place, where `__tovector` may skip some.
local plugin = ...

local entries = plugin.require("entries")
local fail, native, typeName = plugin.fail, plugin.native, plugin.typeName
local VectorType, MatrixType = plugin.metatable("Vector"), plugin.metatable("Matrix")
local fromList = VectorType.fromList
VectorType.fromList = nil

local convert = {}

--- The numbers of a container as a Vector, and how many other entries it has.
local function gather(container)
  if entries.isNumeric(container) then
    return native.reshape(container, #container), 0
  end
  local direct = entries.hook(container, "__tovector")
  if direct then
    return direct(container)
  end
  local values, count = entries.of(container)
  local whole = fromList(values, count)
  if whole then
    return whole, 0
  end
  local numbers = {}
  for i = 1, count do
    if math.type(values[i]) then
      numbers[#numbers + 1] = values[i]
    end
  end
  return fromList(numbers, #numbers), count - #numbers
end

--- A Vector of every entry of a container, or an error that names the first that is no number.
---@param container table|userdata
---@param name string What the message calls the container.
---@return Vector
function convert.vector(container, name)
  local strict = entries.hook(container, "__asvector")
  if strict then
    return strict(container)
  end
  if entries.isNumeric(container) or entries.hook(container, "__tovector") then
    local vector, skipped = gather(container)
    if skipped == 0 then
      return vector or native.filled(0, 0)
    end
  end
  local values, count, keys = entries.of(container)
  local vector, wrong = fromList(values, count)
  if not vector then
    fail(
      "entry %s of %s must be a number, got %s",
      tostring(keys and keys[wrong] or wrong),
      name,
      typeName(values[wrong])
    )
  end
  return vector
end

local function stackRows(rows, count, name)
  local first = entries.isContainer(rows[1]) and convert.vector(rows[1], "row 1 of " .. name)
  if not first or #first == 0 then
    fail("%s must be a list of rows, each with at least one number", name)
  end
  local matrix = native.filled(0, count, #first)
  for i = 1, count do
    if not entries.isContainer(rows[i]) then
      fail("row %d of %s must be a list or a Vector, got %s", i, name, typeName(rows[i]))
    end
    local row = convert.vector(rows[i], string.format("row %d of %s", i, name))
    if #row ~= #first then
      fail("row %d of %s has %d entries, but row 1 has %d", i, name, #row, #first)
    end
    matrix[i] = row
  end
  return matrix
end

local function toMatrix(container, name)
  local direct = entries.hook(container, "__tomatrix")
  if direct then
    return direct(container)
  elseif typeName(container) == "Matrix" then
    return container:clone()
  elseif typeName(container) == "Vector" then
    local isColumn = container:shape() == "col"
    return native.reshape(container, isColumn and #container or 1, isColumn and 1 or #container)
  end
  local rows, count = entries.of(container)
  return stackRows(rows, count, name)
end

--- Whether a value is rows of numbers, and so a Matrix rather than a Vector.
local function isNested(value)
  return plugin.rawtype(value) == "table" and entries.isContainer(rawget(value, 1))
end

-- These let a function that is declared to take a Vector or a Matrix take a table, an Array or a Range.
function VectorType.__convert(value, name)
  local isWide = typeName(value) == "Matrix" and math.min(value:nrows(), value:ncols()) > 1
  if isWide or isNested(value) or not entries.isContainer(value) then
    return nil
  end
  return convert.vector(value, name)
end

function MatrixType.__convert(value, name)
  return (isNested(value) or entries.hook(value, "__tomatrix")) and toMatrix(value, name) or nil
end

plugin.define("std.tovector", function(container)
  local vector, skipped = gather(container)
  if not vector or #vector == 0 then
    return nil
  end
  return vector, skipped
end)

plugin.define("std.tomatrix", function(container)
  return toMatrix(container, "the table")
end)

plugin.define("Vector.new", function(size, value)
  if not math.type(size) then
    return convert.vector(size, "the table")
  end
  return native.filled(value, size)
end)

return convert
