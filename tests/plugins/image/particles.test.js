import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { createEngine, errorOf, show } from "../../support/engine.js";
import { temporaryFolder } from "../../support/paths.js";
import { assertMeasuresShapes, drawShapes } from "./known-shapes.js";

const cwd = temporaryFolder();
writeFileSync(join(cwd, "shapes.png"), drawShapes());
const engine = await createEngine({ plugins: ["image"], cwd });
after(() => engine.dispose());

async function particles(options) {
  await show(engine, `shapes = Image.open("shapes.png"); found = shapes:particles${options}`);
  return engine.get("found");
}

test("known shapes are measured, and OpenCV leaves no handlers in the process", async () => {
  const handlers = () =>
    ["uncaughtException", "unhandledRejection"].map((name) => process.listenerCount(name));
  const before = handlers();
  assertMeasuresShapes(await particles("()"));
  assert.deepEqual(handlers(), before);
});

test("a mask, a threshold and limits of area choose the objects", async () => {
  assertMeasuresShapes(await particles("{mask = shapes:threshold{invert = true}}"));
  assert.deepEqual([...(await particles("{threshold = 10}")).area], [3000]);
  assert.equal((await particles("{minarea = 3050, maxarea = 4500}")).count, 2);
  assert.equal((await particles(`{objects = "light"}`)).count, 2);
  assert.equal((await particles(`{objects = "light", border = false}`)).count, 1);
  assert.match(await errorOf(engine, "shapes:particles{mask = Image.sample()}"), /differ in size/);
});

test("a scale gives real units, in the table and on a sheet", async () => {
  const found = await particles(`{scale = 0.1, unit = "cm", sheet = "Objects"}`);
  assert.ok(Math.abs(found.area[1] - 30) < 1e-12 && Math.abs(found.perimeter[1] - 26) < 0.1);
  const cells = await show(
    engine,
    "local ws = std.activeworkbook():cur(); print(ws[4][2], ws[6][2], ws[8][2])",
  );
  assert.match(cells, /^4(\.0)?\tArea \(cm²\)\t30(\.0)?$/);
});

test("a plain image has no objects, and a single pixel is one", async () => {
  assert.equal(await show(engine, "Image.frommatrix(std.zeros(5, 5) + 200):particles().count"), "0");
  assert.equal(
    await show(engine, "Image.frommatrix({{0, 0, 0}, {0, 9, 0}, {0, 0, 0}}):particles().area[1]"),
    "1",
  );
});

test("more than a million objects are refused", async () => {
  const code = `
    local stripes = std.zeros(2002, 1)
    for row = 1, 2002, 2 do stripes[{row, 1}] = 15 end
    local dots = Image.frommatrix(stripes * std.trans(stripes))
    dots:particles{mask = dots}`;
  assert.match(await errorOf(engine, code), /more than 1000000 objects/);
});
