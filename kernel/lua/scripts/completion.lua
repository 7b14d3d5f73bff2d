-- Lists the members of a live value for completion. Only raw access is used, so no user code runs.
local kernel = ...

local gmatch, sub = string.gmatch, string.sub
local type, next, rawget, getmetatable = type, next, rawget, debug.getmetatable

local DEEPEST_INHERITANCE = 10
--- A table with more names than this is data, and nobody picks from such a list.
local MOST_KEYS = 20000

--- The tables in which a value's members are looked up, nearest first.
local function lookupChain(value)
  local chain = { type(value) == "table" and value or nil }
  for _ = 1, DEEPEST_INHERITANCE do
    local meta = getmetatable(value)
    value = meta and (rawget(meta, "__methods") or rawget(meta, "__index"))
    if type(value) ~= "table" then
      break
    end
    chain[#chain + 1] = value
  end
  return chain
end

kernel.lookupChain = lookupChain

local function member(value, key)
  local chain = lookupChain(value)
  for i = 1, #chain do
    local found = rawget(chain[i], key)
    if found ~= nil then
      return found
    end
  end
  return nil
end

local function kindOf(value)
  local meta = getmetatable(value)
  if meta and kernel.pending[value] and rawget(meta, "__call") then
    return "function"
  end
  local name = meta and type(value) ~= "string" and rawget(meta, "__name")
  return name == "FILE*" and "File" or type(name) == "string" and name or type(value)
end

local function valueAt(path)
  local value = kernel.globals
  for part in gmatch(path, "[^.]+") do
    value = member(value, part)
  end
  return value
end

--- The kind of the value at a dotted path, and its public name if it is a declared function.
function kernel.identify(path)
  local value = valueAt(path)
  return kindOf(value), kernel.functionNames[value]
end

--- The name and kind of each member of the value at a dotted path.
function kernel.members(path)
  local members, chain = {}, lookupChain(valueAt(path))
  -- Nearest last, so that it hides what it overrides.
  for i = #chain, 1, -1 do
    local seen = 0
    for key, found in next, chain[i] do
      seen = seen + 1
      if seen > MOST_KEYS then
        break
      elseif type(key) == "string" and sub(key, 1, 2) ~= "__" then
        members[#members + 1] = { name = key, kind = kindOf(found) }
      end
    end
  end
  return members
end
