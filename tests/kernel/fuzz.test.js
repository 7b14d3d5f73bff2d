import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { tokenize } from "../../kernel/lua/tokens.ts";
import { resolvePlugins } from "../../kernel/resolve.ts";
import { manifestSchema } from "../../kernel/schema/manifest.ts";
import { validate } from "../../kernel/schema/validate.ts";
import { createEngine } from "../support/engine.js";
import { fuzz } from "../support/fuzz.js";
import { root } from "../support/paths.js";

const SCRIPTS = [
  "--- v: Vector\nlocal v = f [==[ a ]] b ]==] .. 'it\\'s' -- note\nv:so",
  "local m = std.tomatrix{ { 1, 0x2p4 }, { 3, 4e-1 } }\nprint(m[1], std.linspace{ a = 1, ",
  "--[[ open\n]] function t.f(x) return string.format('%d', #x):",
];

test("tokens cover any script exactly, and completion answers anywhere in it", async (t) => {
  const engine = await createEngine({ distribution: "minimal" });
  t.after(() => engine.dispose());
  await fuzz(SCRIPTS, 600, (text) => {
    assert.equal(
      tokenize(text).reduce((joined, token) => joined + token.text, ""),
      text,
    );
    assert.doesNotThrow(() => engine.complete(text));
  });
});

test("a damaged manifest is resolved or refused with a cause", () => {
  const manifests = ["std", "plotter", "food"].map((id) =>
    readFileSync(join(root, `manifests/plugins/${id}.json`), "utf8"),
  );
  const std = validate(manifestSchema, JSON.parse(manifests[0]), "std.json");
  return fuzz(manifests, 900, (text) => {
    const manifest = validate(manifestSchema, JSON.parse(text), "manifest.json");
    assert.doesNotThrow(() => resolvePlugins([std, manifest]));
  });
});
