// Checks the report that an app returns, and decides how each of its numbers is shown.

export interface ReportCell {
  value: number | string | undefined;
  text: string;
  /** A spreadsheet's code for the same look as `text`. */
  code?: string;
  alignsRight: boolean;
}

export interface ReportTable {
  title?: string;
  header?: ReportCell[];
  rows: ReportCell[][];
}

export interface Report {
  title: string;
  method?: string;
  sources: string[];
  conclusion?: string;
  /** Shown before the tables, so that a long one cannot hide them. */
  warnings: string[];
  tables: ReportTable[];
  notes: string[];
}

const SIGNIFICANT = { usual: 5, fewest: 3 };
const PLAIN_RANGE = { from: 1e-4, to: 1e10 };
const MOST_DECIMALS = 15;

type Fields = Record<string, unknown>;

function listOf(value: unknown, what: string): unknown[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Float64Array) return [...value];
  if (value === undefined || (typeof value === "object" && Object.keys(value!).length === 0)) return [];
  throw new Error(`the report's ${what} must be a list without gaps; write "" for an empty cell`);
}

function textOf(value: unknown): string | undefined {
  return value === undefined ? undefined : String(value);
}

/** A cell or a column is a plain value, or a table that holds it under `key`. */
function unwrap(item: unknown, key: string): { value: unknown; decimals?: number } {
  if (typeof item !== "object" || item === null) return { value: item };
  const { [key]: value, decimals } = item as Fields;
  if (decimals === undefined) return { value };
  if (Number.isInteger(decimals) && Number(decimals) >= 0 && Number(decimals) <= MOST_DECIMALS)
    return { value, decimals: Number(decimals) };
  throw new Error(`the report's decimals must be a whole number from 0 to ${MOST_DECIMALS}`);
}

function decimalsFor(value: number, significant: number): number {
  return Math.max(significant - 1 - Math.floor(Math.log10(Math.abs(value) || 1)), 0);
}

/** Enough for the largest value, so that the points of a column line up. */
function sharedDecimals(values: unknown[]): number {
  const numbers = values.filter((value): value is number => Number.isFinite(value));
  if (numbers.every(Number.isInteger)) return 0;
  const largest = numbers.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return Math.min(Math.max(decimalsFor(largest, SIGNIFICANT.usual), 1), 7);
}

function cellOf(value: unknown, fixed: number | undefined, shared: number): ReportCell {
  if (value === undefined || value === "" || Number.isNaN(value))
    return { value: undefined, text: "", alignsRight: false };
  if (typeof value !== "number") return { value: String(value), text: String(value), alignsRight: false };
  if (!Number.isFinite(value)) {
    const text = value > 0 ? "∞" : "-∞";
    return { value: text, text, alignsRight: true };
  }
  const size = Math.abs(value);
  if (fixed === undefined && value !== 0 && (size < PLAIN_RANGE.from || size >= PLAIN_RANGE.to))
    return { value, text: value.toExponential(3), code: "0.000E+00", alignsRight: true };
  const decimals =
    fixed ?? Math.max(shared, Number.isInteger(value) ? 0 : decimalsFor(value, SIGNIFICANT.fewest));
  return { value, text: value.toFixed(decimals), code: (0).toFixed(decimals), alignsRight: true };
}

function tableOf(given: unknown): ReportTable {
  const fields = (given ?? {}) as Fields;
  const columns = listOf(fields.columns, "columns").map((column) => unwrap(column, "title"));
  const raw = listOf(fields.rows, "rows").map((row) =>
    listOf(row, "row").map((cell) => unwrap(cell, "value")),
  );
  const shared = columns.map((_, j) =>
    sharedDecimals(raw.map((row) => (row[j]?.decimals === undefined ? row[j]?.value : undefined))),
  );
  const rows = raw.map((row) =>
    row.map(({ value, decimals }, j) =>
      cellOf(
        value,
        decimals ?? columns[j]?.decimals,
        (fields.mixed ? undefined : shared[j]) ?? sharedDecimals([value]),
      ),
    ),
  );
  const holdsNumbers = columns.map((_, j) => rows.some((row) => row[j]?.alignsRight));
  for (const row of rows)
    for (const [j, cell] of row.entries()) cell.alignsRight ||= holdsNumbers[j] ?? false;
  const header = columns.map(({ value }, j) => ({
    ...cellOf(String(value ?? ""), undefined, 0),
    alignsRight: holdsNumbers[j],
  }));
  return { title: textOf(fields.title), header: header.length > 0 ? header : undefined, rows };
}

export function reportOf(given: Fields): Report {
  return {
    title: String(given.title),
    method: textOf(given.method),
    conclusion: textOf(given.conclusion),
    sources: listOf(given.sources, "sources").map(String),
    warnings: listOf(given.warnings, "warnings").map((warning) => `Warning: ${String(warning)}`),
    tables: listOf(given.tables, "tables").map(tableOf),
    notes: listOf(given.notes, "notes").map(String),
  };
}

export function widthOf({ header = [], rows }: ReportTable): number {
  return rows.reduce((most, row) => Math.max(most, row.length), header.length);
}
