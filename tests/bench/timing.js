import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { show } from "../support/engine.js";

/** In the comparison, every program gets so many runs of a task, and its shortest counts. */
export const RUNS = 15;
const STARTS = 5;

/** The shortest of several runs, in milliseconds. */
export async function bestOf(runs, work) {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

/** Times `code` as a Lua function, after `setup` and before `check`, which should assert that the answer is right. */
export async function timeLua(engine, { setup = "", code, check, runs = 5 }) {
  await show(engine, `${setup}\nfunction benchmarked()\n${code}\nend`);
  const milliseconds = await bestOf(runs, () => show(engine, "benchmarked()"));
  await show(engine, `do ${check} end`);
  return milliseconds;
}

/** The shortest times, in milliseconds, from starting a program until it has printed 42 and until it has ended. */
export async function timeStart(command, args, options = {}) {
  const best = { result: Infinity, exit: Infinity };
  for (let run = 0; run < STARTS; run++) {
    const start = performance.now();
    const child = spawn(command, args, { ...options, stdio: ["ignore", "pipe", "inherit"] });
    const closed = once(child, "close");
    const [printed] = await Promise.race([once(child.stdout, "data"), closed]);
    best.result = Math.min(best.result, performance.now() - start);
    await closed;
    best.exit = Math.min(best.exit, performance.now() - start);
    assert.equal(String(printed).trim(), "42");
  }
  return best;
}

/** A number to three digits. */
export function figure(value) {
  return String(Number(value.toPrecision(3)));
}
