import { LuaWasm } from "wasmoon";
import type { CApi } from "./c-api.ts";

export interface VmExports extends CApi {
  memory: WebAssembly.Memory;
  malloc(bytes: number): number;
  free(pointer: number): void;
}

export interface Vm {
  exports: VmExports;
  /** Gives a JavaScript function a C function pointer. The signature is Emscripten's: result, then parameters. */
  addFunction(fn: (...args: number[]) => number | void, signature: string): number;
}

let lastStart: Promise<unknown> = Promise.resolve();

/** Starts a Lua VM from the path or URL of wasmoon's glue.wasm. */
export function startVm(location: string): Promise<Vm> {
  // One at a time, because each start borrows the global WebAssembly functions.
  const start = lastStart.then(() => startAndCapture(location));
  lastStart = start.catch(() => undefined);
  return start;
}

/** wasmoon hides its instance behind wrappers that double the cost of a call, so catch it as it is made. */
async function startAndCapture(location: string): Promise<Vm> {
  let exports: VmExports | undefined;
  const { instantiate, instantiateStreaming } = WebAssembly;

  function watched<F>(original: F): F {
    return (async (...args: unknown[]) => {
      const result = await (original as (...args: unknown[]) => Promise<{ instance?: WebAssembly.Instance }>)(
        ...args,
      );
      if (result.instance?.exports.lua_newuserdatauv)
        exports = result.instance.exports as unknown as VmExports;
      return result;
    }) as F;
  }

  Object.assign(WebAssembly, {
    instantiate: watched(instantiate),
    instantiateStreaming: watched(instantiateStreaming),
  });
  try {
    const { module } = await LuaWasm.initialize(location);
    if (!exports) throw new Error("the Lua VM started without exposing its exports");
    return { exports, addFunction: (fn, signature) => module.addFunction(fn, signature) };
  } finally {
    Object.assign(WebAssembly, { instantiate, instantiateStreaming });
  }
}
