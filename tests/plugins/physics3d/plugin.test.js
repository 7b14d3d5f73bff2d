import assert from "node:assert/strict";
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { codeBlocks } from "../../shell/cli/docs.js";
import { succeed } from "../../shell/cli/support.js";
import { createEngine, errorOf, show } from "../../support/engine.js";
import { root, temporaryFolder } from "../../support/paths.js";

const RAPIER = "node_modules/@dimforge/rapier3d-compat";

test("a copy outside the repository packs with the plugin tools, and the package runs", () => {
  const cwd = temporaryFolder();
  const copy = join(cwd, "copy");
  cpSync(join(root, "plugins/physics3d"), copy, { recursive: true });
  const manifest = readFileSync(join(root, "manifests/plugins/physics3d.json"), "utf8");
  // Under another id, so that the built-in plugin cannot be what answers.
  const moved = manifest
    .replaceAll("../../plugins/physics3d/", "")
    .replaceAll('"id": "physics3d', '"id": "outsider');
  writeFileSync(join(copy, "manifest.json"), moved);
  // Its one library, as `npm install` would leave it.
  mkdirSync(join(copy, RAPIER, ".."), { recursive: true });
  symlinkSync(join(root, RAPIER), join(copy, RAPIER), "junction");

  succeed(["plugin", "pack", "copy", "--out", "outsider.zip"], { cwd });
  const code = `local world = physics3d.world()
    local ball = world:body(DYNAMIC)
    world:step(1)
    print(("%.3f"):format(ball.linearVelocity.y))`;
  assert.equal(succeed(["--dist", "minimal", "--plugin", "outsider.zip", "-e", code], { cwd }), "-9.810\n");
});

const cwd = temporaryFolder();
const engine = await createEngine({ cwd });

test("vectors need no Rapier, and worlds that are dropped give its memory back", async (t) => {
  const instantiate = t.mock.method(WebAssembly, "instantiate");
  assert.equal(await show(engine, "vec3(1, 2, 2).length"), "3");
  assert.equal(instantiate.mock.callCount(), 0);

  await show(
    engine,
    `function newWorld()
      local world = physics3d.world()
      for x = 1, 100 do world:body(DYNAMIC, x):sphere(0.1) end
      return world
    end
    newWorld()`,
  );
  const { memory } = (await instantiate.mock.calls[0].result).instance.exports;
  async function growthBy(code) {
    const before = memory.buffer.byteLength;
    await show(engine, code);
    return memory.buffer.byteLength - before;
  }
  // With the collector stopped, only the plugin's own pacing can free them.
  const dropped = await growthBy(
    "collectgarbage('stop') for _ = 1, 200 do newWorld() end collectgarbage('restart')",
  );
  const kept = await growthBy("local kept = {} for i = 1, 200 do kept[i] = newWorld() end");
  assert.ok(dropped < kept / 5, `${dropped} bytes for dropped worlds, and ${kept} for kept ones`);
});

test("Stop ends a long step, and the world carries on", async () => {
  await show(engine, "world = physics3d.world(vec3()) world:body(DYNAMIC)");
  const { ok } = await engine.run("world:step(86400)", { shouldStop: () => true });
  assert.equal(ok, false);
  assert.equal(await show(engine, "world:step() return world.time < 86400"), "true");
});

test("a drawing is saved as SVG, in perspective", async () => {
  await show(
    engine,
    `local world = physics3d.world()
    world:body(STATIC):box(1, 1, 1)
    world:draw()
    world:draw{path = "cube.svg", width = 400, height = 400, yaw = 0, pitch = 0}`,
  );
  const [, path] = /<path class="static" [^>]* d="([^"]+)"/.exec(readFileSync(join(cwd, "cube.svg"), "utf8"));
  assert.equal(path.match(/L/g).length, 12);
  // In a view 0.6 radians wide, the eye stands where the near face fills the picture but for a tenth.
  const distance = 1 + 1.1 / Math.tan(0.3);
  const halfSides = [distance - 1, distance + 1].map((depth) => 200 / Math.tan(0.3) / depth);
  const expected = halfSides.flatMap((half) => [(200 - half).toFixed(1), (200 + half).toFixed(1)]);
  assert.deepEqual(new Set(path.match(/[\d.]+/g)), new Set(expected));
  assert.match(await errorOf(engine, "physics3d.world():draw('a.png')"), /must end in \.svg/);
});

test("the example plots the flight that the equations of motion give", async () => {
  const output = await show(engine, readFileSync(join(root, "docs/examples/projectile.lua"), "utf8"));
  const flights = [...output.matchAll(/([\d.]+) m in ([\d.]+) s/g)].map((found) =>
    found.slice(1).map(Number),
  );
  // v² sin(2 angle) / g in a vacuum, and in air SciPy's solve_ivp at a tolerance of 1e-10.
  const expected = [
    [62.743, 3.2762],
    [40.091, 2.8699],
  ];
  expected.forEach(([range, time], i) => {
    assert.ok(Math.abs(flights[i][0] - range) < 0.1 && Math.abs(flights[i][1] - time) < 0.01, output);
  });
  assert.match(readFileSync(join(cwd, "projectile.svg"), "utf8"), /In a vacuum[^]*In air/);
  assert.ok(codeBlocks("physics.md").some(({ code }) => code === `${output}\n`));
});

test("the Lua of the guide runs", async () => {
  for (const { language, code } of codeBlocks("physics.md")) if (language === "lua") await show(engine, code);
});
