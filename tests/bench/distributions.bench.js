import { createEngine } from "../support/engine.js";
import { timeLua } from "./timing.js";

const TASKS = [
  {
    name: "qgamma of 100,000, shape 2.5",
    setup: "p = std.runif(1e5)",
    code: "y = std.qgamma(p, 2.5)",
    check: "assert(std.max(std.abs(std.pgamma(y, 2.5) - p)) < 1e-14)",
  },
  {
    name: "rnorm of a million",
    code: "y = std.rnorm(1e6)",
    check: "assert(math.abs(std.stdev(y) - 1) < 0.01)",
  },
  {
    name: "qtukey, 4 means, df 20",
    code: "y = std.qtukey(0.95, 4, 20)",
    check: "assert(math.abs(y - 3.958293) < 1e-6)",
  },
];

export default async function* () {
  const engine = await createEngine();
  await engine.run("std.seed(1)");
  for (const { name, ...task } of TASKS) {
    yield { name, value: await timeLua(engine, task), unit: "ms" };
  }
  engine.dispose();
}
