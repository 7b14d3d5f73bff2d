import type { Observable } from "rxjs";
import type { CellRef, RangeRef, SheetRef } from "./area.ts";
import type { Block } from "./block.ts";
import type { Book, Part } from "./book.ts";
import type { ColumnData } from "./column.ts";
import type { WorkbookEvent } from "./events.ts";
import type { Format } from "./format.ts";
import type { Sheet } from "./sheet.ts";

export interface NewSheet {
  /** Made unique if it is taken. The default is "Sheet n". */
  name?: string;
  /** The default is the active workbook. */
  book?: string;
  /** Written at A1. */
  block?: Block;
}

/**
 * The open workbooks, the same in the page and beside the engine. Keep references, not Book or Sheet objects, which
 * undo may replace. Methods throw a message fit for the user.
 */
export interface WorkbookService {
  /** False only in a browser, until the stored workbooks have arrived. There are none before that. */
  readonly isReady: boolean;
  readonly ready: Promise<void>;
  readonly changes$: Observable<WorkbookEvent>;
  /** Each new value of `selection()`. In the page it follows a drag. */
  readonly selection$: Observable<RangeRef | undefined>;
  /** A workbook's id, just before it is saved on this side: the last moment to set a part. */
  readonly saving$: Observable<string>;

  /** Oldest first, hidden ones included. */
  books(): Book[];
  book(id: string): Book | undefined;
  activeBook(): Book;
  sheet(ref: SheetRef): Sheet | undefined;

  /** What is selected on the active sheet: the last area, if there are several. Whole columns end at their last value. */
  selection(): RangeRef | undefined;
  /** Every selected area, in the order of selecting. */
  selectedRanges(): RangeRef[];
  /** Selects a range and shows its sheet. */
  select(range: RangeRef): void;

  /** The range at an address such as "Sheet 1!A1:B5". The defaults are the active workbook and its current sheet. */
  resolve(address: string, book?: string): RangeRef;
  /** The address with the sheet's present name. */
  address(range: RangeRef): string;
  /** Copies of a range's columns. One without text is a Float64Array, with NaN for an empty cell. */
  read(range: RangeRef): ColumnData[];

  /** Makes all the changes in `work` one undo step, or none of them if it throws. A script's run is one step anyway. */
  edit<T>(label: string, work: () => T): T;
  /** Writes a block with its top-left cell at `at`. Returns what it covers. */
  write(at: CellRef, block: Block): RangeRef;
  /** Lays a format over a range. A field that is present but undefined is taken away. */
  format(range: RangeRef, patch: Format): void;
  /** Adds a sheet after the others and makes it current. */
  addSheet(options?: NewSheet): Sheet;
  /** Stores a part, or removes it. Parts are saved and autosaved, and are no part of undo. Read `book.parts`. */
  setPart(book: string, name: string, part: Part | undefined): void;
}
