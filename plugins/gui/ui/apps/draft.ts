// What the user has entered in an app's dialog, and what that comes to.
import { isLuaName, messageOf, type App, type AppField } from "retort-workbench";
import { isOneCell, regionAround, type RangeRef, type WorkbookService } from "../../../workbook/ui/public.ts";
import { readData, summaryOf } from "../../src/apps/data.ts";
import { activeFields, isData, pickProblem, type Values } from "../../src/apps/fields.ts";
import { rangesAt } from "../../src/apps/strips.ts";
import { parseNumber } from "../controls/index.ts";
import { deal } from "./selection.ts";

export type Entry = string | boolean | string[];
type NumberField = Extract<AppField, { kind: "number" | "integer" }>;

export interface Checked {
  /** The arguments of the app's function, without those that are wrong. */
  values: Values;
  problems: Map<string, string>;
  /** The fields among `problems` that are only empty so far. */
  missing: Set<string>;
  /** What was read from each range. */
  summaries: Map<string, string>;
}

function firstEntry(field: AppField): Entry {
  if (field.kind === "toggle") return field.default;
  if (field.kind === "choice") return field.default ?? field.options[0].value;
  if (field.kind === "set") return field.options.map(({ value }) => value);
  const { default: usual, initial } = field as { default?: unknown; initial?: number };
  return String(usual ?? initial ?? "");
}

function numberOf({ kind, min, max, above, below }: NumberField, text: string): number {
  // A comma is a decimal mark, unless it could as well part thousands.
  const value = parseNumber(/^\D*[1-9]\d{0,2},\d{3}\s*$/.test(text) ? text : text.replace(",", "."));
  if (value === undefined)
    throw new Error(`enter a number${text.includes(",") ? " with a decimal point" : ""}`);
  if (kind === "integer" && !Number.isSafeInteger(value)) throw new Error("enter a whole number");
  const limits: [number | undefined, string, (limit: number) => boolean][] = [
    [min, "at least", (limit) => value >= limit],
    [above, "greater than", (limit) => value > limit],
    [max, "at most", (limit) => value <= limit],
    [below, "less than", (limit) => value < limit],
  ];
  const stated = limits.filter(([limit]) => limit !== undefined);
  if (stated.every(([limit, , holds]) => holds(limit!))) return value;
  throw new Error(`must be ${stated.map(([limit, words]) => `${words} ${limit}`).join(" and ")}`);
}

function absenceOf(field: AppField): string {
  if (isData(field)) return "select the cells, or type their address";
  return field.kind === "list" || field.kind === "set" ? "choose one" : "enter a value";
}

export class Draft {
  entries: Record<string, Entry>;
  readonly picked: Set<string>;
  headers: "auto" | "yes" | "no" = "auto";
  plot = true;
  output = { atCell: false, address: "" };
  private dealt: RangeRef[] = [];

  constructor(
    readonly app: App,
    readonly workbooks: WorkbookService | undefined,
  ) {
    this.entries = Object.fromEntries(app.fields.map((field) => [field.name, firstEntry(field)]));
    this.picked = new Set(
      app.pick?.fields.filter((name) => this.entries[name] !== "").slice(0, app.pick.max),
    );
  }

  get fields(): AppField[] {
    return activeFields(this.app, this.entries);
  }

  addressOf(ranges: RangeRef[]): string {
    return ranges.map((range) => this.workbooks!.address(range)).join("; ");
  }

  /** Starts from the selected cells, or from the block around a single cell if that suits the app. */
  startFromSelection(): void {
    if (!this.workbooks?.books().some((book) => !book.hidden) || !this.app.fields.some(isData)) return;
    const selected = this.workbooks.selectedRanges();
    // A sheet that has just been imported has no selection, but shows its cursor on A1.
    if (selected.length === 0) selected.push(this.workbooks.resolve("A1"));
    if (!selected.every(isOneCell)) return this.takeAll(selected);
    const [cell, before] = [selected[0], { entries: { ...this.entries }, dealt: this.dealt }];
    this.takeAll([{ ...cell, ...regionAround(this.workbooks.sheet(cell)!, cell) }]);
    const { problems } = this.check();
    if (this.fields.some((field) => isData(field) && problems.has(field.name))) Object.assign(this, before);
  }

  /** Shares cells out among all range fields. A toggle that lays the data out otherwise is turned if they fit better. */
  takeAll(ranges: RangeRef[]): void {
    const dealWith = (entries: Values) =>
      deal(ranges, activeFields(this.app, entries).filter(isData), this.workbooks!);
    let best = dealWith(this.entries);
    for (const { name } of this.fields.filter(({ kind }) => kind === "toggle")) {
      if (!this.app.fields.some((field) => isData(field) && field.when?.[name] !== undefined)) continue;
      const turned = dealWith({ ...this.entries, [name]: !this.entries[name] });
      if (turned.misfits < best.misfits) [best, this.entries[name]] = [turned, !this.entries[name]];
    }
    for (const { name } of this.app.fields.filter(isData))
      this.entries[name] = this.addressOf(best.ranges.get(name) ?? []);
    this.dealt = ranges;
  }

  /** Sets a field. Range fields that this brings into view start from the cells that the others started from. */
  enter(name: string, entry: Entry): void {
    const before = this.fields;
    this.entries[name] = entry;
    const fields = this.fields.filter(isData);
    const fresh = fields.filter((field) => !before.includes(field) && this.entries[field.name] === "");
    if (fresh.length === 0) return;
    const { ranges } = deal(
      this.dealt.filter((range) => this.workbooks!.sheet(range)),
      fields,
      this.workbooks!,
    );
    for (const field of fresh) this.entries[field.name] = this.addressOf(ranges.get(field.name) ?? []);
  }

  check(): Checked {
    const checked: Checked = { values: {}, problems: new Map(), missing: new Set(), summaries: new Map() };
    const { values, problems } = checked;
    const take = (name: string, entry: Entry, absence: string | undefined, parse: () => unknown) => {
      const isEmpty =
        typeof entry === "string" ? entry.trim() === "" : Array.isArray(entry) && entry.length === 0;
      if (isEmpty && absence) problems.set(name, absence);
      if (isEmpty) return void checked.missing.add(name);
      try {
        values[name] = parse();
      } catch (error) {
        problems.set(name, messageOf(error));
      }
    };

    const { app, fields, output } = this;
    for (const field of fields) {
      if (app.pick?.fields.includes(field.name) && !this.picked.has(field.name)) continue;
      const absence = field.optional ? undefined : absenceOf(field);
      take(field.name, this.entries[field.name], absence, () => this.valueFor(field));
    }
    const wanted = pickProblem(app, this.picked.size);
    if (wanted) problems.set("pick", `tick ${wanted} of these`);
    if (this.headers !== "auto") values.headers = this.headers === "yes";
    if (app.plot) values.plot = this.plot;
    if (output.atCell) take("output", output.address, "select the report's first cell", () => this.corner());

    const reading = readData(fields.filter(isData), values, this.workbooks);
    for (const data of reading.data) checked.summaries.set(data.field.name, summaryOf(data));
    for (const { field, reason } of reading.problems.toReversed()) problems.set(field, reason);
    return checked;
  }

  private corner(): string {
    const [range] = rangesAt(this.output.address, this.workbooks);
    return this.addressOf([{ ...range, bottom: range.top, right: range.left }]);
  }

  private valueFor(field: AppField): unknown {
    const entry = this.entries[field.name];
    // With the sheet's name, because another sheet will be current when the line is run again.
    if (isData(field)) return this.addressOf(rangesAt(String(entry), this.workbooks));
    if (field.kind === "number" || field.kind === "integer") return numberOf(field, String(entry));
    if (field.kind === "set") return (entry as string[]).length < field.options.length ? entry : undefined;
    if (field.kind !== "variable") return entry;
    if (!String(entry).trim().split(".").every(isLuaName)) throw new Error("enter the name of a variable");
    return String(entry).trim();
  }
}
