/** Long work, which now and then yields the fraction that is done, so that the page can pause or abandon it. */
export type Steps<T> = Generator<number, T, undefined>;

/** Work yields after about this many rows or comparisons. */
export const STEP = 4096;

export function atOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}

/** Runs work as the stretch between two fractions of a larger one. */
export function* between<T>(from: number, to: number, steps: Steps<T>): Steps<T> {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    yield from + next.value * (to - from);
  }
}
