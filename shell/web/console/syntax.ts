import { css, html, type TemplateResult } from "lit";
import { tokenize, type LuaToken } from "../../../kernel/index.ts";

const OPENERS = new Set(["function", "do", "if", "repeat", "(", "[", "{"]);
const CLOSERS = new Set(["end", "until", ")", "]", "}"]);
const NEEDS_OPERAND = /^(and|or|not|local|until|\.\.|[=~<>]=|<<|>>|\/\/|[-+*/%^#&|~<>=,])$/;
/** Colouring more than this would slow typing. */
const LONGEST_COLOURED = 20_000;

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
