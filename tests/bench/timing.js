import { show } from "../support/engine.js";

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

/** The middle one of several runs, or the quicker of the middle two, in milliseconds. */
export async function medianOf(runs, work) {
  const times = [];
  while (times.length < runs) times.push(await bestOf(1, work));
  return times.toSorted((a, b) => a - b)[(runs - 1) >> 1];
}

/** A number to three digits. */
export function figure(value) {
  return String(Number(value.toPrecision(3)));
}
