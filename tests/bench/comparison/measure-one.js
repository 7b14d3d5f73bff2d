// Times one task at one size in a process of its own, and prints its time and the peak of memory that it added.
import { setTimeout } from "node:timers/promises";
import { createEngine } from "../../support/engine.js";
import { timeTask } from "./retort.js";
import { TASKS } from "./tasks.js";

const [index, size] = process.argv.slice(2).map(Number);
const task = TASKS[index];

// One thread, because more of them speed large sizes most, which would hide growth.
const engine = await createEngine({ threads: 1 });
// V8 is still compiling the interpreter, with memory that it will give back.
await setTimeout(500);
// The system's own record of the peak is inherited from the parent process, so memory is read before each run.
// That leaves out the last, which checks the answer.
const before = process.memoryUsage.rss();
let peak = before;
function run(code) {
  peak = Math.max(peak, process.memoryUsage.rss());
  return engine.run(code);
}

const { usual } = await timeTask({ run }, task, { size, runs: task.isSquare && size > task.size ? 3 : 8 });
console.log(JSON.stringify({ milliseconds: usual, megabytes: (peak - before) / 1e6 }));
