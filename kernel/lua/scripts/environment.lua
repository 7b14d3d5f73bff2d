-- Runs last: removes what could corrupt the bridge, and takes the copy of the globals that plugins see.
local kernel = ...

local globals = _G
kernel.globals = globals

for _, name in ipairs({ "debug", "getregistry", "getuservalue", "setuservalue", "upvalueid", "sethook" }) do
  globals.debug[name] = nil
end

for name, value in pairs(globals) do
  rawset(kernel.builtins, name, value)
end
