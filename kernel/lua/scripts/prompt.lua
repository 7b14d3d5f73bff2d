-- Runs what the user typed, and shows values as the prompt does.
local kernel, system = ...

local format, sub, concat, sort, pack = string.format, string.sub, table.concat, table.sort, table.pack
local type, tostring, load, error, next, rawget = type, tostring, load, error, next, rawget
local getmetatable, mathType, pairs = debug.getmetatable, math.type, pairs
local find, gmatch, max = string.find, string.gmatch, math.max

--- In lines.
local LONGEST_EXPRESSION = 50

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

local function resultsText(...)
  local texts, separator = pack(...), "\t"
  for i = 1, texts.n do
    separator = isContainer(texts[i]) and "\n" or separator
    texts[i] = kernel.show(texts[i])
  end
  return texts.n > 0 and concat(texts, separator, 1, texts.n) .. "\n" or nil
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
  kernel.sources[name] = source
  local chunk, message = compileInput(source, name)
  local text = resultsText((chunk or error(message, 0))())
  if text then
    system.write("stdout", text)
  end
end

--- Compiles statements so that they return the expression on their last lines, if they end in one.
local function compileCell(source, name)
  local statements, message = load(source, name, "t")
  local starts = { 1 }
  for start in gmatch(source, "\n()") do
    starts[#starts + 1] = start
  end
  for line = #starts, max(#starts - LONGEST_EXPRESSION, 1), -1 do
    local head, tail = sub(source, 1, starts[line] - 1), sub(source, starts[line])
    -- A line such as "- 2" or "(x)" carries on the one before it.
    local carriesOn = statements and line > 1 and (find(tail, "^%s*%(") or not load(tail))
    local isExpression = not carriesOn and load("_ = " .. tail) and load(head)
    local chunk = isExpression and load(head .. "return " .. tail, name, "t")
    if chunk then
      return chunk
    end
  end
  return statements, message
end

--- Runs a cell's code, and returns its last expression as the prompt would show it.
function kernel.runCell(source, name)
  kernel.sources[name] = source
  local chunk, message = compileCell(source, name)
  return resultsText((chunk or error(message, 0))())
end

--- Runs a script, as source or bytecode.
function kernel.runScript(source, name, ...)
  kernel.sources[name] = kernel.cleanSource(source, sub(name, 2))
  local chunk, message = load(kernel.sources[name], name)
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
