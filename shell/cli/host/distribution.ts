import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { PluginSource } from "../../../kernel/plugin-source.ts";
import { distributionSchema } from "../../../kernel/schema/distribution.ts";
import { validate } from "../../../kernel/schema/validate.ts";
import { readJsonFile } from "./json.ts";
import { builtPluginsFolder, packageFolder } from "./paths.ts";
import { builtFolderSource } from "./plugin-source.ts";

function isBuiltIn(id: string): boolean {
  return /^[a-z][a-z0-9-]*$/.test(id) && existsSync(join(builtPluginsFolder, id));
}

function openPlugin(idOrPath: string, base: string): PluginSource {
  return builtFolderSource(
    isBuiltIn(idOrPath) ? join(builtPluginsFolder, idOrPath) : resolve(base, idOrPath),
  );
}

/** The plugins of a distribution, then `extra` ones, then the built-in plugins that those depend on. */
export function loadPlugins(nameOrFile: string, extra: readonly string[]): PluginSource[] {
  const shipped = join(packageFolder, "manifests", "distributions", `${nameOrFile}.json`);
  const file = existsSync(shipped) ? shipped : nameOrFile;
  const { plugins } = validate(distributionSchema, readJsonFile(file), file);
  const sources = [
    ...plugins.map((plugin) => openPlugin(plugin, dirname(file))),
    ...extra.map((plugin) => openPlugin(plugin, ".")),
  ];
  for (const { manifest } of sources) {
    for (const id of Object.keys(manifest.dependencies)) {
      if (isBuiltIn(id) && !sources.some((source) => source.manifest.id === id))
        sources.push(openPlugin(id, "."));
    }
  }
  return sources;
}
