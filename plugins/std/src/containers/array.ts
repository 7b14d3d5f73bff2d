// An Array is a userdata whose user value is a Lua list. Its behaviour is in lua/array.lua.
import { Type, type PluginContext, type State } from "retort-workbench";
import type { ArrayData } from "../public.ts";
import { pinMetatable, setFastMetamethods } from "./metatables.ts";

export function defineArrayStorage({ lua, scope }: PluginContext): void {
  const { stack, values } = lua.raw;
  const { api } = stack;
  const metatable = pinMetatable(lua, "Array");

  /** Replaces the list on top of the stack with an Array that owns it. */
  function wrap(L: State): number {
    if (api.lua_type(L, -1) !== Type.table) throw new Error("an Array is made from a list");
    const header = api.lua_newuserdatauv(L, 4, 1) >> 2;
    stack.words[header] = tag;
    stack.pushPinned(L, metatable);
    api.lua_setmetatable(L, -2);
    api.lua_rotate(L, -2, 1);
    api.lua_setiuservalue(L, -2, 1);
    return 1;
  }

  function unwrap(L: State): number {
    if (stack.words[api.lua_touserdata(L, 1) >> 2] !== tag) throw new Error("an Array was expected");
    api.lua_getiuservalue(L, 1, 1);
    return 1;
  }

  function itemsAt(L: State, index: number): ArrayData["items"] {
    stack.reserve(L, 2);
    api.lua_getiuservalue(L, index, 1);
    const items = values.read(L, -1) as ArrayData["items"];
    stack.pop(L);
    return items;
  }

  const { tag } = scope.add(
    values.register<ArrayData>({
      name: "Array",
      owns: (value) => (value as ArrayData).kind === "Array" && Array.isArray((value as ArrayData).items),
      push(L, { items }) {
        values.push(L, items, true);
        wrap(L);
      },
      read: (L, index) => ({ kind: "Array", items: itemsAt(L, index) }),
      copy: itemsAt,
    }),
  );
  setFastMetamethods(lua, metatable, { wrap, unwrap });
}
