import { css, html, type TemplateResult } from "lit";

export interface LuaToken {
  kind: "comment" | "string" | "number" | "keyword" | "name" | "symbol" | "space";
  text: string;
  /** On a long string or comment that has no end. */
  open?: boolean;
}

const KEYWORDS = new Set(
  `and break do else elseif end false for function goto if in local nil not or repeat return then true until
  while`.split(/\s+/),
);
const TOKEN = new RegExp(
  [
    String.raw`(?<long>(?:--)?\[(?<level>=*)\[[^]*?(?:(?<close>\]\k<level>\])|$))`,
    String.raw`(?<comment>--.*)`,
    String.raw`(?<string>"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?)`,
    String.raw`(?<number>0[xX][\da-fA-F.]+(?:[pP][+-]?\d+)?|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)`,
    String.raw`(?<name>[A-Za-z_]\w*)`,
    String.raw`(?<space>\s+)`,
    String.raw`(?<symbol>\.{2,3}|::|[^])`,
  ].join("|"),
  "gu",
);
const SIMPLE_KINDS = ["comment", "string", "number", "name", "space", "symbol"] as const;
const OPENERS = new Set(["function", "do", "if", "repeat", "(", "[", "{"]);
const CLOSERS = new Set(["end", "until", ")", "]", "}"]);
const NEEDS_OPERAND = /^(and|or|not|local|until|\.\.|[-+*/%^#&|~<>=,])$/;
/** Colouring more than this would slow typing. */
const LONGEST_COLOURED = 20_000;

export function tokenize(code: string): LuaToken[] {
  return [...code.matchAll(TOKEN)].map(({ 0: text, groups }): LuaToken => {
    if (groups!.long)
      return { kind: text.startsWith("--") ? "comment" : "string", text, open: !groups!.close };
    return { kind: KEYWORDS.has(text) ? "keyword" : SIMPLE_KINDS.find((kind) => groups![kind])!, text };
  });
}

function significant(tokens: LuaToken[]): LuaToken[] {
  return tokens.filter(({ kind }) => kind !== "space" && kind !== "comment");
}

/** How many blocks and brackets are open at the end of some code. */
export function nesting(code: string): number {
  return tokenize(code).reduce(
    (depth, { text }) => depth + Number(OPENERS.has(text)) - Number(CLOSERS.has(text)),
    0,
  );
}

/** Whether input stops in the middle. It is judged here because the engine cannot answer while it is busy. */
export function isUnfinished(code: string): boolean {
  const tokens = tokenize(code);
  const words = significant(tokens).map(({ text }) => text);
  const awaitsDo = Math.max(words.lastIndexOf("for"), words.lastIndexOf("while")) > words.lastIndexOf("do");
  const endsAttribute = /^<(const|close)>$/.test(words.slice(-3).join(""));
  const awaitsOperand = NEEDS_OPERAND.test(words.at(-1) ?? "") && !endsAttribute;
  return tokens.at(-1)?.open === true || nesting(code) > 0 || awaitsDo || awaitsOperand;
}

/** Whether the end of some code is inside a string or a comment. */
export function endsInText(code: string): boolean {
  const kind = tokenize(`${code}x`).at(-1)?.kind;
  return kind === "string" || kind === "comment";
}

/** The name of the function whose arguments are being typed at the end of some code, and how many are done. */
export function openCall(code: string): { name: string; argument: number; named: boolean } | undefined {
  const calls = [];
  let name = "";
  for (const { kind, text } of significant(tokenize(code))) {
    if ("({[".includes(text))
      calls.push({ name: text === "[" ? "" : name, argument: 0, named: text === "{" });
    else if (")}]".includes(text)) calls.pop();
    else if (text === "," && calls.length > 0) calls.at(-1)!.argument++;
    const continues = kind === "name" ? /[.:]$/.test(name) : text === "." || text === ":";
    name = continues ? name + text : kind === "name" ? text : "";
  }
  return calls.findLast((call) => call.name !== "");
}

export function highlight(code: string): (TemplateResult | string)[] {
  if (code.length > LONGEST_COLOURED) return [code];
  return tokenize(code).map(({ kind, text }, i, tokens) => {
    const isCalled = kind === "name" && /^[({]$/.test(tokens[i + 1]?.text ?? "");
    if (isCalled) return html`<span class="syntax-function">${text}</span>`;
    return ["name", "symbol", "space"].includes(kind)
      ? text
      : html`<span class="syntax-${kind}">${text}</span>`;
  });
}

export const syntaxStyles = css`
  .syntax-keyword {
    color: var(--retort-syntax-keyword);
  }
  .syntax-string {
    color: var(--retort-syntax-string);
  }
  .syntax-number {
    color: var(--retort-syntax-number);
  }
  .syntax-comment {
    color: var(--retort-syntax-comment);
  }
  .syntax-function {
    color: var(--retort-syntax-function);
  }
`;
