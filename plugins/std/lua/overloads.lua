-- `type` and `next` for containers, and the `math` functions that Lua 5.4 dropped.
local plugin = ...

local rawtype, rawnext, typeName, provide = plugin.rawtype, plugin.rawnext, plugin.typeName, plugin.provide
local getmetatable, rawget, select = debug.getmetatable, rawget, select

provide("type", function(...)
  if select("#", ...) == 0 then
    plugin.fail("bad argument #1 to 'type' (value expected)")
  end
  return typeName((...))
end)

provide("next", function(container, key)
  local meta = getmetatable(container)
  local step = meta and rawget(meta, "next")
  -- A class that is its own __index may have a method called next, which is no metamethod.
  if
    step and (rawtype(container) ~= "table" or rawget(meta, "__index") ~= meta or rawget(meta, "__pairs"))
  then
    return step(container, key)
  elseif rawtype(container) ~= "table" then
    plugin.fail("bad argument #1 to 'next' (container expected, got %s)", typeName(container))
  end
  return rawnext(container, key)
end)

--- `std.seed` also seeds Lua's own generator, so that a whole script repeats.
plugin.define("std.seed", function(n)
  plugin.native.seed(n & 0xffffffff, n >> 32)
  math.randomseed(n)
end)
