import type { PluginContext } from "retort-workbench";
import type { Storage } from "../containers/storage.ts";
import { defineMeasures } from "./measures.ts";
import { defineSpectra } from "./spectra.ts";
import { defineSystems } from "./systems.ts";

export function defineLinalg(context: PluginContext, storage: Storage): void {
  defineSystems(context, storage);
  defineSpectra(context, storage);
  defineMeasures(context, storage);
}
