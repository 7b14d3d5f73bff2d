import type { PluginContext } from "retort-workbench";

export function activate(_context: PluginContext): void {}
