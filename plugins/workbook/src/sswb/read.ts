import { MAX_COLUMNS, MAX_ROWS } from "../model/area.ts";
import { Book } from "../model/book.ts";
import { DEFAULT_EXTENT, Sheet } from "../model/sheet.ts";
import { MAX_SHEETS, newId } from "../model/store.ts";
import { Archive, damaged, type XmlElement } from "./archive.ts";
import { FORMAT_VERSION, unescapeText } from "./layout.ts";
import { SheetReader, wholeNumber } from "./read-sheet.ts";
import type { Progress } from "./write.ts";

const MAX_LISTED = 2 * MAX_SHEETS;
const LISTED = new Set(["WORKSHEET", "ACTIVE", "PART"]);

function expectRoot(root: XmlElement, name: string): void {
  if (root.name !== name) throw damaged(`it has a ${root.name} where a ${name} should be`);
}

function required({ name, attributes }: XmlElement, key: string): string {
  const text = attributes[key];
  if (text === undefined) throw damaged(`a ${name} has no ${key}`);
  return text;
}

async function readListing(archive: Archive): Promise<{ version: number; listing: XmlElement[] }> {
  if (!archive.has("workbook.xml")) {
    const hint = archive.has("xl/workbook.xml")
      ? "it is an Excel file, so import it"
      : "it has no workbook.xml";
    throw new Error(`this is not a workbook: ${hint}`);
  }
  let version = 0;
  const listing: XmlElement[] = [];
  const onRoot = (root: XmlElement) => {
    expectRoot(root, "WORKBOOK");
    version = wholeNumber(root, "VERSION", 0, 2 ** 31, 0);
    if (version <= FORMAT_VERSION) return;
    throw new Error(
      `it was saved by a newer Retort, in format ${version}; this one reads up to format ${FORMAT_VERSION}`,
    );
  };
  await archive.parse("workbook.xml", onRoot, (child) => {
    if (LISTED.has(child.name) && listing.push(child) > MAX_LISTED)
      throw new Error("the file is too large: it lists too many sheets and parts");
  });
  return { version, listing };
}

/** Reads a .sswb file into a workbook that belongs to no store, so that a failure disturbs nothing. */
export async function readWorkbook(bytes: Uint8Array, progress: Progress = () => undefined): Promise<Book> {
  const archive = await Archive.open(bytes, progress);
  const { version, listing } = await readListing(archive);
  const plain = version > 0 ? unescapeText : (text: string) => text;
  const reader = new SheetReader(plain);
  const book = new Book(newId());

  for (const element of listing) {
    const { ID, NAME = "", TYPE } = element.attributes;
    if (element.name === "WORKSHEET") {
      const row = wholeNumber(element, "NROWS", 1, MAX_ROWS, DEFAULT_EXTENT.row);
      const col = wholeNumber(element, "NCOLS", 1, MAX_COLUMNS, DEFAULT_EXTENT.col);
      const id = ID && !book.sheet(ID) ? ID : newId();
      const sheet = new Sheet(book.id, id, book.freeName(plain(NAME)), { row, col });
      book.sheets.push(sheet);
      reader.start(sheet);
      const onRoot = (root: XmlElement) => expectRoot(root, "WORKSHEET");
      await archive.parse(`worksheets/${required(element, "ENAME")}.xml`, onRoot, (child) =>
        reader.read(child),
      );
    } else if (element.name === "PART") {
      const content = await archive.bytes(required(element, "ENTRY"));
      const data = TYPE === "text" ? new TextDecoder("utf-8", { ignoreBOM: true }).decode(content) : content;
      book.parts.set(plain(NAME), { version: wholeNumber(element, "VERSION", -(2 ** 53), 2 ** 53), data });
    }
  }
  if (book.sheets.length === 0) throw damaged("it lists no sheet");
  const active = listing.find(({ name }) => name === "ACTIVE")?.attributes.NAME;
  book.activeSheet = book.sheetNamed(plain(active ?? ""))?.id;
  return book;
}
