import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { errorOf, show } from "../support/engine.js";
import { engineWith, writePlugin } from "../support/plugins.js";

const probe = fileURLToPath(new URL("fixtures/probe", import.meta.url));

test("arrays are copied in and out, across chunk edges", async (t) => {
  const engine = await engineWith(t, probe);
  for (const length of [0, 1, 8191, 8192, 8193, 20001]) {
    const x = Float64Array.from({ length }, (_, i) => i);
    engine.set("x", x);
    await show(engine, "y = std.zeros(#x) probe.double(x, y)");
    assert.deepEqual(
      engine.get("y"),
      x.map((value) => 2 * value),
    );
  }
  assert.equal(await show(engine, "probe.byteSum('\\0\\1\\255')"), "256");
});

test("arguments that do not fit the signature are refused", async (t) => {
  const engine = await engineWith(t, probe);
  assert.match(await errorOf(engine, "probe.double(std.ones(3), std.ones(2))"), /differ in length/);
  assert.match(await errorOf(engine, "probe.double(1, 2)"), /argument 1 .* must be an array/);
  assert.match(await errorOf(engine, "probe.misbehave('x')"), /must be a number/);
});

test("a trap, a throw or an overflow is a Lua error, after which the module works", async (t) => {
  const engine = await engineWith(t, probe);
  const messages = [/out of bounds/, /this input is refused/, /stack/];
  for (const [i, message] of messages.entries()) {
    assert.match(await errorOf(engine, `probe.misbehave(${i + 1})`), message);
    assert.equal(await show(engine, "probe.misbehave(7)"), "7");
  }
});

/** A plugin whose in-place module exports `f`, which does nothing. `sections` end its binary. */
function inPlacePlugin(sections, fields) {
  const binary = `0061736d01000000 01050160017f00 020f0103656e76066d656d6f7279020000 03020100 0705010166 0000 0a040102000b ${sections}`;
  const wasm = { own: { path: "own.wasm", inPlace: true, exports: { f: { params: ["u8[]"] } } } };
  const lua = 'plugin.provide("own", plugin.wasm.own)';
  const folder = writePlugin("own", { provides: ["own"], lua, wasm, ...fields });
  writeFileSync(join(folder, "own.wasm"), Buffer.from(binary.replaceAll(" ", ""), "hex"));
  return folder;
}

test("a module gets Lua's memory only from a trusted plugin, and only if it brings no data", async (t) => {
  const trusted = { engine: "export function activate() {}" };
  const oneByteOfData = "0b07010041000b0107";
  const code = "own.f(std.ones(2))";
  await show(await engineWith(t, inPlacePlugin("", trusted)), code);
  assert.match(await errorOf(await engineWith(t, inPlacePlugin("")), code), /only a plugin with an engine/);
  const withData = await engineWith(t, inPlacePlugin(oneByteOfData, trusted));
  assert.match(await errorOf(withData, code), /can have no static data/);
});
