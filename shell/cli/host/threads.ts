import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { disposable } from "../../../kernel/disposable.ts";
import type { Threads } from "../../../kernel/wasm/pool.ts";
import { packageFolder } from "./paths.ts";

function countFrom(setting: number | string): number {
  const count = Number(setting);
  if (Number.isInteger(count) && count >= 1) return count;
  throw new Error(`the number of threads must be a whole number of 1 or more, got "${setting}"`);
}

/** Worker threads that never keep the process alive. */
export function nodeThreads(count?: number): Threads {
  return {
    count: countFrom(count ?? (process.env.RETORT_THREADS || availableParallelism())),
    start(order) {
      // Loaded only now, to shorten every start.
      const { Worker } = createRequire(import.meta.url)(
        "node:worker_threads",
      ) as typeof import("node:worker_threads");
      const script = join(packageFolder, "dist", "helper-thread.js");
      // A helper takes none of the process's flags, and leaves its streams alone.
      const worker = new Worker(script, {
        workerData: order,
        execArgv: [],
        env: {},
        stdout: true,
        stderr: true,
      });
      // One that cannot start takes no tasks, so nothing is lost.
      worker.on("error", () => undefined);
      worker.unref();
      return disposable(() => void worker.terminate());
    },
  };
}
