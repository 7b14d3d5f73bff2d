// Reading and writing by kind of file, for both sides. Import this file with `import()`.
import type { Sheet } from "../model/sheet.ts";
import type { Table } from "./columns.ts";
import { checkSize, extensionOf, quoted, stemOf, type Job, type ReadOptions } from "./reading.ts";
import { noteNumbersAsText, tableOfSheet } from "./sheet-table.ts";
import { pickSheet, sheetOfTable } from "./sheets.ts";
import { readText } from "./text/read.ts";
import { fieldsOfSheet, writeText, type Dialect } from "./text/write.ts";

function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, i) => bytes[i] === byte);
}

/** Goes by the content, since names are often wrong. Throws for a kind that cannot be read. */
export function isWorkbook(bytes: Uint8Array, path: string): boolean {
  checkSize(bytes.length);
  if (bytes.length === 0) throw new Error("the file is empty");
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0))
    throw new Error(
      "this is an old Excel file (.xls), or one with a password; save it as .xlsx or CSV, without a password",
    );
  if (startsWith(bytes, 0x1f, 0x8b)) throw new Error("the file is compressed with gzip; unpack it first");
  if (startsWith(bytes, 0x50, 0x4b, 0x03, 0x04)) return true;
  if (/^(xls[xm]|s?swb)$/.test(extensionOf(path)))
    throw new Error("the workbook is damaged: it is no zip file");
  return false;
}

async function sheetsIn(bytes: Uint8Array, path: string, options: ReadOptions, job: Job): Promise<Sheet[]> {
  if (!/^s?swb$/.test(extensionOf(path)))
    return (await import("./xlsx/read.ts")).readXlsx(bytes, options, job);
  const { sheets } = await (await import("../sswb/read.ts")).readWorkbook(bytes, job.report);
  return options.sheet === undefined ? sheets : [pickSheet(sheets, options.sheet)];
}

async function readWorkbook(
  bytes: Uint8Array,
  path: string,
  options: ReadOptions,
  job: Job,
): Promise<Sheet[]> {
  const sheets = (await sheetsIn(bytes, path, options, job)).filter((sheet) => sheet.used());
  if (sheets.length === 0) throw new Error("it holds no data");
  return sheets;
}

/** The sheets of a workbook that hold anything, or one made from a text file. */
export async function readSheets(
  bytes: Uint8Array,
  path: string,
  options: ReadOptions,
  job: Job,
): Promise<Sheet[]> {
  if (!isWorkbook(bytes, path))
    return [sheetOfTable(stemOf(path), await readText(bytes, path, "sheet", options, job))];
  const sheets = await readWorkbook(bytes, path, options, job);
  noteNumbersAsText(sheets, job);
  return sheets;
}

export async function readTable(
  bytes: Uint8Array,
  path: string,
  options: ReadOptions,
  job: Job,
): Promise<Table> {
  if (!isWorkbook(bytes, path)) return readText(bytes, path, "lua", options, job);
  const [first, ...others] = await readWorkbook(bytes, path, options, job);
  if (others.length > 0)
    job.note(
      `of its ${others.length + 1} sheets, ${quoted(first.name)} is read`,
      "sheet",
      JSON.stringify(first.name),
      JSON.stringify(others[0].name),
    );
  return tableOfSheet(first, options, job);
}

/** How to write a file of this name, or undefined for xlsx. */
export function dialectFor(
  path: string,
  { delimiter, decimal = "." }: Partial<Dialect>,
): Dialect | undefined {
  const extension = extensionOf(path);
  if (extension === "xlsx") return undefined;
  if (/^(xls[mb]?|ods|s?swb)$/.test(extension))
    throw new Error("a table is written as .xlsx, .csv, .tsv or .txt");
  const usual = /^(tsv|tab|txt|dat)$/.test(extension) ? "\t" : decimal === "," ? ";" : ",";
  return { delimiter: delimiter ?? usual, decimal };
}

/** A text file holds only the first of the sheets. */
export async function writeSheets(
  sheets: Sheet[],
  dialect: Dialect | undefined,
  job: Job,
): Promise<Uint8Array> {
  if (dialect) return writeText(fieldsOfSheet(sheets[0], dialect), dialect, job);
  return (await import("./xlsx/write.ts")).writeXlsx(sheets, job);
}
