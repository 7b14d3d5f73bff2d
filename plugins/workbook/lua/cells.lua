-- Reading and writing cells: ws[i][j], ws(i, j), range(i, j) and whole tables.
local plugin = ...

local define, fail, native = plugin.define, plugin.fail, plugin.native
local rawtype, typeName, mathType = plugin.rawtype, plugin.typeName, math.type
local get, set = native.get, native.set
local WorksheetType, RangeType = plugin.metatable("Worksheet"), plugin.metatable("Range")

local LARGEST_EXACT = 1 << 53
local MAX_ROWS, MAX_COLUMNS = 1048576, 16384

--- What a cell stores for a value. An integer that a double cannot hold is kept as text, to keep its digits.
local function storable(value)
  local kind = rawtype(value)
  if kind == "string" then
    return utf8.len(value) and value or fail("a cell's text must be valid UTF-8")
  elseif kind ~= "number" and kind ~= "nil" then
    fail("a cell holds a number or a string, got %s", typeName(value))
  elseif mathType(value) == "integer" and (value > LARGEST_EXACT or value < -LARGEST_EXACT) then
    return tostring(value)
  end
  return value
end

local function isPlainTable(value)
  return rawtype(value) == "table" and typeName(value) == "table"
end

--- The value and the format fields of a table such as {value = 1, weight = "bold"}.
local function splitFormatted(cell)
  local fields = {}
  for key, field in pairs(cell) do
    fields[key] = key ~= "value" and field or nil
  end
  return storable(cell.value), fields
end

local function assign(sheet, row, col, cell)
  if not isPlainTable(cell) then
    return set(sheet, row, col, storable(cell))
  end
  local value, fields = splitFormatted(cell)
  native.restyle(sheet, row, col, fields)
  if value ~= nil then
    set(sheet, row, col, value)
  end
end

-- A row is a table whose keys are private, so that every column number reaches its metamethods.
local SHEET, ROW = {}, {}
local RowType = { __name = "WorksheetRow" }

function RowType.__index(row, col)
  return get(row[SHEET], row[ROW], col)
end

function RowType.__newindex(row, col, cell)
  assign(row[SHEET], row[ROW], col, cell)
end

function RowType.__tostring(row)
  return string.format("row %s of %s", row[ROW], tostring(row[SHEET]))
end

function RowType.__pairs(row)
  return pairs(row[SHEET]:range(string.format("%d:%d", row[ROW], row[ROW])))
end

local sheetMethods = WorksheetType.__methods
function WorksheetType.__index(sheet, key)
  if rawtype(key) ~= "number" then
    return sheetMethods[key]
  end
  return setmetatable({ [SHEET] = sheet, [ROW] = key }, RowType)
end

function WorksheetType.__newindex()
  fail("assign one cell with ws[row][col] = value, or many with ws:write")
end

WorksheetType.__call = get
RangeType.__call = native.rangeGet
RangeType.__tovector, RangeType.__asvector = native.toVector, native.asVector
RangeType.__tomatrix, RangeType.__toarray = native.toMatrix, native.toArray
RangeType.next = native.nextCell

function RangeType.__pairs(range)
  return native.nextCell, range, nil
end

function RangeType.__len(range)
  return range:nrows() * range:ncols()
end

function RangeType.__setentry(range, key, cell)
  local width = range:ncols()
  range:set((key - 1) // width + 1, (key - 1) % width + 1, cell)
end

define("Range:set", function(range, i, j, cell)
  local row, col = native.locate(range, i, j)
  assign(range, row, col, cell)
end)

--- The highest position in a list that may have holes.
local function lengthOf(list, limit)
  if rawtype(list) ~= "table" then
    return #list
  end
  local length = 0
  for key in pairs(list) do
    if mathType(key) ~= "integer" or key < 1 then
      fail("the data must be a list, or a list of rows, but it has the key %s", tostring(key))
    end
    length = math.max(length, key)
  end
  return length <= limit and length or fail("the data would not fit on a sheet")
end

--- Whether an item of a list is a row, not a single cell.
local function isRow(item)
  if isPlainTable(item) then
    return rawtype((next(item))) ~= "string"
  end
  return typeName(item) == "Vector" or typeName(item) == "Array"
end

local function writeTable(sheet, row, col, rows)
  local count = lengthOf(rows, MAX_ROWS)
  local columns, styled = {}, {}
  for i = 1, count do
    local cells = isRow(rows[i]) and rows[i] or { rows[i] }
    for j = 1, lengthOf(cells, MAX_COLUMNS) do
      local cell = cells[j]
      if isPlainTable(cell) then
        local value, fields = splitFormatted(cell)
        cell, styled[#styled + 1] = value, { i, j, fields }
      end
      columns[j] = columns[j] or {}
      columns[j][i] = storable(cell)
    end
  end
  for _, column in ipairs(columns) do
    for i = 1, count do
      column[i] = column[i] or false
    end
  end
  return native.writeTable(sheet, row, col, columns, styled)
end

define("Worksheet:write", function(sheet, data, row, col)
  if rawtype(data) == "table" then
    return writeTable(sheet, row, col, data)
  end
  return native.writeContainer(sheet, row, col, data)
end)

define("Worksheet:connect", function(sheet, func, ...)
  local arguments = table.pack(...)
  native.connect(sheet, func and function()
    func(table.unpack(arguments, 1, arguments.n))
  end)
end)

define("Range:select", function(range)
  native.select(range)
  local connected = native.connection(range)
  if connected then
    connected()
  end
end)
