-- Runs what the user typed, and shows values as the prompt does.
local kernel, system = ...

local format, sub, concat, sort, pack = string.format, string.sub, table.concat, table.sort, table.pack
local type, tostring, load, error, next, rawget = type, tostring, load, error, next, rawget
local getmetatable, mathType, pairs = debug.getmetatable, math.type, pairs

local function isContainer(value)
  return type(value) == "table" or type(value) == "userdata"
end

local function showEntry(value)
  if type(value) == "number" then
    return value ~= value and "nan" or format("%g", value)
  end
  return (isContainer(value) or type(value) == "function") and kernel.typeName(value) or tostring(value)
end

local function keyOrder(a, b)
  if type(a) ~= type(b) then
    return type(a) < type(b)
  elseif type(a) == "number" then
    return a < b
  end
  return tostring(a) < tostring(b)
end

local function showTable(value)
  local items, keys, lines = {}, {}, {}
  while rawget(value, #items + 1) ~= nil do
    items[#items + 1] = showEntry(rawget(value, #items + 1))
  end
  for key in next, value do
    if not (mathType(key) == "integer" and items[key]) then
      keys[#keys + 1] = key
    end
  end
  sort(keys, keyOrder)
  lines[1] = #items > 0 and concat(items, " ") or nil
  for i = 1, #keys do
    lines[#lines + 1] = showEntry(keys[i]) .. "=" .. showEntry(rawget(value, keys[i]))
  end
  return #lines > 0 and concat(lines, "\n") or "{}"
end

--- A value as the prompt shows it.
function kernel.show(value)
  -- Activates the plugins behind a library, which may also give it a __tostring.
  if kernel.pending[value] then
    pairs(value)
  end
  local meta = getmetatable(value)
  if type(value) == "table" and not (meta and meta.__tostring) then
    return showTable(value)
  end
  return type(value) == "number" and showEntry(value) or tostring(value)
end

local function showResults(...)
  local texts, separator = pack(...), "\t"
  for i = 1, texts.n do
    separator = isContainer(texts[i]) and "\n" or separator
    texts[i] = kernel.show(texts[i])
  end
  if texts.n > 0 then
    system.write("stdout", concat(texts, separator, 1, texts.n) .. "\n")
  end
end

--- Input may be an expression or statements.
local function compileInput(source, name)
  local expression, problem = load("return " .. source, name, "t")
  if expression then
    return expression
  end
  local statements, message = load(source, name, "t")
  return statements, message, problem
end

--- Runs input from a prompt and shows its results.
function kernel.runInput(source, name)
  local chunk, message = compileInput(source, name)
  showResults((chunk or error(message, 0))())
end

--- Runs a script, as source or bytecode.
function kernel.runScript(source, name, ...)
  local chunk, message = load(kernel.cleanSource(source), name)
  if not chunk then
    error(message, 0)
  end
  chunk(...)
end

--- Whether input stops in the middle of a statement or an expression, so that a prompt should ask for more.
function kernel.needsMore(source)
  local chunk, asStatements, asExpression = compileInput(source, "=input")
  return not chunk and (sub(asStatements, -5) == "<eof>" or sub(asExpression, -5) == "<eof>")
end
