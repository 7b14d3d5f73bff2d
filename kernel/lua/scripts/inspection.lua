-- Describes the user's variables for a workspace view. Only plugins' metamethods run, never the user's.
local kernel = ...

local type, next, rawget, rawlen, pcall, tostring = type, next, rawget, rawlen, pcall, tostring
local format, sub, concat, sort = string.format, string.sub, table.concat, table.sort
local getmetatable, mathType, min, max, tonumber = debug.getmetatable, math.type, math.min, math.max, tonumber
local rawequal, error = rawequal, error

local PREVIEW_ITEMS, LONGEST_TEXT, MOST_NAMED_COLUMNS = 6, 200, 1000

local typeOf = kernel.staticTypeName

--- The metatable, if it is that of a plugin's type.
local function pluginMetatable(value)
  local name, meta = typeOf(value), getmetatable(value)
  return kernel.methodsOf(name) and kernel.metatable(name) == meta and meta or nil
end

local function isPlain(value)
  return type(value) == "table" and not pluginMetatable(value)
end

local function measure(value, meta)
  local methods = meta.__methods
  if methods.nrows and methods.ncols then
    return methods.nrows(value), methods.ncols(value)
  end
  return (meta.__size or meta.__len)(value)
end

--- The length, or the rows and columns, of a plugin's container: a type that has a size and is called with indices.
local function dimensions(value)
  local meta = pluginMetatable(value)
  if not (meta and meta.__call) then
    return nil
  end
  local ok, rows, columns = pcall(measure, value, meta)
  if ok and type(rows) == "number" then
    return rows // 1 | 0, type(columns) == "number" and columns // 1 | 0 or nil
  end
  return nil
end

--- With `exact`, a number has as many digits as tell it from its neighbours.
local function textOf(value, exact)
  if value ~= value then
    return "nan"
  elseif mathType(value) == "float" then
    local text = format(exact and "%.15g" or "%g", value)
    return exact and tonumber(text) ~= value and format("%.17g", value) or text
  elseif type(value) == "string" then
    return #value > LONGEST_TEXT and sub(value, 1, LONGEST_TEXT) .. "…" or value
  end
  return (type(value) == "number" or type(value) == "boolean") and tostring(value) or typeOf(value)
end

local function countKeys(value)
  local count = 0
  for _ in next, value do
    count = count + 1
  end
  return count
end

local function keyOrder(a, b)
  if type(a) ~= type(b) then
    return type(a) < type(b)
  elseif type(a) == "number" or type(a) == "string" then
    return a < b
  end
  return textOf(a) < textOf(b)
end

local function sortedKeys(value)
  local keys = {}
  for key in next, value do
    keys[#keys + 1] = key
  end
  sort(keys, keyOrder)
  return keys
end

--- The length of a list or a one-dimensional container.
local function listLength(value)
  if isPlain(value) then
    return rawlen(value) > 0 and countKeys(value) == rawlen(value) and rawlen(value) or nil
  end
  local length, columns = dimensions(value)
  return (not columns or columns == 1 or length == 1) and length and length * (columns or 1) or nil
end

local function element(container, ...)
  if isPlain(container) then
    return rawget(container, ...)
  end
  local ok, found = pcall(container, ...)
  if ok then
    return found
  end
  return nil
end

-- A view has `rows`, `columns`, optional `rowKeys` and `columnKeys`, and `at(i, j)`, which returns a value and the
-- keys that lead to it.

local function containerView(value)
  local rows, columns = dimensions(value)
  local function at(i, j)
    if not columns then
      return element(value, i)
    end
    local found = element(value, i, j)
    return found == nil and (rows == 1 or columns == 1) and element(value, i * j) or found
  end
  return rows and { rows = rows, columns = columns or 1, at = at }
end

--- The longest of some entries, or nil unless they are all lists.
local function longestList(value)
  local longest = 0
  for _, entry in next, value do
    local length = listLength(entry)
    if not length then
      return nil
    end
    longest = max(longest, length)
  end
  return longest > 0 and longest or nil
end

local function tableView(value)
  local length, longest = listLength(value), longestList(value)
  local keys = not length and sortedKeys(value) or nil
  if length and longest then
    local function at(i, j)
      return element(rawget(value, i), j), { i, j }
    end
    return { rows = length, columns = longest, at = at }
  elseif longest and #keys <= MOST_NAMED_COLUMNS then
    local function at(i, j)
      return element(rawget(value, keys[j]), i), { keys[j], i }
    end
    return { rows = longest, columns = #keys, columnKeys = keys, at = at }
  end
  local function at(i)
    local key = keys == nil and i or keys[i]
    return rawget(value, key), { key }
  end
  return { rows = length or #keys, columns = 1, rowKeys = keys, columnKeys = { "value" }, at = at }
end

local function isTabular(value)
  return isPlain(value) or dimensions(value) ~= nil
end

local function previewOf(value)
  local view = containerView(value)
  local count = view and view.rows * view.columns or isPlain(value) and rawlen(value) or 0
  local items = {}
  for i = 0, min(count, PREVIEW_ITEMS) - 1 do
    if view then
      items[i + 1] = textOf((view.at(i // view.columns + 1, i % view.columns + 1)))
    else
      items[i + 1] = textOf(rawget(value, i + 1))
    end
  end
  if count > 0 then
    return concat(items, " ") .. (count > PREVIEW_ITEMS and " …" or "")
  end
  return (type(value) == "string" or type(value) == "number" or type(value) == "boolean") and textOf(value)
    or ""
end

local function sizeOf(value)
  local rows, columns = dimensions(value)
  if rows then
    return columns and format("%d×%d", rows, columns) or tostring(rows)
  end
  return isPlain(value) and tostring(countKeys(value)) or type(value) == "string" and tostring(#value) or ""
end

--- The globals that are not the kernel's or a plugin's, by name.
function kernel.variables()
  local found = {}
  for _, name in next, sortedKeys(kernel.globals) do
    local value = rawget(kernel.globals, name)
    if type(name) == "string" and not rawequal(value, rawget(kernel.builtins, name)) then
      found[#found + 1] = {
        name = name,
        type = typeOf(value),
        size = sizeOf(value),
        preview = previewOf(value),
        tabular = isTabular(value),
      }
    end
  end
  return found
end

local function labels(keys, first, last)
  local texts = {}
  for i = first, last do
    texts[#texts + 1] = keys and textOf(keys[i]) or tostring(i)
  end
  return texts
end

local function cellOf(value, keys)
  local cell = { text = value == nil and "" or textOf(value, true), numeric = type(value) == "number" }
  if isTabular(value) then
    cell.text = format("%s (%s)", cell.text, sizeOf(value))
    cell.keys = keys and (type(keys[1]) == "string" or type(keys[1]) == "number") and keys or nil
  end
  return cell
end

--- The cells in a window on a table or container. The request is a GridRequest of kernel/inspection.ts.
function kernel.grid(request)
  local value = kernel.globals
  for _, key in next, request.path do
    value = type(value) == "table" and rawget(value, key) or nil
  end
  local view = isPlain(value) and tableView(value) or containerView(value)
  if not view then
    error(format("%s is no longer a table or a container", request.path[1]), 0)
  end
  local top, left = (request.row | 0) + 1, (request.column | 0) + 1
  local bottom = min(view.rows, top - 1 + (request.rows | 0))
  local right = min(view.columns, left - 1 + (request.columns | 0))
  local cells = {}
  for i = top, bottom do
    local row = {}
    for j = left, right do
      row[#row + 1] = cellOf(view.at(i, j))
    end
    cells[#cells + 1] = row
  end
  return {
    type = typeOf(value),
    rows = view.rows,
    columns = view.columns,
    rowLabels = labels(view.rowKeys, top, bottom),
    columnLabels = labels(view.columnKeys, left, right),
    cells = cells,
  }
end
