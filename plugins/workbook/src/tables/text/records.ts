// Splits text into rows of fields with Papa Parse, after tidying what it does not expect.
import Papa from "papaparse";
import type { Row } from "../layout.ts";
import { fillGaps } from "./aligned.ts";

const MAX_RECORD_LENGTH = 1 << 25;
const QUOTED = '"[^"]*(?:""[^"]*)*"';
/** Takes the place of the `""` with which a writer ends a row that is meant to have gaps. */
const DELIBERATE = "\uffff";

export function isAligned(delimiter: string): boolean {
  return delimiter === " " || delimiter === "  ";
}

export interface Split {
  rows: string[][];
  /** The first row whose quote is not closed as it should be. */
  fault?: { row: number; isOpen: boolean };
  /** Whether a field may hold a line end. */
  hasQuotes: boolean;
}

export class Splitter {
  private readonly delimiter: string;
  private readonly untidy: RegExp;
  private readonly needsTidying: (text: string) => boolean;

  constructor(given: string) {
    const aligned = isAligned(given);
    this.delimiter = aligned ? "\t" : given;
    const mark = aligned ? " \\t" : `\\u{${given.codePointAt(0)!.toString(16)}}`;
    const blank = given === "\t" ? "[ \\u00a0]" : "[ \\t\\u00a0]";
    const [start, end] = [`(?<![^${mark}\\r\\n])`, `(?![^${mark}\\r\\n])`];
    const [pad, gap] = aligned
      ? [
          "",
          `(?<!.)${blank}+|(?<!${blank})${blank}+(?!.|${blank})|(${given === " " ? "[ \\t]+" : "[ \\t]{2,}|\\t"})`,
        ]
      : [`${blank}*`, `${start}${blank}+|(?<!${blank})${blank}+${end}|(?!)()`];
    // In turn: a quoted field, a field that only begins with a quotation, a line end, and blanks.
    this.untidy = new RegExp(
      `${start}${pad}(?:(${QUOTED})${pad}${end}|("[^"${mark}\\r\\n]*"[^${mark}\\r\\n]+))|(\\r\\n?)|${gap}`,
      "gu",
    );
    const suspect = new RegExp(`["\\r]|${start}${blank}|${blank}${end}`, "u");
    const signs = ['"', "\r", " ", "\u00a0", "\t"].filter((sign) => sign !== given);
    this.needsTidying = (text) =>
      aligned || (signs.some((sign) => text.includes(sign)) && suspect.test(text));
  }

  split(text: string): Split {
    const hasQuotes = text.includes('"');
    const lines = hasQuotes ? text : text.replaceAll("\r\n", "\n");
    const tidy = this.needsTidying(lines) ? this.tidy(lines) : lines;
    const { data, errors } = Papa.parse<string[]>(tidy, { delimiter: this.delimiter, newline: "\n" });
    if (tidy.endsWith("\n") && errors.length === 0) data.pop();
    const fault = errors[0] && { row: errors[0].row ?? 0, isOpen: errors[0].code === "MissingQuotes" };
    return { rows: data, fault, hasQuotes };
  }

  /** Gives every line one kind of end, and takes away the padding outside quotes. */
  private tidy(text: string): string {
    return text.replace(
      this.untidy,
      (found, field?: string, loose?: string, lineEnd?: string, gap?: string, at = 0) => {
        const isLast = field === '""' && /^[\r\n]?$/.test(text.charAt(at + found.length));
        // A writer that quotes every field means nothing by it.
        if (isLast && text.slice(Math.max(at - 2, 0), at) !== `"${this.delimiter}`) return DELIBERATE;
        if (loose) return `"${loose.trimEnd().replaceAll('"', '""')}"`;
        return field ?? (lineEnd ? "\n" : gap ? this.delimiter : "");
      },
    );
  }
}

function lineEndsIn(fields: string[]): number {
  let count = 0;
  for (const field of fields) if (field.includes("\n")) count += field.split("\n").length - 1;
  return count;
}

/** Numbers the rows, and leaves out the empty ones. Returns the next line. */
function collect({ rows, hasQuotes }: Split, firstLine: number, into: Row[]): number {
  let line = firstLine;
  for (const fields of rows) {
    const isDeliberate = fields.at(-1) === DELIBERATE;
    if (isDeliberate) fields[fields.length - 1] = "";
    if (isDeliberate || fields.some(Boolean)) into.push({ line, fields, isDeliberate });
    line += hasQuotes ? 1 + lineEndsIn(fields) : 1;
  }
  return line;
}

/** Takes lines from the start of a text for itself, and says where they end and how many they are. */
export type Shortcut = (text: string, firstLine: number) => { end: number; count: number };

/** The rows in batches, each with the fraction of the file that has then been read. */
export function* readRows(
  pieces: Iterable<[string, number]>,
  delimiter: string,
  shortcut?: Shortcut,
): Generator<[Row[], number]> {
  const splitter = new Splitter(delimiter);
  let [pending, line, wanted] = ["", 1, 0];
  for (const [text, done] of pieces) {
    pending += text;
    if (done < 1 && pending.length < wanted) continue;
    if (shortcut && !isAligned(delimiter)) {
      const { end, count } = shortcut(pending, line);
      [pending, line] = [pending.slice(end), line + count];
    }
    // A carriage return at the very end may be half of a line end.
    const cut =
      done < 1
        ? pending.lastIndexOf("\n") + 1 || pending.lastIndexOf("\r", pending.length - 2) + 1
        : pending.length;
    const split = splitter.split(pending.slice(0, cut));
    const isCutShort = done < 1 && (cut === 0 || split.fault?.isOpen);
    if (isCutShort && pending.length < MAX_RECORD_LENGTH) {
      // Doubling keeps the time linear however long the field is.
      wanted = 2 * pending.length;
      yield [[], done];
      continue;
    }
    if (isCutShort && !split.fault)
      throw new Error(`line ${line} is longer than ${MAX_RECORD_LENGTH} characters`);
    if (isAligned(delimiter)) fillGaps(split.rows, pending.slice(0, cut));
    const rows: Row[] = [];
    line = collect({ ...split, rows: split.rows.slice(0, split.fault?.row) }, line, rows);
    yield [rows, done];
    if (split.fault) throw new Error(`line ${line} opens a quote that is not closed at the end of a field`);
    [pending, wanted] = [pending.slice(cut), 0];
  }
}
