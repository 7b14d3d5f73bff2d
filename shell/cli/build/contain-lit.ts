import { readFile } from "node:fs/promises";
import type { Plugin } from "esbuild";

/** Lit's lists of its versions, and its set-up for decorators, which a plugin that uses them brings along. */
const REWRITES: [RegExp, string][] = [
  [/\(\w+\.\w+Versions\?\?=\[\]\)/, "[]"],
  [/Symbol\.metadata\?\?=Symbol\("metadata"\),\w+\.litPropertyMetadata\?\?=new WeakMap/, ""],
  [/=litPropertyMetadata\.get/, "=globalThis.litPropertyMetadata?.get"],
];

/** Keeps Lit from adding globals to a host page, where the host's own Lit would then warn of a second copy. */
export const containLit: Plugin = {
  name: "contain-lit",
  setup(bundler) {
    bundler.onLoad({ filter: /[/\\](lit-html|lit-element|reactive-element)\.js$/ }, async ({ path }) => ({
      contents: REWRITES.reduce(
        (text, [old, fresh]) => text.replace(old, fresh),
        await readFile(path, "utf8"),
      ),
    }));
  },
};
