import type { PluginContext } from "retort-workbench";
import type { Book } from "../model/book.ts";
import type { Sheet } from "../model/sheet.ts";
import { checkNameIsFree, noSuchSheet, type Store } from "../model/store.ts";
import type { LuaWorkbook, LuaWorksheet } from "../public.ts";
import type { Handles } from "./handles.ts";

const EXTENSION = /\.s?swb$/i;

export function defineWorkbook(context: PluginContext, store: Store, handles: Handles): void {
  const { lua, files, page } = context;
  const bookOf = ({ book }: LuaWorkbook) => store.requireBook(book);
  /** In a browser, the first use may come before the page has sent its workbooks. */
  const onceReady =
    <A extends unknown[]>(work: (...args: A) => unknown) =>
    (...args: A) =>
      store.isReady ? work(...args) : store.ready.then(() => work(...args));

  function findSheet(book: Book, which: string | number | LuaWorksheet): Sheet {
    if (typeof which === "object") {
      if (which.book !== book.id) throw new Error("the worksheet belongs to another workbook");
      return store.requireSheet(which);
    }
    const sheet = typeof which === "string" ? book.sheetNamed(which) : book.sheets[which - 1];
    if (sheet) return sheet;
    if (typeof which === "string") throw noSuchSheet(book, which);
    throw new Error(`there is no sheet ${which}; the workbook has ${book.sheets.length}`);
  }

  function addSheet(book: Book, name: string, row: number, col: number): LuaWorksheet {
    checkNameIsFree(book, name);
    return handles.worksheet(store.addSheet({ book: book.id, name }, { row, col }).ref);
  }

  /** The user may have typed in a workbook that is shown, so they are asked before its changes are dropped. */
  function wouldAsk(book: Book): boolean {
    return page.attached && book.modified && !book.hidden;
  }

  async function askToDiscard(book: Book): Promise<void> {
    // Lets the script's latest changes reach the page first, since the user may choose to save them.
    await Promise.resolve();
    if (!(await page.request<boolean>("confirmDiscard", book.id))) throw new Error("cancelled by the user");
  }

  async function askForPath(message: "pickOpen" | "pickSave", book: Book): Promise<string | undefined> {
    if (!page.attached) throw new Error("give a path: there is no file dialog here");
    return page.request<string | undefined>(message, book.id);
  }

  function absolute(path: string): string {
    return /^([/\\]|[a-z]:)/i.test(path)
      ? path
      : `${files.cwd().replace(/[/\\]$/, "")}/${path.replace(/^\.\//, "")}`;
  }

  lua.define(
    "std.activeworkbook",
    onceReady(() => handles.workbook(store.activeBook().id)),
  );
  lua.define(
    "std.activeworksheet",
    onceReady(() => handles.worksheet(store.activeBook().current.ref)),
  );
  lua.define(
    "std.getworkbooks",
    onceReady(() => store.books().map(({ id }) => handles.workbook(id))),
  );
  lua.define(
    "std.appendworksheet",
    onceReady((name: string, rows: number, cols: number) => addSheet(store.activeBook(), name, rows, cols)),
  );
  lua.define(
    "Workbook.new",
    onceReady((show: boolean) => handles.workbook(store.addBook({ hidden: !show, scripted: true }).id)),
  );

  lua.define("Workbook:add", (self: LuaWorkbook, name: string, rows: number, cols: number) =>
    addSheet(bookOf(self), name, rows, cols),
  );
  lua.expose({
    addSheet: ({ book }: LuaWorkbook, name: string) => handles.worksheet(store.addSheet({ book, name }).ref),
  });
  lua.define("Workbook:count", (self: LuaWorkbook) => bookOf(self).sheets.length);
  lua.define("Workbook:cur", (self: LuaWorkbook) => handles.worksheet(bookOf(self).current.ref));
  lua.define("Workbook:id", (self: LuaWorkbook) => bookOf(self).number);
  lua.define("Workbook:title", (self: LuaWorkbook) => bookOf(self).title);
  lua.define("Workbook:sheet", (self: LuaWorkbook, which: string | number) =>
    handles.worksheet(findSheet(bookOf(self), which).ref),
  );
  lua.define("Workbook:del", (self: LuaWorkbook, which: string | number | LuaWorksheet) =>
    store.removeSheet(findSheet(bookOf(self), which)),
  );
  lua.define("Workbook:show", (self: LuaWorkbook) =>
    store.edit("Show", () => {
      store.describe(bookOf(self).id, { hidden: false });
      store.apply({ type: "activate", book: self.book });
    }),
  );

  lua.define("Workbook:close", (self: LuaWorkbook) => {
    const book = bookOf(self);
    if (!book.scripted)
      throw new Error("the workbook is not owned by a script; close it with its close button");
    const close = () => store.closeBook(book.id);
    return wouldAsk(book) ? askToDiscard(book).then(close) : close();
  });

  lua.define("Workbook:open", async (self: LuaWorkbook, given?: string) => {
    const path = given ?? (await askForPath("pickOpen", bookOf(self)));
    if (path === undefined) return false;
    const bytes = files.read(path);
    const { adopt, readFile } = await import("../sswb/index.ts");
    const stillWanted = watchRun(context);
    const read = await readFile(path, bytes, stillWanted);
    if (wouldAsk(bookOf(self))) await askToDiscard(bookOf(self));
    stillWanted();
    const { number, hidden, scripted } = bookOf(self);
    adopt(store, read, { number, hidden, scripted, path: absolute(path) }, self.book);
    return true;
  });

  lua.define("Workbook:save", async (self: LuaWorkbook, given?: string) => {
    const known = bookOf(self).path;
    if (given !== undefined && known !== undefined && absolute(given) !== known)
      throw new Error(`the workbook's file is ${known}; call save() with no path, or use saveas`);
    const path = known ?? given ?? (await askForPath("pickSave", bookOf(self)));
    return path !== undefined && saveAs(self, path);
  });

  async function saveAs(self: LuaWorkbook, given: string): Promise<boolean> {
    if (/(^|[/\\])\s*$/.test(given)) throw new Error("the path has no file name");
    const hasExtension = /\.[a-z]\w{0,4}$/i.test(given);
    if (hasExtension && !EXTENSION.test(given) && given !== bookOf(self).path)
      throw new Error(`${given}: a workbook's name ends in .sswb`);
    const path = hasExtension ? given : `${given}.sswb`;
    const { save } = await import("../sswb/index.ts");
    await save(store, bookOf(self), absolute(path), (bytes) => files.write(path, bytes), watchRun(context));
    return true;
  }
  lua.define("Workbook:saveas", saveAs);
}

/** A function that throws once the present run has ended, as it does on Stop. */
export function watchRun({ lua }: PluginContext): () => void {
  let ended = false;
  const subscription = lua.busy$.subscribe(() => {
    ended = true;
    subscription.unsubscribe();
  });
  return () => {
    if (ended) throw new Error("stopped");
  };
}
