import type { Disposable } from "../disposable.ts";
import { Type, type State } from "./c-api.ts";
import type { Implementation, LuaFunctions } from "./functions.ts";
import type { LuaStack } from "./stack.ts";
import type { LuaValues } from "./values.ts";

/** Lets instances of a JavaScript class be Lua values. Methods are declared as `Name:method` and defined as usual. */
export interface ClassDefinition<T extends object> {
  /** What `type` reports, and what declarations call it. */
  name: string;
  class: abstract new (...args: never[]) => T;
  /** Reads a key that is not a method. */
  index?(self: T, key: never): unknown;
  newIndex?(self: T, key: never, value: never): void;
  /** Such as `__tostring`, `__len` and `__call`. */
  metamethods?: Record<string, Implementation>;
  /** An instance of this or another class that must not be finalized while Lua holds `self`. */
  owner?(self: T): object;
  /** Runs when Lua has collected its last reference. */
  finalize?(self: T): void;
}

/** Each instance is a userdata that holds a tag and a handle. One object is always the same Lua value. */
export function defineClass<T extends object>(
  definition: ClassDefinition<T>,
  stack: LuaStack,
  values: LuaValues,
  functions: LuaFunctions,
): Disposable {
  const { api } = stack;
  const objects = new Map<number, T>();
  const handles = new WeakMap<T, number>();
  let nextHandle = 1;

  const handleAt = (L: State, index: number) => stack.words[(api.lua_touserdata(L, index) >> 2) + 1];

  function collect(L: State): number {
    const handle = handleAt(L, 1);
    const object = objects.get(handle);
    objects.delete(handle);
    // The object may have been given a new userdata while this one waited to be finalized.
    if (object && handles.get(object) === handle) {
      handles.delete(object);
      definition.finalize?.(object);
    }
    return 0;
  }

  const hold = (fn: Implementation | undefined) => fn && functions.hold(functions.plain(fn));
  const entries = Object.entries(definition.metamethods ?? {}).map(([name, fn]) => [name, hold(fn)]);
  const metamethods = {
    ...Object.fromEntries(entries),
    __gc: functions.hold(collect),
    __newindex: hold(definition.newIndex),
  };

  const [metatable, live] = stack.protect((L) => {
    stack.pushKernel(L, "hostClass");
    for (const arg of [definition.name, metamethods, hold(definition.index)]) values.push(L, arg);
    api.lua_callk(L, 3, 2, 0, 0);
    return [stack.pin(L), stack.pin(L)].reverse();
  });

  function push(L: State, object: T): void {
    stack.pushPinned(L, live);
    if (api.lua_rawgetp(L, -1, handles.get(object) ?? 0) === Type.nil) {
      stack.pop(L);
      const handle = nextHandle++;
      const word = api.lua_newuserdatauv(L, 8, definition.owner ? 1 : 0) >> 2;
      stack.words[word] = registration.tag;
      stack.words[word + 1] = handle;
      objects.set(handle, object);
      handles.set(object, handle);
      stack.pushPinned(L, metatable);
      api.lua_setmetatable(L, -2);
      api.lua_pushvalue(L, -1);
      api.lua_rawsetp(L, -3, handle);
      if (definition.owner) {
        values.push(L, definition.owner(object));
        api.lua_setiuservalue(L, -2, 1);
      }
    }
    stack.remove(L, -2);
  }

  const registration = values.register<T>({
    name: definition.name,
    owns: (value) => value instanceof definition.class,
    push,
    read(L, index) {
      const object = objects.get(handleAt(L, index));
      if (!object) throw new Error(`this ${definition.name} has been collected`);
      return object;
    },
  });
  return registration;
}
