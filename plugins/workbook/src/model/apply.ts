// Any change applies to any state, and does nothing if its target has gone. So two copies that are given the same
// changes in the same order are equal, whatever those were made for.
import { applyToSheet } from "./apply-sheet.ts";
import { Book, type BookProperties, type Library } from "./book.ts";
import { weightOf, type Change, type LibraryChange } from "./changes.ts";
import { Sheet } from "./sheet.ts";
import { snapshotBook, snapshotSheet } from "./snapshot.ts";

function open(library: Library, id: string, number: number): Change[] {
  if (library.books.has(id)) return [];
  const taken = [...library.books.values()].map((book) => book.number);
  const book = new Book(id);
  book.number = taken.includes(number) ? Math.max(...taken) + 1 : number;
  library.books.set(id, book);
  return [{ type: "close", book: id }];
}

function applyToBook(book: Book, change: Exclude<Change, LibraryChange>): Change[] {
  if (change.type === "describe") {
    const keys = Object.keys(change.properties) as (keyof BookProperties)[];
    const properties = Object.fromEntries(keys.map((key) => [key, book[key]]));
    Object.assign(book, change.properties);
    return [{ ...change, properties }];
  }
  if (change.type === "part") {
    const part = book.parts.get(change.name);
    if (change.part) book.parts.set(change.name, change.part);
    else book.parts.delete(change.name);
    return [{ ...change, part }];
  }
  const sheet = book.sheet(change.sheet);
  if (change.type === "addSheet") {
    if (sheet) return [];
    book.sheets.splice(
      change.index,
      0,
      new Sheet(book.id, change.sheet, book.freeName(change.name), change.extent),
    );
    return [{ type: "removeSheet", book: book.id, sheet: change.sheet }];
  }
  if (!sheet) return [];
  switch (change.type) {
    case "removeSheet": {
      if (book.sheets.length === 1) return [];
      const index = book.sheets.indexOf(sheet);
      book.sheets.splice(index, 1);
      return snapshotSheet(sheet, index);
    }
    case "renameSheet": {
      const { name } = sheet;
      if (change.name !== name) sheet.name = book.freeName(change.name);
      return [{ ...change, name }];
    }
    case "moveSheet": {
      const index = book.sheets.indexOf(sheet);
      book.sheets.splice(index, 1);
      book.sheets.splice(change.index, 0, sheet);
      return [{ ...change, index }];
    }
    default:
      return applyToSheet(sheet, change);
  }
}

/** Makes a change, and returns those that take it back. They restore all but the workbook's revision. */
export function applyChange(library: Library, change: Change): Change[] {
  if (change.type === "open") return open(library, change.book, change.number);
  if (change.type === "activate") {
    const book = library.activeBook ?? "";
    library.activeBook = change.book || undefined;
    return [{ type: "activate", book }];
  }
  const book = library.books.get(change.book);
  if (!book) return [];
  if (change.type === "close") {
    library.books.delete(book.id);
    return snapshotBook(book);
  }
  book.revision += weightOf(change);
  return applyToBook(book, change);
}
