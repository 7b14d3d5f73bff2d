// The line of Lua that repeats a run.
import { isLuaName, luaLiteral, parametersOfApp, type App } from "retort-workbench";
import type { Values } from "../../src/apps/fields.ts";

function literal(value: unknown): string {
  return Array.isArray(value) ? `{${value.map(luaLiteral).join(", ")}}` : luaLiteral(value);
}

/** Names only what differs from the defaults. */
export function lineOf(app: App, values: Values): string {
  const entries = parametersOfApp(app).flatMap(({ name, default: usual }) => {
    const value = values[name];
    if (value === undefined || value === usual) return [];
    const isVariable = app.fields.some((field) => field.name === name && field.kind === "variable");
    return [`${isLuaName(name) ? name : `["${name}"]`} = ${isVariable ? value : literal(value)}`];
  });
  return entries.length > 0 ? `${app.name}{${entries.join(", ")}}` : `${app.name}()`;
}
