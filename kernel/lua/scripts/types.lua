-- The metatables and methods of named types, whether they are tables or userdata.
local kernel = ...

local rawtype, rawget, pairs, setmetatable, getmetatable =
  type, rawget, pairs, setmetatable, debug.getmetatable

local metatables, names = {}, {}

--- The metatable of a type, made on first use. Its `__methods` holds the methods.
function kernel.metatable(name)
  if not metatables[name] then
    local methods = {}
    metatables[name] = { __name = name, __index = methods, __methods = methods }
    names[metatables[name]] = name
  end
  return metatables[name]
end

--- The methods of a type, if it has been defined.
function kernel.methodsOf(name)
  return metatables[name] and metatables[name].__methods
end

--- The name that `__name` gives a table or userdata, or else Lua's own.
function kernel.typeName(value)
  local basic = rawtype(value)
  if basic ~= "table" and basic ~= "userdata" then
    return basic
  end
  local meta = getmetatable(value)
  local name = meta and rawget(meta, "__name")
  if rawtype(name) == "function" then
    name = name(value)
  end
  -- Lua programs expect a file to be a userdata.
  return name == "FILE*" and "userdata" or rawtype(name) == "string" and name or basic
end

--- As `typeName`, but it calls no `__name` function, so it never runs the user's code.
function kernel.staticTypeName(value)
  local meta = rawtype(value) ~= "string" and getmetatable(value)
  local name = meta and (names[meta] or rawget(meta, "__name"))
  return rawtype(name) == "string" and name or rawtype(value)
end

--- Makes an argument into the declared type with that type's `__convert`, or returns nil.
function kernel.convert(name, value, parameter)
  local convert = metatables[name] and metatables[name].__convert
  return convert and convert(value, parameter)
end

--- Completes the metatable of a JavaScript class. Also returns a weak table for its live instances.
function kernel.hostClass(name, metamethods, index)
  local meta = kernel.metatable(name)
  for key, fn in pairs(metamethods) do
    meta[key] = fn
  end
  if index then
    local methods = meta.__methods
    function meta.__index(self, key)
      return methods[key] or index(self, key)
    end
  end
  return meta, setmetatable({}, { __mode = "v" })
end
