import { StreamLanguage, type StreamParser, type StringStream } from "@codemirror/language";
import { tags, type Tag } from "@lezer/highlight";
import { tokenize } from "retort-workbench";
import type { Part } from "../preferences.ts";

export const PART_TAGS: Record<Part, Tag> = {
  keyword: tags.keyword,
  library: tags.standard(tags.variableName),
  call: tags.function(tags.variableName),
  name: tags.variableName,
  string: tags.string,
  number: tags.number,
  comment: tags.comment,
  operator: tags.operator,
};

const LIBRARY = /^(_G|_ENV|_VERSION|self|std|coroutine|debug|io|math|os|package|string|table|utf8)$/;
const OPENERS = new Set(["function", "do", "if", "repeat", "(", "[", "{"]);
const CLOSERS = new Set(["end", "until", ")", "]", "}"]);
const STARTS_BY_CLOSING = /^(?:(?:end|until|else|elseif)\b|[)\]}])/;

interface State {
  /** For each open block or bracket, the indentation of the line that it belongs to. */
  open: number[];
  /** The indentation that a block opened now would belong to. */
  base: number;
  /** What ends the long string or comment that is open. */
  long?: { closer: string; part: Part };
  afterDot: boolean;
}

export function isKeyword(word: string): boolean {
  return tokenize(word)[0]?.kind === "keyword";
}

function readLong(stream: StringStream, state: State): Part {
  const { closer, part } = state.long!;
  if (stream.skipTo(closer)) {
    stream.match(closer);
    state.long = undefined;
  } else stream.skipToEnd();
  return part;
}

function readWord(word: string, stream: StringStream, state: State): Part {
  if (isKeyword(word)) return "keyword";
  if (stream.match(/^\s*[({"']/, false)) return "call";
  return !state.afterDot && LIBRARY.test(word) ? "library" : "name";
}

function readToken(stream: StringStream, state: State): Part | null {
  const long = stream.match(/^(--)?\[(=*)\[/) as RegExpMatchArray | null;
  if (long) {
    state.long = { closer: `]${long[2]}]`, part: long[1] ? "comment" : "string" };
    return readLong(stream, state);
  }
  if (stream.match(/^--.*/) || (stream.sol() && stream.match(/^#!.*/))) return "comment";
  if (stream.match(/^"(?:\\.?|[^"\\])*"?|^'(?:\\.?|[^'\\])*'?/)) return "string";
  if (stream.match(/^0x[\da-f.]+(?:p[+-]?\d+)?|^(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i)) return "number";
  if (stream.match(/^[A-Za-z_]\w*/)) return readWord(stream.current(), stream, state);
  if (stream.match(/^\.{2,3}|^[-+*/%^#&|~<>=]/)) return "operator";
  stream.next();
  return null;
}

/** Lua 5.4. A line is indented one step from the line that opened its block, however many that line opened. */
const parser: StreamParser<State> = {
  name: "lua",
  tokenTable: Object.fromEntries(Object.entries(PART_TAGS).map(([part, tag]) => [`lua_${part}`, tag])),
  mergeTokens: false,
  startState: () => ({ open: [], base: 0, afterDot: false }),
  copyState: (state) => ({ ...state, open: [...state.open] }),
  token(stream, state) {
    if (stream.sol()) state.base = stream.indentation();
    if (state.long) return `lua_${readLong(stream, state)}`;
    if (stream.eatSpace()) return null;
    const part = readToken(stream, state);
    const text = stream.current();
    if (OPENERS.has(text)) state.open.push(state.base);
    else if (CLOSERS.has(text)) state.base = Math.min(state.base, state.open.pop() ?? 0);
    state.afterDot = text === "." || text === ":";
    return part && `lua_${part}`;
  },
  indent({ open, long }, textAfter, { unit }) {
    if (long) return null;
    if (open.length === 0) return 0;
    return open.at(-1)! + (STARTS_BY_CLOSING.test(textAfter) ? 0 : unit);
  },
  languageData: {
    // One letter more is matched, to put back a name such as `ending` that began as a keyword.
    indentOnInput: /^\s*(?:(?:end|until|else|elseif)\w?|[)\]}])$/,
    commentTokens: { line: "--", block: { open: "--[[", close: "]]" } },
  },
};

export const lua = StreamLanguage.define(parser);
