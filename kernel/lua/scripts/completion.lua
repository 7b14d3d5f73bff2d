-- Lists the members of a live value for completion. Only raw access is used, so no user code runs.
local kernel = ...

local gmatch, type, next, rawget, getmetatable = string.gmatch, type, next, rawget, debug.getmetatable

local DEEPEST_INHERITANCE = 10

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
  return type(name) == "string" and name or type(value)
end

--- The kind of each member of the value at a dotted path, and that value's own kind.
function kernel.members(path)
  local value = kernel.globals
  for part in gmatch(path, "[^.]+") do
    value = member(value, part)
  end
  local members, chain = {}, lookupChain(value)
  for i = 1, #chain do
    for key, found in next, chain[i] do
      if type(key) == "string" then
        members[#members + 1] = { name = key, kind = kindOf(found) }
      end
    end
  end
  return members, kindOf(value)
end
