import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { createEngine, type CreateOptions } from "../host/engine.ts";
import harness from "./harness.lua";

export interface LuaTest {
  name: string;
  /** Rejects with the failure and whatever the test printed. */
  run(): Promise<void>;
}

/** Loads a Lua test file in an engine of its own, working in the file's folder, and yields its tests. */
export async function* runLuaTests(file: string, options: CreateOptions = {}): AsyncGenerator<LuaTest> {
  const engine = await createEngine({ cwd: dirname(file), ...options });
  async function mustRun(code: string, name?: string): Promise<void> {
    const { ok, output, error } = await engine.run(code, { file: name });
    if (!ok) throw new Error(`${error}\n${output}`.trim());
  }
  try {
    await mustRun(harness, "harness.lua");
    await mustRun(readFileSync(file, "utf8"), file);
    const names = engine.get("retortSuite.names") as string[];
    if (names.length === 0) throw new Error(`${file} defines no test`);
    for (const [i, name] of names.entries()) {
      yield { name, run: () => mustRun(`retortSuite.bodies[${i + 1}]()`) };
    }
  } finally {
    engine.dispose();
  }
}
