import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { validateManifest } from "../../../../kernel/schema/manifest.ts";
import { readJsonFile } from "../../host/json.ts";
import { packageFolder } from "../../host/paths.ts";
import { gatherDeclarations } from "../help.ts";
import { definitions } from "./definitions.ts";
import { indexPage, pluginPage, type Documented } from "./markdown.ts";

const manifests = join(packageFolder, "manifests", "plugins");

function readPlugin(name: string): Documented {
  const file = join(manifests, name);
  const manifest = validateManifest(readJsonFile(file), file);
  return {
    manifest,
    declarations: gatherDeclarations(manifest.help.map((path) => resolve(manifests, path))),
  };
}

/** The text of each file in docs/reference/. */
export function referenceFiles(): Map<string, string> {
  const plugins = readdirSync(manifests)
    .sort()
    .map(readPlugin)
    .filter(({ declarations }) => declarations.length > 0);
  return new Map([
    ["README.md", indexPage(plugins)],
    ["retort.d.lua", definitions(plugins.flatMap(({ declarations }) => declarations))],
    ...plugins.map((plugin) => [`${plugin.manifest.id}.md`, pluginPage(plugin)] as const),
  ]);
}
