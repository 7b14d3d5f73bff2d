// For code that writes Lua.
import { tokenize } from "./tokens.ts";

/** A string, number or boolean as Lua would read it. */
export function luaLiteral(value: unknown): string {
  if (typeof value !== "string") return String(value);
  // oxlint-disable-next-line no-control-regex
  const escaped = value.replace(/["\\]/g, "\\$&").replace(/[\0-\x1f]/g, (character) => {
    return `\\${String(character.charCodeAt(0)).padStart(3, "0")}`;
  });
  return `"${escaped}"`;
}

/** Whether text can name a variable. */
export function isLuaName(text: string): boolean {
  const [first] = tokenize(text);
  return first?.kind === "name" && first.text === text;
}
