-- Gives a test file its two globals: `test(name, fn)` and `check`.
local abs, huge, max = math.abs, math.huge, math.max

local suite = { names = {}, bodies = {} }
local check = {}

local function describe(value)
  if math.type(value) == "float" then
    return string.format("%.17g", value)
  end
  return type(value) == "string" and string.format("%q", value) or tostring(value)
end

local function isContainer(value)
  local meta = getmetatable(value)
  return type(value) == "table" or (type(meta) == "table" and meta.__pairs ~= nil)
end

--- A container's entries as a table. A Matrix gives its elements row by row.
local function entriesOf(container)
  local entries = {}
  for key, value in pairs(container) do
    entries[type(container) == "table" and key or #entries + 1] = value
  end
  return entries
end

--- Where two values first differ and how, or nil.
local function difference(actual, expected, same, path)
  if isContainer(actual) and isContainer(expected) and not rawequal(actual, expected) then
    local left, right = entriesOf(actual), entriesOf(expected)
    for _, side in ipairs({ right, left }) do
      for key in pairs(side) do
        local found = difference(left[key], right[key], same, path .. "[" .. describe(key) .. "]")
        if found then
          return found
        end
      end
    end
  elseif
    not (actual == expected or (actual ~= actual and expected ~= expected) or same(actual, expected))
  then
    return string.format("%s is %s, expected %s", path, describe(actual), describe(expected))
  end
  return nil
end

local function compare(actual, expected, same, label)
  local found = difference(actual, expected, same, label or "the value")
  if found then
    error(found, 3)
  end
end

--- Values are equal, and containers entry by entry. NaN equals NaN.
---@param actual any
---@param expected any
---@param label? string
function check.equal(actual, expected, label)
  compare(actual, expected, rawequal, label)
end

--- As `equal`, but numbers may differ by a relative tolerance (1e-14) or an absolute one (0).
---@param actual any
---@param expected any
---@param relative? number
---@param absolute? number
---@param label? string
function check.near(actual, expected, relative, absolute, label)
  local function isNear(a, b)
    local finite = type(a) == "number" and type(b) == "number" and abs(b) < huge
    return finite and abs(a - b) <= max((relative or 1e-14) * abs(b), absolute or 0)
  end
  compare(actual, expected, isNear, label)
end

--- A function raises an error whose message contains the text.
---@param fn function
---@param text string
function check.fails(fn, text)
  local ok, message = pcall(fn)
  if ok then
    error("expected an error containing " .. describe(text), 2)
  elseif not string.find(tostring(message), text, 1, true) then
    error("expected an error containing " .. describe(text) .. ", got " .. describe(message), 2)
  end
end

rawset(_G, "check", check)
rawset(_G, "retortSuite", suite)
rawset(_G, "test", function(name, body)
  table.insert(suite.names, name)
  table.insert(suite.bodies, body)
end)
