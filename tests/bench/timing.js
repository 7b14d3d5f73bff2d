import { show } from "../support/engine.js";

/** In the comparison, every program gets so many runs of a task, and its shortest counts. */
export const RUNS = 10;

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

/** A number to three digits. */
export function figure(value) {
  return String(Number(value.toPrecision(3)));
}
