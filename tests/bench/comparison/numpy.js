import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { RUNS, timeStart } from "../timing.js";

const script = fileURLToPath(new URL("time_numpy.py", import.meta.url));
const env = { ...process.env, OPENBLAS_NUM_THREADS: "1", MKL_NUM_THREADS: "1" };

/** Resolves to `{version, start, times}`, or to nothing where no Python has NumPy. */
export async function timeNumPy(tasks) {
  const python = ["python3", "/usr/bin/python3"].find(
    (name) => spawnSync(name, ["-c", "import numpy"]).status === 0,
  );
  if (!python) return undefined;
  const start = await timeStart(python, ["-uc", "import numpy; print(numpy.sum([40, 2]))"], { env });
  const input = JSON.stringify(
    tasks.map((task) => ({ ...task.python(task.size), repeats: task.repeats ?? 1 })),
  );
  return { start, ...JSON.parse(execFileSync(python, [script, RUNS], { input, env, encoding: "utf8" })) };
}
