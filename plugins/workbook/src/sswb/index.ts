// Opening and saving, for both sides. Import this file with `import()`: it brings JSZip.
import { messageOf } from "retort-workbench";
import type { Book, BookProperties } from "../model/book.ts";
import { snapshotBook, snapshotSheet } from "../model/snapshot.ts";
import type { Store } from "../model/store.ts";
import { readWorkbook } from "./read.ts";
import { writeWorkbook, type Progress } from "./write.ts";

/** Reads a file's bytes. A failure's message starts with the path. */
export function readFile(path: string, bytes: Uint8Array, progress?: Progress): Promise<Book> {
  return readWorkbook(bytes, progress).catch((error: unknown) => {
    throw new Error(`${path}: ${messageOf(error)}`, { cause: error });
  });
}

/** Opens what `readFile` gave. With the id of an open workbook, it takes that one's place. */
export function adopt(store: Store, read: Book, properties: Partial<BookProperties>, id = read.id): Book {
  return store.edit("Open", () => {
    if (store.book(id)) store.apply({ type: "close", book: id });
    const fill = () => {
      for (const change of read.sheets.flatMap(snapshotSheet)) store.apply({ ...change, book: id });
      for (const [name, part] of read.parts) store.apply({ type: "part", book: id, name, part });
    };
    return store.addBook({ ...properties, activeSheet: read.activeSheet, savedAt: Date.now() }, fill, id);
  });
}

/** Saves a workbook as it is now. Whatever is changed while `write` works still counts as unsaved. */
export async function save(
  store: Store,
  book: Book,
  path: string,
  write: (bytes: Uint8Array) => void | Promise<void>,
  progress?: Progress,
): Promise<void> {
  store.saving$.next(book.id);
  const { revision } = book;
  await write(await writeWorkbook(snapshotBook(book), progress));
  store.describe(book.id, { path, savedRevision: revision, savedAt: Date.now() });
}
