import { findMemoryImport, type MemoryImport } from "./binary.ts";
import { instantiate, type Exports, type Host } from "./imports.ts";
import { Pool, type Threads } from "./pool.ts";

export interface Instance {
  exports: Exports;
  isShared: boolean;
  /** Ends its threads. */
  dispose(): void;
}

/**
 * V8 does not count shared memory as garbage, and would let dropped instances pile up. It does count an ordinary
 * buffer, which takes no real memory while it is untouched.
 */
function promptCollection(bytes: number): void {
  try {
    void new ArrayBuffer(Math.min(bytes, 2 ** 30));
  } catch {
    // A failed allocation collects too.
  }
}

/** Compiles a module once, and makes instances of it: on shared memory if it asks for threads and there are any. */
export class Instantiator {
  private readonly memoryImport?: MemoryImport;
  private compiled?: WebAssembly.Module;

  constructor(
    private readonly name: string,
    private readonly bytes: Uint8Array,
    private readonly checkStop: () => void,
    private threads?: Threads,
  ) {
    this.memoryImport = findMemoryImport(bytes);
  }

  create(): Instance {
    const shared = this.sharedMemory();
    const binary = () => this.memoryImport?.binary(shared !== undefined) ?? this.bytes;
    const compiled = (this.compiled ??= new WebAssembly.Module(binary() as Uint8Array<ArrayBuffer>));
    if (shared) return this.withPool(compiled, shared);
    const memory = this.memoryImport && new WebAssembly.Memory(this.memoryImport.limits);
    const exports = instantiate(this.name, compiled, { checkStop: this.checkStop }, memory);
    return { exports, isShared: false, dispose: () => undefined };
  }

  private sharedMemory(): WebAssembly.Memory | undefined {
    if (!this.memoryImport || !this.threads || this.threads.count < 2) return undefined;
    try {
      return new WebAssembly.Memory({ ...this.memoryImport.limits, shared: true });
    } catch {
      // Shared memory reserves its greatest size at once, which a small device may refuse.
      this.threads = undefined;
      this.compiled = undefined;
      return undefined;
    }
  }

  private withPool(compiled: WebAssembly.Module, memory: WebAssembly.Memory): Instance {
    const { name, checkStop } = this;
    const pool = new Pool(this.threads!, { name, compiled, memory }, checkStop);
    // Zero while the module starts, which it does alone.
    let staticBytes = 0;
    const host: Host = {
      checkStop,
      threadCount: () => (staticBytes > 0 ? pool.start() : 1),
      runTasks: (...job) => pool.run(job, exports, staticBytes),
    };
    const exports = instantiate(name, compiled, host, memory);
    exports.retortReset?.();
    staticBytes = exports.retortAllocate?.(0);
    return {
      exports,
      isShared: true,
      dispose() {
        pool.dispose();
        promptCollection(memory.buffer.byteLength);
      },
    };
  }
}
