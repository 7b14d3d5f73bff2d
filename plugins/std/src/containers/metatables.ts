import type { Lua, RawFunction } from "retort-workbench";

/** The key with which `pushPinned` finds a named type's metatable. */
export function pinMetatable(lua: Lua, name: string): number {
  const { stack } = lua.raw;
  return stack.protect((L) => {
    stack.pushMetatable(L, name);
    return stack.pin(L);
  });
}

/** Installs metamethods that skip all marshalling. Each has the type's methods as its first upvalue. */
export function setFastMetamethods(
  lua: Lua,
  metatable: number,
  metamethods: Record<string, RawFunction>,
): void {
  const { stack } = lua.raw;
  stack.protect((L) => {
    stack.pushPinned(L, metatable);
    for (const [name, fn] of Object.entries(metamethods)) {
      stack.field(L, 1, "__methods");
      stack.pushFastFunction(L, fn, 1);
      stack.api.lua_setfield(L, 1, stack.cString(name));
    }
  });
}
