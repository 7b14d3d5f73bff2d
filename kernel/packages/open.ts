import { messageOf } from "../errors.ts";
import * as pluginApi from "../index.ts";
import { ModuleLoader, type ModuleDefinition } from "../modules.ts";
import type { Manifest } from "../schema/manifest.ts";
import { MANIFEST_FILE, manifestOf, type PackageFiles } from "./files.ts";

/** A plugin that can be asked to convert a package. */
export interface ImporterSource {
  manifest: Manifest;
  /** The default export of one of the plugin's files. */
  importFile(path: string): Promise<ModuleDefinition>;
}

export interface OpenedPackage {
  manifest: Manifest;
  files: PackageFiles;
}

async function convert(importer: ImporterSource, path: string, files: PackageFiles, name: string) {
  const definitions = new Map<string, ModuleDefinition>();
  const loader = new ModuleLoader(
    {
      get: (file) => definitions.get(file)!,
      fetch: async (file) => definitions.set(file, await importer.importFile(file)).get(file)!,
    },
    { "retort-workbench": pluginApi },
  );
  return ((await loader.import(path)) as pluginApi.ImporterModule).convert(files, name);
}

/** Makes a built plugin of a package's files, through an installed plugin's importer if it has no manifest.json. */
export async function openPackage(
  files: PackageFiles,
  label: string,
  installed: readonly ImporterSource[],
): Promise<OpenedPackage> {
  if (files.has(MANIFEST_FILE)) return { manifest: manifestOf(files, label), files };

  const kinds = installed.flatMap((plugin) =>
    Object.entries(plugin.manifest.importers).map(([marker, path]) => ({ plugin, marker, path })),
  );
  const kind = kinds.find(({ marker }) => files.has(marker));
  if (!kind) {
    const markers = [MANIFEST_FILE, ...kinds.map(({ marker }) => marker)];
    throw new Error(`${label}: not a plugin, for it has no ${markers.join(" or ")}`);
  }
  const name = label.replace(/(\.zip|[/\\]+)$/i, "").replace(/^.*[/\\]/, "");
  const converted = await convert(kind.plugin, kind.path, files, name).catch((error: unknown) => {
    throw new Error(`${label}: ${messageOf(error)}`, { cause: error });
  });
  return { manifest: manifestOf(converted, label), files: converted };
}
