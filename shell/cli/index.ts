// What the package exports in Node: the plugin API, and an engine to embed.
export * from "../../kernel/index.ts";
export type { Engine, Output, RunResult } from "../../kernel/engine.ts";
export { createEngine, type CreateOptions } from "./host/engine.ts";
