import { readSync, writeSync } from "node:fs";
import type { Engine } from "../../kernel/engine.ts";

const DESCRIPTORS = { stdout: 1, stderr: 2 };
const INPUT_BYTES = 65_536;
/** What a shell reports for a program ended by a closed pipe. */
const BROKEN_PIPE_STATUS = 141;

/** Repeats a call for as long as a non-blocking terminal or pipe is not ready. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE") process.exit(BROKEN_PIPE_STATUS);
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** Writes at once. Lua holds the event loop, so a stream would show nothing until a run had ended. */
export function write(stream: keyof typeof DESCRIPTORS, content: Uint8Array | string): void {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  for (let done = 0; done < bytes.length;) {
    done += whenReady(() => writeSync(DESCRIPTORS[stream], bytes, done));
  }
}

export function readInput(): Uint8Array | undefined {
  const bytes = new Uint8Array(INPUT_BYTES);
  const count = whenReady(() => readSync(0, bytes));
  return count > 0 ? bytes.subarray(0, count) : undefined;
}

/** Sends an engine's output, and each plugin's failure once, to the terminal. */
export function attachTerminal(engine: Engine): void {
  const reported = new Set<string>();
  engine.output$.subscribe(({ stream, bytes }) => write(stream, bytes));
  engine.plugins$.subscribe((plugins) => {
    for (const { error } of plugins) {
      if (!error || reported.has(error)) continue;
      reported.add(error);
      write("stderr", `WARNING: ${error}\n`);
    }
  });
}
