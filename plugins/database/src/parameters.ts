// Matches a call's values to the placeholders of its SQL.
import { Type, type Lua, type State } from "retort-workbench";

/** Text is read as bytes, and may be given either way. */
export type Value = bigint | number | string | Uint8Array | null;

/** Gives the values for a statement's placeholders, which are listed by name, or as "" if they have none. */
export type Binder = (placeholders: string[]) => Value[];

/** Strings, quoted names, comments and words are matched only so that what they hold is passed over. */
const TOKEN =
  /'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|--.*|\/\*[^]*?(?:\*\/|$)|\?(\d*)|([:@$][\w$\P{ASCII}]+)|[\w$]+/gu;

/** In the order in which SQLite numbers them. */
export function placeholdersOf(sql: string): string[] {
  const placeholders: string[] = [];
  if (!/[?:@$]/.test(sql)) return placeholders;
  const seen = new Set<string>();
  for (const [, number, name] of sql.matchAll(TOKEN)) {
    if (name && !seen.has(name)) placeholders.push(name.slice(1));
    if (name) seen.add(name);
    if (number === "") placeholders.push("");
    while (placeholders.length < Number(number)) placeholders.push("");
  }
  return placeholders;
}

/** Read from Lua's stack, since the usual conversion rounds large integers and re-encodes strings. */
function valueAt({ stack }: Lua["raw"], L: State, index: number, label: string | number): Value {
  const { api } = stack;
  const type = api.lua_type(L, index);
  if (type === Type.nil) return null;
  if (type === Type.boolean) return BigInt(api.lua_toboolean(L, index));
  if (type === Type.string) return stack.toBytes(L, index).slice();
  if (type === Type.number)
    return api.lua_isinteger(L, index) ? api.lua_tointegerx(L, index, 0) : api.lua_tonumberx(L, index, 0);
  throw new Error(
    `parameter ${label} must be a number, a string, a boolean or nil, got ${stack.typeName(L, index)}`,
  );
}

function byPosition(values: Value[]): Binder {
  return ({ length }) => {
    if (length !== values.length)
      throw new Error(
        `the statement takes ${length} parameter${length === 1 ? "" : "s"}, got ${values.length}`,
      );
    return values;
  };
}

function byName(values: Map<string, Value>): Binder {
  return (names) => {
    if (names.includes("")) throw new Error("a ? takes its value by position, not by name");
    // A table cannot hold nil, so an absent name is NULL, unless a spare key suggests a slip.
    const absent = names.find((name) => !values.has(name));
    const spare = [...values.keys()].find((key) => !names.includes(key));
    if (absent && spare) throw new Error(`no value is given for :${absent}, and "${spare}" is not used`);
    return names.map((name) => values.get(name) ?? null);
  };
}

function tableBinder(raw: Lua["raw"], L: State, index: number): Binder {
  const { stack, values } = raw;
  const entries = new Map<string, Value>();
  let isList = true;
  stack.api.lua_pushnil(L);
  while (stack.api.lua_next(L, index)) {
    const key = values.read(L, -2);
    isList &&= Number.isInteger(key);
    entries.set(String(key), valueAt(raw, L, -1, String(key)));
    stack.pop(L);
  }
  if (!isList) return byName(entries);
  const list = Array.from({ length: entries.size }, (_, i) => entries.get(String(i + 1)));
  if (list.includes(undefined))
    throw new Error("the list of parameters has a gap; to bind nil, pass them as separate arguments");
  return byPosition(list as Value[]);
}

/** Binds the present call's arguments from `first` on: several values, or one list or table of named values. */
export function binderOfCall(raw: Lua["raw"], first: number): Binder {
  const { api, current: L } = raw.stack;
  const count = api.lua_gettop(L) - first + 1;
  return count === 1 && api.lua_type(L, first) === Type.table
    ? tableBinder(raw, L, first)
    : byPosition(Array.from({ length: count }, (_, i) => valueAt(raw, L, first + i, i + 1)));
}
