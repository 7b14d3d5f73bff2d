import { auditTime, filter, merge, type Observable } from "rxjs";
import type { EngineClient } from "../session/engine-client.ts";

/** Fires when Lua's variables may have changed and the engine is free to be asked, and once at first. */
export function variablesChanged(engine: EngineClient): Observable<unknown> {
  const idle$ = engine.busy$.pipe(filter((busy) => !busy));
  return merge(idle$, engine.assignments$, engine.connection.started$).pipe(auditTime(60));
}
