import type { ModuleDefinition } from "../../../kernel/modules.ts";
import type { PluginSource } from "../../../kernel/plugin-source.ts";
import type { PluginLocation } from "../protocol.ts";
import { fetchBytes, fileInMemory, scriptUrl, urlIn } from "../session/fetching.ts";

declare function importScripts(url: string): void;

function requestNow(url: string, path: string): Uint8Array {
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  request.responseType = "arraybuffer";
  try {
    request.send();
  } catch (error) {
    throw new Error(`${path}: could not be fetched; is the connection down?`, { cause: error });
  }
  if (request.status !== 200) throw new Error(`${path}: the server answered ${request.status}`);
  return new Uint8Array(request.response as ArrayBuffer);
}

/** `importScripts` is the one way to evaluate code that is synchronous and needs no `unsafe-eval`. */
function evaluate(url: string, path: string): ModuleDefinition {
  let definition: ModuleDefinition | undefined;
  Object.assign(globalThis, { retortDefine: (defined: ModuleDefinition) => (definition = defined) });
  importScripts(url);
  if (!definition) throw new Error(`${path} was not built by "retort plugin build"`);
  return definition;
}

export function pluginSource(plugin: PluginLocation): PluginSource {
  const { manifest } = plugin;
  if ("files" in plugin) {
    return {
      manifest,
      read: (path) => fileInMemory(plugin.files, path).slice(),
      loadModule(path) {
        const url = scriptUrl(fileInMemory(plugin.files, path));
        try {
          return evaluate(url, path);
        } finally {
          URL.revokeObjectURL(url);
        }
      },
    };
  }

  const folder = plugin.url;
  const fetched = new Map<string, Uint8Array>();
  const asked = new Map<string, Promise<unknown>>();
  function fetchOnce(path: string): Promise<unknown> {
    if (!asked.has(path))
      asked.set(
        path,
        fetchBytes(urlIn(folder, path)).then((bytes) => fetched.set(path, bytes)),
      );
    return asked.get(path)!;
  }
  return {
    manifest,
    read(path) {
      const bytes = fetched.get(path) ?? requestNow(urlIn(folder, path), path);
      // Only what is read once is fetched ahead, so it need not be kept.
      fetched.delete(path);
      asked.set(path, Promise.resolve());
      return bytes;
    },
    loadModule: (path) => evaluate(urlIn(folder, path), path),
    async prefetch(paths) {
      await Promise.allSettled(paths.filter((path) => path !== manifest.engine).map(fetchOnce));
    },
  };
}
