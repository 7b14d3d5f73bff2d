import { messageOf } from "../errors.ts";
import { REGISTRY, Type, upvalueIndex, type CApi, type RawFunction, type State } from "./c-api.ts";
import type { Vm } from "./vm.ts";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

const SCRATCH_BYTES = 4096;
const TYPE_NAMES = [
  "nil",
  "boolean",
  "userdata",
  "number",
  "string",
  "table",
  "function",
  "userdata",
  "thread",
];

/** Lua unwinds by throwing a number through JavaScript frames. Any `catch` in a binding must throw it on. */
export function isLuaUnwinding(error: unknown): boolean {
  return typeof error === "number";
}

/** The thin bridge to Lua's C API: memory, strings, functions and errors. For hot paths; most plugins need none of it. */
export class LuaStack {
  readonly api: CApi;
  readonly main: State;
  /** The thread whose call JavaScript is answering, or `main` between calls. */
  current: State;

  private readonly scratch: number;
  /** Where the C API writes a length or a count. */
  readonly resultCell: number;
  private readonly cStrings = new Map<string, number>();
  private readonly dispatched: RawFunction[] = [];
  private readonly dispatcher: number;
  private readonly protector: number;
  private protectedWork?: RawFunction;
  private doubleView = new Float64Array(0);
  private wordView = new Int32Array(0);
  private byteView = new Uint8Array(0);

  constructor(private readonly vm: Vm) {
    // A plain copy: V8 calls through it faster than through the frozen exports object.
    this.api = { ...vm.exports };
    this.scratch = vm.exports.malloc(SCRATCH_BYTES);
    this.resultCell = vm.exports.malloc(8);
    this.main = this.api.luaL_newstate();
    this.current = this.main;
    this.api.luaL_openlibs(this.main);
    this.dispatcher = this.pointerTo((L) =>
      this.enter(L, this.dispatched[this.api.lua_tonumberx(L, upvalueIndex(1), 0)]),
    );
    this.protector = this.pointerTo((L) => this.enter(L, this.protectedWork!));
  }

  get memory(): WebAssembly.Memory {
    return this.vm.exports.memory;
  }

  /** Lua's memory as doubles. Any call that allocates may make an earlier view stale. */
  get doubles(): Float64Array {
    if (this.doubleView.length === 0) this.doubleView = new Float64Array(this.vm.exports.memory.buffer);
    return this.doubleView;
  }

  get words(): Int32Array {
    if (this.wordView.length === 0) this.wordView = new Int32Array(this.vm.exports.memory.buffer);
    return this.wordView;
  }

  get bytes(): Uint8Array {
    if (this.byteView.length === 0) this.byteView = new Uint8Array(this.vm.exports.memory.buffer);
    return this.byteView;
  }

  /** A C string that lasts as long as the engine, for fixed keys. */
  cString(text: string): number {
    let pointer = this.cStrings.get(text);
    if (pointer === undefined) {
      const encoded = encoder.encode(`${text}\0`);
      pointer = this.vm.exports.malloc(encoded.length);
      if (!pointer) throw new Error("not enough memory");
      this.bytes.set(encoded, pointer);
      this.cStrings.set(text, pointer);
    }
    return pointer;
  }

  /** A view of a Lua string, good until Lua next allocates. */
  toBytes(L: State, index: number): Uint8Array {
    const pointer = this.api.lua_tolstring(L, index, this.resultCell);
    return this.bytes.subarray(pointer, pointer && pointer + this.words[this.resultCell >> 2]);
  }

  toText(L: State, index: number): string {
    return decoder.decode(this.toBytes(L, index));
  }

  pushBytes(L: State, bytes: Uint8Array): void {
    if (bytes.length <= SCRATCH_BYTES) {
      this.bytes.set(bytes, this.scratch);
      this.api.lua_pushlstring(L, this.scratch, bytes.length);
      return;
    }
    if (bytes.length >= 2 ** 31) throw new Error("not enough memory");
    // Staged in a userdata, which Lua frees even if making the string fails.
    const staging = this.api.lua_newuserdatauv(L, bytes.length, 0);
    this.bytes.set(bytes, staging);
    this.api.lua_pushlstring(L, staging, bytes.length);
    this.remove(L, -2);
  }

  pushText(L: State, text: string): void {
    if (text.length * 3 > SCRATCH_BYTES) {
      this.pushBytes(L, encoder.encode(text));
      return;
    }
    const { written } = encoder.encodeInto(
      text,
      this.bytes.subarray(this.scratch, this.scratch + SCRATCH_BYTES),
    );
    this.api.lua_pushlstring(L, this.scratch, written);
  }

  pop(L: State, count = 1): void {
    this.api.lua_settop(L, -count - 1);
  }

  remove(L: State, index: number): void {
    this.api.lua_rotate(L, index, -1);
    this.pop(L);
  }

  /** Pops the top value into `index`. */
  replace(L: State, index: number): void {
    this.api.lua_copy(L, -1, index);
    this.pop(L);
  }

  reserve(L: State, slots: number): void {
    if (!this.api.lua_checkstack(L, slots)) throw new Error("stack overflow");
  }

  /** Pops the top value and keeps it for good. `pushPinned` brings it back quickly. */
  pin(L: State): number {
    const key = this.vm.exports.malloc(1);
    this.api.lua_rawsetp(L, REGISTRY, key);
    return key;
  }

  pushPinned(L: State, key: number): void {
    this.api.lua_rawgetp(L, REGISTRY, key);
  }

  /** Pushes a field of the table at `index` and returns its type. */
  field(L: State, index: number, key: string): number {
    return this.api.lua_getfield(L, index, this.cString(key));
  }

  /** Pushes one of the kernel's own Lua functions. */
  pushKernel(L: State, name: string): void {
    this.field(L, REGISTRY, "retort");
    this.field(L, -1, name);
    this.remove(L, -2);
  }

  /** Pushes the metatable of a named type, which Lua files reach as `plugin.metatable(name)`. */
  pushMetatable(L: State, name: string): void {
    this.pushKernel(L, "metatable");
    this.pushText(L, name);
    this.api.lua_callk(L, 1, 1, 0, 0);
  }

  hasMetafield(L: State, index: number, name: string): boolean {
    const found = this.api.luaL_getmetafield(L, index, this.cString(name)) !== Type.nil;
    if (found) this.pop(L);
    return found;
  }

  /** The name that `__name` gives a value, or else Lua's own. */
  typeName(L: State, index: number): string {
    const value = this.api.lua_absindex(L, index);
    const type = this.api.lua_type(L, value);
    if (type === Type.table || type === Type.userdata) {
      const kind = this.api.luaL_getmetafield(L, value, this.cString("__name"));
      if (kind === Type.function) {
        this.api.lua_pushvalue(L, value);
        this.api.lua_callk(L, 1, 1, 0, 0);
      }
      if (kind !== Type.nil) {
        const name = this.api.lua_type(L, -1) === Type.string ? this.toText(L, -1) : undefined;
        this.pop(L);
        if (name) return name;
      }
    }
    return TYPE_NAMES[type] ?? "nil";
  }

  /** Pushes a function that is cheap to make. Its `upvalues`, popped from the stack, are numbered from 2. */
  pushFunction(L: State, fn: RawFunction, upvalues = 0): void {
    this.api.lua_pushnumber(L, this.dispatched.push(fn) - 1);
    this.api.lua_rotate(L, -upvalues - 1, 1);
    this.api.lua_pushcclosure(L, this.dispatcher, upvalues + 1);
  }

  /** Pushes a function that is as cheap as possible to call. It does not set `current`. */
  pushFastFunction(L: State, fn: RawFunction, upvalues = 0): void {
    this.api.lua_pushcclosure(L, this.pointerTo(fn), upvalues);
  }

  /** A C function pointer. What `fn` throws becomes a Lua error. */
  pointerTo(fn: RawFunction, signature = "ii"): number {
    return this.vm.addFunction((L) => {
      try {
        return fn(L);
      } catch (error) {
        if (isLuaUnwinding(error)) throw error;
        return this.raise(L, messageOf(error));
      }
    }, signature);
  }

  /** Runs `fn` with `L` as the current thread. */
  enter<T>(L: State, fn: (L: State) => T): T {
    const previous = this.current;
    this.current = L;
    try {
      return fn(L);
    } finally {
      this.current = previous;
    }
  }

  /** Works on an empty stack frame. A Lua error in it is thrown as a JavaScript Error. */
  protect<T>(work: (L: State) => T, L = this.current): T {
    const top = this.api.lua_gettop(L);
    let result: T | undefined;
    let failure: { error: unknown } | undefined;
    this.protectedWork = () => {
      try {
        result = work(L);
      } catch (error) {
        if (isLuaUnwinding(error)) throw error;
        failure = { error };
      }
      return 0;
    };
    this.reserve(L, 2);
    this.api.lua_pushcclosure(L, this.protector, 0);
    if (this.api.lua_pcallk(L, 0, 0, 0, 0, 0) !== 0) failure = { error: new Error(this.errorText(L)) };
    this.api.lua_settop(L, top);
    if (failure) throw failure.error;
    return result as T;
  }

  /** The error value on top of the stack, as text. */
  errorText(L: State): string {
    const type = this.api.lua_type(L, -1);
    return type === Type.string ? this.toText(L, -1) : `(error object is a ${TYPE_NAMES[type]} value)`;
  }

  /** Compiles Lua source and pushes it as a function. */
  pushChunk(L: State, source: Uint8Array, name: string): void {
    this.pushBytes(L, source);
    const pointer = this.api.lua_tolstring(L, -1, 0);
    if (this.api.luaL_loadbufferx(L, pointer, source.length, this.cString(name), 0) !== 0)
      this.api.lua_error(L);
    this.remove(L, -2);
  }

  /** Raises a Lua error at the user's line, naming the function that they called. */
  private raise(L: State, message: string): never {
    this.api.lua_settop(L, 0);
    this.pushKernel(L, "locate");
    this.pushText(L, message);
    this.api.lua_callk(L, 1, 1, 0, 0);
    return this.api.lua_error(L);
  }
}
