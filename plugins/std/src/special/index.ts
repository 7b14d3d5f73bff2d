import type { PluginContext } from "retort-workbench";

export function defineSpecialFunctions(_context: PluginContext): void {}
