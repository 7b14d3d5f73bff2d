import { createEngine } from "../support/engine.js";
import { timeTask } from "./comparison/retort.js";
import { PRODUCT } from "./comparison/tasks.js";
import { timeLua } from "./timing.js";

const random = (rows, cols = rows) =>
  `std.seed(1) A = std.rand(${rows}, ${cols}) - 0.5 x = std.rand(${cols})`;
const symmetric = (n) => `${random(n)} A = A + std.trans(A)`;
/** Two Vectors agree. Applying factors to a random x checks them for the cost of a few small products. */
const agree = (left, right) => `local a, b = ${left}, ${right} assert(std.norm(a - b) < 1e-9 * std.norm(b))`;

const TASKS = [
  {
    name: "singular values, n = 500",
    setup: random(500),
    code: 'values = std.svd(A, "values")',
    check: 'assert(math.abs(std.norm(values) / std.norm(A, "fro") - 1) < 1e-13)',
  },
  {
    name: "general eig with vectors, n = 500",
    setup: random(500),
    code: "values, V = std.eig(A, true)",
    check: `local re, im = std.trans(V)[1], std.trans(V)[2]
      ${agree("re * std.trans(A)", "values(1, 1) * re - values(1, 2) * im")}`,
    runs: 2,
  },
  {
    name: "least squares, 100,000 × 20",
    setup: `${random(100_000, 20)} b = A * x`,
    code: "solved = std.solve(A, b)",
    check: agree("solved", "x"),
  },
  {
    name: "qr, n = 1000",
    setup: random(1000),
    code: "Q, R = std.qr(A)",
    check: agree("Q * (R * x)", "A * x"),
  },
  {
    name: "chol, n = 1000",
    setup: `${symmetric(1000)} A = A + 100 * std.eye(1000)`,
    code: "R = std.chol(A)",
    check: agree("std.trans(R) * (R * x)", "A * x"),
  },
];

async function timeProduct(threads) {
  const engine = await createEngine({ threads });
  const { usual } = await timeTask(engine, PRODUCT, { runs: 15 }).finally(() => engine.dispose());
  return usual;
}

export default async function* measure() {
  const alone = await timeProduct(1);
  yield { name: "1000×1000 product on one thread", value: 2000 / alone, unit: "GFLOP/s", atLeast: 18 };
  yield {
    name: "Gain from a second thread",
    value: alone / (await timeProduct(2)),
    unit: "times",
    atLeast: 1.6,
  };
  const engine = await createEngine();
  try {
    for (const { name, ...task } of TASKS) {
      yield { name, value: await timeLua(engine, task), unit: "ms" };
    }
  } finally {
    engine.dispose();
  }
}
