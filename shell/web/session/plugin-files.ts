import type { Disposable } from "../../../kernel/index.ts";
import type { ModuleDefinition } from "../../../kernel/modules.ts";
import { dataPath } from "../../../kernel/plugin-source.ts";
import type { PluginLocation } from "../protocol.ts";
import { fetchBytes, fileInMemory, scriptUrl, urlIn } from "./fetching.ts";

/** A plugin's files as the page reaches them. */
export class PluginFiles implements Disposable {
  private readonly objectUrls: string[] = [];

  constructor(readonly location: PluginLocation) {}

  async readData(name: string): Promise<Uint8Array> {
    const { location } = this;
    const path = dataPath(location.manifest, name);
    return "files" in location
      ? fileInMemory(location.files, path).slice()
      : fetchBytes(urlIn(location.url, path));
  }

  async loadModule(path: string): Promise<ModuleDefinition> {
    const { location } = this;
    const url =
      "files" in location
        ? this.keep(scriptUrl(fileInMemory(location.files, path)))
        : urlIn(location.url, path);
    const { default: definition } = (await import(url)) as { default?: ModuleDefinition };
    if (!definition?.factory) throw new Error(`${path} was not built by "retort plugin build"`);
    return definition;
  }

  /** The URL of an icon that the manifest names. */
  iconUrl(icon: string): string | undefined {
    const { location } = this;
    if (icon.startsWith("data:")) return icon;
    if ("url" in location) return urlIn(location.url, icon);
    const bytes = location.files.get(icon);
    const type = icon.endsWith(".svg") ? "image/svg+xml" : "";
    return bytes && this.keep(URL.createObjectURL(new Blob([bytes as BlobPart], { type })));
  }

  dispose(): void {
    for (const url of this.objectUrls.splice(0)) URL.revokeObjectURL(url);
  }

  private keep(url: string): string {
    this.objectUrls.push(url);
    return url;
  }
}
