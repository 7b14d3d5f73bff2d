// Work for several threads, in a module whose manifest entry has "threads": true. Otherwise it all runs on one.
import { mark, release, scratchBytes } from "./memory";

@external("retort", "threadCount")
declare function hostThreadCount(): i32;

@external("retort", "runTasks")
declare function runTasks(task: usize, count: i32, context: usize, scratch: usize, scratchEach: usize): void;

/** Keeps two threads' scratch space out of one cache line. */
const LINE: usize = 128;

let isSharing = false;

/** How many threads `parallel` may use: 1 inside a task. Asking starts them, so ask only for long work. */
export function threadCount(): i32 {
  return isSharing ? 1 : hostThreadCount();
}

/**
 * Calls `task(index, context)` for each index below `count`, in any order and on any thread, and returns when all are
 * done. A task may allocate up to `bytes` of scratch space. It sees module-level variables as they were at the start,
 * and must write only to its own scratch space and its own part of the results.
 */
export function parallel(
  task: (index: i32, context: usize) => void,
  count: i32,
  context: usize,
  bytes: usize,
): void {
  const point = mark();
  const threads = count > 1 ? threadCount() : 1;
  if (threads == 1) {
    for (let index = 0; index < count; index++) {
      task(index, context);
      release(point);
    }
    return;
  }
  const each = (bytes + 2 * LINE) & ~(LINE - 1);
  isSharing = true;
  runTasks(changetype<usize>(task), count, context, scratchBytes(<i64>each * threads), each);
  isSharing = false;
  release(point);
}
