import { createInterface } from "node:readline";
import { isatty } from "node:tty";
import type { CreateOptions } from "../host/engine.ts";
import { describeEnding } from "../../../kernel/ending.ts";
import { write } from "../stdio.ts";
import { HISTORY_SIZE, loadHistory, remember } from "./history.ts";
import { Lines } from "./lines.ts";
import { EngineThread } from "./thread.ts";

const HINTS = "Type Lua, or help. Tab completes, Ctrl+C stops, Ctrl+D leaves.\n";

/** Reads, runs and shows input until it ends. With piped input the status is 1 if any of it failed. */
export async function runPrompt(options: CreateOptions): Promise<number> {
  const engine = await EngineThread.start(options);
  const interactive = isatty(0) && isatty(1);
  const terminal = createInterface({
    input: process.stdin,
    output: interactive ? process.stdout : undefined,
    history: interactive ? loadHistory() : [],
    historySize: HISTORY_SIZE,
    crlfDelay: Infinity,
    completer(line: string, done: (error: Error | null, result?: [string[], string]) => void) {
      // No key is heard until this answers, and a busy engine would not.
      if (engine.busy) return done(null, [[], line]);
      engine.complete(line).then(({ from, options: found }) => {
        done(null, [found.map(({ name, insert }) => insert ?? name), line.slice(from)]);
      }, done);
    },
  });
  const lines = new Lines(terminal);
  let unfinished: string[] = [];
  let open = true;
  let failed = false;

  function ask(): void {
    terminal.setPrompt(unfinished.length > 0 ? ".. " : ">> ");
    if (interactive && open) terminal.prompt();
  }

  async function runInput(): Promise<number | undefined> {
    const outcome = await engine.execute(unfinished.splice(0).join("\n"));
    const { error, stopped, exitCode, openLine } = outcome;
    // The prompt would be drawn over it.
    if (interactive && openLine !== "") write("stdout", "\n");
    const ending = describeEnding(outcome).replace(/^input:1: /, "");
    if (error !== undefined) write("stderr", `${stopped ? "" : "ERROR: "}${ending}\n`);
    failed ||= error !== undefined;
    return exitCode;
  }

  engine.readLine = (question) => {
    terminal.setPrompt(question);
    return lines.next();
  };
  terminal.on("close", () => (open = false));
  terminal.on("SIGINT", () => {
    if (engine.busy) {
      engine.stop();
      return lines.interrupt();
    }
    unfinished = [];
    terminal.write(null, { ctrl: true, name: "e" });
    terminal.write(null, { ctrl: true, name: "u" });
    write("stdout", "^C\n");
    ask();
  });

  try {
    if (interactive) write("stdout", `${engine.title ?? "Retort"}. ${HINTS}`);
    ask();
    for (let line = await lines.next(); line !== undefined; line = await lines.next()) {
      if (interactive) remember(line);
      unfinished.push(line.replace(/^\uFEFF/, ""));
      const exitCode = (await engine.needsMore(unfinished.join("\n"))) ? undefined : await runInput();
      if (exitCode !== undefined) return exitCode;
      ask();
    }
    if (unfinished.length > 0) await runInput();
    if (interactive) write("stdout", "\n");
    return failed && !interactive ? 1 : 0;
  } finally {
    terminal.close();
    await engine.close();
  }
}
