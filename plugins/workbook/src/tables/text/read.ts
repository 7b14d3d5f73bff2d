// Reads CSV and its relatives. Import this file with `import()`: it brings the parser.
import { MAX_COLUMNS, MAX_ROWS } from "../../model/area.ts";
import type { DecimalMark } from "../../text/number.ts";
import { withoutLeadingZeros } from "../cells.ts";
import {
  decimalEvidence,
  noteTotals,
  pickedColumns,
  typeColumn,
  typeHeading,
  type Table,
  type Target,
} from "../columns.ts";
import { SAMPLE_ROWS, detectLayout, modeOf, namesOf, type Layout, type Row } from "../layout.ts";
import { checkCellCount, extensionOf, type Job, type ReadOptions } from "../reading.ts";
import { decideDecimals, evidenceOf } from "./decimals.ts";
import { detectDelimiter } from "./delimiter.ts";
import { decodePieces, detectEncoding } from "./encoding.ts";
import { Gatherer, takePlainLines } from "./gatherer.ts";
import { readRows, type Shortcut } from "./records.ts";

/** What was detected or given. */
export type Settings = Required<Pick<ReadOptions, "encoding" | "delimiter" | "decimal" | "header" | "skip">>;

const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*(?=[\r\n])/iu;
const MARKUP = /^\s*<(\?xml|!doctype|html|table)\b/i;

/** The rows of data, column by column. */
interface Gathered {
  columns: Gatherer[];
  lines: number[];
  last: string[];
}

class TextFile {
  readonly delimiter: string;
  readonly layout: Layout;
  readonly headings: string[][];
  /** The number of fields that a row should have. */
  private readonly width: number;

  constructor(
    private readonly bytes: Uint8Array,
    path: string,
    private readonly encoding: string,
    private readonly options: ReadOptions,
    private readonly job: Job,
  ) {
    const [[start]] = decodePieces(bytes, encoding);
    if (MARKUP.test(start)) throw new Error("this is HTML or XML, not a table; save it as CSV or xlsx");
    this.delimiter =
      options.delimiter ??
      SEPARATOR_LINE.exec(start)?.[1] ??
      detectDelimiter(firstLines(start, options.skip), extensionOf(path), job);

    const sample: Row[] = [];
    for (const [rows] of this.batches()) {
      const wanted = rows.filter(({ line }, i) => i === 0 || line > (options.skip ?? 0));
      if (sample.push(...wanted.slice(0, SAMPLE_ROWS)) >= SAMPLE_ROWS) break;
    }
    if (sample.some(({ fields }) => fields.length > MAX_COLUMNS)) throw tooWide();
    const { header, units, firstLine } = (this.layout = detectLayout(sample, options, job));
    const data = sample.filter(({ line }) => line >= firstLine);
    this.headings = [header, units].flatMap((row) => (row ? [row.fields] : []));
    // NumPy writes the header as a comment.
    if (header?.fields[0] === "#" && header.fields.length === (data[0]?.fields.length ?? 0) + 1)
      header.fields.shift();
    // R writes no heading above the names of the rows.
    const hasRowNames = ({ fields }: Row) =>
      fields.length === header!.fields.length + 1 && fields.at(-1) !== "";
    if (header && data.length > 0 && data.every(hasRowNames) && this.delimiter !== ",") {
      job.note(
        `line ${header.line} has one field fewer than the rows, so the first column is taken to have no name`,
      );
      this.headings = this.headings.map((fields) => ["", ...fields]);
    }
    this.width = this.headings[0]?.length ?? modeOf(data.map(({ fields }) => fields.length));
  }

  settings(decimal: DecimalMark): Settings {
    const { encoding, delimiter, layout } = this;
    return { encoding, delimiter, decimal, header: Boolean(layout.header), skip: layout.skip };
  }

  /** `asText` has the columns whose fields must all be kept. */
  async gather(asText: boolean[], limit: number): Promise<Gathered> {
    const gathered: Gathered = { columns: [], lines: [], last: [] };
    const { columns, lines } = gathered;
    const named = (this.headings[0]?.findLastIndex(Boolean) ?? -1) + 1;
    const widen = (count: number) => {
      if (count > MAX_COLUMNS) throw tooWide();
      checkCellCount(lines.length, count);
      while (columns.length < count) {
        const column = new Gatherer(asText[columns.length]);
        for (let row = 0; row < lines.length; row++) column.add("");
        columns.push(column);
      }
    };
    widen(named);
    const shortcut: Shortcut = (text, firstLine) => {
      const taken = takePlainLines(
        text,
        this.delimiter,
        columns,
        (this.options.rows ?? Infinity) - lines.length,
      );
      for (let i = 0; i < taken.count; i++) lines.push(firstLine + i);
      checkCellCount(lines.length, columns.length);
      return taken;
    };
    let misfit: Row | undefined;
    for (const [rows, done] of this.batches(shortcut)) {
      for (const row of rows) {
        const { line, fields } = row;
        if (line < this.layout.firstLine || lines.length === this.options.rows) continue;
        const used = fields.length > columns.length ? fields.findLastIndex(Boolean) + 1 : fields.length;
        if (used > columns.length) widen(used);
        if (
          fields.length < (named || this.width) ||
          (used > this.width && fields.slice(this.width).some(Boolean))
        )
          misfit ??= row;
        for (let col = 0; col < columns.length; col++) columns[col].add(fields[col] ?? "");
        lines.push(line);
        gathered.last = fields;
        checkCellCount(lines.length, columns.length);
      }
      if (lines.length > limit)
        throw new Error(
          `it has more rows than the ${MAX_ROWS.toLocaleString("en")} of a sheet; std.readtable can read it`,
        );
      if (lines.length === this.options.rows) break;
      await this.job.pause(done * 0.9);
    }
    if (misfit) {
      const before = lines.indexOf(misfit.line);
      const count = `${misfit.fields.length} field${misfit.fields.length === 1 ? "" : "s"}`;
      this.job.note(
        `line ${misfit.line} has ${count} where the table has ${this.width}, so its values may be in the wrong columns`,
        before > 0 ? "rows" : undefined,
        String(before),
      );
    }
    return gathered;
  }

  private batches(shortcut?: Shortcut): Generator<[Row[], number]> {
    return readRows(unwrapped(decodePieces(this.bytes, this.encoding)), this.delimiter, shortcut);
  }
}

/** Takes away a `sep=` line, a Markdown fence around the table, and the end-of-file mark of DOS. */
function* unwrapped(pieces: Iterable<[string, number]>): Generator<[string, number]> {
  let isFenced = false;
  for (const [piece, done] of pieces) {
    isFenced ||= done === 0 && piece.startsWith("```");
    const text = isFenced
      ? piece.replace(/^```\w*$/gm, "")
      : done === 0
        ? piece.replace(SEPARATOR_LINE, "")
        : piece;
    yield [text.endsWith("\n\x1a") ? text.slice(0, -1) : text, done];
  }
}

function tooWide(): Error {
  return new Error(`a table has at most ${MAX_COLUMNS} columns`);
}

/** Whole lines from the start of a file, after those to skip. */
function firstLines(start: string, skip = 0): string {
  const lines = start.split(/\r\n?|\n/);
  const whole = lines.length > 1 && start.length > 1 << 14 ? lines.slice(0, -1) : lines;
  return (skip < whole.length ? whole.slice(skip) : whole).slice(0, SAMPLE_ROWS).join("\n");
}

export async function readText(
  bytes: Uint8Array,
  path: string,
  target: Target,
  options: ReadOptions,
  job: Job,
): Promise<Table & { settings: Settings }> {
  const file = new TextFile(
    bytes,
    path,
    options.encoding ?? (await detectEncoding(bytes, job)),
    options,
    job,
  );
  const { headings, layout } = file;
  const limit = target === "sheet" ? MAX_ROWS - headings.length : Infinity;
  const { columns: gathered, lines, last } = await file.gather([], limit);
  if (gathered.length === 0) throw new Error("it holds no data");
  const names = namesOf(headings[0] ?? [], gathered.length, job);
  const [isText, isNumeric] = [options.text, options.numeric].map((picks) => pickedColumns(picks, names));

  // A column whose text was dropped too soon is read again.
  const again = async (isLost: (column: Gatherer, col: number) => boolean) => {
    const lost = gathered.map((column, col) => !column.texts && isLost(column, col));
    if (!lost.includes(true)) return;
    const { columns } = await file.gather(lost, limit);
    for (const [col, column] of columns.entries()) if (lost[col]) gathered[col] = column;
  };
  const hasOwnMarks = options.missing?.some((mark) => /\d/.test(mark)) ?? false;
  await again(
    (column, col) => !column.isPlain || isText[col] || hasOwnMarks || column.values.every(Number.isNaN),
  );
  for (const [col, column] of gathered.entries())
    if (isNumeric[col]) column.texts &&= column.texts.map(withoutLeadingZeros);
  const evidence = gathered.map((column, col) => (isText[col] ? {} : evidenceOf(column, target)));
  const decimals = options.decimal
    ? names.map(() => options.decimal!)
    : decideDecimals(evidence, names, file.delimiter, job);
  await again(({ decimal }, col) => decimal !== undefined && decimal !== decimals[col]);

  const columns = [];
  for (const [col, { texts, values }] of gathered.entries()) {
    const context = {
      name: names[col],
      decimal: decimals[col],
      isText: isText[col],
      lineOf: (row: number) => lines[row],
      options,
      job,
    };
    columns.push(texts ? typeColumn(texts, target, context) : { values });
    await job.pause(0.9 + (0.1 * col) / gathered.length);
  }
  if (target === "lua") {
    if (layout.units) job.note(`line ${layout.units.line} is taken for units and left out`);
    noteTotals(last, lines.at(-1)!, lines.length, job);
  }
  const shown = decimals.find((_, col) => evidence[col].decimal ?? evidence[col].ambiguous);
  const settings = file.settings(options.decimal ?? shown ?? ".");
  const markOf = (text: string) => decimalEvidence([text]).decimal ?? settings.decimal;
  const typedHeadings = headings.map((fields) => fields.map((text) => typeHeading(text, markOf(text))));
  return { headings: typedHeadings, names, columns, rows: lines.length, settings };
}
