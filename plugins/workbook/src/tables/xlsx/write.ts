// Writes an Excel workbook. Import this file with `import()`: it brings JSZip.
import JSZip from "jszip";
import { columnName } from "../../model/address.ts";
import { MAX_COLUMNS } from "../../model/area.ts";
import type { CellValue } from "../../model/column.ts";
import { eachRun } from "../../model/runs.ts";
import { DEFAULT_SIZE, type Sheet } from "../../model/sheet.ts";
import { escapeText } from "../../sswb/layout.ts";
import { quoted, type Job } from "../reading.ts";
import { joinBytes } from "../text/write.ts";
import { PIXELS_PER_CHARACTER, PIXELS_PER_POINT } from "./units.ts";
import { Styles } from "./write-styles.ts";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const MAX_TEXT_LENGTH = 32_767;
const MAX_NAME_LENGTH = 31;
const PIECE_LENGTH = 1 << 17;
/** Above this many bytes, speed counts for more than size. */
const LARGE = 4_000_000;

/** The rest of a cell's element. Text is always stored as text, so it cannot become a formula. */
function content(value: CellValue): string {
  if (value === undefined) return "/>";
  if (typeof value === "string")
    return ` t="inlineStr"><is><t xml:space="preserve">${escapeText(value)}</t></is></c>`;
  if (Number.isFinite(value)) return `><v>${value}</v></c>`;
  return Number.isNaN(value) ? ' t="e"><v>#N/A</v></c>' : content(value > 0 ? "Inf" : "-Inf");
}

function widthsXml(sheet: Sheet): string {
  const widths = [...eachRun(sheet.sizes.col, MAX_COLUMNS)]
    .filter(({ value }) => value > 0)
    .map(
      ({ start, length, value }) =>
        `<col min="${start + 1}" max="${start + length}" width="${value / PIXELS_PER_CHARACTER}" customWidth="1"/>`,
    );
  const defaults = `<sheetFormatPr defaultColWidth="${DEFAULT_SIZE.col / PIXELS_PER_CHARACTER}" defaultRowHeight="15"/>`;
  return defaults + (widths.length > 0 ? `<cols>${widths.join("")}</cols>` : "");
}

async function sheetXml(
  sheet: Sheet,
  styles: Styles,
  pause: (fraction: number) => Promise<void>,
): Promise<Uint8Array> {
  const encoder = new TextEncoder();
  const pieces: Uint8Array[] = [];
  const rows = sheet.filled("row");
  const columns = sheet.columns
    .slice(0, sheet.filled("col"))
    .flatMap((column, col) => (column ? [{ column, letters: columnName(col) }] : []));
  let xml = `${DECLARATION}<worksheet ${MAIN}>${widthsXml(sheet)}<sheetData>`;
  for (let row = 0; row < rows; row++) {
    let cells = "";
    for (const { column, letters } of columns) {
      const value = column.get(row);
      const style = styles.numberOf(column.formats.get(row));
      if (typeof value === "string" && value.length > MAX_TEXT_LENGTH)
        throw new Error(
          `${letters}${row + 1} of ${quoted(sheet.name)} has more than the ${MAX_TEXT_LENGTH} characters that xlsx allows`,
        );
      if (value !== undefined || style > 0)
        cells += `<c r="${letters}${row + 1}"${style > 0 ? ` s="${style}"` : ""}${content(value)}`;
    }
    const height = sheet.sizes.row.get(row) / PIXELS_PER_POINT;
    if (cells || height)
      xml += `<row r="${row + 1}"${height ? ` ht="${height}" customHeight="1"` : ""}>${cells}</row>`;
    if (xml.length < PIECE_LENGTH) continue;
    pieces.push(encoder.encode(xml));
    xml = "";
    await pause(row / rows);
  }
  return joinBytes([...pieces, encoder.encode(`${xml}</sheetData></worksheet>`)]);
}

/** Excel's names are short, lack some signs, and must differ in more than case. */
function allowedNames(sheets: Sheet[]): string[] {
  const taken = new Set(["history"]);
  return sheets.map(({ name }) => {
    for (let copy = 1; ; copy++) {
      const suffix = copy > 1 ? ` (${copy})` : "";
      const allowed =
        name.slice(0, MAX_NAME_LENGTH - suffix.length).replace(/[\\/?*[\]:\p{Cs}]|^'|'$/gu, "_") + suffix;
      if (taken.has(allowed.toLowerCase())) continue;
      taken.add(allowed.toLowerCase());
      return allowed;
    }
  });
}

function relationshipsXml(parts: { kind: string; path: string }[]): string {
  const items = parts.map(
    ({ kind, path }, i) =>
      `<Relationship Id="rId${i + 1}" Type="${RELATIONSHIPS}/${kind}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join("")}</Relationships>`;
}

function contentTypesXml(parts: { kind: string; path: string }[]): string {
  const types = [{ kind: "sheet.main", path: "workbook.xml" }, ...parts].map(
    ({ kind, path }) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  const defaults =
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>';
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types">${defaults}${types.join("")}</Types>`;
}

export async function writeXlsx(sheets: Sheet[], job: Job): Promise<Uint8Array> {
  const zip = new JSZip();
  const add = (path: string, data: string | Uint8Array) =>
    zip.file(path, typeof data === "string" ? DECLARATION + data : data, { createFolders: false });
  const worksheets = sheets.map((_, i) => ({ kind: "worksheet", path: `worksheets/sheet${i + 1}.xml` }));
  const parts = [...worksheets, { kind: "styles", path: "styles.xml" }];
  const listing = allowedNames(sheets).map(
    (name, i) => `<sheet name="${escapeText(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`,
  );
  add("[Content_Types].xml", contentTypesXml(parts));
  add("_rels/.rels", relationshipsXml([{ kind: "officeDocument", path: "xl/workbook.xml" }]));
  add(
    "xl/workbook.xml",
    `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><sheets>${listing.join("")}</sheets></workbook>`,
  );
  add("xl/_rels/workbook.xml.rels", relationshipsXml(parts));

  const styles = new Styles();
  let size = 0;
  for (const [i, sheet] of sheets.entries()) {
    const xml = await sheetXml(sheet, styles, (fraction) => job.pause((i + fraction) / sheets.length / 2));
    size += xml.length;
    add(`xl/${worksheets[i].path}`, xml);
  }
  add("xl/styles.xml", `<styleSheet ${MAIN}>${styles.xml()}</styleSheet>`);
  return zip.generateAsync(
    { type: "uint8array", compression: "DEFLATE", compressionOptions: { level: size > LARGE ? 1 : 6 } },
    ({ percent }) => job.report(0.5 + percent / 200),
  );
}
