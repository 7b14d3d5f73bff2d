import { createEngine } from "../support/engine.js";
import { timeLua } from "./timing.js";

const COUNT = 20_000;

/** Water has the longest equation. The states are liquid, vapour and supercritical; the first is in IAPWS-95's table 7. */
const setup = `
  std.seed(1)
  water = ThermoFluid.new("water")
  P, T = 10 + 30000 * std.rand(${COUNT}), 5 + 700 * std.rand(${COUNT})
  P[1], T[1] = 10000.3858, 226.85
  h = water:get{P=P, T=T}.h`;
const checkDensity = "assert(math.abs(rho - 838.025) < 1e-5)";

const CASES = [
  {
    name: "water from P and T, as Vectors",
    code: "rho = water:get{P=P, T=T}.rho[1]",
    check: checkDensity,
    atLeast: 20_000,
  },
  {
    name: "water from P and T, one call each",
    code: `for i = ${COUNT}, 1, -1 do rho = water:get{P=P[i], T=T[i]}.rho end`,
    check: checkDensity,
    atLeast: 20_000,
  },
  { name: "water from P and h, as Vectors", code: "rho = water:get{P=P, h=h}.rho[1]", check: checkDensity },
  {
    name: "humid air from P, Tdb and W, as Vectors",
    code: `Twb = std.psychrometry{P=101.325, Tdb=std.linspace(150, 200, ${COUNT}), W=1}.Twb[1]`,
    check: "assert(math.abs(Twb - 87.7) < 0.05)",
  },
];

export default async function* measure() {
  const engine = await createEngine();
  for (const { name, code, check, atLeast } of CASES) {
    const milliseconds = await timeLua(engine, { setup, code, check, runs: 3 });
    yield { name, value: (1000 * COUNT) / milliseconds, unit: "states/s", atLeast };
  }
  await engine.dispose();
}
