import type { Engine } from "../../../kernel/engine.ts";
import { readText } from "../host/json.ts";
import harness from "./harness.lua";

export interface LuaTest {
  name: string;
  /** Rejects with the failure and whatever the test printed. */
  run(): Promise<void>;
}

/** Rejects with the code's error and whatever it printed. */
export async function mustRun(engine: Engine, code: string, file?: string): Promise<void> {
  const { ok, output, error, exitCode } = await engine.run(code, { file });
  if (!ok) throw new Error(`${error ?? `exited with status ${exitCode}`}\n${output}`.trim());
}

/** Loads a Lua test file and yields its tests. The engine is disposed at the end. */
export async function* testsIn(file: string, engine: Engine): AsyncGenerator<LuaTest> {
  try {
    await mustRun(engine, harness, "harness.lua");
    await mustRun(engine, readText(file), file);
    const names = engine.get("retortSuite.names") as string[];
    if (names.length === 0) throw new Error(`${file} defines no test`);
    for (const [i, name] of names.entries()) {
      yield { name, run: () => mustRun(engine, `retortSuite.bodies[${i + 1}]()`) };
    }
  } finally {
    engine.dispose();
  }
}
