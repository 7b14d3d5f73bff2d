import type { UiContext } from "retort-workbench/ui";

export function activate(_context: UiContext): void {}
