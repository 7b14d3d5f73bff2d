import { linter, type Diagnostic } from "@codemirror/lint";
import { StateEffect, StateField, type Extension, type Text } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import type { UiEngine } from "retort-workbench/ui";

/** The error with which the last run ended. */
export interface Failure {
  line: number;
  message: string;
}

export const setFailure = StateEffect.define<Failure | undefined>();

/** It lasts until the next edit or run. */
export const failureField = StateField.define<Failure | undefined>({
  create: () => undefined,
  update(failure, { effects, docChanged }) {
    const effect = effects.find((it) => it.is(setFailure));
    return effect ? effect.value : docChanged ? undefined : failure;
  },
  provide: (field) =>
    EditorView.decorations.compute([field], (state) => {
      const failure = state.field(field);
      const mark = Decoration.line({ class: "cm-failedLine" });
      return failure ? Decoration.set(mark.range(lineOf(state.doc, failure.line).from)) : Decoration.none;
    }),
});

export function lineOf(doc: Text, line: number) {
  return doc.line(Math.max(1, Math.min(line, doc.lines)));
}

/** Lua gives only a line and the token that it met. For a block that never ends, where it began says more. */
function toDiagnostic(doc: Text, error: string): Diagnostic {
  const [, number = "1", message = error] = /^(\d+): ([^]*)/.exec(error) ?? [];
  const [, opener, opened] = /to close '(.+)' at line (\d+)\) near <eof>/.exec(message) ?? [];
  let line = lineOf(doc, Number(opened ?? number));
  while (line.text.trim() === "" && line.number > 1) line = doc.line(line.number - 1);
  const token = opener ?? /near '(.+)'$/.exec(message)?.[1] ?? "";
  const at = line.text.indexOf(token);
  const isCertain = token !== "" && at >= 0 && at === line.text.lastIndexOf(token);
  const from = line.from + (isCertain ? at : Math.max(0, line.text.search(/\S/)));
  return { from, to: isCertain ? from + token.length : line.to, severity: "error", message };
}

/** Marks syntax errors as the user types, and the line at which a run failed. */
export function problems(engine: UiEngine): Extension {
  async function check({ state: { doc } }: EditorView): Promise<Diagnostic[]> {
    // It fails only if the engine restarts meanwhile.
    const error = await engine.request<string | undefined>("check", doc.toString()).catch(() => undefined);
    return error ? [toDiagnostic(doc, error)] : [];
  }
  return [failureField, linter(check, { delay: 500 })];
}
