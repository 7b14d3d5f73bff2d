import type { Disposable } from "../disposable.ts";
import type { HelperOrder } from "./helper.ts";
import type { Exports } from "./imports.ts";
import { Seat, TaskBoard, type Job } from "./tasks.ts";

/** What a shell supplies where threads can share memory. */
export interface Threads {
  /** How many threads may work at once, the engine's own included. */
  count: number;
  /** Starts a thread that passes the order to `runHelper`. It must start even while the engine is busy. */
  start(order: HelperOrder): Disposable;
}

/** Past this, the products that fit in memory gain little. */
const MAX_THREADS = 8;
const STOP_CHECK_MS = 20;

/**
 * The helper threads of one instance of a module. They start when it first asks for them, and it never waits for
 * that: until they have arrived, the engine's thread takes every task itself.
 */
export class Pool implements Disposable {
  private readonly size: number;
  private readonly board: TaskBoard;
  private helpers?: Disposable[];

  constructor(
    private readonly threads: Threads,
    private readonly module: Pick<HelperOrder, "name" | "compiled" | "memory">,
    private readonly checkStop: () => void,
  ) {
    this.size = Math.min(threads.count, MAX_THREADS);
    this.board = TaskBoard.create(this.size - 1);
  }

  /** How many threads may take tasks. */
  start(): number {
    if (!this.helpers) {
      this.helpers = [];
      try {
        for (let thread = 1; thread < this.size; thread++)
          this.helpers.push(this.threads.start({ ...this.module, board: this.board.words, thread }));
      } catch {
        // The system has no more threads to give, and the work needs none.
      }
    }
    return 1 + this.helpers.length;
  }

  /** Returns when every task is done. After it has thrown, the instance must be dropped. */
  run(job: Job, exports: Exports, staticBytes: number): void {
    const { board } = this;
    const [, count] = job;
    for (let first = 0; first < count;) {
      const seats = this.admitArrivals(staticBytes);
      // A helper can join only between rounds, so while one is on its way a round is a task for each thread.
      const working = 1 + seats.filter((seat) => seat === Seat.ready).length;
      const end = seats.includes(Seat.empty) ? Math.min(first + working, count) : count;
      board.post(job, first, end);
      board.work(0, exports.retortRunTask);
      while (!board.awaitEnd(STOP_CHECK_MS)) this.checkStop();
      first = end;
    }
  }

  dispose(): void {
    this.board.fail(new Error("stopped"));
    for (const helper of this.helpers?.splice(0) ?? []) helper.dispose();
  }

  /** Returns each helper's seat. */
  private admitArrivals(staticBytes: number): number[] {
    return (this.helpers ?? []).map((_, i) => {
      if (this.board.seat(i + 1) === Seat.arrived) this.admit(i + 1, staticBytes);
      return this.board.seat(i + 1);
    });
  }

  /** Instantiating writes the module's static data anew, so what was there is put back. */
  private admit(thread: number, staticBytes: number): void {
    const { board } = this;
    const data = new Uint8Array(this.module.memory.buffer, 0, staticBytes);
    const saved = data.slice();
    board.setSeat(thread, Seat.admitted);
    while (board.seat(thread) === Seat.admitted) {
      board.awaitSeatChange(thread, Seat.admitted, STOP_CHECK_MS);
      this.checkStop();
    }
    data.set(saved);
  }
}
