// vec2, vec3 and quat in Lua: a few doubles in a userdata, which needs no finalizer.
import {
  Type,
  type Implementation,
  type PluginContext,
  type RawFunction,
  type State,
} from "retort-workbench";

export interface TupleType<T> {
  name: string;
  class: new (...parts: number[]) => T;
  /** One letter each, in the order of the constructor's arguments. */
  keys: readonly (keyof T & string)[];
  /** Read-only properties. */
  getters: Record<string, (self: T) => unknown>;
  metamethods: Record<string, Implementation>;
}

/** The doubles follow the tag, on an 8-byte boundary. */
const HEADER_BYTES = 8;
const SHOWN_DIGITS = 7;

export function partsOf<T>({ keys }: TupleType<T>, value: T): number[] {
  return keys.map((key) => value[key] as number);
}

/** The value itself if it is of the type, or else one made from a list or a record of its parts. */
export function toTuple<T>(type: TupleType<T>, value: unknown): T | undefined {
  if (value instanceof type.class) return value;
  if (typeof value !== "object" || value === null || Object.keys(value).length !== type.keys.length)
    return undefined;
  const parts: unknown[] = Array.isArray(value) ? [...value] : partsOf(type, value as T);
  const fits = parts.length === type.keys.length && parts.every((part) => typeof part === "number");
  return fits ? new type.class(...(parts as number[])) : undefined;
}

export function textOf<T>(type: TupleType<T>, value: T): string {
  const shown = partsOf(type, value).map((part) => String(Number(part.toPrecision(SHOWN_DIGITS))));
  return `${type.name}(${shown.join(", ").replaceAll("Infinity", "inf").replaceAll("NaN", "nan")})`;
}

export function defineTuple<T extends object>({ lua, scope }: PluginContext, type: TupleType<T>): void {
  const { stack, values } = lua.raw;
  const { api } = stack;
  const { name, keys, getters } = type;
  const letters = keys.map((key) => key.charCodeAt(0));
  const pinned = stack.protect((L) => {
    stack.pushMetatable(L, name);
    stack.field(L, -1, "__methods");
    return { methods: stack.pin(L), metatable: stack.pin(L) };
  });

  function firstDouble(L: State, index: number): number {
    return (api.lua_touserdata(L, index) + HEADER_BYTES) >> 3;
  }

  function read(L: State, index: number): T {
    const first = firstDouble(L, index);
    return new type.class(...keys.map((_, i) => stack.doubles[first + i]));
  }

  function push(L: State, value: T): void {
    const pointer = api.lua_newuserdatauv(L, HEADER_BYTES + 8 * keys.length, 0);
    stack.words[pointer >> 2] = tag;
    stack.doubles.set(partsOf(type, value), (pointer + HEADER_BYTES) >> 3);
    stack.pushPinned(L, pinned.metatable);
    api.lua_setmetatable(L, -2);
  }

  const userdata = { name, owns: (value: object) => value instanceof type.class, push, read };
  const { tag } = scope.add(values.register(userdata));

  /** The part that the second argument names, from 0, or else -1. */
  function partAsked(L: State): number {
    // A metamethod can be taken from its metatable and called with anything.
    if (values.typeAt(L, 1) !== userdata) throw new Error(`expected a ${name}`);
    const kind = api.lua_type(L, 2);
    if (kind === Type.number) {
      const part = api.lua_tonumberx(L, 2, 0) - 1;
      return part in keys ? part : -1;
    }
    const isLetter = kind === Type.string && api.lua_rawlen(L, 2) === 1n;
    return isLetter ? letters.indexOf(stack.bytes[api.lua_tolstring(L, 2, 0)]) : -1;
  }

  function index(L: State): number {
    const part = partAsked(L);
    if (part >= 0) {
      api.lua_pushnumber(L, stack.doubles[firstDouble(L, 1) + part]);
      return 1;
    }
    if (api.lua_type(L, 2) !== Type.string) return 0;
    stack.pushPinned(L, pinned.methods);
    api.lua_pushvalue(L, 2);
    if (api.lua_rawget(L, -2) !== Type.nil) return 1;
    const key = stack.toText(L, 2);
    return Object.hasOwn(getters, key) ? values.pushResults(L, getters[key](read(L, 1))) : 0;
  }

  function newIndex(L: State): number {
    const part = partAsked(L);
    if (part < 0) throw new Error(`only ${keys.join(", ")} of a ${name} can be set`);
    if (api.lua_type(L, 3) !== Type.number)
      throw new Error(`${keys[part]} must be a number, got ${stack.typeName(L, 3)}`);
    stack.doubles[firstDouble(L, 1) + part] = api.lua_tonumberx(L, 3, 0);
    return 0;
  }

  const isEqual = (a: unknown, b: unknown) =>
    a instanceof type.class && b instanceof type.class && keys.every((key) => a[key] === b[key]);
  const metamethods = {
    ...type.metamethods,
    __eq: isEqual,
    __len: () => BigInt(keys.length),
    __tostring: (self: T) => textOf(type, self),
    __convert: (value: unknown) => toTuple(type, value),
  };
  const fast: Record<string, RawFunction> = { __index: index, __newindex: newIndex };

  stack.protect((L) => {
    stack.pushPinned(L, pinned.metatable);
    for (const [event, fn] of Object.entries(fast)) {
      stack.pushFastFunction(L, fn);
      api.lua_setfield(L, -2, stack.cString(event));
    }
    for (const [event, fn] of Object.entries(metamethods)) {
      values.push(L, fn);
      api.lua_setfield(L, -2, stack.cString(event));
    }
  });
}
