import { createEngine } from "../support/engine.js";
import { timeLua } from "./timing.js";

const DESIGN = `std.seed(1)
  X = std.rand(100000, 20)
  y = X * std.sequence(1, 20) + std.rand(100000)`;
const MILLION = "std.seed(1) v = std.rand(1000000)";

const TASKS = [
  {
    name: "lm, 100,000 × 20, nearly collinear",
    setup: `${DESIGN}
      X = X * (std.ones(20, 20) + std.eye(20) * 1e-6)
      y = X * std.sequence(1, 20)`,
    code: "fit = std.lm(y, X)",
    check: "assert(math.abs(fit.coefficients[21] - 20) < 1e-6)",
  },
  {
    name: "polyfit, a cubic through a million points",
    setup: `${MILLION} y = std.polyval({1, 2, 3, 4}, v)`,
    code: "b = std.polyfit(v, y, 3)",
    check: "assert(math.abs(b[2] - 2) < 1e-12)",
  },
  {
    name: "stdev of a million",
    setup: MILLION,
    code: "result = std.stdev(v)",
    check: "assert(math.abs(result - 12 ^ -0.5) < 1e-3)",
  },
  {
    name: "cor of a million",
    setup: `${MILLION} w = v + std.rand(1000000)`,
    code: "result = std.cor(v, w)",
    check: "assert(math.abs(result - 0.5 ^ 0.5) < 3e-3)",
  },
  {
    name: "median of a million",
    setup: MILLION,
    code: "result = std.median(v)",
    check: "assert(#v:less(result) == 500000)",
  },
];

export default async function* measure() {
  const engine = await createEngine();
  for (const { name, ...task } of TASKS) {
    yield { name, value: await timeLua(engine, task), unit: "ms" };
  }
  engine.dispose();
}
