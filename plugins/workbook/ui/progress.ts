import type { UiContext } from "retort-workbench/ui";
import type { Steps } from "../src/model/steps.ts";
import { Job } from "../src/tables/reading.ts";
import type { Controller } from "./controller.ts";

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

/**
 * Works something out from the active workbook's cells while the page goes on answering. Undefined if the user
 * cancels. An edit in the meantime is an error, since the result would overwrite it.
 */
export async function inSteps<T>(
  { context, store, book }: Controller,
  title: string,
  steps: Steps<T>,
): Promise<T | undefined> {
  let isStale = false;
  const watching = store.changes$.subscribe((event) => {
    isStale ||= event.book === book.id && event.type !== "view" && event.type !== "part";
  });
  const result = await withProgress(context, title, async (job) => {
    for (;;) {
      const next = steps.next();
      if (next.done) return next.value;
      await job.pause(next.value);
      if (isStale) return undefined;
    }
  }).finally(() => watching.unsubscribe());
  if (isStale) throw new Error(`${title} was given up, because the workbook was edited meanwhile.`);
  return result;
}
