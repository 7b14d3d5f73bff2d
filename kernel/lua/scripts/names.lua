-- The global names that plugins provide. Reading one that is not there yet activates its plugin.
local kernel = ...

local gmatch, match = string.gmatch, string.match
local type, rawget, rawset, next, pairs, ipairs = type, rawget, rawset, next, pairs, ipairs
local setmetatable, getmetatable = setmetatable, getmetatable
local globals = _G

--- The globals of plugin code, which a user's `table = 1` or `type = "a"` cannot break.
local builtins = {}
kernel.builtins = builtins

--- For each table that holds provided names: key -> the function that activates its plugin.
local pending = setmetatable({}, { __mode = "k" })
kernel.pending = pending

local function activateKey(holder, key)
  local activate = pending[holder][key]
  if activate then
    activate()
    return rawget(holder, key)
  end
  return nil
end

local function activateAll(holder)
  for _, activate in next, pending[holder] do
    activate(true)
  end
  return next, holder, nil
end

local function watch(holder)
  if not pending[holder] then
    pending[holder] = {}
    setmetatable(holder, { __index = activateKey, __pairs = holder ~= globals and activateAll or nil })
  end
  return pending[holder]
end

local function store(holder, key, value)
  rawset(holder, key, value)
  if holder == builtins then
    rawset(globals, key, value)
  end
end

--- The table that holds a dotted name, made if need be, and the name's last part.
local function holderOf(name)
  local holder = builtins
  for part in gmatch(name, "([^.]+)%.") do
    if rawget(holder, part) == nil then
      store(holder, part, {})
    end
    holder = rawget(holder, part)
  end
  return holder, match(name, "[^.]+$")
end

--- Announces a plugin's names. `activate(quietly)` must do nothing once the plugin is active.
function kernel.promise(names, activate)
  for _, name in ipairs(names) do
    local holder, key = holderOf(name)
    watch(holder)[key] = activate
    if holder == builtins then
      watch(globals)[key] = activate
    end
  end
  -- A function with names under it, such as std.lm, is a table that is there before its plugin is active.
  for _, name in ipairs(names) do
    local holder, key = holderOf(name)
    local namespace = rawget(holder, key)
    if pending[namespace] then
      getmetatable(namespace).__call = function(_, ...)
        activate()
        return getmetatable(namespace).__function(...)
      end
    end
  end
end

--- Gives a global name or a method its value. Nil takes it back.
function kernel.provide(name, value)
  local typeName, method = match(name, "^(.+):(.+)$")
  if typeName then
    kernel.metatable(typeName).__methods[method] = value
    return
  end
  local holder, key = holderOf(name)
  local namespace = rawget(holder, key)
  if not pending[namespace] then
    store(holder, key, value)
  elseif type(value) == "table" then
    for field, member in pairs(value) do
      rawset(namespace, field, member)
    end
  else
    getmetatable(namespace).__function = value
  end
end

--- As `provide`, for a declared function, whose name then appears in its errors.
function kernel.provideFunction(name, fn)
  kernel.functionNames[fn] = name
  kernel.provide(name, fn)
end

--- The value of a dotted name as user code sees it.
function kernel.getGlobal(name)
  local value = globals
  for part in gmatch(name, "[^.]+") do
    if value == nil then
      break
    end
    value = value[part]
  end
  return value
end

function kernel.setGlobal(name, value)
  globals[name] = value
end

watch(builtins)
getmetatable(builtins).__newindex = function(_, key)
  kernel.fail("a plugin cannot assign the global '%s'; declare it local or use plugin.provide", key)
end
