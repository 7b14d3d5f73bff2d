import {
  acceptCompletion,
  autocompletion,
  selectedCompletion,
  snippetCompletion,
  type Completion as Option,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { Prec, type EditorState, type Extension } from "@codemirror/state";
import { hoverTooltip, keymap, type EditorView } from "@codemirror/view";
import { html, nothing, render } from "lit";
import { describeParameter, signaturesOf, type Completion, type Completions } from "retort-workbench";
import type { UiEngine } from "retort-workbench/ui";
import { isKeyword } from "./language.ts";

/** More than the engine reads. */
const CONTEXT_CHARACTERS = 100_000;
const MOST_PARAMETERS_SHOWN = 6;
/** Typing opens the list after a dot or colon, in a call's table, at a string's start, or at a name's second letter. */
const WORTH_COMPLETING = /(?:[\w)\]}"'][.:]\w*|[A-Za-z_]\w+|\w\(?\{|,\s|[=(]\s*["'])$/;

const SNIPPETS = Object.entries({
  "for i": "for ${i} = 1, ${n} do\n\t${}\nend",
  "for pairs": "for ${key}, ${value} in pairs(${t}) do\n\t${}\nend",
  function: "function ${name}(${x})\n\t${}\nend",
  while: "while ${condition} do\n\t${}\nend",
}).map(([label, template]) =>
  snippetCompletion(template, { label, type: "sign keyword", detail: "block", boost: -1 }),
);
const KEYWORDS = "break elseif false local repeat return true until".split(" ").map((label) => {
  return { label, type: "sign keyword", detail: "keyword" };
});

/** Asks the engine about a position. Annotations count wherever they are, so later ones are put in front. */
export async function askAt(
  engine: UiEngine,
  { doc }: EditorState,
  at: number,
): Promise<Completions | undefined> {
  const start = doc.lineAt(Math.max(0, at - CONTEXT_CHARACTERS)).from;
  const later = doc.sliceString(at, at + CONTEXT_CHARACTERS).match(/\n[ \t]*---\s*\w+\s*:.*/g) ?? [];
  const text = `${later.join("")}\n;${doc.sliceString(start, at)}`;
  // It fails only if the engine restarts meanwhile.
  const answer = await engine.complete(text).catch(() => undefined);
  return answer && { ...answer, from: at - (text.length - answer.from) };
}

/** What the engine knows about the name at a position. */
export async function describeAt(
  engine: UiEngine,
  state: EditorState,
  at: number,
): Promise<Completion | undefined> {
  const word = state.wordAt(at);
  const answer = word && (await askAt(engine, state, word.to));
  return answer?.options.find(({ name }) => name === state.sliceDoc(word!.from, word!.to));
}

function prose(text = "") {
  return text.split("`").map((piece, i) => (i % 2 === 0 ? piece : html`<code>${piece}</code>`));
}

function card({ declaration, summary }: Completion): HTMLElement {
  const params = declaration?.params ?? [];
  const rows = params.slice(0, MOST_PARAMETERS_SHOWN).map(
    (param) =>
      html`<div>
        <code><b>${param.name}</b> ${param.type}</code> ${prose(describeParameter(param))}
      </div>`,
  );
  const element = Object.assign(document.createElement("div"), { className: "card" });
  render(
    html`${declaration ? html`<code class="signature">${signaturesOf(declaration)[0]}</code>` : nothing}
      <div>${prose(summary)}</div>
      <div class="hint">
        ${rows}${params.length > rows.length ? `and ${params.length - rows.length} more` : nothing}
      </div>`,
    element,
  );
  return element;
}

function toOption(found: Completion, index: number): Option {
  const { name, kind, insert, declaration, summary } = found;
  return {
    label: name,
    apply: insert,
    type: `sign ${kind.replace(/\W/g, "")}`,
    detail: kind,
    // Named arguments keep their declared order, ahead of everything else.
    boost: kind === "argument" ? Math.max(1, 99 - index) : 0,
    info: declaration || summary ? () => card(found) : undefined,
  };
}

async function suggest(engine: UiEngine, context: CompletionContext): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  if (!explicit && !context.matchBefore(WORTH_COMPLETING)) return null;
  const answer = await askAt(engine, state, pos);
  if (!answer) return null;
  const { from } = answer;
  const word = state.sliceDoc(from, pos);
  const isMember = /[.:]/.test(state.sliceDoc(from - 1, from));
  const isCallPart = answer.options.every(({ kind }) => kind === "argument" || kind === "choice");
  if (!explicit && !isMember && (isKeyword(word) || (word === "" && !isCallPart))) return null;
  const startsLine = word !== "" && state.sliceDoc(state.doc.lineAt(from).from, from).trim() === "";
  const words = startsLine ? [...KEYWORDS, ...SNIPPETS].filter(({ label }) => label.startsWith(word)) : [];
  return {
    from,
    options: [...answer.options.map(toOption), ...words],
    // After a dot the whole list is there to narrow down, so that "norm" finds pnorm too.
    validFor: isMember && word === "" ? /^\w*$/ : undefined,
  };
}

/** Enter ends the line where there is nothing left to complete, or nothing begun. */
function acceptByEnter(view: EditorView): boolean {
  const { state } = view;
  const chosen = selectedCompletion(state);
  const { head } = state.selection.main;
  const before = state.sliceDoc(Math.max(0, head - 200), head);
  const word = /\w*$/.exec(before)![0];
  const isIdle = word === "" && !/[.:"']$/.test(before);
  return chosen !== null && chosen.label !== word && !isKeyword(word) && !isIdle && acceptCompletion(view);
}

/** Completion and pointer help. The keys that move in the list are bound with the rest, in setup.ts. */
export function completion(engine: UiEngine): Extension {
  return [
    autocompletion({
      override: [(context) => suggest(engine, context)],
      defaultKeymap: false,
      interactionDelay: 0,
    }),
    Prec.highest(
      keymap.of([
        { key: "Tab", run: acceptCompletion },
        { key: "Enter", run: acceptByEnter },
      ]),
    ),
    hoverTooltip(async ({ state }, at) => {
      const found = await describeAt(engine, state, at);
      const word = state.wordAt(at);
      return word && found?.summary
        ? { pos: word.from, end: word.to, create: () => ({ dom: card(found) }) }
        : null;
    }),
  ];
}
