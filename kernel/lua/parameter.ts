import type { Param } from "../schema/declarations.ts";
import { Type, type State } from "./c-api.ts";
import type { LuaStack } from "./stack.ts";
import type { LuaValues } from "./values.ts";

const BASIC_TYPES = new Set(
  "any nil number integer string bytes boolean function table iterable thread".split(" "),
);

/** "a, b or c" */
export function listOf(words: readonly string[], conjunction = "or"): string {
  return words.length < 2
    ? words.join("")
    : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}

function inWords(type: string): string {
  if (type === "iterable") return "a container";
  if (type === "bytes") return "a string";
  if (type === "any") return "a value";
  if (type.endsWith("[]")) return "a table";
  return `${/^[aeiou]/i.test(type) ? "an" : "a"} ${type}`;
}

function limitInWords(limit: number): string {
  return limit === 0 ? "zero" : String(limit);
}

/** Checks, converts and defaults one declared parameter on the Lua stack. */
export class Parameter {
  readonly name: string;
  readonly required: boolean;
  /** Whether a table with string keys could be this parameter's value, not a named call. */
  readonly takesRecords: boolean;
  readonly takesBytes: boolean;
  private readonly types: Set<string>;
  private readonly classes: string[];
  private readonly takesTables: boolean;

  constructor(
    readonly declared: Param,
    private readonly stack: LuaStack,
    private readonly values: LuaValues,
  ) {
    const types = declared.type.split("|").map((type) => type.trim());
    this.name = declared.name;
    this.types = new Set(types);
    this.required = !declared.optional && declared.default === undefined && !this.types.has("nil");
    this.classes = types.filter((type) => !BASIC_TYPES.has(type) && !type.endsWith("[]"));
    this.takesRecords = ["any", "table", "iterable"].some((type) => this.types.has(type));
    this.takesTables = this.takesRecords || types.some((type) => type.endsWith("[]"));
    this.takesBytes = this.types.has("bytes");
  }

  /** Whether the value has an accepted type, or might be converted to one. */
  couldTake(L: State, index: number): boolean {
    const type = this.stack.api.lua_type(L, index);
    if (type <= Type.nil) return !this.required;
    if (type === Type.number && this.types.has("integer")) return true;
    return (
      this.matches(L, index, type) ||
      (this.classes.length > 0 && (type === Type.table || type === Type.userdata))
    );
  }

  /** Leaves a valid value at `index`, or returns what is wrong with it. */
  settle(L: State, index: number, required: boolean): string | undefined {
    const { api } = this.stack;
    const type = api.lua_type(L, index);
    if (type === Type.nil && !required) {
      if (this.declared.default === undefined) return undefined;
      this.values.push(L, this.declared.default, this.types.has("integer"));
      this.stack.replace(L, index);
      return undefined;
    }
    if (type === Type.number && (this.types.has("number") || this.types.has("integer"))) {
      return this.settleNumber(L, index);
    }
    if (!this.matches(L, index, type) && !this.convert(L, index, type)) {
      const expected = new Set([...this.types].filter((name) => name !== "nil").map(inWords));
      return `must be ${listOf([...expected])}, got ${this.stack.typeName(L, index)}`;
    }
    return type === Type.string && this.declared.choices
      ? this.settleChoice(L, index, this.declared.choices)
      : undefined;
  }

  private matches(L: State, index: number, type: number): boolean {
    const { types, stack } = this;
    if (type === Type.nil) return false;
    if (types.has("any")) return true;
    if (type === Type.number) return types.has("number");
    if (type === Type.string) return types.has("string") || this.takesBytes;
    if (type === Type.boolean) return types.has("boolean");
    if (type === Type.function) return types.has("function");
    if (type === Type.thread) return types.has("thread");
    if (type === Type.table && this.takesTables) return true;
    if (this.classes.length > 0 && types.has(this.values.typeAt(L, index)?.name ?? stack.typeName(L, index)))
      return true;
    if (stack.hasMetafield(L, index, "__pairs")) return types.has("iterable");
    return types.has("function") && stack.hasMetafield(L, index, "__call");
  }

  /** Offers the value to the `__convert` of each accepted type. */
  private convert(L: State, index: number, type: number): boolean {
    if (type !== Type.table && type !== Type.userdata) return false;
    const { api } = this.stack;
    for (const name of this.classes) {
      this.stack.pushKernel(L, "convert");
      this.stack.pushText(L, name);
      api.lua_pushvalue(L, index);
      this.stack.pushText(L, this.name);
      api.lua_callk(L, 3, 1, 0, 0);
      if (api.lua_type(L, -1) !== Type.nil) {
        this.stack.replace(L, index);
        return true;
      }
      this.stack.pop(L);
    }
    return false;
  }

  private settleNumber(L: State, index: number): string | undefined {
    const { api } = this.stack;
    const { min, max, above, below, finite } = this.declared;
    const value = api.lua_tonumberx(L, index, 0);
    if (!this.types.has("number") && !api.lua_isinteger(L, index)) {
      if (!Number.isInteger(value) || Math.abs(value) >= 2 ** 63) return `must be an integer, got ${value}`;
      api.lua_pushinteger(L, BigInt(value));
      this.stack.replace(L, index);
    }
    if (finite && !Number.isFinite(value)) return `must be finite, got ${value}`;
    // Negated so that NaN is outside every limit.
    if (min !== undefined && !(value >= min)) return `must be at least ${limitInWords(min)}, got ${value}`;
    if (max !== undefined && !(value <= max)) return `must be at most ${limitInWords(max)}, got ${value}`;
    if (above !== undefined && !(value > above))
      return `must be greater than ${limitInWords(above)}, got ${value}`;
    if (below !== undefined && !(value < below))
      return `must be less than ${limitInWords(below)}, got ${value}`;
    return undefined;
  }

  /** Choices ignore case; the function receives the declared spelling. */
  private settleChoice(L: State, index: number, choices: string[]): string | undefined {
    const text = this.stack.toText(L, index);
    if (choices.includes(text)) return undefined;
    const choice = choices.find((candidate) => candidate.toLowerCase() === text.toLowerCase());
    if (choice === undefined)
      return `must be ${listOf(choices.map((word) => `"${word}"`))}, got "${text.slice(0, 60)}"`;
    this.stack.pushText(L, choice);
    this.stack.replace(L, index);
    return undefined;
  }
}
