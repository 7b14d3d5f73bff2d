import JSZip from "jszip";
import { LIMITS } from "../model/area.ts";
import type { Change } from "../model/changes.ts";
import { valueAt, type ColumnData } from "../model/column.ts";
import type { Format } from "../model/format.ts";
import { eachRun } from "../model/runs.ts";
import { FORMAT_VERSION, HORIZONTAL, MAX_UNPACKED_BYTES, TOO_LARGE, VERTICAL, escapeText } from "./layout.ts";

/** Hears what fraction of the work is done, and throws to give it up. */
export type Progress = (fraction: number) => void;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
/** A stretch of numbers this long is written as a list, which is several times smaller and quicker. */
const SHORTEST_LIST = 32;
const LONGEST_LIST = 4096;
const BUSY_MS = 30;
/** Above this many bytes, speed counts for more than size. */
const LARGE = 4_000_000;

const encoder = new TextEncoder();

function element(
  name: string,
  attributes: Record<string, string | number | undefined>,
  content = "",
): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const opening = name + given.map(([key, value]) => ` ${key}="${escapeText(String(value))}"`).join("");
  return content ? `<${opening}>${content}</${name}>` : `<${opening}/>`;
}

function numberText(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

function* cellElements(row: number, col: number, values: ColumnData): Generator<string> {
  for (let i = 0; i < values.length;) {
    const list: string[] = [];
    while (list.length < LONGEST_LIST && i + list.length < values.length) {
      const value = valueAt(values, i + list.length);
      if (typeof value !== "number") break;
      list.push(numberText(value));
    }
    if (list.length >= SHORTEST_LIST) yield element("NUMBERS", { R: row + i, C: col }, list.join(" "));
    else
      for (const [k, text] of list.entries())
        yield `<CELL R="${row + i + k}" C="${col}" T="n"><VAL>${text}</VAL></CELL>`;
    i += list.length;
    if (list.length > 0) continue;
    const text = values[i];
    if (typeof text === "string")
      yield `<CELL R="${row + i}" C="${col}" T="s"><VAL>${escapeText(text)}</VAL></CELL>`;
    i++;
  }
}

function formatChildren(format: Format): string {
  const { font, size, bold, italic, underline, align, valign } = format;
  const flags = [bold && "BOLD|", italic && "ITALIC|", underline && "UNDERLINED|"].filter(Boolean).join("");
  const children = {
    BGC: format.fill,
    FGC: format.color,
    HALIGN: align && HORIZONTAL[align],
    VALIGN: valign && VERTICAL[valign],
    FONT: flags || font || size ? `${flags};${font ?? ""};${size ?? ""};` : undefined,
    BORDER: format.border,
    NUMFMT: format.number,
  };
  return Object.entries(children)
    .map(([name, value]) => (value === undefined ? "" : element(name, {}, escapeText(String(value)))))
    .join("");
}

function* elementsOf(change: Change): Generator<string> {
  if (change.type === "write") yield* cellElements(change.row, change.col, change.values);
  if (change.type === "formats") {
    for (const { start, length, value } of eachRun(change.runs, change.count)) {
      const children = formatChildren(value);
      if (children) yield element("FORMAT", { R: change.row + start, C: change.col, ROWS: length }, children);
    }
  }
  if (change.type === "sizes") {
    for (const { start, length, value } of eachRun(change.runs, LIMITS[change.axis])) {
      const attributes = { LOC: start, SIZE: value, USERADJ: 1, COUNT: length > 1 ? length : undefined };
      if (value > 0) yield element(change.axis.toUpperCase(), attributes);
    }
  }
}

function joined(pieces: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

/** A .sswb file from `snapshotBook`'s copy of a workbook, which may therefore be edited meanwhile. */
export async function writeWorkbook(
  snapshot: Change[],
  progress: Progress = () => undefined,
): Promise<Uint8Array> {
  const zip = new JSZip();
  const listing: string[] = [];
  const sheets = new Map<string, { name: string; pieces: Uint8Array[] }>();
  let size = 0;
  let lastPause = performance.now();
  const counted = (content: string | Uint8Array) => {
    const bytes = typeof content === "string" ? encoder.encode(content) : content;
    if ((size += bytes.length) > MAX_UNPACKED_BYTES)
      throw new Error(`${TOO_LARGE}; move some sheets to another`);
    return bytes;
  };
  const add = (path: string, bytes: Uint8Array) => zip.file(path, bytes, { createFolders: false });

  for (const [i, change] of snapshot.entries()) {
    if (change.type === "addSheet") {
      const { sheet, name, extent } = change;
      sheets.set(sheet, { name, pieces: [counted(`${DECLARATION}<WORKSHEET>\n`)] });
      const attributes = {
        ENAME: `sheet${sheets.size}`,
        NAME: name,
        NROWS: extent.row,
        NCOLS: extent.col,
        ID: sheet,
      };
      listing.push(element("WORKSHEET", attributes));
    } else if (change.type === "describe") {
      const active = sheets.get(change.properties.activeSheet ?? "");
      if (active) listing.push(element("ACTIVE", { NAME: active.name }));
    } else if (change.type === "part" && change.part) {
      const { version, data } = change.part;
      const entry = `parts/${listing.length + 1}`;
      const TYPE = typeof data === "string" ? "text" : "bytes";
      listing.push(element("PART", { NAME: change.name, VERSION: version, ENTRY: entry, TYPE }));
      add(entry, counted(data));
    } else if ("sheet" in change) {
      const lines = [...elementsOf(change)];
      if (lines.length > 0) sheets.get(change.sheet)!.pieces.push(counted(`${lines.join("\n")}\n`));
    }
    if (performance.now() - lastPause < BUSY_MS) continue;
    progress(i / snapshot.length / 2);
    await new Promise((resolve) => setTimeout(resolve));
    lastPause = performance.now();
  }

  const root = element("WORKBOOK", { VERSION: FORMAT_VERSION }, `\n${listing.join("\n")}\n`);
  add("workbook.xml", counted(`${DECLARATION}${root}\n`));
  for (const [i, { pieces }] of [...sheets.values()].entries())
    add(`worksheets/sheet${i + 1}.xml`, joined([...pieces.splice(0), counted("</WORKSHEET>\n")]));
  return zip.generateAsync(
    { type: "uint8array", compression: "DEFLATE", compressionOptions: { level: size > LARGE ? 1 : 6 } },
    ({ percent }) => progress(0.5 + percent / 200),
  );
}
