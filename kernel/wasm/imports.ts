import type { Job } from "./tasks.ts";

/** What wasm/lib/runtime.ts adds to every module, beside the module's own exports. */
export type Exports = Record<string, (...args: number[]) => number> & {
  memory: WebAssembly.Memory;
  retortAllocate(bytes: number): number;
  retortReset(): void;
  retortRunTask(task: number, index: number, context: number, scratch: number, bytes: number): void;
};

/** What wasm/lib/stop.ts and wasm/lib/parallel.ts import. */
export interface Host {
  checkStop(): void;
  threadCount?(): number;
  runTasks?(...job: Job): void;
}

/** An AssemblyScript string: UTF-16, with its size in bytes just before it. */
function readString({ buffer }: WebAssembly.Memory, pointer: number): string {
  const size = new DataView(buffer).getUint32(pointer - 4, true);
  return String.fromCharCode(...new Uint16Array(buffer, pointer, Math.min(size / 2, 1000)));
}

/** `memory` is for a module that imports its memory. */
export function instantiate(
  name: string,
  compiled: WebAssembly.Module,
  host: Host,
  memory?: WebAssembly.Memory,
): Exports {
  let used = memory;
  function abort(message: number): never {
    throw new Error((message && used && readString(used, message >>> 0)) || `an assertion failed in ${name}`);
  }
  const retort = { threadCount: () => 1, runTasks: () => undefined, ...host };
  const { exports } = new WebAssembly.Instance(compiled, {
    env: { abort, ...(memory && { memory }) },
    retort,
  });
  used ??= exports.memory as WebAssembly.Memory;
  return { ...exports, memory: used } as Exports;
}
