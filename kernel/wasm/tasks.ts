/** Some tasks of one function, as wasm/lib/parallel.ts offers them. All but `count` are the module's own words. */
export type Job = [task: number, count: number, context: number, scratch: number, scratchEach: number];

/** The words of a board. Those that threads contend for lie in cache lines of their own. */
const UNCLAIMED = 0;
const UNFINISHED = 16;
const JOB = 32;
const FAILURE = 40;
const MESSAGE_LENGTH = 41;
const MESSAGE = 48;
const MESSAGE_LIMIT = 256;
const SEATS = MESSAGE + MESSAGE_LIMIT;

const Failure = { none: 0, thrown: 1, trapped: 2 };

/** How far a helper has come. It instantiates the module only while `admitted`, when no other thread is at work. */
export const Seat = { empty: 0, arrived: 1, admitted: 2, ready: 3, failed: 4 };

/** Waking a thread takes longer than the gap between two steps of a factorisation, so a wait starts by polling. */
const POLL_MS = 0.5;

export function isTrap(error: unknown): error is Error {
  return error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
}

/** The shared words through which the threads of one instance take tasks. Whoever is free takes the next. */
export class TaskBoard {
  constructor(readonly words: Int32Array) {}

  static create(helpers: number): TaskBoard {
    return new TaskBoard(new Int32Array(new SharedArrayBuffer(4 * (SEATS + 1 + helpers))));
  }

  get failed(): boolean {
    return Atomics.load(this.words, FAILURE) !== Failure.none;
  }

  seat(thread: number): number {
    return Atomics.load(this.words, SEATS + thread);
  }

  setSeat(thread: number, seat: number): void {
    Atomics.store(this.words, SEATS + thread, seat);
    Atomics.notify(this.words, SEATS + thread);
  }

  awaitSeatChange(thread: number, from: number, milliseconds?: number): void {
    Atomics.wait(this.words, SEATS + thread, from, milliseconds);
  }

  /** Offers the job's tasks from `first` up to, but not including, `end`. */
  post(job: Job, first: number, end: number): void {
    const [task, , ...rest] = job;
    this.words.set([task, end, ...rest], JOB);
    Atomics.store(this.words, UNFINISHED, end - first);
    Atomics.store(this.words, UNCLAIMED, end - first);
    Atomics.notify(this.words, UNCLAIMED);
  }

  /** Runs tasks until none is unclaimed. Thread 0 is the engine's. */
  work(thread: number, run: (...args: number[]) => unknown): void {
    const { words } = this;
    for (let left; (left = Atomics.load(words, UNCLAIMED)) > 0 && !this.failed;) {
      if (Atomics.compareExchange(words, UNCLAIMED, left, left - 1) !== left) continue;
      // Read only now: the job cannot be replaced while one of its tasks is claimed.
      const [task, end, context, scratch, scratchEach] = words.subarray(JOB, FAILURE);
      run(task, end - left, context, scratch + thread * scratchEach, scratchEach);
      if (Atomics.sub(words, UNFINISHED, 1) === 1) Atomics.notify(words, UNFINISHED);
    }
  }

  awaitTasks(): void {
    this.awaitChange(UNCLAIMED, 0, Infinity);
  }

  /** Waits a while for the claimed tasks, and says whether they are done. Throws what a helper's task threw. */
  awaitEnd(milliseconds: number): boolean {
    const { words } = this;
    const left = Atomics.load(words, UNFINISHED);
    if (left > 0) this.awaitChange(UNFINISHED, left, milliseconds);
    const length = Atomics.load(words, MESSAGE_LENGTH);
    if (length === 0) return Atomics.load(words, UNFINISHED) === 0;
    const message = String.fromCharCode(...words.subarray(MESSAGE, MESSAGE + length));
    throw words[FAILURE] === Failure.trapped ? new WebAssembly.RuntimeError(message) : new Error(message);
  }

  /** Ends all work for good. The first failure is the one that is reported. */
  fail(error: Error): void {
    const { words } = this;
    const kind = isTrap(error) ? Failure.trapped : Failure.thrown;
    if (Atomics.compareExchange(words, FAILURE, Failure.none, kind) !== Failure.none) return;
    const message = error.message.slice(0, MESSAGE_LIMIT) || "a task failed";
    for (let i = 0; i < message.length; i++) words[MESSAGE + i] = message.charCodeAt(i);
    Atomics.store(words, MESSAGE_LENGTH, message.length);
    Atomics.store(words, UNCLAIMED, -1);
    Atomics.notify(words, UNCLAIMED);
    Atomics.notify(words, UNFINISHED);
  }

  private awaitChange(word: number, from: number, milliseconds: number): void {
    for (const end = performance.now() + POLL_MS; performance.now() < end;) {
      for (let i = 0; i < 50; i++) if (Atomics.load(this.words, word) !== from) return;
    }
    Atomics.wait(this.words, word, from, milliseconds);
  }
}
