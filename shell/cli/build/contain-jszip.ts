import { readFile } from "node:fs/promises";
import type { Plugin } from "esbuild";

/** JSZip looks for `self.setImmediate` before it installs its own, and calls the bare name. */
const PRELUDE = `const setImmediate = globalThis.setImmediate ?? ((work) => {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => (port1.close(), work());
  port2.postMessage(0);
});
const self = { setImmediate };
`;

/** Keeps JSZip from adding globals to a host page and posting messages to its window. */
export const containJsZip: Plugin = {
  name: "contain-jszip",
  setup(bundler) {
    bundler.onLoad({ filter: /[/\\]jszip\.min\.js$/ }, async ({ path }) => ({
      contents: PRELUDE + (await readFile(path, "utf8")),
    }));
  },
};
