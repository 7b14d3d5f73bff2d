import { describeEnding } from "../../../kernel/ending.ts";
import { loadDistribution } from "../host/distribution.ts";
import { startEngine, type CreateOptions } from "../host/engine.ts";
import { attachTerminal, readInput, write } from "../stdio.ts";

export interface Script {
  code: string | Uint8Array;
  /** Without a file's name the code is prompt input, whose results are shown. */
  file?: string;
  args: string[];
}

/** Runs a script to its end, and returns the exit status. */
export async function runScript({ code, file, args }: Script, options: CreateOptions): Promise<number> {
  const distribution = await loadDistribution(options.distribution, options.plugins);
  const engine = await startEngine(distribution, { readInput }, attachTerminal);
  engine.set("arg", new Map([file ?? "-e", ...args].entries()));
  const outcome = await engine.execute(code, { file, args });
  const { ok, error, exitCode } = outcome;
  if (error !== undefined) write("stderr", `${describeEnding(outcome)}\n`);
  engine.dispose();
  return exitCode ?? (ok ? 0 : 1);
}
