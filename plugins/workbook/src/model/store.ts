import { Subject } from "rxjs";
import { formatAddress, parseAddress } from "./address.ts";
import {
  areaAt,
  areaOf,
  checkFits,
  cornerOf,
  type Axis,
  type CellRef,
  type RangeRef,
  type SheetRef,
} from "./area.ts";
import { changesOfBlock, heightOf, type Block } from "./block.ts";
import type { Book, BookProperties, Library, Part } from "./book.ts";
import type { Change } from "./changes.ts";
import type { ColumnData } from "./column.ts";
import { eventOf, type WorkbookEvent } from "./events.ts";
import type { Format } from "./format.ts";
import { Journal } from "./journal.ts";
import type { NewSheet, WorkbookService } from "./service.ts";
import { DEFAULT_EXTENT, checkSheetName, type Sheet } from "./sheet.ts";

export const MAX_SHEETS = 5000;

export interface Commit {
  label: string;
  journal: Journal;
  /** False if the other side made it. */
  local: boolean;
  /** Commits that follow each other with the same group are one undo step. */
  group?: string;
}

/** Page and engine both make ids without asking the other. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join("");
}

/** One side's copy of the open workbooks. Every change goes through `apply`. */
export class Store implements WorkbookService {
  readonly library: Library = { books: new Map(), activeBook: undefined };
  /** For history, autosave and the link to the other side, none of which may edit in response. */
  readonly commits$ = new Subject<Commit>();
  readonly changes$ = new Subject<WorkbookEvent>();
  readonly selection$ = new Subject<RangeRef | undefined>();
  readonly saving$ = new Subject<string>();
  readonly ready: Promise<void>;
  isReady = false;

  private journal?: Journal;
  private lastNumber = 0;
  private lastSelection = "";
  private resolveReady!: () => void;

  constructor() {
    this.ready = new Promise((resolve) => (this.resolveReady = resolve));
  }

  markReady(): void {
    this.isReady = true;
    this.resolveReady();
  }

  books(): Book[] {
    return [...this.library.books.values()].sort((a, b) => a.number - b.number);
  }

  book(id: string): Book | undefined {
    return this.library.books.get(id);
  }

  activeBook(): Book {
    const book = this.shownBook();
    if (!book) throw new Error("no workbook is open");
    return book;
  }

  /** The active workbook, if there is one. */
  shownBook(): Book | undefined {
    const active = this.book(this.library.activeBook ?? "");
    return active && !active.hidden ? active : this.books().findLast((book) => !book.hidden);
  }

  sheet(ref: SheetRef): Sheet | undefined {
    return this.book(ref.book)?.sheet(ref.sheet);
  }

  requireBook(id: string): Book {
    const book = this.book(id);
    if (!book) throw new Error("the workbook has been closed");
    return book;
  }

  requireSheet(ref: SheetRef): Sheet {
    const sheet = this.requireBook(ref.book).sheet(ref.sheet);
    if (!sheet) throw new Error("the worksheet has been deleted");
    return sheet;
  }

  selection(): RangeRef | undefined {
    return this.selectedRanges().at(-1);
  }

  selectedRanges(): RangeRef[] {
    const sheet = this.shownBook()?.current;
    return sheet?.selection?.areas.map((area) => ({ ...sheet.ref, ...sheet.clip(area) })) ?? [];
  }

  select(range: RangeRef): void {
    const sheet = this.requireSheet(range);
    checkFits(range);
    this.edit("Select", () => {
      this.apply({
        type: "select",
        ...sheet.ref,
        selection: { areas: [areaOf(range)], active: cornerOf(range) },
      });
      this.show(sheet);
    });
  }

  /** Makes a sheet current, and its workbook active unless that is hidden. */
  show(sheet: Sheet): void {
    this.edit("Show", () => {
      const book = this.requireBook(sheet.book);
      if (book.activeSheet !== sheet.id) this.describe(book.id, { activeSheet: sheet.id });
      if (!book.hidden && this.library.activeBook !== book.id)
        this.apply({ type: "activate", book: book.id });
    });
  }

  resolve(address: string, bookId = this.activeBook().id): RangeRef {
    const book = this.requireBook(bookId);
    const { sheetName, area } = parseAddress(address);
    const unquoted = sheetName?.replace(/^'(.*)'$/, (_, name: string) => name.replaceAll("''", "'"));
    const sheet =
      sheetName === undefined ? book.current : (book.sheetNamed(sheetName) ?? book.sheetNamed(unquoted!));
    if (!sheet) throw noSuchSheet(book, sheetName!);
    return { ...sheet.ref, ...sheet.clip(area) };
  }

  address(range: RangeRef): string {
    return formatAddress(range, this.requireSheet(range).name);
  }

  read(range: RangeRef): ColumnData[] {
    return this.requireSheet(range).read(range);
  }

  edit<T>(label: string, work: () => T, origin: Pick<Commit, "local" | "group"> = { local: true }): T {
    if (this.journal) return work();
    const journal = (this.journal = new Journal());
    let result: T;
    try {
      result = work();
    } catch (error) {
      journal.rollBack(this.library);
      throw error;
    } finally {
      this.journal = undefined;
    }
    if (journal.changes.length > 0) {
      this.commits$.next({ label, journal, ...origin });
      this.announce(journal.changes, origin.local);
    }
    return result;
  }

  apply(change: Change): void {
    if (this.journal) this.journal.apply(this.library, change);
    else this.edit("Edit", () => this.apply(change));
  }

  applyAll(label: string, changes: Iterable<Change>): void {
    this.edit(label, () => {
      for (const change of changes) this.apply(change);
    });
  }

  /** Tells subscribers of changes that have been made. */
  announce(changes: readonly Change[], local: boolean): void {
    for (const change of changes) {
      if (change.type === "open") this.lastNumber = Math.max(this.lastNumber, change.number);
      if (this.changes$.observed) this.changes$.next({ ...eventOf(change), local });
    }
    if (!this.selection$.observed || changes.every((change) => change.type === "write")) return;
    const selection = this.selection();
    const text = JSON.stringify(this.selectedRanges());
    if (text === this.lastSelection) return;
    this.lastSelection = text;
    this.selection$.next(selection);
  }

  write(at: CellRef, block: Block): RangeRef {
    const sheet = this.requireSheet(at);
    this.applyAll("Write", changesOfBlock(sheet, at, block));
    return { ...sheet.ref, ...areaAt(at, Math.max(heightOf(block), 1), Math.max(block.columns.length, 1)) };
  }

  format(range: RangeRef, patch: Format): void {
    checkFits(range);
    this.applyAll("Format", [
      { type: "restyle", ...this.requireSheet(range).ref, area: areaOf(range), patch },
    ]);
  }

  describe(book: string, properties: Partial<BookProperties>): void {
    this.apply({ type: "describe", book, properties });
  }

  setPart(book: string, name: string, part: Part | undefined): void {
    if (!/^[a-z][a-z\d-]*\.[\w.-]{1,200}$/.test(name))
      throw new Error(`a part's name must be like "plugin.name"`);
    if (part && !Number.isSafeInteger(part.version))
      throw new Error("a part's version must be a whole number");
    const old = this.requireBook(book).parts.get(name);
    if (old?.version === part?.version && old?.data === part?.data) return;
    this.apply({
      type: "part",
      book,
      name,
      part: part && { version: part.version, data: part.data.slice() },
    });
  }

  addSheet({ name, book: id, block }: NewSheet = {}, extent: Record<Axis, number> = DEFAULT_EXTENT): Sheet {
    const book = id === undefined ? this.activeBook() : this.requireBook(id);
    if (name) checkSheetName(name);
    if (book.sheets.length >= MAX_SHEETS) throw new Error(`a workbook has at most ${MAX_SHEETS} sheets`);
    const ref = { book: book.id, sheet: newId() };
    return this.edit("Add sheet", () => {
      this.apply({ type: "addSheet", ...ref, name: book.freeName(name), index: book.sheets.length, extent });
      if (block) this.write({ ...ref, row: 0, col: 0 }, block);
      this.describe(book.id, { activeSheet: ref.sheet });
      return this.requireSheet(ref);
    });
  }

  renameSheet(sheet: Sheet, name: string): void {
    if (name === sheet.name) return;
    checkSheetName(name);
    checkNameIsFree(this.requireBook(sheet.book), name);
    this.applyAll("Rename sheet", [{ type: "renameSheet", ...sheet.ref, name }]);
  }

  removeSheet(sheet: Sheet): void {
    const { id, sheets, current } = this.requireBook(sheet.book);
    if (sheets.length === 1) throw new Error("a workbook must keep at least one sheet");
    const index = sheets.indexOf(sheet);
    this.edit("Delete sheet", () => {
      if (sheet === current) this.describe(id, { activeSheet: (sheets[index + 1] ?? sheets[index - 1]).id });
      this.apply({ type: "removeSheet", ...sheet.ref });
    });
  }

  /** An empty workbook takes the place of the last one shown. */
  closeBook(book: string): void {
    this.edit("Close", () => {
      this.apply({ type: "close", book });
      if (!this.shownBook()) this.addBook();
    });
  }

  private nextNumber(): number {
    return this.books().reduce((most, book) => Math.max(most, book.number), this.lastNumber) + 1;
  }

  /** Opens a workbook that `fill` gives its sheets, and counts it as saved. The default is one empty sheet. */
  addBook(
    properties: Partial<BookProperties> = {},
    fill = (book: string): void => void this.addSheet({ book }),
    id = newId(),
  ): Book {
    return this.edit("New workbook", () => {
      this.apply({ type: "open", book: id, number: properties.number ?? this.nextNumber() });
      fill(id);
      const book = this.requireBook(id);
      const { number: _number, ...others } = properties;
      this.describe(id, { savedRevision: book.revision, ...others });
      if (!book.hidden) this.apply({ type: "activate", book: id });
      return book;
    });
  }
}

export function checkNameIsFree(book: Book, name: string): void {
  if (book.sheetNamed(name)) throw new Error(`there is already a sheet named "${name}"`);
}

export function noSuchSheet(book: Book, name: string): Error {
  const names = book.sheets.slice(0, 8).map((sheet) => `"${sheet.name}"`);
  return new Error(`there is no sheet named "${name.slice(0, 80)}"; the workbook has ${names.join(", ")}`);
}
