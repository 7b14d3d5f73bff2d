import type { Declaration } from "../schema/declarations.ts";
import { Type, type State } from "./c-api.ts";
import { listOf, Parameter } from "./parameter.ts";
import type { LuaStack } from "./stack.ts";
import type { LuaValues } from "./values.ts";

/** Turns a positional or named call of a declared function into its parameters, checked and in declared order. */
export class Arguments {
  readonly params: Parameter[];
  /** 1 for a method, whose receiver comes before the parameters. */
  readonly offset: number;
  private readonly receiver?: string;
  private readonly rest?: Parameter;
  private readonly forms: Parameter[][];
  private readonly byKey = new Map<string, Parameter>();

  constructor(
    private readonly declaration: Declaration,
    private readonly stack: LuaStack,
    private readonly values: LuaValues,
  ) {
    const all = declaration.params.map((param) => new Parameter(param, stack, values));
    this.params = all.filter((param) => param.name !== "...");
    this.rest = all.find((param) => param.name === "...");
    this.receiver = /^(.*):/.exec(declaration.name)?.[1];
    this.offset = this.receiver ? 1 : 0;

    const keyed = this.params.flatMap((param) =>
      [param.name, ...(param.declared.aliases ?? [])].map((key) => ({ key, param })),
    );
    // Keys ignore case, but an exact spelling wins where two differ by case alone.
    for (const { key, param } of keyed) this.byKey.set(key.toLowerCase(), param);
    for (const { key, param } of keyed) this.byKey.set(key, param);

    this.forms = declaration.forms?.map((form) => form.map((name) => this.paramNamed(name))) ?? [this.params];
  }

  /** Rewrites the frame in place. */
  settle(L: State): void {
    const { api } = this.stack;
    this.stack.reserve(L, 2 * this.params.length + 8);
    if (this.receiver) this.checkReceiver(L, this.receiver);

    const count = api.lua_gettop(L) - this.offset;
    const form = count === 1 && this.isNamedCall(L) ? this.spreadNamed(L) : this.spreadPositional(L, count);

    for (let i = 0; i < this.params.length; i++) {
      const param = this.params[i];
      const problem = param.settle(L, this.offset + i + 1, param.required && form.includes(param));
      if (problem)
        throw new Error(
          `argument ${(form.includes(param) ? form.indexOf(param) : i) + 1} (${param.name}) ${problem}`,
        );
    }
    if (!this.rest) return;
    for (let index = this.offset + this.params.length + 1; index <= api.lua_gettop(L); index++) {
      const problem = this.rest.settle(L, index, !this.rest.takesRecords);
      if (problem) throw new Error(`argument ${index - this.offset} ${problem}`);
    }
  }

  private paramNamed(name: string): Parameter {
    const param = this.params.find((candidate) => candidate.name === name);
    if (!param) throw new Error(`${this.declaration.name}: a form lists "${name}", which is not a parameter`);
    return param;
  }

  private lookUp(key: string): Parameter | undefined {
    return this.byKey.get(key) ?? this.byKey.get(key.toLowerCase());
  }

  private checkReceiver(L: State, type: string): void {
    const found = this.values.typeAt(L, 1)?.name ?? this.stack.typeName(L, 1);
    if (found !== type)
      throw new Error(`must be called on a value of type ${type} with a colon, got ${found}`);
  }

  private isNamedCall(L: State): boolean {
    const { api } = this.stack;
    const table = this.offset + 1;
    if (this.params.length === 0 || api.lua_type(L, table) !== Type.table) return false;
    if (api.lua_getmetatable(L, table)) {
      this.stack.pop(L);
      return false;
    }
    const first = this.forms[0][0] ?? this.params[0];
    const length = Number(api.lua_rawlen(L, table));
    if (length > (first.takesRecords ? 0 : this.params.length)) return false;

    let keys = 0;
    let allKnown = true;
    let firstValue: number | undefined;
    api.lua_pushnil(L);
    while (api.lua_next(L, table)) {
      if (api.lua_type(L, -2) === Type.string) {
        const param = this.lookUp(this.stack.toText(L, -2));
        keys++;
        allKnown &&= param !== undefined;
        if (param === first && first.couldTake(L, -1)) firstValue = api.lua_type(L, -1);
      }
      this.stack.pop(L);
    }
    if (!first.takesRecords) return keys > 0 || (length === 0 && !first.couldTake(L, table));
    // {x = 1, y = 2} is data, but {x = v, typo = 2} is a named call with a mistake in it.
    if (firstValue === undefined) return keys > 0 && allKnown && !first.required;
    return allKnown || firstValue >= Type.table;
  }

  private spreadNamed(L: State): Parameter[] {
    const { api } = this.stack;
    const table = this.offset + 1;
    const given = new Set<Parameter>();
    api.lua_settop(L, table + this.params.length);
    api.lua_pushnil(L);
    while (api.lua_next(L, table)) {
      const key = this.values.read(L, -2);
      const param = typeof key === "number" ? this.forms[0][key - 1] : this.lookUp(String(key));
      if (!param) {
        const names = this.params.map(({ name }) => name);
        throw new Error(`unknown argument "${String(key)}"; expected ${listOf(names)}`);
      }
      if (given.has(param)) throw new Error(`the argument ${param.name} is given twice`);
      given.add(param);
      this.stack.replace(L, table + 1 + this.params.indexOf(param));
    }
    this.stack.remove(L, table);

    const complete = this.forms.find((form) => form.every((param) => !param.required || given.has(param)));
    return (
      complete ??
      this.forms.find((form) => [...given].every((param) => form.includes(param))) ??
      this.forms[0]
    );
  }

  private spreadPositional(L: State, count: number): Parameter[] {
    const { api } = this.stack;
    if (this.forms[0] === this.params) {
      // Extra arguments are dropped, as Lua does: f(g()) must work when g returns two values.
      if (!this.rest || count < this.params.length) api.lua_settop(L, this.offset + this.params.length);
      return this.params;
    }
    const form = this.bestForm(L);
    const given = form.length;
    api.lua_settop(L, this.offset + given);
    for (const param of this.params) {
      if (form.includes(param)) api.lua_pushvalue(L, this.offset + 1 + form.indexOf(param));
      else api.lua_pushnil(L);
    }
    api.lua_rotate(L, this.offset + 1, -given);
    this.stack.pop(L, given);
    return form;
  }

  /** The first form that fits, or else the one that fits furthest, so that the error is about the right argument. */
  private bestForm(L: State): Parameter[] {
    let best = this.forms[0];
    let furthest = 0;
    for (const form of this.forms) {
      const misfit = form.findIndex((param, i) => !param.couldTake(L, this.offset + 1 + i));
      if (misfit < 0) return form;
      if (misfit > furthest) [best, furthest] = [form, misfit];
    }
    return best;
  }
}
