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
    String.raw`(?<symbol>\.{2,3}|::|[=~<>]=|<<|>>|//|[^])`,
  ].join("|"),
  "gu",
);
const SIMPLE_KINDS = ["comment", "string", "number", "name", "space", "symbol"] as const;

/** Splits Lua, finished or not, into tokens whose texts add up to it. */
export function tokenize(code: string): LuaToken[] {
  return [...code.matchAll(TOKEN)].map(({ 0: text, groups }): LuaToken => {
    if (groups!.long)
      return { kind: text.startsWith("--") ? "comment" : "string", text, open: !groups!.close };
    return { kind: KEYWORDS.has(text) ? "keyword" : SIMPLE_KINDS.find((kind) => groups![kind])!, text };
  });
}
