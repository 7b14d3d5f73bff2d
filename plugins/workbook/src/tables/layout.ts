// Finds where a table starts among the first rows of a file, and what its columns are called.
import { isIdentifier, isPlaceholder, isValue, respelled, unguarded } from "./cells.ts";
import { quoted, type Job, type ReadOptions } from "./reading.ts";

export interface Row {
  /** From 1. */
  line: number;
  fields: string[];
  /** Its writer marked it as part of the table, however empty it is. */
  isDeliberate?: boolean;
}

export interface Layout {
  /** The lines above the table. */
  skip: number;
  header?: Row;
  /** A row of units under the header. */
  units?: Row;
  /** The line at which the data start. */
  firstLine: number;
}

/** The rows that are looked at. */
export const SAMPLE_ROWS = 1000;
const MAX_PREAMBLE_ROWS = 200;

const BRACKETED = /^(\[.*\]|\(.*\))$/;
const UNIT =
  /^(%|°[CF]?|deg\w*|[kmµμunpcdMGh]?(m|g|s|[lL]|mol|M|Pa|bar|J|cal|W|V|A|Hz|N|K)[²³23]?|h|min|sec|days?|years?|pp[mb]|rpm|psi|lbs?|ft|units?|text|EUR|USD|GBP|[$€£])(\/\w+[²³]?)*$/;

function filled({ fields }: Row): number {
  return fields.filter((field) => field !== "").length;
}

function isDatum(field: string): boolean {
  return isValue(respelled(field)) || isIdentifier(field);
}

function isWord(field: string): boolean {
  return !isPlaceholder(field) && !isDatum(field);
}

/** The most frequent value, and of several the greatest. */
export function modeOf(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

class Sample {
  /** The columns in which most of the later rows hold numbers or dates. */
  private readonly valueColumns: number[];
  /** How many cells those rows usually fill, and the most that one has. */
  private readonly width: number;
  private readonly length: number;

  constructor(private readonly rows: Row[]) {
    const body = rows.slice(Math.floor(rows.length / 2)).slice(0, 50);
    this.length = Math.max(...body.map(({ fields }) => fields.length));
    this.width = modeOf(body.map(filled));
    this.valueColumns = Array.from({ length: this.length }, (_, col) => col).filter((col) => {
      const cells = body.map(({ fields }) => fields[col] ?? "");
      const data = cells.filter(isDatum).length;
      return data > 0 && data >= cells.filter(isWord).length;
    });
  }

  /** Its fields in the columns of values. */
  over({ fields }: Row): string[] {
    return this.valueColumns.map((col) => fields[col] ?? "");
  }

  isHeading(row: Row): boolean {
    if (this.over(row).some(isWord)) return true;
    return !row.fields.some(isDatum) && (this.valueColumns.length === 0 || row.fields.some(isWord));
  }

  /** The place of the table's first row. What is above it is a title, or details of the export. */
  start(): number {
    const rows = this.rows.slice(0, MAX_PREAMBLE_ROWS);
    if (rows[0].isDeliberate) return 0;
    const isWide = (row: Row) => filled(row) > this.width / 2;
    if (this.valueColumns.length === 0) return Math.max(rows.findIndex(isWide), 0);

    const from = this.afterDetails(rows);
    const data = rows.findIndex((row, i) => i >= from && isWide(row) && !this.isHeading(row));
    const above = rows.slice(from, data < 0 ? undefined : data);
    const score = (row: Row) => {
      if (row.fields[0].startsWith("#") && row !== above.at(-1)) return 0;
      // A title may be split into more words than the table has columns.
      return filled(row) > this.length ? 0.5 : new Set(row.fields.filter(isWord)).size;
    };
    const best = Math.max(...above.map(score));
    const header = above.findIndex((row) => score(row) === best && isWide(row));
    if (header >= 0) return from + header;
    // Without a header, only a line of words alone can be told from a row with gaps.
    const first = rows.findIndex((row, i) => i >= from && (isWide(row) || !this.isHeading(row)));
    return Math.max(first, 0);
  }

  /** Passes over lines of a label and a value, if an empty line and a header follow them. */
  private afterDetails(rows: Row[]): number {
    let from = 0;
    for (let i = 1; i < rows.length - 1 && filled(rows[i - 1]) <= 2; i++) {
      const [label] = rows[i - 1].fields;
      const isData =
        !this.isHeading(rows[i - 1]) && filled(rows[i - 1]) >= this.width && !label.endsWith(":");
      if (!isWord(label) || isData) break;
      const isApart = rows[i].line > rows[i - 1].line + 1 || label.endsWith(":");
      if (isApart && this.over(rows[i]).length > 0 && this.over(rows[i]).every(isWord)) from = i;
    }
    return from;
  }

  isUnits(row: Row): boolean {
    const cells = this.over(row).filter((field) => !isPlaceholder(field));
    const isUnit = (field: string) => BRACKETED.test(field) || UNIT.test(field);
    // Dashes stand for "no unit", or rule off the header.
    if (filled(row) > 1 && row.fields.every((field) => /^[-–=]*$/.test(field) || BRACKETED.test(field)))
      return true;
    return !row.fields.some(isDatum) && cells.length > 0 && cells.filter(isUnit).length >= cells.length / 2;
  }
}

function textOf({ fields }: Row): string {
  return quoted(fields.filter(Boolean).join(" "));
}

/** Numbers may head the columns above named rows, and pandas numbers its columns from 0. */
function hasBlankCorner({ fields: [corner, ...others] }: Row, next?: Row): boolean {
  if (corner !== "" || !next?.fields[0]) return false;
  return isWord(next.fields[0]) || (others.length > 0 && others.every((name, col) => name === String(col)));
}

/** `all` are the first rows that are not empty. */
export function detectLayout(all: Row[], options: ReadOptions, job: Job): Layout {
  const rows = all.filter(({ line }) => line > (options.skip ?? 0));
  if (rows.length === 0)
    throw new Error(all.length > 0 ? `nothing follows line ${options.skip}` : "it holds no data");
  const sample = new Sample(rows);
  const start = options.skip === undefined ? sample.start() : 0;
  const [first, second, third] = rows.slice(start);
  if (start > 0)
    job.note(
      `the table starts at line ${first.line}; what is above it (${textOf(rows[0])}) is left out`,
      "skip",
      "0",
    );

  const hasHeader = options.header ?? (sample.isHeading(first) || hasBlankCorner(first, second));
  const isMixed = second && first.fields.some(isWord) && first.fields.some(isDatum);
  if (options.header === undefined && isMixed) {
    const role = hasHeader ? "the names of the columns" : "data, not as names";
    job.note(`line ${first.line} (${textOf(first)}) is read as ${role}`, "header", String(!hasHeader));
  }
  const skip = options.skip ?? (start > 0 ? first.line - 1 : 0);
  if (!hasHeader) return { skip, firstLine: first.line };
  const units = third && !first.isDeliberate && sample.isUnits(second) ? second : undefined;
  return { skip, header: first, units, firstLine: (units ?? first).line + 1 };
}

/** A unique name for each column. One that the header does not name is "V" and its position. */
export function namesOf(header: string[], count: number, job: Job): string[] {
  const given = Array.from({ length: count }, (_, col) => unguarded(header[col] ?? ""));
  const taken = new Set(given);
  const copies = new Map<string, number>();
  return given.map((wanted, col) => {
    const base = wanted || `V${col + 1}`;
    let copy = (copies.get(base) ?? 0) + 1;
    if (copy === 1 && !wanted && taken.has(base)) copy++;
    while (copy > 1 && taken.has(`${base}_${copy}`)) copy++;
    copies.set(base, copy);
    const name = copy > 1 ? `${base}_${copy}` : base;
    if (wanted && copy === 2) job.note(`a second column named ${quoted(wanted)} is called ${quoted(name)}`);
    taken.add(name);
    return name;
  });
}
