import { dirname } from "node:path";
import { createEngine, type CreateOptions } from "../host/engine.ts";
import { testsIn, type LuaTest } from "./suite.ts";

export type { LuaTest };

/** Loads a Lua test file in an engine of its own, working in the file's folder, and yields its tests. */
export async function* runLuaTests(file: string, options: CreateOptions = {}): AsyncGenerator<LuaTest> {
  yield* testsIn(file, await createEngine({ cwd: dirname(file), ...options }));
}
