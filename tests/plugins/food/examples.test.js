import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { retort } from "../../support/cli.js";
import { root } from "../../support/paths.js";

for (const [example, page] of [
  ["retort", "food"],
  ["refrigeration", "fluids"],
]) {
  test(`the ${example} example prints what docs/${page}.md shows`, () => {
    const { stdout, stderr } = retort(["run", join(root, `docs/examples/${example}.lua`)]);
    assert.equal(stderr, "");
    assert.ok(
      readFileSync(join(root, `docs/${page}.md`), "utf8").includes(`\`\`\`text\n${stdout}\`\`\``),
      stdout,
    );
  });
}
