import type { PluginContext } from "retort-workbench";

export function defineLinalg(_context: PluginContext): void {}
