import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { test } from "node:test";
import { codeBlocks } from "./shell/cli/docs.js";
import { createEngine, show } from "./support/engine.js";
import { findFiles, root, temporaryFolder } from "./support/paths.js";

const readme = join(root, "README.md");

/** The files that a page links to. */
function linksOf(page) {
  const prose = readFileSync(page, "utf8").replace(/```[^]*?```|`[^`\n]*`/g, "");
  const links = [...prose.matchAll(/\]\((?!\w+:)([^)#]+)[^)]*\)/g)];
  return links.map(([, path]) => join(dirname(page), path));
}

test("every link in the documentation leads to a file", () => {
  const broken = [readme, ...findFiles("docs", ".md")].flatMap((page) =>
    linksOf(page)
      .filter((target) => !existsSync(target))
      .map((target) => `${relative(root, page)}: ${relative(root, target)}`),
  );
  assert.deepEqual(broken, []);
});

test("the README leads to every page", () => {
  const linked = linksOf(readme);
  const pages = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
  assert.deepEqual(
    pages.filter((name) => !linked.includes(join(root, "docs", name))),
    [],
  );
});

for (const page of ["../README.md", "numbers.md", "database.md"]) {
  test(`the Lua of ${page} runs`, async (t) => {
    const engine = await createEngine({ cwd: temporaryFolder() });
    t.after(() => engine.dispose());
    const blocks = codeBlocks(page).filter(({ language }) => language === "lua");
    assert.ok(blocks.length > 0);
    for (const { code } of blocks) await show(engine, code);
  });
}
