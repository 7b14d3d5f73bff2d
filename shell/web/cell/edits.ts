// Keeps what readers type in cells. docs/embedding.md describes the stored form.
import { openDatabase, type Store } from "../storage/database.ts";

const FORMAT = 1;

interface StoredEdit {
  format: number;
  code: string;
}

/** Open for as long as the page is, so that an edit is stored at once and in order. */
const stores = new Map<string, Promise<Store>>();

/** One cell's edit. */
export class Edit {
  private readonly store: Promise<Store>;
  private readonly key: string;

  /**
   * A cell is known by its original code, so an edit never hides what the page's author has since changed.
   * @param name Tells apart cells that have the same code.
   */
  constructor(
    storageKey: string,
    name: string,
    private readonly original: string,
  ) {
    const database = `${storageKey}#cells`;
    this.store = stores.get(database) ?? openDatabase(database).then((opened) => opened.store("cells"));
    stores.set(database, this.store);
    this.key = `${name}\n${original}`;
  }

  async load(): Promise<string | undefined> {
    const stored = await (await this.store).get<StoredEdit>(this.key);
    return stored?.format === FORMAT ? stored.code : undefined;
  }

  async save(code: string): Promise<void> {
    const edit: StoredEdit | undefined = code === this.original ? undefined : { format: FORMAT, code };
    await (await this.store).write([[this.key, edit]]);
  }
}
