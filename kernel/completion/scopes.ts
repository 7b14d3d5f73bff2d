import type { Value } from "./knowledge.ts";

/** The variables that can be seen from a point in a text. */
export class Scopes {
  readonly globals: Value = { path: "", fields: new Map() };
  /** Types that annotations have given to names, which outrank what is inferred. */
  readonly annotated = new Map<string, string>();
  private readonly blocks = [new Map<string, Value>()];

  /** Innermost last. */
  get locals(): [string, Value][] {
    return this.blocks.flatMap((block) => [...block]);
  }

  within(read: () => void): void {
    this.blocks.push(new Map());
    read();
    this.blocks.pop();
  }

  declare(name: string, value: Value = {}): void {
    this.blocks.at(-1)!.set(name, this.withAnnotation(name, value));
  }

  declareParameter(name: string, type: string): void {
    if (type === "any") this.declare(name);
    else this.blocks.at(-1)!.set(name, { type });
  }

  /** Applies to the variable that has the name now, and to later ones. */
  annotate(name: string, type: string): void {
    this.annotated.set(name, type);
    this.assign(name, this.find(name));
  }

  find(name: string): Value {
    return this.holderOf(name).get(name) ?? { path: name };
  }

  assign(name: string, value: Value): void {
    const holder = this.holderOf(name);
    const isVague = value.path === undefined && (value.type === undefined || value.type === "table");
    // An earlier run may have left the value in the globals, where more can be learnt about it.
    const kept = holder === this.globals.fields && isVague ? { ...value, path: name } : value;
    holder.set(name, this.withAnnotation(name, kept));
  }

  private holderOf(name: string): Map<string, Value> {
    return this.blocks.findLast((block) => block.has(name)) ?? this.globals.fields!;
  }

  private withAnnotation(name: string, value: Value): Value {
    const type = this.annotated.get(name);
    return type ? { type, fields: value.fields } : value;
  }
}
