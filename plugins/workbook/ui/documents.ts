// Workbooks as files of the working folder.
import type { FileChange, Progress } from "retort-workbench/ui";
import type { Book } from "../src/model/book.ts";
import { snapshotBook } from "../src/model/snapshot.ts";
import type { Controller } from "./controller.ts";

const EXTENSIONS = ["sswb", "swb"];
/** A file that a script saved is stored a little after the save. */
const STORING_MS = 2000;

/** The title without its folder. */
export function shortTitle(book: Book): string {
  return book.title.slice(book.title.lastIndexOf("/") + 1);
}

function fileName(book: Book): string {
  return book.path ? shortTitle(book) : `${book.title}.sswb`;
}

function reporter(progress: Progress): (fraction: number) => void {
  let reported = 0;
  return (fraction) => {
    progress.signal.throwIfAborted();
    if (fraction - reported > 0.01) progress.report((reported = fraction));
  };
}

export class Documents {
  /** Open workbooks whose files something else has written since. */
  private readonly outdated = new Set<string>();

  constructor(private readonly controller: Controller) {
    const { context } = controller;
    context.scope.add(context.files.changes$.subscribe((change) => this.onFileChange(change)));
    for (const book of controller.store.books()) controller.attempt(() => this.checkRestored(book));
    // Whoever saves or opens a workbook, a script too, brings it level with its file.
    controller.store.commits$.subscribe(({ journal }) => {
      for (const change of journal.changes)
        if (change.type === "describe" && "savedRevision" in change.properties)
          this.outdated.delete(change.book);
    });
  }

  async pickOpen(): Promise<string | undefined> {
    return (
      await this.controller.context.files.pickOpen({ title: "Open a workbook", extensions: EXTENSIONS })
    )[0];
  }

  pickSave(book: Book): Promise<string | undefined> {
    return this.controller.context.files.pickSave({
      title: "Save the workbook",
      name: fileName(book),
      extensions: EXTENSIONS,
    });
  }

  async open(given?: string): Promise<void> {
    const { store, context } = this.controller;
    const chosen = given ?? (await this.pickOpen());
    if (chosen === undefined) return;
    const path = context.files.resolve(chosen);
    const already = store.books().find((book) => book.path === path && !book.hidden);
    if (already && !this.outdated.has(already.id)) return store.show(already.current);

    const { adopt, readFile } = await import("../src/sswb/index.ts");
    const read = await this.withProgress(`Opening ${path}`, async (report) =>
      readFile(path, await context.files.read(path), report),
    );
    if (!read) return;
    // An outdated workbook gives way to its file, unless it has changes of its own.
    const replaced = already && !already.modified && store.book(already.id) ? already : undefined;
    adopt(store, read, { path, ...(replaced && { number: replaced.number }) }, replaced?.id);
  }

  /** False if the user cancelled. */
  async save(book: Book, askForName = false): Promise<boolean> {
    const { store, context } = this.controller;
    const path = askForName || !book.path ? await this.pickSave(book) : book.path;
    if (path === undefined) return false;
    if (path === book.path && this.outdated.has(book.id) && !askForName) {
      const question = `${shortTitle(book)} has been changed elsewhere since it was opened here. Replace it?`;
      if (!(await context.dialogs.confirm(question, { title: "Save", accept: "Replace", danger: true })))
        return false;
    }
    const { save } = await import("../src/sswb/index.ts");
    const saved = await this.withProgress(`Saving ${path}`, async (report) => {
      await save(
        store,
        book,
        context.files.resolve(path),
        (bytes) => context.files.write(path, bytes),
        report,
      );
      return true;
    });
    return saved ?? false;
  }

  async download(book: Book): Promise<void> {
    const { writeWorkbook } = await import("../src/sswb/write.ts");
    this.controller.store.saving$.next(book.id);
    const bytes = await this.withProgress(`Packing ${fileName(book)}`, (report) =>
      writeWorkbook(snapshotBook(book), report),
    );
    if (bytes) this.controller.context.files.download(fileName(book), bytes);
  }

  /** Offers to save any changes. False if the user would rather keep the workbook as it is. */
  async mayDiscard(book: Book): Promise<boolean> {
    if (!book.modified) return true;
    const choice = await this.controller.context.dialogs.open({
      title: "Unsaved changes",
      content: `Save the changes to ${shortTitle(book)}?`,
      buttons: [
        { label: "Cancel" },
        { label: "Don't save", value: "discard" },
        { label: "Save", primary: true },
      ],
    }).closed;
    return choice === "Save" ? this.save(book) : choice === "discard";
  }

  async close(book: Book): Promise<void> {
    if (await this.mayDiscard(book)) this.controller.store.closeBook(book.id);
  }

  /** Undefined if the user cancels. */
  private async withProgress<T>(
    title: string,
    work: (report: (fraction: number) => void) => Promise<T>,
  ): Promise<T | undefined> {
    return this.controller.context.progress(title, (progress) =>
      work(reporter(progress)).catch((error: unknown) =>
        progress.signal.aborted ? undefined : Promise.reject(error),
      ),
    );
  }

  /** Its file may have been written or removed while no tab had it open. */
  private async checkRestored({ id, path, savedAt }: Book): Promise<void> {
    if (!path) return;
    const file = await this.controller.context.files.stat(path);
    if (!file) this.controller.store.describe(id, { savedRevision: -1 });
    else if (file.modified > savedAt + STORING_MS) this.outdated.add(id);
  }

  private onFileChange({ path, type, renamedTo }: FileChange): void {
    const { store } = this.controller;
    for (const book of store.books().filter((open) => open.path === path)) {
      if (renamedTo) store.describe(book.id, { path: renamedTo });
      // Without its file, all of a workbook is unsaved.
      else if (type === "removed") store.describe(book.id, { savedRevision: -1 });
      else this.outdated.add(book.id);
    }
  }
}
