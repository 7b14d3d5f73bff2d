// Makes the input of an app's function from the arguments of its call.
import type { App, AppField } from "retort-workbench";
import { isRange, type RangeRef, type WorkbookService } from "../../../workbook/src/public.ts";
import { readData, summaryOf, type FieldData } from "./data.ts";
import { activeFields, FieldError, isData, pickProblem, type Values } from "./fields.ts";

export interface Prepared {
  input: Values;
  names: Values;
  /** A line for each data field, which says what was read. */
  sources: string[];
  ranges: RangeRef[];
}

function chosenOf(field: Extract<AppField, { kind: "set" }>, given: unknown): string[] {
  const offered = field.options.map(({ value }) => value);
  if (given === undefined) return offered;
  if (!Array.isArray(given) || given.length === 0 || given.some((value) => !offered.includes(value)))
    throw new FieldError(field.name, `must list one or more of ${offered.join(", ")}`);
  return offered.filter((value) => given.includes(value));
}

function checkPresence(app: App, active: AppField[], given: Values): void {
  for (const field of app.fields) {
    const isGiven = given[field.name] !== undefined;
    const mayBeAbsent = field.optional || field.kind === "set" || app.pick?.fields.includes(field.name);
    if (active.includes(field) && !isGiven && !mayBeAbsent)
      throw new FieldError(field.name, "a value is needed");
    // The call has filled in defaults, so only a field without one shows that the user meant it.
    if (active.includes(field) || !isGiven || field.kind === "choice" || "default" in field) continue;
    const conditions = Object.entries(field.when!).map(
      ([name, value]) => `${name} = ${[value].flat().join(" or ")}`,
    );
    throw new FieldError(field.name, `applies only with ${conditions.join(" and ")}`);
  }
  const picked = app.pick?.fields.filter((name) => given[name] !== undefined) ?? [];
  const wanted = pickProblem(app, picked.length);
  if (wanted) throw new Error(`give ${wanted} of ${app.pick!.fields.join(", ")}; got ${picked.length}`);
}

function inputOf({ field, columns, rowNames }: FieldData): [value: unknown, names: unknown] {
  const names = columns.map(({ name }) => name);
  if (field.kind === "columns") return [columns.map(({ values }) => values), names];
  if (!rowNames) return [columns[0].values, names[0]];
  const [rows, cols] = [rowNames.length, columns.length];
  const data = new Float64Array(rows * cols).map((_, k) =>
    Number(columns[k % cols].values[Math.floor(k / cols)]),
  );
  return [
    { rows, cols, data },
    { rows: rowNames, columns: names },
  ];
}

export function prepare(app: App, given: Values, workbooks: WorkbookService | undefined): Prepared {
  const active = activeFields(app, given);
  checkPresence(app, active, given);
  const { data, problems } = readData(active.filter(isData), given, workbooks);
  if (problems.length > 0) throw problems[0];

  const prepared: Prepared = { input: {}, names: {}, sources: [], ranges: [] };
  for (const field of active) {
    const value = given[field.name];
    if (field.kind === "set") prepared.input[field.name] = chosenOf(field, value);
    else if (field.kind === "integer" && value !== undefined)
      prepared.input[field.name] = BigInt(value as number);
    else if (!isData(field)) prepared.input[field.name] = value;
  }
  for (const one of data) {
    const { name, label } = one.field;
    [prepared.input[name], prepared.names[name]] = inputOf(one);
    const source = given[name];
    const address = isRange(source) ? workbooks?.address(source) : typeof source === "string" && source;
    prepared.sources.push(
      address ? `${label}: ${address} (${summaryOf(one)})` : `${label} (${summaryOf(one)})`,
    );
    prepared.ranges.push(...one.columns.flatMap(({ strip }) => strip.range ?? []));
  }
  return prepared;
}
