import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { HighlightStyle, indentUnit, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { Theme } from "retort-workbench/ui";
import { fontFamily, styleOf, type Part, type Preferences } from "../preferences.ts";
import { PART_TAGS } from "./language.ts";

const token = (name: string) => `var(--retort-${name})`;
const tint = (name: string, percent: number) => `color-mix(in srgb, ${token(name)} ${percent}%, transparent)`;
const LINE = `1px solid ${token("border")}`;
const SIGNS = {
  table: "{}",
  function: "f",
  string: "s",
  number: "n",
  integer: "n",
  boolean: "b",
  argument: "=",
  choice: '"',
  keyword: "k",
};

/** CodeMirror in the workbench's design tokens, which serve both themes. */
export const baseTheme = EditorView.theme({
  "&": { height: "100%", color: token("text"), backgroundColor: token("background") },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { lineHeight: "1.55" },
  ".cm-content": { padding: "6px 0" },
  ".cm-content:focus-visible": { outline: "none" },
  ".cm-cursor, .cm-dropCursor": { borderLeft: `2px solid ${token("accent-text")}` },
  ".cm-placeholder": { color: token("muted") },
  ".cm-gutters": { border: "none", color: token("muted"), backgroundColor: token("background") },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "40px", padding: "0 10px 0 8px" },
  ".cm-activeLine": { backgroundColor: tint("text", 4) },
  ".cm-activeLineGutter": { color: token("text"), backgroundColor: tint("text", 4) },
  ".cm-selectionBackground": { background: tint("text", 12) },
  "&.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground": {
    background: tint("accent-text", 24),
  },
  ".cm-selectionMatch": { backgroundColor: tint("accent-text", 12), borderRadius: "2px" },
  ".cm-searchMatch": { backgroundColor: tint("warning", 16) },
  ".cm-searchMatch-selected": {
    backgroundColor: tint("warning", 16),
    outline: `1px solid ${token("warning")}`,
  },
  "&.cm-focused .cm-matchingBracket": {
    backgroundColor: "transparent",
    outline: `1px solid ${token("muted")}`,
  },
  "&.cm-focused .cm-nonmatchingBracket": { backgroundColor: tint("danger", 20) },
  ".cm-lintRange-error": {
    backgroundImage: "none",
    textDecoration: `underline wavy ${token("danger")}`,
    textDecorationSkipInk: "none",
    textUnderlineOffset: "3px",
  },
  ".cm-failedLine": { backgroundColor: tint("danger", 10), boxShadow: `inset 2px 0 ${token("danger")}` },
  ".cm-panels": { zIndex: "2", color: token("text"), backgroundColor: token("surface") },
  ".cm-panels.cm-panels-top": { borderBottom: LINE },
  ".cm-tooltip": {
    border: LINE,
    borderRadius: token("radius"),
    boxShadow: token("shadow"),
    color: token("text"),
    backgroundColor: token("background"),
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": {
    minWidth: "240px",
    maxHeight: "15em",
    padding: "3px",
    fontFamily: token("mono"),
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": {
    display: "flex",
    alignItems: "baseline",
    padding: "3px 8px 3px 2px",
    borderRadius: "3px",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": {
    color: token("text"),
    background: token("selection"),
  },
  ".cm-completionMatchedText": { fontWeight: "bold", textDecoration: "none" },
  ".cm-completionDetail": {
    marginLeft: "auto",
    paddingLeft: "16px",
    color: token("muted"),
    fontFamily: token("font"),
    fontSize: "0.92em",
    fontStyle: "normal",
  },
  ".cm-completionIcon": {
    width: "24px",
    padding: "0",
    opacity: "1",
    color: token("accent-text"),
    fontWeight: "bold",
  },
  ".cm-completionIcon-sign::after": { content: "'◆'" },
  ...Object.fromEntries(
    Object.entries(SIGNS).map(([kind, sign]) => [
      `.cm-completionIcon-sign.cm-completionIcon-${kind}::after`,
      { content: `'${sign}'` },
    ]),
  ),
  ".cm-tooltip.cm-completionInfo": { padding: "0", whiteSpace: "normal" },
  ".cm-diagnostic-error": { borderLeftColor: token("danger") },
});

/** What the preferences and the theme decide. */
export function appearance(preferences: Preferences, theme: Theme): Extension {
  const parts = Object.entries(PART_TAGS).map(([part, tag]) => ({
    tag,
    ...styleOf(part as Part, preferences, theme),
  }));
  return [
    syntaxHighlighting(HighlightStyle.define(parts)),
    EditorView.theme(
      { ".cm-scroller": { fontFamily: fontFamily(preferences), fontSize: `${preferences.size}px` } },
      { dark: theme === "dark" },
    ),
    indentUnit.of(" ".repeat(preferences.indent)),
    preferences.wrap ? EditorView.lineWrapping : [],
    preferences.closeBrackets ? [closeBrackets(), keymap.of(closeBracketsKeymap)] : [],
  ];
}
