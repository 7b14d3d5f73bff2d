const WINDOW_MS = 50;
const SENDS_PER_WINDOW = 8;

/**
 * Sends news at once while there is little of it, so that nothing is lost if the worker then hangs, and in
 * batches when a script floods it, so that the page stays responsive.
 */
export class Outbox {
  private windowEnd = 0;
  private sends = 0;
  private waiting = false;

  constructor(private readonly send: () => void) {}

  /** Says that there is something to send. */
  notify(): void {
    const now = performance.now();
    if (now >= this.windowEnd) {
      this.windowEnd = now + WINDOW_MS;
      this.sends = 0;
    }
    const wasWaiting = this.waiting;
    this.waiting = true;
    if (this.sends++ < SENDS_PER_WINDOW) this.flush();
    else if (!wasWaiting) queueMicrotask(() => this.flush());
  }

  flush(): void {
    if (!this.waiting) return;
    this.waiting = false;
    this.send();
  }
}
