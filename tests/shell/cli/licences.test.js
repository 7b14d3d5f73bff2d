import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { findFiles, root } from "../../support/paths.js";

const notices = findFiles("dist", "LICENCES.txt").map((file) => readFileSync(file, "utf8"));
const shipped = new Map(
  notices.flatMap((text) =>
    [...text.matchAll(/^======== (\S+) \S+ \((.*)\)$/gm)].map((found) => found.slice(1)),
  ),
);

test("a bundle keeps the licence texts of the libraries in it", () => {
  const runtime = readFileSync(join(root, "dist/web/runtime/LICENCES.txt"), "utf8");
  assert.ok(runtime.includes(readFileSync(join(root, "node_modules/wasmoon/LICENSE"), "utf8").trim()));
  assert.equal(shipped.get("uplot"), "MIT");
});

test("every library that ships has a permissive licence", () => {
  const isPermissive = (licence) => /\b(MIT|ISC|0?BSD|Apache-2\.0|Zlib|OFL-1\.1|Unlicense|CC0)/.test(licence);
  assert.deepEqual(
    [...shipped].filter(([, licence]) => !isPermissive(licence)),
    [],
  );
});
