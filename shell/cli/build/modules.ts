import { basename, resolve } from "node:path";
import { build, transform, type Metafile, type Plugin } from "esbuild";
import { containJsZip } from "./contain-jszip.ts";
import type { FileSet } from "./folders.ts";
import { fromInstallation } from "./installation.ts";
import { addLicences } from "./licences.ts";

const LIT_DIRECTIVES = ["class-map", "if-defined", "keyed", "live", "ref", "repeat", "style-map"];

/** For each side: the modules that the host lends, and how a file hands over its definition. */
const SIDES = {
  engine: { lent: ["retort-workbench"], opening: "retortDefine(" },
  ui: {
    lent: [
      "retort-workbench",
      "retort-workbench/ui",
      "lit",
      ...LIT_DIRECTIVES.map((name) => `lit/directives/${name}.js`),
    ],
    opening: "export default (",
  },
};

/** Libraries that serve Node and browsers alike import these in branches that a plugin must not take. */
const NODE_MODULES = /^(node:.*|fs|path|crypto|module|url|os|stream|util|zlib|worker_threads)$/;

function leaveOut(lent: string[]): Plugin {
  return {
    name: "leave-out",
    setup(bundler) {
      bundler.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (lent.includes(path)) return { external: true };
        if (pluginData || !NODE_MODULES.test(path)) return undefined;
        const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
        return found.errors.length > 0 ? { external: true } : undefined;
      });
    },
  };
}

type Imports = Metafile["outputs"][string]["imports"];

/** Rewrites one ES module as the definition that kernel/modules.ts runs. */
async function toDefinition(source: string, imports: Imports, opening: string): Promise<string> {
  const beside = (kind: string) =>
    imports.filter((item) => item.kind === kind && !item.external).map(({ path }) => `./${basename(path)}`);
  let text = source;
  for (const path of beside("dynamic-import"))
    text = text.replaceAll(`import("${path}")`, `importLater("${path}")`);
  const { code } = await transform(text, {
    format: "cjs",
    minify: true,
    target: "es2022",
    logLevel: "error",
  });
  const needed = JSON.stringify([...new Set(beside("import-statement"))]);
  return `${opening}{imports:${needed},factory(require,module,exports,importLater){"use strict";${code}\n}});\n`;
}

/** Bundles a plugin's engine or UI module as `<side>/index.js`, with a further file for each `import()`. */
export async function buildModule(side: keyof typeof SIDES, entry: string): Promise<FileSet> {
  const { lent, opening } = SIDES[side];
  const { outputFiles, metafile } = await build({
    entryPoints: { index: entry },
    outdir: side,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "browser",
    target: "es2022",
    loader: { ".css": "text", ".lua": "text", ".svg": "text" },
    plugins: [leaveOut(lent), fromInstallation, containJsZip],
    metafile: true,
    write: false,
    logLevel: "silent",
  });
  const files: FileSet = new Map();
  for (const [path, { imports }] of Object.entries(metafile.outputs)) {
    const { text } = outputFiles.find((file) => file.path === resolve(path))!;
    files.set(path, Buffer.from(await toDefinition(text, imports, opening)));
  }
  return addLicences(files, side, Object.keys(metafile.inputs));
}
