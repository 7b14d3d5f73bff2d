-- Shows any variable on a sheet of its own.
local plugin = ...

local fail, rawtype, typeName = plugin.fail, plugin.rawtype, plugin.typeName

local function hasText(value)
  local meta = debug.getmetatable(value)
  return meta ~= nil and rawget(meta, "__tostring") ~= nil
end

local function cellOf(value)
  local kind = rawtype(value)
  if kind == "number" or kind == "string" then
    return value
  end
  return kind == "boolean" and tostring(value) or typeName(value)
end

local function inKeyOrder(a, b)
  if rawtype(a[1]) ~= rawtype(b[1]) then
    return rawtype(a[1]) == "number"
  end
  return a[1] < b[1]
end

local function keysAndValues(fields)
  local rows = {}
  for key, value in pairs(fields) do
    rows[#rows + 1] = { cellOf(key), cellOf(value) }
  end
  table.sort(rows, inKeyOrder)
  return rows
end

local function linesOf(text)
  local lines = {}
  for line in (text:gsub("\r?\n$", "") .. "\n"):gmatch("(.-)\r?\n") do
    lines[#lines + 1] = line ~= "" and line or {}
  end
  return lines
end

local function dataOf(value)
  local name = typeName(value)
  if name == "Vector" then
    return value:shape() == "col" and value or std.tovector(value) or {}
  elseif name == "Matrix" or name == "Array" then
    return value
  elseif rawtype(value) == "table" and debug.getmetatable(value) == nil then
    return keysAndValues(value)
  elseif hasText(value) then
    return linesOf(tostring(value))
  elseif name ~= "number" and name ~= "string" and name ~= "boolean" then
    fail("this %s has no __tostring, so it cannot be shown on a sheet", name)
  end
  return { cellOf(value) }
end

plugin.define("Workbook:addvariable", function(workbook, value, name)
  local data = dataOf(value)
  local sheet = plugin.native.addSheet(workbook, name)
  local written, message = pcall(sheet.write, sheet, data)
  if not written then
    workbook:del(sheet)
    error(message, 0)
  end
  return sheet
end)
