import type { UiContext } from "retort-workbench/ui";
import { Job } from "../../src/tables/reading.ts";

/** Shows work in the status bar. Undefined if the user cancels it. */
export function withProgress<T>(
  context: UiContext,
  title: string,
  work: (job: Job) => Promise<T>,
): Promise<T | undefined> {
  return context.progress(title, async ({ signal, report }) => {
    let shown = 0;
    const job = new Job((fraction) => {
      signal.throwIfAborted();
      if (fraction - shown > 0.01) report((shown = fraction));
    });
    try {
      const result = await work(job);
      return signal.aborted ? undefined : result;
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    }
  });
}
