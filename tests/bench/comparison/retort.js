import { show } from "../../support/engine.js";
import { bestOf, RUNS } from "../timing.js";

/** Milliseconds for the first call of a task, and the shortest of later ones. */
export async function timeTask(engine, task, { size = task.size, runs = RUNS } = {}) {
  const { setup, code, check } = task.lua(size);
  const { repeats = 1 } = task;
  await show(engine, `std.seed(1) ${setup}\nfunction task()\n${code}\nend`);
  const first = await bestOf(1, () => show(engine, "task()"));
  const batch = await bestOf(runs, () => show(engine, `for _ = 1, ${repeats} do task() end`));
  await show(engine, `do ${check} end`);
  return { first, usual: batch / repeats };
}
