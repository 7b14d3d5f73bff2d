// Reads an Excel workbook. Import this file with `import()`: it brings JSZip and the XML parser.
import type { Sheet } from "../../model/sheet.ts";
import { damaged } from "../../sswb/archive.ts";
import { unescapeText } from "../../sswb/layout.ts";
import { quoted, type Job, type ReadOptions } from "../reading.ts";
import { looseSheet, pickSheet } from "../sheets.ts";
import { readTheme } from "./colors.ts";
import { Package, isOn } from "./package.ts";
import { SheetVisitor, isShownText } from "./read-sheet.ts";
import { readStyles } from "./read-styles.ts";

interface Listed {
  name: string;
  id?: string;
  isHidden: boolean;
}

async function readStrings(file: Package, path: string): Promise<string[]> {
  const strings: string[] = [];
  let text = "";
  await file.visit(path, {
    close(name, content, within) {
      if (isShownText(name, within)) text += content;
      if (name !== "si") return;
      strings.push(unescapeText(text));
      text = "";
    },
  });
  return strings;
}

async function findWorkbook(file: Package): Promise<string> {
  const main = (await file.relationships("")).find(({ kind }) => kind === "officeDocument")?.path;
  if (main?.endsWith(".bin"))
    throw new Error("this is a binary Excel workbook (.xlsb); save it as .xlsx or CSV");
  if (main) return main;
  if (file.has("content.xml")) throw new Error("this is an OpenDocument file; save it as .xlsx or CSV");
  throw new Error("this zip file is not an xlsx workbook");
}

/** Every sheet, or the one that the options name. */
export async function readXlsx(bytes: Uint8Array, options: ReadOptions, job: Job): Promise<Sheet[]> {
  const file = await Package.open(bytes, job);
  const main = await findWorkbook(file);
  const listed: Listed[] = [];
  let is1904 = false;
  await file.visit(main, {
    open(name, attributes) {
      if (name === "workbookPr") is1904 ||= isOn(attributes.date1904);
      if (name !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      listed.push({
        name: unescapeText(attributes.name ?? ""),
        id,
        isHidden: /hidden/i.test(attributes.state ?? ""),
      });
    },
  });
  const related = await file.relationships(main);
  const paths = new Map(related.filter(({ kind }) => kind === "worksheet").map(({ id, path }) => [id, path]));
  const others = new Set(related.filter(({ kind }) => kind !== "worksheet").map(({ id }) => id));
  const worksheets = listed.filter(({ id }) => !others.has(id!));
  if (worksheets.length === 0) throw new Error("this is not an xlsx workbook, or it has no worksheet");

  async function part<T>(kind: string, read: (path: string) => Promise<T[]>): Promise<T[]> {
    const path = related.find((relationship) => relationship.kind === kind)?.path;
    return path && file.has(path) ? read(path) : [];
  }
  const theme = await part("theme", (path) => readTheme(file, path));
  const formats = await part("styles", (path) => readStyles(file, path, theme));
  const strings = await part("sharedStrings", (path) => readStrings(file, path));

  const sheets: Sheet[] = [];
  const wanted =
    options.sheet === undefined
      ? worksheets.filter(({ isHidden }) => !isHidden)
      : [pickSheet(worksheets, options.sheet)];
  for (const { name, id } of wanted) {
    const path = paths.get(id!);
    if (!path) throw damaged(`the sheet ${quoted(name)} is missing`);
    sheets.push(looseSheet(name));
    await file.visit(path, new SheetVisitor(sheets.at(-1)!, { strings, formats, is1904 }, job));
  }
  const hidden = options.sheet === undefined && worksheets.find(({ isHidden }) => isHidden);
  if (hidden)
    job.note(`the hidden sheet ${quoted(hidden.name)} is left out`, "sheet", JSON.stringify(hidden.name));
  return sheets;
}
