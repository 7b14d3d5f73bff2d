import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";

const PATIENCE_MS = Number(process.env.RETORT_TIMEOUT_MS ?? 30_000);
const PAUSE_MS = 20;

/** Waits until `read` gives a value, or text that matches a pattern. A read that throws is tried again too. */
export async function until(read, expected) {
  const check = expected instanceof RegExp ? assert.match : assert.deepEqual;
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return check(await read(), expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await setTimeout(PAUSE_MS);
  }
}
