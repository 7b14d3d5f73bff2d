import { createEngine } from "../support/engine.js";
import { timeLua } from "./timing.js";

const TASKS = [
  {
    name: "pnorm of a million",
    atMost: 13,
    // The first runs also pay for growing Lua's memory.
    runs: 15,
    setup: "x = std.rnorm(1e6); x[1] = -1",
    code: "y = std.pnorm(x)",
    check: "assert(math.abs(y[1] - 0.15865525393145705) < 1e-16 and math.abs(std.mean(y) - 0.5) < 0.005)",
  },
  {
    name: "qt of 100,000, df 7",
    atMost: 49,
    setup: "p = std.runif(1e5); p[1] = 0.975",
    code: "y = std.qt(p, 7)",
    check:
      "assert(math.abs(y[1] - 2.364624251592785) < 1e-14 and std.max(std.abs(std.pt(y, 7) - p)) < 1e-14)",
  },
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
  for (const { name, atMost, ...task } of TASKS) {
    yield { name, value: await timeLua(engine, task), unit: "ms", atMost };
  }
  engine.dispose();
}
