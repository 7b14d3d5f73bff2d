import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { manifestSchema } from "../../../kernel/schema/manifest.ts";
import { validate } from "../../../kernel/schema/validate.ts";
import { contributionsOf } from "../../../plugins/gui/importer/contributions.ts";
import { readRibbon } from "../../../plugins/gui/importer/ribbon.ts";
import { createEngine } from "../../support/engine.js";
import { fuzz } from "../../support/fuzz.js";
import { root } from "../../support/paths.js";

test("damaged ribbon XML is refused with a cause, or gives a valid manifest", () => {
  const xml = readFileSync(join(root, "docs/examples/pasteuriser/manifest.xml"), "utf8");
  return fuzz([xml], 1000, (text) => {
    const contributes = contributionsOf(readRibbon(Buffer.from(text)), "lab", () => undefined);
    const manifest = { id: "lab", version: "1.0.0", api: "^1.0.0", contributes };
    assert.doesNotThrow(() => validate(manifestSchema, manifest, "manifest.json"));
  });
});

test("a damaged formula or range in an app is used or refused with a cause", async (t) => {
  const engine = await createEngine({ distribution: "statistics" });
  t.after(() => engine.dispose());
  await engine.run("std.activeworksheet():write{{1, 2.1}, {2, 3.2}, {3, 4.4}, {4, 6.9}, {5, 9.8}}");
  const good = { formula: "a * exp(b * x) + 0.5", start: "a = 1, b = 0.5", x: "Sheet 1!A1:A5" };
  await fuzz(Object.values(good), 300, async (text, index) => {
    engine.set("fields", { ...good, [Object.keys(good)[index]]: text });
    const { ok, error } = await engine.run(`
      fields.y, fields.model, fields.output, fields.plot = "B1:B5", "formula", "none", false
      std.app.curvefit(fields)`);
    if (!ok) throw new Error(error);
  });
});
