import type { PluginContext } from "retort-workbench";

export function defineDistributions(_context: PluginContext): void {}
