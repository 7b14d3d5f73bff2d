import { debounceTime, filter, skipWhile, take, type Subscription } from "rxjs";
import type { Session } from "../session/session.ts";

const IDLE_MS = 2000;

/** At the first pause after a run, has the worker fetch the small plugins, so that their first use need not wait. */
export function prefetchWhenIdle({ engine, site }: Session): Subscription {
  const savesData = () => (navigator as { connection?: { saveData?: boolean } }).connection?.saveData;
  return engine.busy$
    .pipe(
      skipWhile((busy) => !busy),
      debounceTime(IDLE_MS),
      filter((busy) => !busy && navigator.onLine && !savesData()),
      take(1),
    )
    .subscribe(() => engine.connection.shell.emit("prefetch", site.small));
}
