import { completionKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentLess, indentMore } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentUnit } from "@codemirror/language";
import { highlightSelectionMatches, searchKeymap } from "@codemirror/search";
import { EditorState, Prec, type Extension } from "@codemirror/state";
import {
  drawSelection,
  dropCursor,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  rectangularSelection,
} from "@codemirror/view";
import type { UiEngine } from "retort-workbench/ui";
import { baseTheme } from "./appearance.ts";
import { completion } from "./completion.ts";
import { findBar } from "./find.ts";
import { lua } from "./language.ts";
import { problems } from "./problems.ts";

/** CodeMirror's keys that belong to commands of the editor or the workbench. */
const TAKEN = new Set(["Mod-Enter", "Mod-f", "Mod-g", "Mod-Alt-g", "Mod-/"]);

function tab(view: EditorView): boolean {
  const { state } = view;
  if (state.selection.ranges.some((range) => !range.empty)) return indentMore(view);
  view.dispatch(state.replaceSelection(state.facet(indentUnit)), {
    scrollIntoView: true,
    userEvent: "input",
  });
  return true;
}

/** Left to replace coloured text itself, the browser adds inline styles, which a strict content policy refuses. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  const { state } = view;
  const { from, to, empty } = state.selection.main;
  if (inputType !== "insertText" || !data || empty || view.composing) return false;
  const insert = () =>
    state.update(state.replaceSelection(data), { scrollIntoView: true, userEvent: "input.type" });
  if (!state.facet(EditorView.inputHandler).some((handle) => handle(view, from, to, data, insert)))
    view.dispatch(insert());
  return true;
}

/** All that does not depend on the preferences. */
export function luaEditing(engine: UiEngine): Extension {
  const keys = [...searchKeymap, ...defaultKeymap, ...historyKeymap].filter(
    ({ key }) => !TAKEN.has(key ?? ""),
  );
  return [
    lua,
    baseTheme,
    lineNumbers(),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    highlightSelectionMatches({ highlightWordAroundCursor: true }),
    drawSelection(),
    dropCursor(),
    rectangularSelection(),
    EditorState.allowMultipleSelections.of(true),
    history(),
    indentOnInput(),
    bracketMatching(),
    placeholder("Type Lua here. F5 runs it."),
    findBar,
    completion(engine),
    problems(engine),
    Prec.high(keymap.of(completionKeymap.filter(({ key }) => key !== "Enter"))),
    keymap.of([...keys, { key: "Tab", run: tab, shift: indentLess }]),
    EditorView.contentAttributes.of({ "aria-label": "Script", tabindex: "0" }),
    EditorView.domEventHandlers({
      beforeinput: typeOverSelection,
      // A dropped file is for the workbench to open, not text to insert.
      drop: (event) => Boolean(event.dataTransfer?.files.length),
    }),
  ];
}
