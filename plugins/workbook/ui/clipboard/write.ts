// Cells as tab-separated text and as an HTML table, in the dialect that Excel and LibreOffice read.
import type { Area } from "../../src/model/area.ts";
import type { CellValue } from "../../src/model/column.ts";
import type { Format } from "../../src/model/format.ts";
import type { Sheet } from "../../src/model/sheet.ts";
import { exactText } from "../../src/text/number.ts";
import { shownText } from "../display.ts";
import { TEXT_FORMAT, fullText, localDecimal } from "../entry.ts";

export const TOKEN_ATTRIBUTE = "data-retort-copy";

function mapRows(sheet: Sheet, area: Area, cell: (value: CellValue, format: Format) => string): string[][] {
  const rows: string[][] = [];
  for (let row = area.top; row <= area.bottom; row++) {
    const cells: string[] = [];
    for (let col = area.left; col <= area.right; col++)
      cells.push(cell(sheet.get(row, col), sheet.format(row, col)));
    rows.push(cells);
  }
  return rows;
}

/** Numbers are written in full, with the decimal mark that the user's other programs expect. */
export function plainText(sheet: Sheet, area: Area): string {
  const decimal = localDecimal();
  const field = (value: CellValue, format: Format) => {
    const text = fullText(value, format);
    if (typeof value === "number") return text.replace(".", decimal);
    return /^"|[\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return mapRows(sheet, area, field)
    .map((cells) => cells.join("\t"))
    .join("\n");
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function cssString(text: string): string {
  return `"${text.replace(/[^\w ]/gu, (character) => `\\${character.codePointAt(0)!.toString(16).padStart(4, "0")}`)}"`;
}

function styleOf(format: Format, code: string | undefined): string {
  const { border, valign } = format;
  const line = "1px solid #000000";
  const rules = {
    "font-family": format.font && `"${format.font.replace(/["\\;\p{Cc}]/gu, "")}"`,
    "font-size": format.size && `${format.size}pt`,
    "font-weight": format.bold && "700",
    "font-style": format.italic && "italic",
    "text-decoration": format.underline && "underline",
    color: format.color,
    background: format.fill,
    "text-align": format.align,
    "vertical-align": valign === "center" ? "middle" : valign,
    border: border === "all" && line,
    "border-top": (border === "top" || border === "both") && line,
    "border-bottom": (border === "bottom" || border === "both") && line,
    "mso-number-format": code && (code === TEXT_FORMAT ? '"\\@"' : cssString(code)),
  };
  return Object.entries(rules)
    .flatMap(([name, value]) => (value ? `${name}:${value}` : []))
    .join(";");
}

function cellHtml(value: CellValue, format: Format): string {
  const isNumber = typeof value === "number" && Number.isFinite(value);
  // Marking text as text keeps "007", "1-2" and "=A1" from being interpreted.
  const code = typeof value === "string" ? TEXT_FORMAT : format.number;
  const attributes = {
    style: styleOf(format, code),
    "x:num": isNumber && exactText(value),
    sdval: isNumber && exactText(value),
    sdnum: (isNumber || code) && `1033;${code ? `1033;${code}` : ""}`,
    // LibreOffice reads only the older forms of some formats.
    bgcolor: format.fill,
    align: format.align ?? (isNumber && "right"),
  };
  const written = Object.entries(attributes).map(([name, text]) =>
    text ? ` ${name}="${escapeHtml(text)}"` : "",
  );
  const text = isNumber && !code ? exactText(value) : shownText(value, format);
  let content = escapeHtml(text)
    .replace(/\r?\n/g, '<br style="mso-data-placement:same-cell">')
    .replace(/^ | (?= )| $/g, "&nbsp;");
  if (format.color) content = `<font color="${format.color}">${content}</font>`;
  for (const [tag, isOn] of Object.entries({ b: format.bold, i: format.italic, u: format.underline }))
    if (isOn) content = `<${tag}>${content}</${tag}>`;
  return `<td${written.join("")}>${content}</td>`;
}

export function tableHtml(sheet: Sheet, area: Area, token: string): string {
  const rows = mapRows(sheet, area, cellHtml).map((cells) => `<tr>${cells.join("")}</tr>`);
  const namespace = 'xmlns:x="urn:schemas-microsoft-com:office:excel"';
  return `<meta charset="utf-8"><table ${namespace} ${TOKEN_ATTRIBUTE}="${token}">\n${rows.join("\n")}\n</table>`;
}
