import type { PluginContext } from "retort-workbench";
import { defineDistributions } from "./distributions/index.ts";
import { defineModels } from "./models/index.ts";

export function activate(context: PluginContext): void {
  defineDistributions(context);
  defineModels(context);
}
