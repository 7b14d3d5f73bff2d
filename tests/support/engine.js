import assert from "node:assert/strict";

export { createEngine } from "../../dist/index.js";

/** What the prompt shows for code that must succeed, without the last line end. */
export async function show(engine, code) {
  const { ok, output, error } = await engine.run(code);
  assert.ok(ok, error);
  return output.replace(/\n$/, "");
}

/** The error of code that must fail. */
export async function errorOf(engine, code) {
  const { ok, error } = await engine.run(code);
  assert.equal(ok, false, `expected an error from ${code}`);
  return error;
}
