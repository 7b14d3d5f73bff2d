import { compileFunction } from "node:vm";
import type { ModuleDefinition } from "../../../kernel/modules.ts";
import type { PluginSource } from "../../../kernel/plugin-source.ts";
import type { Manifest } from "../../../kernel/schema/manifest.ts";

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
