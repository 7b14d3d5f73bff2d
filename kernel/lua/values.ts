import { disposable, type Disposable } from "../disposable.ts";
import { ALL_RESULTS, REGISTRY, Type, type State } from "./c-api.ts";
import { Nesting } from "./nesting.ts";
import type { LuaStack } from "./stack.ts";

/** Lua may give a table of a few entries any length at all. With more holes than this it is no list. */
const MAX_HOLES = 1_000_000;
/** What fits in Lua's memory, at 16 bytes each. */
const MAX_LIST_LENGTH = 2 ** 27;

/** How a kind of userdata crosses to JavaScript and back. Its first four bytes hold the tag that it was given. */
export interface UserdataType<T = unknown> {
  name: string;
  /** Whether `push` takes this JavaScript value. */
  owns(value: object): boolean;
  push(L: State, value: T): void;
  /** A value that may point into Lua's memory, and is good during the present call only. */
  read(L: State, index: number): T;
  /** A value that can be kept or posted. The default is `read`. */
  copy?(L: State, index: number): unknown;
}

/** A Lua function, or a table with a metatable, held from JavaScript. */
export interface LuaReference {
  /** As `type` reports it. */
  readonly luaType: string;
  /** Calls it now and returns copies of its results. It cannot wait for the page; `lua.invoke` can. */
  call(...args: unknown[]): unknown[];
}

/** Several results from one function. */
export class Multiple {
  constructor(readonly values: unknown[]) {}
}

/** Returns several values to Lua. */
export function multiple(...values: unknown[]): Multiple {
  return new Multiple(values);
}

class Reference implements LuaReference {
  readonly #values: LuaValues;

  constructor(
    values: LuaValues,
    readonly key: number,
    readonly luaType: string,
  ) {
    this.#values = values;
  }

  call(...args: unknown[]): unknown[] {
    return this.#values.call((L) => this.#values.push(L, this), args);
  }
}

/**
 * Converts between Lua and JavaScript. A number becomes a float and a bigint an integer; a Uint8Array becomes a
 * string of bytes; a sequence is an array and any other plain table an object.
 */
export class LuaValues {
  private readonly types = new Map<number, UserdataType>();
  private readonly nesting = new Nesting();
  private nextTag = 0x52540001;
  private closed = false;
  private readonly collected = new FinalizationRegistry<number>((key) => {
    if (!this.closed) this.stack.api.luaL_unref(this.stack.main, REGISTRY, key);
  });

  constructor(private readonly stack: LuaStack) {}

  register<T>(type: UserdataType<T>): Disposable & { tag: number } {
    const tag = this.nextTag++;
    this.types.set(tag, type as UserdataType);
    return { tag, ...disposable(() => this.types.delete(tag)) };
  }

  /** The registered type of the value at `index`, if it has one. */
  typeAt(L: State, index: number): UserdataType | undefined {
    const { api } = this.stack;
    if (api.lua_type(L, index) !== Type.userdata) return undefined;
    return this.types.get(this.stack.words[api.lua_touserdata(L, index) >> 2]);
  }

  /** With `copy`, the result does not point into Lua's memory. */
  read(L: State, index: number, copy = false, depth = 0): unknown {
    const { api } = this.stack;
    switch (api.lua_type(L, index)) {
      case Type.none:
      case Type.nil:
        return undefined;
      case Type.boolean:
        return api.lua_toboolean(L, index) !== 0;
      case Type.number:
        return api.lua_tonumberx(L, index, 0);
      case Type.string:
        return this.stack.toText(L, index);
      case Type.table:
        if (!api.lua_getmetatable(L, index))
          return this.readTable(L, api.lua_absindex(L, index), copy, depth);
        this.stack.pop(L);
        return this.reference(L, index);
      default: {
        const type = this.typeAt(L, index);
        if (!type) return this.reference(L, index);
        return copy && type.copy ? type.copy(L, index) : type.read(L, index);
      }
    }
  }

  /** With `wholeAsInteger`, whole numbers become integers, as if they had been typed. */
  push(L: State, value: unknown, wholeAsInteger = false, depth = 0): void {
    const { api } = this.stack;
    if (value === undefined || value === null) {
      api.lua_pushnil(L);
    } else if (typeof value === "number") {
      if (wholeAsInteger && Number.isSafeInteger(value)) api.lua_pushinteger(L, BigInt(value));
      else api.lua_pushnumber(L, value);
    } else if (typeof value === "bigint") {
      api.lua_pushinteger(L, value);
    } else if (typeof value === "boolean") {
      api.lua_pushboolean(L, Number(value));
    } else if (typeof value === "string") {
      this.stack.pushText(L, value);
    } else if (typeof value === "function") {
      this.stack.pushFunction(L, (thread) => this.pushResults(thread, value(...this.readAll(thread))));
    } else if (typeof value === "object") {
      this.pushObject(L, value, wholeAsInteger, depth);
    } else {
      throw new Error(`a ${typeof value} cannot be passed to Lua`);
    }
  }

  /** Every value of the present frame from `first` on. */
  readAll(L: State, first = 1, copy = false): unknown[] {
    const values = [];
    for (let i = first, top = this.stack.api.lua_gettop(L); i <= top; i++) values.push(this.read(L, i, copy));
    return values;
  }

  /** Pushes what a JavaScript function returned, and says how many values that was. */
  pushResults(L: State, result: unknown, isInteger: readonly boolean[] = []): number {
    if (result === undefined) return 0;
    const results = result instanceof Multiple ? result.values : [result];
    this.stack.reserve(L, results.length + 4);
    results.forEach((value, i) => this.push(L, value, isInteger[i]));
    return results.length;
  }

  /** Calls the function that `pushTarget` pushes, and returns copies of its results. */
  call(pushTarget: (L: State) => void, args: readonly unknown[], thread = this.stack.current): unknown[] {
    return this.stack.protect((L) => {
      this.stack.reserve(L, args.length + 4);
      pushTarget(L);
      for (const arg of args) this.push(L, arg);
      this.stack.api.lua_callk(L, args.length, ALL_RESULTS, 0, 0);
      this.stack.reserve(L, 4);
      return this.readAll(L, 1, true);
    }, thread);
  }

  /** Calls one of the kernel's own Lua functions on the main thread, where Stop cannot cut it short. */
  callKernel(name: string, ...args: unknown[]): unknown[] {
    return this.call((L) => this.stack.pushKernel(L, name), args, this.stack.main);
  }

  reference(L: State, index: number): LuaReference {
    const luaType = this.stack.typeName(L, index);
    this.stack.api.lua_pushvalue(L, index);
    const reference = new Reference(this, this.stack.api.luaL_ref(L, REGISTRY), luaType);
    this.collected.register(reference, reference.key);
    return reference;
  }

  close(): void {
    this.closed = true;
  }

  private descend(L: State, identity: unknown, depth: number): void {
    this.nesting.enter(identity, depth);
    this.stack.reserve(L, 6);
  }

  private readTable(L: State, index: number, copy: boolean, depth: number): unknown {
    const { api } = this.stack;
    this.descend(L, api.lua_topointer(L, index), depth);
    const length = Number(api.lua_rawlen(L, index));
    const items: unknown[] = [];
    const fields: [string, unknown][] = [];
    let count = 0;
    api.lua_pushnil(L);
    while (api.lua_next(L, index)) {
      count++;
      const value = this.read(L, -1, copy, depth + 1);
      const key = this.read(L, -2, copy, depth + 1);
      if (Number.isInteger(key) && (key as number) >= 1 && (key as number) <= length)
        items[(key as number) - 1] = value;
      else if (typeof key === "object") throw new Error("a table's keys must be strings or numbers here");
      else fields.push([String(key), value]);
      this.stack.pop(L);
    }
    if (fields.length === 0 && length - count <= MAX_HOLES) return items;
    for (const [i, value] of Object.entries(items)) fields.push([String(Number(i) + 1), value]);
    return Object.fromEntries(fields);
  }

  private pushObject(L: State, value: object, wholeAsInteger: boolean, depth: number): void {
    const { api } = this.stack;
    this.descend(L, value, depth);
    if (value instanceof Reference) {
      api.lua_rawgeti(L, REGISTRY, BigInt(value.key));
      return;
    }
    if (value instanceof Uint8Array) {
      this.stack.pushBytes(L, value);
      return;
    }
    for (const type of this.types.values()) {
      if (type.owns(value)) {
        type.push(L, value);
        return;
      }
    }
    if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) {
      const items = value as ArrayLike<unknown>;
      if (items.length > MAX_LIST_LENGTH) throw new Error(`not enough memory for a list of ${items.length}`);
      api.lua_createtable(L, items.length, 0);
      for (let i = 0; i < items.length; i++) {
        this.push(L, items[i], wholeAsInteger, depth + 1);
        api.lua_rawseti(L, -2, BigInt(i + 1));
      }
      return;
    }
    api.lua_createtable(L, 0, 0);
    for (const [key, field] of value instanceof Map ? value : Object.entries(value)) {
      this.push(L, key, true, depth + 1);
      this.push(L, field, wholeAsInteger, depth + 1);
      api.lua_rawset(L, -3);
    }
  }
}
