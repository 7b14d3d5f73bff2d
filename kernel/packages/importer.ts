import type { PackageFiles } from "./files.ts";

/** A module under a manifest's `importers`. It runs in Node and in a page, without an engine. */
export interface ImporterModule {
  /**
   * Returns the files of a built plugin, among them a `manifest.json` with `"format": 1`.
   * `name` is that of the folder, or of the zip file without its extension.
   */
  convert(files: PackageFiles, name: string): PackageFiles | Promise<PackageFiles>;
}
