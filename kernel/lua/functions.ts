import type { Declaration } from "../schema/declarations.ts";
import type { Signature } from "../schema/manifest.ts";
import type { WasmFunction } from "../wasm/arguments.ts";
import { Arguments } from "./arguments.ts";
import { ALL_RESULTS, Type, upvalueIndex, type RawFunction, type State } from "./c-api.ts";
import type { Runner } from "./runner.ts";
import type { LuaStack } from "./stack.ts";
import type { LuaReference, LuaValues } from "./values.ts";

/** Arguments go on JavaScript's stack, which is under a megabyte in a worker. */
const MAX_ARGUMENTS = 35_000;

/** A JavaScript function for Lua to call. It may return a promise, or `multiple(...)`. */
export type Implementation = (...args: never[]) => unknown;

/** Makes Lua functions out of declarations, JavaScript functions and WebAssembly exports. */
export class LuaFunctions {
  private readonly returnAll: number;

  constructor(
    private readonly stack: LuaStack,
    private readonly values: LuaValues,
    private readonly runner: Runner,
  ) {
    this.returnAll = stack.pointerTo((L) => stack.api.lua_gettop(L), "iiii");
  }

  /** Passes arguments as they come. `bytesAt` lists the positions, from 0, whose strings stay bytes. */
  plain(
    implementation: Implementation,
    bytesAt: readonly number[] = [],
    isInteger: boolean[] = [],
  ): RawFunction {
    const { api } = this.stack;
    return (L) => {
      const count = api.lua_gettop(L);
      if (count > MAX_ARGUMENTS) throw new Error(`it takes at most ${MAX_ARGUMENTS} arguments, got ${count}`);
      const args: unknown[] = [];
      for (let i = 0; i < count; i++) {
        const asBytes = bytesAt.includes(i) && api.lua_type(L, i + 1) === Type.string;
        args.push(asBytes ? this.stack.toBytes(L, i + 1).slice() : this.values.read(L, i + 1));
      }
      const result = implementation(...(args as never[]));
      if (!(result instanceof Promise)) return this.values.pushResults(L, result, isInteger);
      return this.runner.suspend(L, result, (thread, value) =>
        this.values.pushResults(thread, value, isInteger),
      );
    };
  }

  wasm(target: WasmFunction, { params, result }: Signature): RawFunction {
    const passed = params.filter((param) => param !== "length");
    const bytesAt = passed.flatMap((param, i) => (param === "u8[]" ? [i] : []));
    return this.plain(target, bytesAt, [result === "i32"]);
  }

  /** A function that settles its arguments as declared, then calls Lua or JavaScript. */
  declared(declaration: Declaration, implementation: Implementation | LuaReference): LuaReference {
    let call: RawFunction | undefined;
    const inLua = typeof implementation !== "function";
    return this.stack.protect((L) => {
      if (inLua) this.values.push(L, implementation);
      // Built on first call, to keep activation quick.
      const lazily: RawFunction = (thread) =>
        (call ??= this.build(declaration, inLua ? undefined : implementation))(thread);
      this.stack.pushFunction(L, lazily, inLua ? 1 : 0);
      return this.values.reference(L, -1);
    });
  }

  /** Holds a raw function as a Lua value. */
  hold(fn: RawFunction): LuaReference {
    return this.stack.protect((L) => {
      this.stack.pushFunction(L, fn);
      return this.values.reference(L, -1);
    });
  }

  private build(declaration: Declaration, implementation?: Implementation): RawFunction {
    const args = new Arguments(declaration, this.stack, this.values);
    const bytesAt = args.params.flatMap((param, i) => (param.takesBytes ? [i + args.offset] : []));
    const isInteger = declaration.returns.map(({ type }) => /^integer\b/.test(type));
    const call = implementation
      ? this.plain(implementation, bytesAt, isInteger)
      : (L: State) => this.callUpvalue(L);
    return (L) => {
      args.settle(L);
      return call(L);
    };
  }

  private callUpvalue(L: State): number {
    const { api } = this.stack;
    api.lua_pushvalue(L, upvalueIndex(2));
    api.lua_rotate(L, 1, 1);
    api.lua_callk(L, api.lua_gettop(L) - 1, ALL_RESULTS, 0, this.returnAll);
    return api.lua_gettop(L);
  }
}
