import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../support/paths.js";

/** The code blocks of a page under docs/. `file` is the name that the page says to save one as. */
export function codeBlocks(page) {
  const text = readFileSync(join(root, "docs", page), "utf8");
  const blocks = text.matchAll(/(?:as\s`(?<file>[\w.]+)`:\n\n)?```(?<language>\w+)\n(?<code>[^]*?)```/g);
  return [...blocks].map(({ groups }) => ({ ...groups }));
}

export function firstBlock(page, language) {
  return codeBlocks(page).find((block) => block.language === language).code;
}
