import type { PluginContext } from "retort-workbench";

export function defineModels(_context: PluginContext): void {}
