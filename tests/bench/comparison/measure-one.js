// Times one task at one size in a process of its own, and prints its time and the peak of memory that it added.
import { createEngine } from "../../support/engine.js";
import { timeTask } from "./retort.js";
import { TASKS } from "./tasks.js";

const [index, size] = process.argv.slice(2).map(Number);
const peakMegabytes = () => process.resourceUsage().maxRSS / 1000;

// One thread, because more of them speed large sizes most, which would hide growth.
const engine = await createEngine({ threads: 1 });
const before = peakMegabytes();
const { usual } = await timeTask(engine, TASKS[index], {
  size,
  runs: TASKS[index].isSquare && size > TASKS[index].size ? 3 : 8,
});
console.log(JSON.stringify({ milliseconds: usual, megabytes: peakMegabytes() - before }));
