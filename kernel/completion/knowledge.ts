import type { Completion } from "../context.ts";
import type { Declaration } from "../schema/declarations.ts";

/** What is known about an expression without running it. Every field is a guess that may be missing. */
export interface Value {
  /** Alternatives joined by |. */
  type?: string;
  /** The dotted name by which the globals reach it. */
  path?: string;
  /** What the text itself has put in it. */
  fields?: Map<string, Value>;
  declaration?: Declaration;
  /** Set where the script has defined it, so that it takes no named arguments. */
  isScripted?: boolean;
}

/** Raw views of the Lua state. */
export interface LiveState {
  members(path: string): Completion[];
  /** The kind of the value at a path, and the name that it was declared under if it is a plugin's function. */
  identify(path: string): [kind: string, declared?: string];
}

/** Each part of a dotted name is looked up from the start, so an endless one would take quadratic time. */
const LONGEST_PATH = 200;

const BASIC_TYPE = /^(any|nil|number|integer|string|bytes|boolean|function|table|iterable|thread|.*\[\])$/;

export function isNamedType(type: string | undefined): boolean {
  return type !== undefined && !type.includes("|") && !BASIC_TYPE.test(type);
}

function alternatives(type: string | undefined): string[] {
  return type?.split("|").map((part) => part.trim()) ?? [];
}

function kindOf({ kind, returns }: Declaration): string {
  if (kind === "function") return "function";
  return (kind === "value" && returns[0]?.type) || "table";
}

function optionFor(name: string, kind: string, declaration?: Declaration): Completion {
  return declaration ? { name, kind, summary: declaration.summary, declaration } : { name, kind };
}

/** Answers questions about values from the declarations of plugins, active or not, and from the live globals. */
export class Knowledge {
  private readonly declarations: Map<string, Declaration>;
  private readonly identities = new Map<string, ReturnType<LiveState["identify"]>>();

  constructor(
    declarations: Declaration[],
    private readonly live: LiveState,
  ) {
    this.declarations = new Map(declarations.map((declaration) => [declaration.name, declaration]));
  }

  typeOf(value: Value): string | undefined {
    if (value.type) return value.type;
    const [kind] = this.identify(value.path);
    if (kind !== "nil") return kind;
    const declaration = this.declarationOf(value);
    return declaration && kindOf(declaration);
  }

  declarationOf({ declaration, path }: Value): Declaration | undefined {
    if (declaration || path === undefined) return declaration;
    const [, declared] = this.identify(path);
    return this.declarations.get(declared ?? path);
  }

  /** `owner.name`. What the text then assigns to its fields is remembered. */
  field(owner: Value, name: string): Value {
    const known = owner.fields?.get(name);
    if (known) return known;
    const property = this.typeMembers(owner, ".", name).get(name);
    if (property) return { declaration: property, type: kindOf(property) };
    if (owner.path === undefined || owner.path.length > LONGEST_PATH) return {};
    return { path: owner.path === "" ? name : `${owner.path}.${name}` };
  }

  /** `owner:name`. */
  method(owner: Value, name: string): Value {
    const declaration = this.typeMembers(owner, ":", name).get(name);
    return declaration ? { declaration } : this.field(owner, name);
  }

  /** An element of a list whose type is `X[]`. */
  element(list: Value): Value {
    return list.type?.endsWith("[]") && !list.type.includes("|") ? { type: list.type.slice(0, -2) } : {};
  }

  /** What a call returns. Of several possible types, the first argument's is taken, as for `std.sqrt(v)`. */
  results(callee: Value, first: Value | undefined): Value[] {
    const declaration = this.declarationOf(callee);
    if (declaration?.kind === "type") return [{ type: declaration.name }];
    return (declaration?.returns ?? []).map(({ type }) => {
      const possible = alternatives(type).filter((it) => it !== "nil" && it !== "any");
      const given = possible.length > 1 && first && this.typeOf(first);
      return { type: given && possible.includes(given) ? given : possible.join("|") || undefined };
    });
  }

  describe(name: string, value: Value): Completion {
    return optionFor(name, this.typeOf(value) ?? "variable", this.declarationOf(value));
  }

  /** What can follow `owner.` or `owner:`, among the names that start with `word`. */
  members(owner: Value, separator: string, word: string): Completion[] {
    const options = new Map<string, Completion>();
    const isMethod = separator === ":";
    if (owner.path !== undefined) {
      // A method after a dot, or a library's function after a colon, would be a mistake.
      const isObject = isNamedType(this.typeOf(owner)) || this.typeOf(owner) === "string";
      const methods = isObject && !isMethod ? this.typeMembers(owner, ":") : undefined;
      for (const member of this.live.members(owner.path))
        if (!methods?.has(member.name)) options.set(member.name, member);
      if (!isMethod) this.addDeclaredInside(owner.path, options);
    }
    for (const [name, declaration] of this.typeMembers(owner, separator))
      options.set(name, optionFor(name, kindOf(declaration), declaration));
    for (const [name, value] of owner.fields ?? [])
      if (name.startsWith(word)) options.set(name, this.describe(name, value));
    return [...options.values()].filter(
      ({ name, kind }) =>
        name.startsWith(word) && /^[A-Za-z_]\w*$/.test(name) && (!isMethod || kind === "function"),
    );
  }

  private addDeclaredInside(path: string, options: Map<string, Completion>): void {
    const prefix = path === "" ? "" : `${path}.`;
    for (const [name, declaration] of this.declarations) {
      if (!name.startsWith(prefix) || name.includes(":")) continue;
      const [member, ...deeper] = name.slice(prefix.length).split(".");
      const known = options.get(member);
      if (deeper.length > 0) options.set(member, known ?? { name: member, kind: "table" });
      else if (declaration.kind !== "type" || known)
        options.set(member, optionFor(member, known?.kind ?? kindOf(declaration), declaration));
    }
  }

  /** The declared methods (":") or properties (".") of a value's type; with `only`, just that one. */
  private typeMembers(owner: Value, separator: string, only?: string): Map<string, Declaration> {
    const members = new Map<string, Declaration>();
    if (owner.path === "") return members;
    const wanted = separator === ":" ? "function" : "value";
    for (const type of alternatives(this.typeOf(owner))) {
      if (type !== "string" && !isNamedType(type)) continue;
      const prefix = type === "string" ? "string." : `${type}:`;
      for (const name of only === undefined ? this.declarations.keys() : [prefix + only]) {
        const declaration = this.declarations.get(name);
        if (declaration?.kind !== wanted || !name.startsWith(prefix)) continue;
        // A string is the first argument of the functions that serve as its methods.
        const params = declaration.params.slice(type === "string" ? 1 : 0);
        members.set(name.slice(prefix.length), { ...declaration, params });
      }
    }
    return members;
  }

  private identify(path: string | undefined): ReturnType<LiveState["identify"]> {
    if (path === undefined) return ["nil"];
    if (!this.identities.has(path)) this.identities.set(path, this.live.identify(path));
    return this.identities.get(path)!;
  }
}
