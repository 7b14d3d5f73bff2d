import type { Plugin } from "esbuild";
import { packageFolder } from "../host/paths.ts";

/** Retort itself, and the libraries that its API speaks in. */
const SHARED = /^(retort-workbench|lit|lucide|rxjs)(\/|$)/;

/** Finds those in Retort's own installation, so that a plugin builds with no node_modules of its own. */
export const fromInstallation: Plugin = {
  name: "from-installation",
  setup(bundler) {
    bundler.onResolve({ filter: SHARED }, ({ path, kind, pluginData }) =>
      pluginData ? undefined : bundler.resolve(path, { kind, resolveDir: packageFolder, pluginData: true }),
    );
  },
};
