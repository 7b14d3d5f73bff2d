local plugin = ...

local entries = plugin.require("entries")
local define, fail, native = plugin.define, plugin.fail, plugin.native

define("std.cwd", native.cwd)

define("std.size", function(container)
  local sizeOf = entries.hook(container, "__size")
  if sizeOf then
    return sizeOf(container)
  elseif plugin.typeName(container) == "Matrix" then
    return container:nrows(), container:ncols()
  elseif entries.hook(container, "__len") then
    return #container
  elseif not entries.isContainer(container) then
    fail("argument 1 (container) must be a container, got %s", plugin.typeName(container))
  end
  return (select(2, entries.of(container)))
end)

local startedAt

define("std.tic", function()
  startedAt = native.seconds()
end)

define("std.toc", function()
  if not startedAt then
    fail("no timer is running; call std.tic first")
  end
  local elapsed = native.seconds() - startedAt
  startedAt = nil
  print(string.format("Elapsed time: %g seconds.", elapsed))
  return elapsed
end)

define("std.toformattedstring", function(value, digits)
  if math.type(value) ~= "float" then
    return tostring(value)
  end
  return value ~= value and "nan" or string.format("%." .. digits .. "g", value)
end)

local function magnitude(n)
  if n == math.mininteger then
    fail("%d is too large", n)
  end
  return math.abs(n)
end

local function gcd(a, b)
  while b ~= 0 do
    a, b = b, a % b
  end
  return a
end

local function lcm(a, b)
  if a == 0 or b == 0 then
    return 0
  end
  local factor = a // gcd(a, b)
  if factor > math.maxinteger // b then
    fail("the result is too large for an integer")
  end
  return factor * b
end

for name, combine in pairs({ ["std.gcd"] = gcd, ["std.lcm"] = lcm }) do
  define(name, function(first, ...)
    local result = magnitude(first)
    for _, n in ipairs({ ... }) do
      result = combine(result, magnitude(n))
    end
    return result
  end)
end
