-- Runs a plugin's Lua files. Each is called with the plugin's own table: `local plugin = ...`.
local kernel = ...

local load, error, ipairs, setmetatable, rawtype, rawnext = load, error, ipairs, setmetatable, type, next

---@class Plugin
---@field id string
---@field define fun(name: string, fn: function) Implements a declared function or method.
---@field defineApp fun(name: string, run: function, lists?: table<string, function>) Implements a declared app.
---@field hostApps fun(runner: function): table Takes the calls of every app. Returns the defined apps by name.
---@field provide fun(name: string, value: any) Gives a declared name its value as it is, with no argument checks.
---@field fail fun(message: string, ...: any) Raises an error at the user's line. The message is a format.
---@field warn fun(message: string) Prints a warning at the user's line.
---@field withWarnings fun(fn: function, ...: any): string[], ... Calls `fn`, and lists what it would warn of.
---@field require fun(name: string): any What another of the plugin's Lua files returns, by its path under lua/.
---@field metatable fun(name: string): table The metatable of a named type.
---@field typeName fun(value: any): string The type's name, as `__name` gives it.
---@field rawtype fun(value: any): string Lua's own `type`.
---@field rawnext function Lua's own `next`.
---@field show fun(value: any): string A value as the prompt shows it.
---@field globals table The user's global table.
---@field has fun(id: string): boolean Whether a plugin is installed and usable.
---@field read fun(name: string): string The bytes of one of the manifest's data files.
---@field wasm table<string, table<string, function>> The exports of each WebAssembly module.
---@field native table<string, function> What the plugin's engine module passed to `lua.expose`.
---@field page { attached: boolean, emit: function, request: function, handle: function } The plugin's UI module.

local RUNNING = {}

--- Set while `withWarnings` is collecting.
local collected

local function warn(message)
  if collected then
    collected[#collected + 1] = message
  else
    kernel.builtins.io.stderr:write("WARNING: ", kernel.locate(message), "\n")
  end
end

local function withWarnings(fn, ...)
  local outer, warnings = collected, {}
  collected = warnings
  local _ <close> = setmetatable({}, {
    __close = function()
      collected = outer
    end,
  })
  return warnings, fn(...)
end

local apps, runApp = {}, nil

local function addApps(plugin)
  local activateHost = plugin.activateAppHost
  plugin.activateAppHost = nil

  function plugin.defineApp(name, run, lists)
    if rawtype(run) ~= "function" then
      kernel.fail("%s is defined without a function", name)
    end
    apps[name] = { run = run, lists = lists or {} }
    plugin.define(name, function(...)
      activateHost()
      if not runApp then
        kernel.fail("this distribution has no plugin that runs apps")
      end
      return runApp(name, ...)
    end)
  end

  function plugin.hostApps(runner)
    runApp = runner
    return apps
  end
end

--- `host` holds the fields that JavaScript supplies; `files` lists each module's name, path and source.
function kernel.runPlugin(host, files)
  local plugin = host
  local byName, results = {}, {}
  for _, file in ipairs(files) do
    byName[file.name] = file
  end

  plugin.fail, plugin.metatable, plugin.typeName = kernel.fail, kernel.metatable, kernel.typeName
  plugin.rawtype, plugin.rawnext, plugin.show, plugin.globals = rawtype, rawnext, kernel.show, kernel.globals

  plugin.warn, plugin.withWarnings = warn, withWarnings

  local claim = host.claim
  plugin.claim = nil
  function plugin.provide(name, value)
    claim(name)
    kernel.provide(name, value)
  end

  addApps(plugin)

  local wasmExports = host.wasm
  plugin.wasm = setmetatable({}, {
    __index = function(modules, name)
      modules[name] = wasmExports(name)
      return modules[name]
    end,
  })

  function plugin.require(name)
    local file = byName[name] or kernel.fail("the plugin has no Lua file named '%s'", name)
    if results[name] == RUNNING then
      kernel.fail("%s is required while it is still loading", file.path)
    elseif results[name] == nil then
      results[name] = RUNNING
      local path = "[" .. plugin.id .. "]/" .. file.path
      local chunk, message = load(kernel.cleanSource(file.source, path), "=" .. path, "t", kernel.builtins)
      results[name] = (chunk or error(message, 0))(plugin) or true
    end
    return results[name]
  end

  for _, file in ipairs(files) do
    plugin.require(file.name)
  end
end
