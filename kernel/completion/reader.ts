import type { LuaToken } from "../lua/tokens.ts";
import { declarationFrom, readNotes, type Notes } from "./annotations.ts";
import { isNamedType, type Knowledge, type Value } from "./knowledge.ts";
import { Scopes } from "./scopes.ts";

const BLOCK_ENDS = new Set(["end", "until", "else", "elseif"]);
const UNARY = new Set(["-", "not", "#", "~"]);
const COMPARISONS = new Set(["==", "~=", "<", ">", "<=", ">="]);
const BINARY = new Set([...COMPARISONS, ..."+ - * / // % ^ .. & | ~ << >> and or".split(" ")]);
const CONSTANTS = new Map(
  Object.entries({ true: "boolean", false: "boolean", nil: undefined, "...": undefined }),
);
/** As deep as Lua itself lets code nest. */
const DEEPEST = 200;

/** A call whose arguments are being read. */
export interface OpenCall {
  callee: Value;
  /** How many positional arguments come before the present one. */
  position: number;
  /** The keys given so far, if the arguments are a table. */
  keys?: string[];
  /** The key whose value is being read. */
  key?: string;
}

/** What may stand where the text ends. With neither `owner` nor `wantsName`, the user is making up a name. */
export interface Place {
  owner?: { value: Value; separator: string };
  wantsName?: boolean;
  /** At the start of a field in a call's table. */
  wantsKey?: boolean;
}

/** Unwinds the reader once it has met the end of the text. */
class Reached {
  constructor(readonly place: Place) {}
}

/** An expression, with the way to assign to it if it is a variable or a field. */
interface Expression {
  values: Value[];
  assign?(value: Value): void;
}

/**
 * Reads Lua up to a cursor, to learn which variables are in scope there and what they hold. It follows the grammar
 * loosely and skips what does not fit, because a script that is being written is seldom correct.
 */
export class Reader {
  readonly scopes = new Scopes();
  /** Innermost last. */
  calls: OpenCall[] = [];
  private readonly tokens: (LuaToken & { comments: string[] })[] = [];
  private at = 0;
  private depth = 0;

  constructor(
    tokens: LuaToken[],
    private readonly knowledge: Knowledge,
  ) {
    let comments: string[] = [];
    for (const token of [...tokens, { kind: "symbol", text: "" } as const]) {
      if (token.kind === "comment" && token.text.startsWith("---")) comments.push(token.text);
      if (token.kind === "comment" || token.kind === "space") continue;
      this.tokens.push({ ...token, comments });
      comments = [];
    }
  }

  read(): Place {
    try {
      // A block ends early at an `end` too many.
      for (; ; this.at++) this.block();
    } catch (thrown) {
      if (thrown instanceof Reached) return thrown.place;
      throw thrown;
    }
  }

  private get next(): LuaToken {
    return this.tokens[this.at];
  }

  private take(text: string): boolean {
    if (this.next.text !== text) return false;
    this.at++;
    return true;
  }

  private stopIfAtEnd(place: Place): void {
    if (this.next.text === "") throw new Reached(place);
  }

  private takeName(place: Place = {}): string | undefined {
    this.stopIfAtEnd(place);
    return this.next.kind === "name" || this.next.text === "..." ? this.tokens[this.at++].text : undefined;
  }

  private takeNames(): string[] {
    const names: string[] = [];
    do {
      const name = this.takeName();
      if (name) names.push(name);
      if (this.take("<") && this.takeName()) this.take(">");
    } while (this.take(","));
    return names;
  }

  private nested<T>(read: () => T): T {
    if (++this.depth > DEEPEST) throw new Reached({});
    const result = read();
    this.depth--;
    return result;
  }

  private block(): void {
    while (!BLOCK_ENDS.has(this.next.text)) {
      const start = this.at;
      this.nested(() => this.statement(readNotes(this.tokens[start].comments)));
      if (this.at === start) this.at++;
    }
  }

  /** A block with its own variables, and the word that closes it. */
  private body(prepare?: () => void): void {
    this.scopes.within(() => {
      prepare?.();
      this.block();
      if (this.take("until")) this.expression();
      else this.take("end");
    });
  }

  private statement(notes: Notes): void {
    const isLocal = this.take("local");
    if (this.take("function")) return this.functionStatement(notes, isLocal);
    const isFunctionValue = this.tokens[this.at + 2]?.text === "function";
    for (const { name, type } of isFunctionValue ? [] : notes.annotations)
      this.scopes.annotate(name === "@type" ? this.next.text : name, type);

    if (isLocal) {
      const names = this.takeNames();
      const values = this.take("=") ? this.expressions(notes, names[0]) : [];
      names.forEach((name, i) => this.scopes.declare(name, values[i]));
    } else if (this.take("for")) this.forLoop();
    else if (this.take("if")) this.branches();
    else if (this.take("do") || this.take("repeat")) this.body();
    else if (this.take("goto") || this.take("::")) this.takeName();
    else this.assignment(notes);
  }

  private assignment(notes: Notes): void {
    const name = this.next.text;
    const targets = [this.expression()];
    while (this.take(",")) targets.push(this.expression());
    if (!this.take("=")) return;
    const values = this.expressions(notes, name);
    targets.forEach((target, i) => target.assign?.(values[i] ?? {}));
  }

  private branches(): void {
    do {
      this.expression();
      this.take("then");
      this.scopes.within(() => this.block());
    } while (this.take("elseif"));
    if (this.take("else")) this.body();
    else this.take("end");
  }

  private forLoop(): void {
    const names = this.takeNames();
    let values: Value[] = [];
    if (this.take("=")) {
      this.expressions();
      values = [{ type: "number" }];
    } else if (this.take("in")) {
      const [walker, , list] = this.tokens.slice(this.at, this.at + 3);
      this.expressions();
      if (/^i?pairs$/.test(walker.text) && list)
        values = [{}, this.knowledge.element(this.scopes.find(list.text))];
    }
    this.take("do");
    this.body(() => names.forEach((name, i) => this.scopes.declare(name, values[i])));
  }

  private functionStatement(notes: Notes, isLocal: boolean): void {
    let name = this.takeName() ?? "";
    if (isLocal) this.scopes.declare(name);
    let target = this.variable(name);
    let self: Value | undefined;
    while (this.next.text === "." || this.next.text === ":") {
      const separator = this.tokens[this.at++].text;
      const key = this.takeName() ?? "";
      if (separator === ":") [self] = target.values;
      target = this.member(target, key);
      name += separator + key;
    }
    this.functionBody(name, notes, (value) => target.assign?.(value), self);
  }

  private functionBody(name: string, notes: Notes, bind?: (value: Value) => void, self?: Value): Value {
    this.take("(");
    const declaration = declarationFrom(name, this.takeNames(), notes);
    this.take(")");
    const value = { type: "function", declaration, isScripted: true };
    bind?.(value);
    const { calls } = this;
    this.calls = [];
    this.body(() => {
      if (self) this.scopes.declare("self", self);
      for (const param of declaration.params) this.scopes.declareParameter(param.name, param.type);
    });
    this.calls = calls;
    return value;
  }

  /** `notes` and `name` describe a function that is the first of them. */
  private expressions(notes?: Notes, name = ""): Value[] {
    if (notes && this.take("function")) return [this.functionBody(name, notes)];
    const values: Value[] = [];
    let last = this.expression().values;
    for (; this.take(","); last = this.expression().values) values.push(last[0] ?? {});
    return [...values, ...last];
  }

  private expression(): Expression {
    return this.nested(() => {
      let left = this.operand();
      while (BINARY.has(this.next.text)) {
        const operator = this.tokens[this.at++].text;
        const types = [left, this.operand()].map(({ values }) => this.knowledge.typeOf(values[0] ?? {}));
        left = { values: [{ type: typeOfOperation(operator, types) }] };
      }
      return left;
    });
  }

  private operand(): Expression {
    const typed = (type?: string) => ({ values: [{ type }] });
    this.stopIfAtEnd({ wantsName: true });
    const { kind, text } = this.next;
    if (kind === "name" || text === "(") return this.chain();
    if (text === "{") return { values: [this.table()] };
    if (this.take("function")) return { values: [this.functionBody("function", readNotes([]))] };
    if (kind !== "number" && kind !== "string" && !CONSTANTS.has(text) && !UNARY.has(text))
      return { values: [] };
    this.at++;
    if (!UNARY.has(text)) return typed(CONSTANTS.has(text) ? CONSTANTS.get(text) : kind);
    const [inner = {}] = this.nested(() => this.operand()).values;
    return typed(text === "-" ? this.knowledge.typeOf(inner) : text === "not" ? "boolean" : "number");
  }

  private variable(name: string): Expression {
    return { values: [this.scopes.find(name)], assign: (value) => this.scopes.assign(name, value) };
  }

  private member({ values: [owner = {}], assign }: Expression, key: string): Expression {
    return {
      values: [this.knowledge.field(owner, key)],
      assign(value) {
        const isNew = !owner.fields;
        (owner.fields ??= new Map()).set(key, value);
        if (isNew) assign?.(owner);
      },
    };
  }

  /** A name or a parenthesis, with the fields, indexes and calls that follow it. */
  private chain(): Expression {
    let chain: Expression;
    if (this.take("(")) {
      chain = { values: this.expression().values.slice(0, 1) };
      this.take(")");
    } else chain = this.variable(this.tokens[this.at++].text);

    for (;;) {
      const [value = {}] = chain.values;
      const { kind, text } = this.next;
      if (this.take(".") || this.take(":")) {
        const key = this.takeName({ owner: { value, separator: text } }) ?? "";
        chain = text === "." ? this.member(chain, key) : { values: [this.knowledge.method(value, key)] };
      } else if (this.take("[")) {
        this.expression();
        this.take("]");
        chain = { values: [this.knowledge.element(value)] };
      } else if (text === "(" || text === "{" || kind === "string") {
        chain = { values: this.knowledge.results(value, this.callArguments(value)) };
      } else return chain;
    }
  }

  /** Returns the first argument. */
  private callArguments(callee: Value): Value | undefined {
    const call: OpenCall = { callee, position: 0 };
    let first: Value | undefined;
    this.calls.push(call);
    if (this.next.text === "{") first = this.table(call);
    else if (!this.take("(")) [first] = this.operand().values;
    else {
      [first] = (this.next.text === "{" ? { values: [this.table(call)] } : this.expression()).values;
      call.keys = undefined;
      while (this.take(",")) {
        call.position++;
        this.expression();
      }
      this.stopIfAtEnd({ wantsName: true });
      this.take(")");
    }
    this.calls.pop();
    return first;
  }

  /** `call` is set when the table may hold that call's named arguments. */
  private table(call?: OpenCall): Value {
    const fields = new Map<string, Value>();
    this.take("{");
    do {
      if (call) Object.assign(call, { keys: [...fields.keys()], key: undefined });
      this.stopIfAtEnd({ wantsName: true, wantsKey: call !== undefined });
      const key =
        this.next.kind === "name" && this.tokens[this.at + 1].text === "=" ? this.takeName() : undefined;
      if (this.take("[")) {
        this.expression();
        this.take("]");
      }
      this.take("=");
      if (call) call.key = key;
      const [value = {}] = this.expression().values;
      if (key) fields.set(key, value);
    } while (this.take(",") || this.take(";"));
    this.stopIfAtEnd({ wantsName: true });
    this.take("}");
    return { type: "table", fields };
  }
}

function typeOfOperation(operator: string, types: (string | undefined)[]): string | undefined {
  if (operator === "..") return "string";
  if (COMPARISONS.has(operator)) return "boolean";
  if (operator === "and" || operator === "or") return types[1] ?? types[0];
  const named = [...new Set(types.filter(isNamedType))];
  if (named.length > 0) return named.join("|");
  return types[0] === types[1] ? types[0] : undefined;
}
