-- What the engine module needs of Lua's own library, which a script cannot replace here.
local plugin = ...

plugin.native.useCollector(collectgarbage)

for _, name in ipairs({ "vec2", "vec3", "quat" }) do
  plugin.metatable(name).__pairs = ipairs
end
