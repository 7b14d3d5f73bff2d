import type { Outcome } from "./engine.ts";

/** What a console says of a run that failed or was stopped, with the lines of the scripts that led there. */
export function describeEnding({ error = "", stopped, trace = [] }: Outcome): string {
  if (stopped) return trace.length > 0 ? `Stopped at ${trace.join(", called from ")}.` : "Stopped.";
  const callers = trace.slice(trace.findIndex((position) => error.startsWith(`${position}:`)) + 1);
  return [error, ...callers.map((position) => `  called from ${position}`)].join("\n");
}
