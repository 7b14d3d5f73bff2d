import { join } from "node:path";
import { compileFunction } from "node:vm";
import type { ModuleDefinition } from "../../../kernel/modules.ts";
import type { PluginSource } from "../../../kernel/plugin-source.ts";
import { manifestSchema, type Manifest } from "../../../kernel/schema/manifest.ts";
import { validate } from "../../../kernel/schema/validate.ts";
import { diskFiles } from "./files.ts";
import { readJsonFile } from "./json.ts";

/** A built plugin whose files `read` supplies. */
export function pluginSource(manifest: Manifest, read: (path: string) => Uint8Array): PluginSource {
  return {
    manifest,
    read,
    loadModule(path) {
      let definition: ModuleDefinition | undefined;
      const code = new TextDecoder().decode(read(path));
      const evaluate = compileFunction(code, ["retortDefine"], { filename: `${manifest.id}/${path}` });
      evaluate((defined: ModuleDefinition) => (definition = defined));
      if (!definition) throw new Error(`${path} was not built by "retort plugin build"`);
      return definition;
    },
  };
}

export function builtFolderSource(folder: string): PluginSource {
  const file = join(folder, "manifest.json");
  return pluginSource(validate(manifestSchema, readJsonFile(file), file), diskFiles(folder).read);
}
