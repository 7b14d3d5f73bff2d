// The line of Lua that repeats a run.
import { parametersOfApp, type App } from "retort-workbench";
import type { Values } from "../../src/apps/fields.ts";

const KEYWORDS = new Set(
  "and break do else elseif end false for function goto if in local nil not or repeat return then true until while".split(
    " ",
  ),
);

export function isVariableName(text: string): boolean {
  return text.split(".").every((part) => /^[A-Za-z_]\w*$/.test(part) && !KEYWORDS.has(part));
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return `{${value.map(literal).join(", ")}}`;
  if (typeof value !== "string") return String(value);
  const escape = (control: string) => `\\u{${control.charCodeAt(0).toString(16)}}`;
  return `"${value.replace(/["\\]/g, "\\$&").replace(/\p{Cc}/gu, escape)}"`;
}

/** Names only what differs from the defaults. */
export function lineOf(app: App, values: Values): string {
  const entries = parametersOfApp(app).flatMap(({ name, default: usual }) => {
    const value = values[name];
    if (value === undefined || value === usual) return [];
    const isVariable = app.fields.some((field) => field.name === name && field.kind === "variable");
    return [`${KEYWORDS.has(name) ? `["${name}"]` : name} = ${isVariable ? value : literal(value)}`];
  });
  return entries.length > 0 ? `${app.name}{${entries.join(", ")}}` : `${app.name}()`;
}
