import { messageOf } from "./errors.ts";

/** Something registered that can be taken back. Disposing twice does nothing more. */
export interface Disposable {
  dispose(): void;
}

type Cleanup = Disposable | { unsubscribe(): void } | (() => void);

/** Wraps a clean-up function so that it runs at most once. */
export function disposable(cleanup: () => void): Disposable {
  let done = false;
  return {
    dispose() {
      if (done) return;
      done = true;
      cleanup();
    },
  };
}

/** Gathers clean-ups and runs them newest first, carrying on past any that throws. */
export class Scope implements Disposable {
  private cleanups: Cleanup[] = [];
  private disposed = false;

  /** Takes a disposable, an rxjs subscription or a function. A disposed scope runs it at once. */
  add<T extends Cleanup>(cleanup: T): T {
    if (this.disposed) runCleanup(cleanup);
    else this.cleanups.push(cleanup);
    return cleanup;
  }

  dispose(): void {
    this.disposed = true;
    const errors: unknown[] = [];
    for (const cleanup of this.cleanups.splice(0).reverse()) {
      try {
        runCleanup(cleanup);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw new AggregateError(errors, errors.map(messageOf).join("; "));
  }
}

function runCleanup(cleanup: Cleanup): void {
  if (typeof cleanup === "function") cleanup();
  else if ("dispose" in cleanup) cleanup.dispose();
  else cleanup.unsubscribe();
}
