import type { RunOptions, RunResult, UiContext } from "retort-workbench/ui";
import { setFailure } from "./code/problems.ts";
import { withoutExtension } from "./names.ts";
import type { Script } from "./script.ts";

/** The name that errors give a script: its path from the default folder, where it is inside that. */
function chunkName({ files }: UiContext, { path, name }: Script): string {
  const folder = files.cwd().replace(/\/?$/, "/");
  return path?.startsWith(folder) ? path.slice(folder.length) : (path ?? name);
}

/** The local date and time, as 2030-01-31 14:05:09. */
function timeStamp(): string {
  return new Date().toLocaleString("sv-SE");
}

/** The line that a text starts with, if it is a position in the chunk. */
function lineIn(chunk: string, text: string): number | undefined {
  const [, where = "", line] = /^(.*?):(\d+)(: |$)/.exec(text) ?? [];
  // Lua shortens a long name from the front.
  const isHere = where === chunk || (where.startsWith("...") && chunk.endsWith(where.slice(3)));
  return isHere ? Number(line) : undefined;
}

/** The chunk's innermost line that a run had reached when it failed or was stopped. */
function lineReached(chunk: string, { error = "", trace = [] }: RunResult): number | undefined {
  return [error, ...trace].map((text) => lineIn(chunk, text)).find((line) => line !== undefined);
}

function summary({ ok, stopped }: RunResult, milliseconds: number, line?: number): string {
  const outcome = ok ? "Finished" : stopped ? "Stopped" : "Failed";
  return `${outcome}${line ? ` at line ${line}` : ""} after ${(milliseconds / 1000).toFixed(2)} s.`;
}

/** `firstLine` is the script's line at which the code starts. */
async function run(context: UiContext, script: Script, code: string, options: RunOptions, firstLine = 1) {
  const { view } = script;
  const { doc } = view.editor.state;
  view.editor.dispatch({ effects: setFailure.of(undefined) });
  view.news = "Running…";
  void context.panels.open("retort.console", { focus: false });
  context.engine.emit("refreshModules");
  const start = performance.now();
  const result = await context.engine.run(code, options);
  const chunk = options.file ?? "input";
  const reached = view.editor.state.doc === doc ? lineReached(chunk, result) : undefined;
  const line = reached && reached + firstLine - 1;
  view.news = summary(result, performance.now() - start, line);
  if (!line || result.stopped) return;
  const error = result.error!;
  const message = lineIn(chunk, error) ? error.replace(/^.*?:\d+: /, "") : error;
  view.editor.dispatch({ effects: setFailure.of({ line, message }) });
}

/** Runs the text as it stands in the editor, saved or not. */
export function runScript(context: UiContext, script: Script): Promise<void> {
  const file = chunkName(context, script);
  return run(context, script, script.text, { file, echo: `-- ${file}, ${timeStamp()}` });
}

/** One line runs as if typed at the console, so that its value is shown. With no selection the cursor moves on. */
export function runSelection(context: UiContext, script: Script): Promise<void> | undefined {
  const { editor } = script.view;
  const { doc, selection } = editor.state;
  const line = doc.lineAt(selection.main.from);
  const { from, to } = selection.main.empty ? line : selection.main;
  const code = doc.sliceString(from, to).trimEnd();
  if (selection.main.empty)
    editor.dispatch({ selection: { anchor: Math.min(to + 1, doc.length) }, scrollIntoView: true });
  if (code === "") return undefined;
  if (!code.includes("\n")) return run(context, script, code.trim(), { echo: true }, line.number);
  const file = chunkName(context, script);
  const echo = `-- ${file}, lines ${line.number} to ${doc.lineAt(from + code.length).number}, ${timeStamp()}`;
  return run(context, script, "\n".repeat(line.number - 1) + code, { file, echo });
}

/** Writes the bytecode beside the script, which is saved first if it has no place yet. */
export async function compile(context: UiContext, script: Script): Promise<void> {
  if (!script.path && !(await script.save())) return;
  const target = `${withoutExtension(script.path!)}.luac`;
  const problem = await context.engine.request<string | undefined>("compile", {
    source: script.text,
    name: script.name,
    target,
  });
  if (problem) throw new Error(`Nothing was compiled. ${problem}`);
  context.notify(`Compiled to ${target}.`, { kind: "success" });
}

/** Opening a file never runs it unasked. */
export async function runCompiled({ dialogs, engine }: UiContext, path: string): Promise<void> {
  const question = `${path} is bytecode, which cannot be edited. Run it?`;
  if (!(await dialogs.confirm(question, { title: "Compiled script", accept: "Run" }))) return;
  const bytes = [...new TextEncoder().encode(path)].map((byte) => `\\${String(byte).padStart(3, "0")}`);
  await engine.run(`dofile("${bytes.join("")}")`, { echo: `-- ${path}, ${timeStamp()}` });
}
