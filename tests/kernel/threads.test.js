import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { retort } from "../support/cli.js";
import { createEngine, errorOf, show } from "../support/engine.js";

const crew = fileURLToPath(new URL("fixtures/crew", import.meta.url));
const EACH_TASK_RUNS_ONCE =
  "local runs = crew.untilHelped(0) assert(std.min(runs) == 1 and std.max(runs) == 1)";

async function engineOn(t, threads) {
  const engine = await createEngine({ distribution: "minimal", plugins: [crew], threads });
  t.after(() => engine.dispose());
  return engine;
}

test("helper threads", async (t) => {
  const engine = await engineOn(t, 3);

  await t.test("take their share, and each task runs once", async () => {
    assert.equal(await show(engine, "crew.threadCount()"), "3");
    await show(engine, `for _ = 1, 20 do ${EACH_TASK_RUNS_ONCE} end`);
  });

  await t.test("see memory that has grown since they started", async () => {
    await show(engine, "runs = std.zeros(20000) repeat until crew.share(0, runs) > 0");
    assert.deepEqual(engine.get("runs"), new Float64Array(20_000).fill(1));
  });

  await t.test("fail with a Lua error, after which there are new ones", async () => {
    const failures = {
      1: /WebAssembly failed in .*out of bounds/,
      2: /a helper refuses/,
      3: /more scratch space/,
      5: /the engine refuses/,
    };
    for (const [misdeed, message] of Object.entries(failures)) {
      assert.match(await errorOf(engine, `while true do crew.untilHelped(${misdeed}) end`), message);
    }
    await show(engine, EACH_TASK_RUNS_ONCE);
  });

  await t.test("are ended by Stop, even in an endless task", async () => {
    const { stopped } = await engine.run("crew.untilHelped(4)", { shouldStop: () => true });
    assert.equal(stopped, true);
    await show(engine, EACH_TASK_RUNS_ONCE);
  });
});

test("on one thread the engine runs every task itself", async (t) => {
  const engine = await engineOn(t, 1);
  const code = "local runs = std.zeros(9) print(crew.threadCount(), crew.share(0, runs), std.sum(runs))";
  assert.equal(await show(engine, code), "1\t0\t9.0");
});

test("helpers do not keep the process alive", () => {
  const args = ["--dist", "minimal", "--plugin", crew, "-e", "#crew.untilHelped(0)"];
  const env = { ...process.env, RETORT_THREADS: "2" };
  assert.deepEqual(retort(args, { env, timeout: 120_000 }), { status: 0, stdout: "64\n", stderr: "" });
});

test("a bad number of threads is refused", () => {
  const { status, stderr } = retort(["-e", "1"], { env: { ...process.env, RETORT_THREADS: "many" } });
  assert.equal(status, 1);
  assert.match(stderr, /number of threads .* got "many"/);
});

test("linear algebra gives the same bits on any number of threads", async (t) => {
  const code = `std.seed(1)
    local A, B = std.rand(331, 331) - 0.5, std.rand(331, 470)
    local gram = A * std.trans(A)
    results = {gram, A * B, std.trans(B) * A, std.inv(A), std.solve(A, B), std.chol(gram),
      {std.qr(B)}, {std.svd(A)}, {std.eig(gram, true)}}`;
  const results = [];
  for (const threads of [1, 2, 5]) {
    const engine = await engineOn(t, threads);
    await show(engine, code);
    const arrays = engine.get("results").flat();
    results.push(
      arrays.map((array) =>
        createHash("sha1")
          .update(array.data ?? array)
          .digest("hex"),
      ),
    );
  }
  assert.deepEqual(results[1], results[0]);
  assert.deepEqual(results[2], results[0]);
});
