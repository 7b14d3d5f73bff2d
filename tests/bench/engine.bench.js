import { retort } from "../support/cli.js";
import { createEngine, show } from "../support/engine.js";
import { timeLua } from "./timing.js";

const COUNT = 1e6;
const LONG_LOOP = `local start, sum = os.clock(), 0
  for i = 1, 140000000 do sum = sum + i % 7 end
  assert(sum == 420000000)
  print(os.clock() - start)`;

export default async function* () {
  const engine = await createEngine({ distribution: "minimal" });
  const reading = (container) =>
    timeLua(engine, {
      setup: `data = ${container}`,
      code: `local v, sum = data, 0 for i = 1, ${COUNT} do sum = sum + v[i] end total = sum`,
      check: `assert(total == ${COUNT})`,
      runs: 10,
    });
  const ofVector = await reading(`std.ones(${COUNT})`);
  const ofTable = await reading(`std.ones(${COUNT}):totable()`);
  yield { name: "v[i] in a loop", value: (ofVector * 1e6) / COUNT, unit: "ns" };
  yield { name: "v[i] against a plain table's read", value: ofVector / ofTable, unit: "times", atMost: 10 };

  const adding = await timeLua(engine, {
    setup: "data = nil collectgarbage()",
    code: `local a, b, c = std.ones(4), std.ones(4) for i = 1, ${COUNT} do c = a + b end total = c`,
    check: "assert(std.sum(total) == 8)",
  });
  yield { name: "Sum of two 4-element Vectors", value: (adding * 1e3) / COUNT, unit: "µs", atMost: 1 };

  // A script's first loop starts before V8 has optimised the interpreter.
  const warm = Number(await show(engine, LONG_LOOP));
  const cold = Number(retort(["-e", LONG_LOOP]).stdout);
  yield {
    name: "A long loop at a script's start, against later",
    value: cold / warm,
    unit: "times",
    atMost: 1.25,
  };
  engine.dispose();
}
