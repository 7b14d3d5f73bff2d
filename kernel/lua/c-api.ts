/** A `lua_State *`. */
export type State = number;

/** A `lua_CFunction`: takes its arguments from the stack and returns how many results it pushed. */
export type RawFunction = (L: State) => number;

/** The values of `lua_type`. */
export const Type = {
  none: -1,
  nil: 0,
  boolean: 1,
  number: 3,
  string: 4,
  table: 5,
  function: 6,
  userdata: 7,
  thread: 8,
} as const;

export const REGISTRY = -1_001_000;
export const ALL_RESULTS = -1;

export function upvalueIndex(n: number): number {
  return REGISTRY - n;
}

/** The part of Lua 5.4's C API that Retort uses, as the VM exports it. Strings and functions are pointers. */
export interface CApi {
  lua_absindex(L: State, index: number): number;
  lua_callk(L: State, args: number, results: number, context: number, continuation: number): void;
  lua_checkstack(L: State, slots: number): number;
  lua_close(L: State): void;
  lua_copy(L: State, from: number, to: number): void;
  lua_createtable(L: State, items: number, fields: number): void;
  lua_error(L: State): never;
  lua_getfield(L: State, index: number, key: number): number;
  lua_gethookcount(L: State): number;
  lua_getiuservalue(L: State, index: number, n: number): number;
  lua_getmetatable(L: State, index: number): number;
  lua_gettop(L: State): number;
  lua_isinteger(L: State, index: number): number;
  lua_isyieldable(L: State): number;
  lua_newthread(L: State): State;
  lua_newuserdatauv(L: State, bytes: number, userValues: number): number;
  lua_next(L: State, index: number): number;
  lua_pcallk(
    L: State,
    args: number,
    results: number,
    handler: number,
    context: number,
    continuation: number,
  ): number;
  lua_pushboolean(L: State, value: number): void;
  lua_pushcclosure(L: State, pointer: number, upvalues: number): void;
  lua_pushinteger(L: State, value: bigint): void;
  lua_pushlightuserdata(L: State, pointer: number): void;
  lua_pushlstring(L: State, pointer: number, bytes: number): number;
  lua_pushnil(L: State): void;
  lua_pushnumber(L: State, value: number): void;
  lua_pushvalue(L: State, index: number): void;
  lua_rawget(L: State, index: number): number;
  lua_rawgeti(L: State, index: number, n: bigint): number;
  lua_rawgetp(L: State, index: number, key: number): number;
  lua_rawlen(L: State, index: number): bigint;
  lua_rawset(L: State, index: number): void;
  lua_rawseti(L: State, index: number, n: bigint): void;
  lua_rawsetp(L: State, index: number, key: number): void;
  lua_resetthread(L: State): number;
  lua_resume(L: State, from: State, args: number, resultCount: number): number;
  lua_rotate(L: State, index: number, n: number): void;
  lua_setfield(L: State, index: number, key: number): void;
  lua_sethook(L: State, pointer: number, mask: number, count: number): void;
  lua_setiuservalue(L: State, index: number, n: number): number;
  lua_setmetatable(L: State, index: number): number;
  lua_settop(L: State, index: number): void;
  lua_toboolean(L: State, index: number): number;
  lua_tointegerx(L: State, index: number, isNumber: number): bigint;
  lua_tolstring(L: State, index: number, length: number): number;
  lua_tonumberx(L: State, index: number, isNumber: number): number;
  lua_topointer(L: State, index: number): number;
  lua_touserdata(L: State, index: number): number;
  lua_type(L: State, index: number): number;
  lua_xmove(from: State, to: State, n: number): void;
  lua_yieldk(L: State, results: number, context: number, continuation: number): never;
  luaL_getmetafield(L: State, index: number, key: number): number;
  luaL_loadbufferx(L: State, pointer: number, bytes: number, name: number, mode: number): number;
  luaL_newstate(): State;
  luaL_openlibs(L: State): void;
  luaL_ref(L: State, table: number): number;
  luaL_unref(L: State, table: number, reference: number): void;
}
