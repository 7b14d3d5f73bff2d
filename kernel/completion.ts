import { Knowledge, type LiveState } from "./completion/knowledge.ts";
import { Reader, type OpenCall } from "./completion/reader.ts";
import type { Completion, Completions } from "./context.ts";
import { describeParameter, formsOf } from "./describe.ts";
import { tokenize, type LuaToken } from "./lua/tokens.ts";
import type { LuaValues } from "./lua/values.ts";
import type { Declaration, Param } from "./schema/declarations.ts";

/** How much of the text before the cursor is read. */
const LONGEST_TEXT = 60_000;

/** For completing from the declarations alone. */
const NOTHING_LIVE: LiveState = { members: () => [], identify: () => ["nil"] };

export function liveState(values: LuaValues): LiveState {
  return {
    members: (path) => values.callKernel("members", path)[0] as Completion[],
    identify: (path) => values.callKernel("identify", path) as [string, string?],
  };
}

interface Ending {
  tokens: LuaToken[];
  /** What has been typed of the name or string that is being completed. */
  word: string;
  inString?: boolean;
  inNumber?: boolean;
}

/** Takes the unfinished word off a text. Undefined inside a comment or a long string. */
function splitAtWord(text: string): Ending | undefined {
  const start = text.length > LONGEST_TEXT ? text.indexOf("\n", text.length - LONGEST_TEXT) + 1 : 0;
  // One more letter shows what kind of token the cursor is in.
  const tokens = tokenize(`${text.slice(Math.max(start, text.length - LONGEST_TEXT))}x`);
  const last = tokens.pop()!;
  if (last.kind === "string" && !last.open) return { tokens, word: last.text.slice(1, -1), inString: true };
  if (last.kind !== "name") return undefined;
  return { tokens, word: last.text.slice(0, -1), inNumber: tokens.at(-1)?.kind === "number" };
}

function isCalled({ name, aliases = [] }: Param, key: string): boolean {
  return [name, ...aliases].some((it) => it.toLowerCase() === key.toLowerCase());
}

function parameterOf(declaration: Declaration, { key, keys, position }: OpenCall): Param | undefined {
  if (keys) return declaration.params.find((param) => key && isCalled(param, key));
  const [form] = formsOf(declaration);
  return form[position] ?? form.find(({ name }) => name === "...");
}

function argumentOptions({ params, helpOnly }: Declaration, { keys = [], callee }: OpenCall): Completion[] {
  // Only what the kernel calls for a plugin takes its arguments by name.
  if (helpOnly || callee.isScripted) return [];
  return params
    .filter((param) => param.name !== "..." && !keys.some((key) => isCalled(param, key)))
    .map((param) => {
      const summary = `${param.type}. ${describeParameter(param)}`.trim();
      return { name: param.name, kind: "argument", insert: `${param.name}=`, summary };
    });
}

/**
 * What could follow a text, judged from the text itself, the live globals and the declarations of plugins, active
 * or not. Named arguments come first, in their declared order.
 */
export function complete(text: string, declarations: Declaration[], live = NOTHING_LIVE): Completions {
  const ending = splitAtWord(text);
  if (!ending) return { from: text.length, options: [] };
  const { tokens, word, inString, inNumber } = ending;
  const knowledge = new Knowledge(declarations, live);
  const reader = new Reader(tokens, knowledge);
  const { owner, wantsName, wantsKey } = reader.read();

  const open = reader.calls.at(-1);
  const declaration = open && knowledge.declarationOf(open.callee);
  const called = open && declaration?.kind === "function" ? declaration : undefined;
  const parameter = called && parameterOf(called, open!);
  const call = called && { declaration: called, parameter: parameter?.name };
  const answer = (options: Completion[]) => ({ from: text.length - word.length, options, call });
  const begun = (options: Completion[]) => options.filter(({ name }) => name.startsWith(word));
  const sorted = (options: Completion[]) => options.sort((a, b) => (a.name < b.name ? -1 : 1));

  if (inString) return answer(begun((parameter?.choices ?? []).map((name) => ({ name, kind: "choice" }))));
  if (owner) return answer(sorted(knowledge.members(owner.value, owner.separator, word)));
  if (!wantsName || inNumber) return answer([]);

  const named = wantsKey && called ? begun(argumentOptions(called, open!)) : [];
  if (named.length > 0 && word === "") return answer(named);
  const { globals, locals } = reader.scopes;
  const names = new Map(knowledge.members(globals, ".", word).map((option) => [option.name, option]));
  for (const [name, value] of locals)
    if (name.startsWith(word) && name !== "...") names.set(name, knowledge.describe(name, value));
  return answer([...named, ...sorted([...names.values()])]);
}
