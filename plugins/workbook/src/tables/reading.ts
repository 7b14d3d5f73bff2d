// What every reader takes, and how it reports on its work.
import type { DecimalMark } from "../text/number.ts";

export type DateOrder = "dmy" | "mdy";

/** Whatever is absent is detected. */
export interface ReadOptions {
  encoding?: string;
  /** A space stands for any run of blanks, and two spaces for a run of at least two. */
  delimiter?: string;
  decimal?: DecimalMark;
  dates?: DateOrder;
  header?: boolean;
  /** The lines above the table. */
  skip?: number;
  /** The most rows of data to read. */
  rows?: number;
  /** Further marks of a missing number. */
  missing?: string[];
  /** The columns to leave as text, by name or from 1. */
  text?: (string | number)[];
  /** The columns whose leading zeros are padding, and no sign of an identifier. */
  numeric?: (string | number)[];
  /** Of an xlsx file, by name or from 1. */
  sheet?: string | number;
}

/** Something about a file that its user should know. */
export interface Note {
  message: string;
  /** The option that settles it, and Lua for the values to try. */
  fix?: { option: keyof ReadOptions; values: string[] };
  /** There is no safe way to go on without the option. */
  blocks?: boolean;
}

export const MAX_FILE_BYTES = 2 ** 30;
export const MAX_CELLS = 100_000_000;

const BUSY_MS = 30;
const LONGEST_QUOTATION = 40;

/** Long work, which lets the page or the worker answer now and then. */
export class Job {
  readonly notes: Note[] = [];
  private lastPause = performance.now();

  /** @param report Hears what fraction is done, and throws to give the work up. */
  constructor(readonly report: (fraction: number) => void = () => undefined) {}

  async pause(fraction: number): Promise<void> {
    if (performance.now() - this.lastPause < BUSY_MS) return;
    await new Promise((resolve) => setTimeout(resolve));
    this.report(fraction);
    this.lastPause = performance.now();
  }

  note(message: string, option?: keyof ReadOptions, ...values: string[]): Note {
    const note = this.notes.find((known) => known.message === message);
    if (note) return note;
    this.notes.push({ message, fix: option && { option, values } });
    return this.notes.at(-1)!;
  }
}

export function quoted(text: unknown): string {
  const whole = String(text).replace(/\p{Cc}+/gu, " ");
  return `"${whole.length > LONGEST_QUOTATION ? `${whole.slice(0, LONGEST_QUOTATION)}…` : whole}"`;
}

export function checkSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new Error("the file is too large: the limit is 1 GiB");
}

export function checkCellCount(rows: number, columns: number): void {
  if (rows * columns > MAX_CELLS)
    throw new Error(`the table is too large: the limit is ${MAX_CELLS.toLocaleString("en")} cells`);
}

export function extensionOf(path: string): string {
  return /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "";
}

/** Without the folder and the extension. */
export function stemOf(path: string): string {
  return path.replace(/^.*[/\\]/s, "").replace(/(?<=.)\.\w+$/, "");
}
