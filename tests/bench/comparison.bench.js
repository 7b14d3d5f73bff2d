// Retort beside webR and NumPy, in Node.
import { cliPath } from "../support/cli.js";
import { createEngine } from "../support/engine.js";
import { timeNumPy } from "./comparison/numpy.js";
import { timeTask } from "./comparison/retort.js";
import { TASKS } from "./comparison/tasks.js";
import { isInstalled, openWebR, timeWebRStart } from "./comparison/webr/index.js";
import { figure, timeStart } from "./timing.js";

const START = { name: "Process start to first result", floor: 6 };
const MEAN_FLOOR = 3.5;

function row({ name, floor }, own, webR, numPy) {
  const others = Object.entries({ webR, NumPy: numPy }).filter(([, time]) => time);
  const note = others.map(([rival, time]) => `${rival} ${figure(time)}`).join(", ");
  if (!webR) return { name, value: own, unit: "ms", note };
  return { name, value: webR / own, unit: "× webR", atLeast: floor, note: `${figure(own)} ms; ${note}` };
}

export default async function* measure() {
  const numPy = await timeNumPy(TASKS);
  const start = await timeStart(process.execPath, [cliPath, "-e", "std.sum{40, 2}"]);
  const starts = [start, isInstalled ? await timeWebRStart() : undefined, numPy?.start];
  const rows = [row(START, ...starts.map((times) => times?.result))];
  const webR = isInstalled ? await openWebR() : undefined;
  yield { note: webR?.version ?? "webR is not installed; `npm run bench:install` adds it" };
  yield { note: numPy?.version ?? "NumPy is not installed" };
  yield rows[0];
  yield row({ name: "Process start to exit" }, ...starts.map((times) => times?.exit));
  try {
    for (const [i, task] of TASKS.entries()) {
      const engine = await createEngine();
      const { first, usual } = await timeTask(engine, task).finally(() => engine.dispose());
      rows.push(row(task, usual, await webR?.time(task), numPy?.times[i]));
      yield { ...rows.at(-1), note: `${rows.at(-1).note}; first call ${figure(first)}` };
    }
  } finally {
    webR?.close();
  }
  if (!webR) return;
  const mean = rows.reduce((product, { value }) => product * value, 1) ** (1 / rows.length);
  yield { name: "Geometric mean", value: mean, unit: "× webR", atLeast: MEAN_FLOOR };
}
