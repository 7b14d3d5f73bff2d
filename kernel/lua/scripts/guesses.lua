-- Guesses the name that was meant, when a line fails on a nil. It runs none of the user's code.
local kernel = ...

local getinfo, getlocal, getupvalue = debug.getinfo, debug.getlocal, debug.getupvalue
local find, match, gmatch, gsub = string.find, string.match, string.gmatch, string.gsub
local byte, lower, sub, min, abs = string.byte, string.lower, string.sub, math.min, math.abs
local type, next, ipairs, rawget, load = type, next, ipairs, rawget, load
local open, unpack, huge = io.open, table.unpack, math.huge

local MOST_KEYS = 5000
local LONGEST_LINE = 1000
--- Where a function that is called by its bare name may be.
local LIBRARIES = { "std", "math", "string", "table" }

--- The text of each chunk that was last run under a name.
kernel.sources = {}

local function lineOf(chunkName, number)
  local source = kernel.sources[chunkName]
  if not source then
    local file <close> = sub(chunkName, 1, 1) == "@" and open(sub(chunkName, 2), "rb") or nil
    source = file and file:read("a") or ""
  end
  for line in gmatch(source, "([^\n]*)\n?") do
    number = number - 1
    if number == 0 then
      return sub(line, 1, LONGEST_LINE)
    end
  end
  return ""
end

local function withoutText(line)
  return (gsub(gsub(gsub(line, '"[^"]*"', '""'), "'[^']*'", "''"), "%-%-.*", ""))
end

local function isKeyword(word)
  return not load("local " .. word)
end

--- The number of letters to add, drop, change or swap to make one word into another.
local function distance(a, b)
  local earlier, last = nil, {}
  for j = 0, #b do
    last[j] = j
  end
  for i = 1, #a do
    local row = { [0] = i }
    for j = 1, #b do
      row[j] = min(row[j - 1] + 1, last[j] + 1, last[j - 1] + (byte(a, i) == byte(b, j) and 0 or 1))
      if i > 1 and j > 1 and byte(a, i) == byte(b, j - 1) and byte(a, i - 1) == byte(b, j) then
        row[j] = min(row[j], earlier[j - 2] + 1)
      end
    end
    earlier, last = last, row
  end
  return last[#b]
end

--- The tables whose keys are a value's members, with the names that plugins have promised.
local function holdersOf(value)
  local holders = kernel.lookupChain(value)
  holders[#holders + 1] = kernel.pending[value]
  return holders
end

local function memberIn(holders, key)
  for _, holder in ipairs(holders) do
    if rawget(holder, key) ~= nil then
      return rawget(holder, key)
    end
  end
  return nil
end

--- The key most like a word. A short word is like too many, so only its case may differ.
local function nearest(word, holders)
  local best, least = nil, #word > 6 and 2 or #word > 3 and 1 or 0
  for _, holder in ipairs(holders) do
    local seen = 0
    for key in next, holder do
      seen = seen + 1
      if seen > MOST_KEYS then
        break
      elseif type(key) == "string" and abs(#key - #word) <= least and find(key, "^[%a_][%w_]*$") then
        local gap = distance(lower(word), lower(key))
        if gap < least or gap == least and (not best or key < best) then
          best, least = key, gap
        end
      end
    end
  end
  return best
end

--- The locals and upvalues of the function at a level of the caller's stack. False stands for nil.
local function variablesAt(level)
  local variables, fn = {}, getinfo(level + 1, "f").func
  for _, read in ipairs({ getupvalue, getlocal }) do
    for i = 1, huge do
      local name, value = read(read == getlocal and level + 1 or fn, i)
      if not name then
        break
      end
      variables[name] = value or false
    end
  end
  return variables
end

local function inLibrary(word)
  for _, library in ipairs(LIBRARIES) do
    local value = rawget(kernel.globals, library)
    if type(value) == "table" and memberIn(holdersOf(value), word) ~= nil then
      return library .. "." .. word
    end
  end
  return nil
end

--- Follows a name such as `data.time` to its first part that is nil. Returns that part, and the name put right.
local function correct(name, variables)
  local holders = { variables, unpack(holdersOf(kernel.globals)) }
  for start, word in gmatch(name, "()([%w_]+)") do
    local value = memberIn(holders, word)
    if value == nil then
      local qualified = start == 1 and #word > 2 and inLibrary(word)
      local guess = qualified or nearest(word, holders)
      return word, guess and sub(name, 1, start - 1) .. guess
    end
    holders = value and holdersOf(value) or {}
  end
  return nil
end

--- What was probably meant on the line that the function at a level of the caller's stack has failed on.
function kernel.guess(message, level)
  local culprit = match(message, "a nil value %([gfm]%a+ '([%w_]+)'%)$")
  if not (culprit or find(message, "got nil%)?$") or find(message, "a nil value$")) then
    return nil
  end
  local info, variables = getinfo(level + 1, "Sl"), variablesAt(level + 1)
  local line = withoutText(lineOf(info.source, info.currentline))
  -- Without a culprit, look among the arguments.
  local searched = culprit and line or match(line, "[({].*") or ""
  for name, after in gmatch(gsub(searched, "%.%.", " "), "%f[%w_.:]([%a_][%w_.:]*)%s*(=?=?)") do
    local word, guess = correct(name, variables)
    if guess and (word == culprit or not culprit and after ~= "=" and not isKeyword(word)) then
      return guess
    end
  end
  return nil
end
