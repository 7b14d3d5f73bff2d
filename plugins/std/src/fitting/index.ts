import type { PluginContext } from "retort-workbench";

export function defineFitting(_context: PluginContext): void {}
