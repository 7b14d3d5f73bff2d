import type { Interface } from "node:readline";

/** The lines of input, which go to the prompt or to `io.read`, whichever asks next. */
export class Lines {
  private readonly iterator: AsyncIterator<string>;
  private coming?: Promise<string | undefined>;
  private giveUp?: () => void;

  constructor(terminal: Interface) {
    this.iterator = terminal[Symbol.asyncIterator]();
  }

  /** Undefined at the end of the input, and after `interrupt`. */
  next(): Promise<string | undefined> {
    const coming = (this.coming ??= this.iterator.next().then(({ value }) => value));
    return new Promise((resolve, reject) => {
      let wanted = true;
      this.giveUp = () => {
        wanted = false;
        resolve(undefined);
      };
      coming.then((line) => {
        if (wanted) this.coming = undefined;
        resolve(line);
      }, reject);
    });
  }

  /** Ends the present wait. The line that it waited for goes to the next one. */
  interrupt(): void {
    this.giveUp?.();
  }
}
