// Choosing among observations: at random, or those that are complete.
import { copy, at, get, set } from "../../lib/memory";
import { randomBelow } from "../../lib/random";

/** Without replacement, each draw is swapped out of the pool (Fisher and Yates). */
export function sample(
  state: usize,
  pool: usize,
  poolSize: i32,
  replace: bool,
  out: usize,
  count: i32,
): void {
  for (let i = 0; i < count; i++) {
    const drawn = randomBelow(state, poolSize);
    set(out, i, get(pool, drawn));
    if (!replace) set(pool, drawn, get(pool, --poolSize));
  }
}

/** Sets `incomplete` to 1 for each row that holds NaN, and returns how many rows are still unmarked. */
export function markIncomplete(values: usize, cols: i32, incomplete: usize, rows: i32): i32 {
  let complete = 0;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) if (isNaN(get(values, i * cols + j))) set(incomplete, i, 1);
    if (get(incomplete, i) == 0) complete++;
  }
  return complete;
}

export function keepComplete(values: usize, cols: i32, incomplete: usize, rows: i32, out: usize): void {
  for (let i = 0, kept = 0; i < rows; i++) {
    if (get(incomplete, i) == 0) copy(at(out, cols * kept++), at(values, i * cols), cols);
  }
}
