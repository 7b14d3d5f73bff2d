// Copy, cut and paste through the system's clipboard.
import { areaAt, areaOf, columnCount, cornerOf, rowCount, type Area } from "../../src/model/area.ts";
import { newId } from "../../src/model/store.ts";
import { parseNumber, type DecimalMark } from "../../src/text/number.ts";
import { vacate } from "../actions/transfer.ts";
import type { Controller } from "../controller.ts";
import { localDecimal } from "../entry.ts";
import { changesOfPaste, clipOf, pasteArea, type Clip, type PasteKind } from "./clip.ts";
import { clipOfFields, decimalOf, fieldsOf, looksDelimited, splitText, type Field } from "./fields.ts";
import { readTable } from "./read-html.ts";
import { TOKEN_ATTRIBUTE, plainText, tableHtml } from "./write.ts";

/** The most cells that other programs are given with formats, and at all. Within Retort there is no limit. */
const MAX_AS_HTML = 100_000;
const MAX_AS_TEXT = 3_000_000;

const cellsIn = (area: Area) => rowCount(area) * columnCount(area);

export function onCopy(controller: Controller, data: DataTransfer, isCut: boolean): void {
  const { sheet, context } = controller;
  const area = controller.onlyArea();
  const filled = sheet.clip(area);
  const token = newId();
  const isTooLarge = cellsIn(filled) > MAX_AS_TEXT;
  const text = isTooLarge
    ? `(${controller.store.address({ ...sheet.ref, ...filled })} in Retort)`
    : plainText(sheet, filled);
  data.setData("text/plain", text);
  if (cellsIn(filled) <= MAX_AS_HTML) data.setData("text/html", tableHtml(sheet, filled, token));
  if (isTooLarge)
    context.notify("So many cells can be pasted only within Retort. Export them for other programs.");
  controller.copied = {
    clip: clipOf(sheet, area),
    token,
    text,
    isCut,
    source: { ...sheet.ref, ...areaOf(area) },
  };
  controller.redraw();
}

function pasteClip(controller: Controller, clip: Clip, kind: PasteKind): void {
  const { sheet, store } = controller;
  const area = pasteArea(clip, controller.onlyArea());
  store.edit("Paste", () => {
    controller.change("Paste", changesOfPaste(sheet, clip, area, kind));
    controller.select(area);
  });
}

function pasteOwn(controller: Controller, kind: PasteKind): void {
  const { copied, sheet, store } = controller;
  if (!copied) return;
  const { clip, source, isCut } = copied;
  if (!isCut || !source || !store.sheet(source) || kind !== "all") return pasteClip(controller, clip, kind);
  const area = areaAt(cornerOf(controller.onlyArea()), clip.rows, clip.columns.length);
  store.edit("Move", () => {
    vacate(controller, source, area);
    controller.change("Move", changesOfPaste(sheet, clip, area, "all"));
    controller.select(area);
  });
}

function pasteFields(controller: Controller, rows: Field[][], kind: PasteKind): void {
  const { decimal: evident, ambiguous } = decimalOf(rows);
  const decimal = evident ?? localDecimal();
  // Values go in as plain text does, which still gives a date the format that makes it one.
  const pasteWith = (mark: DecimalMark) =>
    kind === "values"
      ? pasteClip(controller, clipOfFields(rows.map(withoutFormats), mark), "all")
      : pasteClip(controller, clipOfFields(rows, mark), kind);
  pasteWith(decimal);
  if (evident || !ambiguous || kind === "formats" || (decimal === "." && !ambiguous.includes(","))) return;

  const { sheet, area, book } = controller;
  const { revision } = book;
  const other = decimal === "." ? "," : ".";
  const reread = () => {
    if (book.revision !== revision)
      throw new Error("The workbook has changed since. Use Text to columns instead.");
    controller.store.select({ ...sheet.ref, ...area });
    pasteWith(other);
  };
  controller.context.notify(`"${ambiguous}" was read as ${parseNumber(ambiguous, decimal)?.value}.`, {
    actions: [
      { label: `Read as ${parseNumber(ambiguous, other)?.value}`, run: () => controller.attempt(reread) },
    ],
  });
}

function withoutFormats(fields: Field[]): Field[] {
  return fields.map(({ text, value }) => ({ text, value }));
}

function paste(controller: Controller, html: string, text: string, kind: PasteKind): void {
  const { copied } = controller;
  const isOwn = html
    ? html.includes(`${TOKEN_ATTRIBUTE}="${copied?.token}"`)
    : text.replaceAll("\r\n", "\n") === copied?.text;
  if (isOwn) return pasteOwn(controller, kind);
  const rows = (html ? readTable(html) : undefined) ?? fieldsOf(splitText(text.replace(/^\ufeff/, ""), "\t"));
  if (kind !== "formats" && looksDelimited(rows)) pasteLines(controller, rows);
  else if (rows.length > 0) pasteFields(controller, rows, kind);
}

/** Keeps the lines of a CSV text as they are, since "1,2" among them is no decimal number. */
function pasteLines(controller: Controller, rows: Field[][]): void {
  const lines = rows.map(([field]) => [{ ...field, value: field.text }]);
  pasteClip(controller, clipOfFields(lines, "."), "all");
  const { context, sheet, area, store } = controller;
  const split = () => {
    store.select({ ...sheet.ref, ...area });
    return context.commands.execute("workbook.textToColumns");
  };
  context.notify("Each line was pasted into one cell.", {
    actions: [{ label: "Split into columns", run: () => controller.attempt(split) }],
  });
}

export function onPaste(controller: Controller, data: DataTransfer, kind: PasteKind): void {
  paste(controller, data.getData("text/html"), data.getData("text/plain"), kind);
}

/** For a table that was pasted elsewhere in the workbench, and so must overwrite nothing. */
export function pasteOnOwnSheet(controller: Controller, html: string, text: string): void {
  if (controller.sheet.used()) controller.store.addSheet();
  controller.select(areaAt({ row: 0, col: 0 }, 1, 1));
  paste(controller, html, text, "all");
}

/** From a button or a menu. Where the browser will not let the clipboard be read, what was copied here is used. */
export async function pasteByCommand(controller: Controller, kind: PasteKind): Promise<void> {
  const items = await navigator.clipboard?.read().catch(() => undefined);
  if (!items && controller.copied) return pasteOwn(controller, kind);
  if (!items)
    throw new Error("The browser does not let this button read the clipboard. Press Ctrl+V in the sheet.");
  const read = async (type: string) =>
    (await items.find((item) => item.types.includes(type))?.getType(type))?.text() ?? "";
  paste(controller, await read("text/html"), await read("text/plain"), kind);
}

/** With the keyboard in the grid. The older interface is the one that works on any page, with both text and HTML. */
export function copyByCommand(command: "copy" | "cut"): void {
  if (!document.execCommand(command)) throw new Error(`The browser refused to ${command}. Use the keyboard.`);
}
