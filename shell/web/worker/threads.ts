import { disposable } from "../../../kernel/disposable.ts";
import type { Peer } from "../../../kernel/index.ts";
import type { Threads } from "../../../kernel/wasm/pool.ts";

/** Threads that the page starts, because a worker's own would wait until it was idle. None without isolation. */
export function pageThreads(page: Peer): Threads | undefined {
  if (!crossOriginIsolated) return undefined;
  let started = 0;
  return {
    count: navigator.hardwareConcurrency,
    start(order) {
      const id = ++started;
      // By a port, so that the page never holds the memory.
      const { port1, port2 } = new MessageChannel();
      port1.postMessage(order);
      page.emit("startHelper", { id, port: port2 }, [port2]);
      return disposable(() => {
        port1.close();
        page.emit("endHelper", id);
      });
    },
  };
}
