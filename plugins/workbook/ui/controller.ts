import { messageOf } from "retort-workbench";
import type { UiContext } from "retort-workbench/ui";
import { Subject } from "rxjs";
import { areaBetween, cornerOf, type Area, type Position, type RangeRef } from "../src/model/area.ts";
import type { Book } from "../src/model/book.ts";
import type { Change } from "../src/model/changes.ts";
import type { Format } from "../src/model/format.ts";
import { History } from "../src/model/history.ts";
import type { Selection, Sheet } from "../src/model/sheet.ts";
import type { Store } from "../src/model/store.ts";
import type { Clip } from "./clipboard/clip.ts";
import { SHEETS_PANEL } from "./public.ts";

const ORIGIN = { row: 0, col: 0 };
const FIRST_CELL: Selection = { areas: [areaBetween(ORIGIN)], active: ORIGIN };

/** What was last copied or cut here, which holds more than the system's clipboard can. */
export interface Copied {
  clip: Clip;
  token: string;
  text: string;
  /** Outlined until it is changed or Escape is pressed. */
  source?: RangeRef;
  isCut: boolean;
}

/** What the grid, the ribbon and the dialogs share: the workbooks, and the sheet and cells that the user is at. */
export class Controller {
  readonly history: History;
  /** Fires once after any number of changes that could alter what is shown. */
  readonly redraw$ = new Subject<void>();
  /** Asks the grid to scroll to a cell. */
  readonly reveal$ = new Subject<Position>();
  /** Asks whoever holds a half-typed entry to store it. */
  readonly finishEntry$ = new Subject<void>();
  readonly focus$ = new Subject<void>();
  copied?: Copied;
  private redrawQueued = false;

  constructor(
    readonly context: UiContext,
    readonly store: Store,
  ) {
    this.history = new History(store);
    store.changes$.subscribe((event) => {
      const source = this.copied?.source;
      const isAltered =
        source && "sheet" in event && event.sheet === source.sheet && event.type !== "appearance";
      if (isAltered && (this.copied?.isCut || event.type !== "values")) this.forgetSource();
      // The user and a script may each have closed what they took for the last but one.
      if (event.type === "closed" && !store.shownBook()) store.addBook();
      this.redraw();
    });
  }

  get book(): Book {
    return this.store.activeBook();
  }

  get sheet(): Sheet {
    return this.book.current;
  }

  get selection(): Selection {
    return this.sheet.selection ?? FIRST_CELL;
  }

  /** The selected area that holds the active cell. */
  get area(): Area {
    return this.selection.areas.at(-1)!;
  }

  get activeFormat(): Format {
    return this.sheet.format(this.selection.active.row, this.selection.active.col);
  }

  /** The selection, for an operation that cannot work on several areas. */
  onlyArea(): Area {
    if (this.selection.areas.length > 1)
      throw new Error("This works on one area at a time. Select a single one.");
    return this.area;
  }

  redraw(): void {
    if (this.redrawQueued) return;
    this.redrawQueued = true;
    queueMicrotask(() => {
      this.redrawQueued = false;
      this.redraw$.next();
    });
  }

  setSelection(selection: Selection): void {
    if (JSON.stringify(selection) === JSON.stringify(this.sheet.selection)) return;
    this.store.apply({ type: "select", ...this.sheet.ref, selection });
  }

  select(area: Area, active = cornerOf(area)): void {
    this.setSelection({ areas: [area], active });
  }

  /** Tells scripts that are connected to the sheet that the user has finished selecting. */
  selectionDone(): void {
    this.context.engine.emit("selected", this.sheet.ref);
  }

  /** Makes changes as one undo step. */
  change(label: string, changes: Iterable<Change>): void {
    this.store.applyAll(label, changes);
  }

  forgetSource(): void {
    if (this.copied) this.copied = { ...this.copied, source: undefined, isCut: false };
    this.redraw();
  }

  async focusGrid(): Promise<void> {
    await this.context.panels.open(SHEETS_PANEL);
    // Opening leaves the keyboard alone if it is anywhere in the panel, such as on a tab.
    this.focus$.next();
  }

  /** Runs something that the user asked for outside any command, and shows them a failure. */
  attempt(work: () => unknown): void {
    const report = (error: unknown) => {
      const message = messageOf(error);
      this.context.notify(message.charAt(0).toUpperCase() + message.slice(1), { kind: "warning" });
    };
    try {
      Promise.resolve(work()).catch(report);
    } catch (error) {
      report(error);
    }
  }
}

/** "1 row", "1,200 rows". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
