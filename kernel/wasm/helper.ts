import { instantiate } from "./imports.ts";
import { Seat, TaskBoard } from "./tasks.ts";

/** All that a helper thread is told. It crosses as by `structuredClone`. */
export interface HelperOrder {
  name: string;
  compiled: WebAssembly.Module;
  memory: WebAssembly.Memory;
  board: Int32Array;
  /** From 1. */
  thread: number;
}

/** The whole life of a helper thread. It returns once the instance that it serves has been dropped. */
export function runHelper({ name, compiled, memory, board: words, thread }: HelperOrder): void {
  const board = new TaskBoard(words);
  function checkStop(): void {
    if (board.failed) throw new Error("stopped");
  }

  board.setSeat(thread, Seat.arrived);
  board.awaitSeatChange(thread, Seat.arrived);
  let runTask;
  try {
    runTask = instantiate(name, compiled, { checkStop }, memory).retortRunTask;
  } catch {
    // The others do its share.
    return board.setSeat(thread, Seat.failed);
  }
  board.setSeat(thread, Seat.ready);

  try {
    while (!board.failed) {
      board.work(thread, runTask);
      board.awaitTasks();
    }
  } catch (error) {
    board.fail(error as Error);
  }
}
