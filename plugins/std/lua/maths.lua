-- The element-wise functions, and those of `math` that Lua 5.4 dropped.
local plugin = ...

local entries, convert = plugin.require("entries"), plugin.require("convert")
local define, fail, native = plugin.define, plugin.fail, plugin.native
local mathType, toInteger, typeName = math.type, math.tointeger, plugin.typeName

local DEEPEST_NESTING = 32

--- A number, Vector or Matrix that holds a container's numbers.
local function numeric(x, name)
  if mathType(x) or entries.isNumeric(x) then
    return x
  end
  local isRows = plugin.rawtype(x) == "table" and entries.isContainer(rawget(x, 1))
  if isRows or entries.hook(x, "__tomatrix") then
    local matrix = plugin.metatable("Matrix").__convert(x, name)
    if isRows or math.min(matrix:nrows(), matrix:ncols()) > 1 then
      return matrix
    end
  end
  return convert.vector(x, name)
end

--- Runs a kernel on anything. A plain table, nested or not, gives one with the same keys.
---@param kernel fun(x: number|Vector|Matrix, parameter: any): number|Vector|Matrix
---@param done? table<table, table> The results so far, so that a table that is held many times is mapped once.
local function map(kernel, x, parameter, depth, done)
  if plugin.rawtype(x) ~= "table" or entries.hook(x, "__pairs") then
    local result = kernel(numeric(x, "x"), parameter)
    return typeName(x) == "Array" and std.toarray(result) or result
  elseif depth == DEEPEST_NESTING then
    fail("the table is nested more than %d deep, or contains itself", DEEPEST_NESTING)
  end
  local result, keys, numbers = {}, {}, {}
  for key, value in pairs(x) do
    if mathType(value) then
      keys[#keys + 1], numbers[#numbers + 1] = key, value
    elseif entries.isContainer(value) then
      done = done or {}
      done[value] = done[value] or map(kernel, value, parameter, (depth or 0) + 1, done)
      result[key] = done[value]
    else
      fail("entry %s of x must be a number, got %s", tostring(key), typeName(value))
    end
  end
  local mapped = kernel(convert.vector(numbers, "x"), parameter)
  for i, key in ipairs(keys) do
    result[key] = mapped[i]
  end
  return result
end

for name in ("sqrt exp ln sin cos tan asin acos atan sinh cosh tanh"):gmatch("%w+") do
  local kernel = native[name]
  define("std." .. name, function(x)
    return map(kernel, x)
  end)
end

-- Of a single number these give an integer where Lua's own do, so that the result can be an index or a count.
for _, name in ipairs({ "abs", "ceil", "floor" }) do
  local kernel, ofNumber = native[name], math[name]
  define("std." .. name, function(x)
    return mathType(x) and ofNumber(x) or map(kernel, x)
  end)
end

define("std.round", function(x, digits)
  if mathType(x) == "integer" and digits >= 0 then
    return x
  end
  local rounded = map(native.round, x, digits)
  return mathType(x) and digits <= 0 and toInteger(rounded) or rounded
end)

define("std.log", function(x, base)
  if base == 1 then
    fail("the base must not be 1")
  end
  return map(base and native.logarithm or native.ln, x, base)
end)

define("std.log10", function(x)
  return map(native.logarithm, x, 10)
end)

local function raisedTo(exponents, base)
  return native.pow(base, exponents)
end

define("std.pow", function(x, y)
  if mathType(y) then
    return map(native.pow, x, y)
  elseif mathType(x) then
    return map(raisedTo, y, x)
  end
  return native.pow(numeric(x, "x"), numeric(y, "y"))
end)

for _, name in ipairs({ "sinh", "cosh", "tanh" }) do
  define("math." .. name, native[name])
end

define("math.pow", function(x, y)
  return x ^ y
end)

define("math.log10", function(x)
  return math.log(x, 10)
end)

local function frexp(x)
  if x == 0 or x ~= x or math.abs(x) == math.huge then
    return x + 0.0, 0
  end
  local lift = math.abs(x) < 2.0 ^ -1022 and 64 or 0
  local bits = string.unpack("<i8", string.pack("<d", x * 2.0 ^ lift))
  local fraction = string.unpack("<d", string.pack("<i8", bits & ~(0x7ff << 52) | (1022 << 52)))
  return fraction, (bits >> 52 & 0x7ff) - 1022 - lift
end
define("math.frexp", frexp)

define("math.ldexp", function(m, e)
  local fraction, exponent = frexp(m)
  local total = math.max(-1100, math.min(1100, exponent + (e + 0.0)))
  -- Two steps keep each power of two finite, and only the second can round.
  return fraction * 2.0 ^ (total // 2) * 2.0 ^ (total - total // 2)
end)

return { map = map }
