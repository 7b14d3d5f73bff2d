import { show } from "../../support/engine.js";
import { medianOf } from "../timing.js";

/** Milliseconds for the first call of a task, and the median of later ones. `engine` is anything with `run`. */
export async function timeTask(engine, task, { size = task.size, samples = 7 } = {}) {
  const { setup, code, check } = task.lua(size);
  const { repeats = 1 } = task;
  await show(engine, `std.seed(1) ${setup}\nfunction task()\n${code}\nend`);
  const first = await medianOf(1, () => show(engine, "task()"));
  const batch = await medianOf(samples, () => show(engine, `for _ = 1, ${repeats} do task() end`));
  await show(engine, `do ${check} end`);
  return { first, usual: batch / repeats };
}
