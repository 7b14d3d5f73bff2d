// The work behind the Lua functions of tables.yaml. Import this file with `import()`.
import { messageOf, multiple, type PluginContext } from "retort-workbench";
import { intern } from "../model/format.ts";
import { uniform } from "../model/runs.ts";
import type { Sheet } from "../model/sheet.ts";
import type { Store } from "../model/store.ts";
import { dialectFor, readSheets, readTable, writeSheets } from "./files.ts";
import type { NamedColumns } from "./lua-data.ts";
import { Job, checkSize, stemOf, type Note, type ReadOptions } from "./reading.ts";
import { addSheets, sheetOfTable } from "./sheets.ts";
import { fieldsOfColumns, passesForNumbers, writeText } from "./text/write.ts";

export { optionsFrom } from "./options.ts";

function inWords({ message, fix, blocks }: Note): string {
  if (!fix) return message;
  const choices = `${fix.option}=${fix.values.join(" or ")}`;
  return blocks ? `${message}; give the option ${choices}` : `${message} (option ${choices})`;
}

function sheetOfColumns(name: string, { names, columns }: NamedColumns): Sheet {
  const typed = columns.map((values) => ({
    values: Array.isArray(values) ? values.map((value) => (Number.isNaN(value) ? undefined : value)) : values,
    formats:
      Array.isArray(values) && values.some((value) => typeof value === "string") && passesForNumbers(values)
        ? uniform(intern({ number: "@" }))
        : undefined,
  }));
  const rows = columns.reduce((most, { length }) => Math.max(most, length), 0);
  const headings = names ? [names.map((value) => ({ value, format: "@" }))] : [];
  return sheetOfTable(name, { headings, columns: typed, rows });
}

/** One call's work on one file. */
export class FileCall {
  private readonly job: Job;

  /** `stillWanted` throws once the user has pressed Stop. */
  constructor(
    private readonly context: PluginContext,
    private readonly path: string,
    private readonly options: ReadOptions,
    private readonly stillWanted: () => void,
  ) {
    this.job = new Job(stillWanted);
  }

  get warnings(): string[] {
    return this.job.notes.map((note) => `${this.path}: ${inWords(note)}`);
  }

  async readTable(): Promise<unknown> {
    const { names, columns } = await this.read(readTable);
    const toLua = ({ values }: (typeof columns)[number]) =>
      Array.isArray(values) ? { kind: "Array", items: values } : values;
    return multiple(this.warnings, new Map(names.map((name, col) => [name, toLua(columns[col])])), names);
  }

  async importInto(store: Store, book: string): Promise<Sheet[]> {
    return addSheets(store, book, await this.read(readSheets));
  }

  exportSheets(sheets: Sheet[]): Promise<void> {
    return this.write(() => {
      const dialect = dialectFor(this.path, this.options);
      if (dialect && sheets.length > 1)
        throw new Error("a text file holds one sheet; export a Worksheet, or write .xlsx");
      return writeSheets(sheets, dialect, this.job);
    });
  }

  writeTable(table: NamedColumns): Promise<void> {
    return this.write(() => {
      const dialect = dialectFor(this.path, this.options);
      if (!dialect) return writeSheets([sheetOfColumns(stemOf(this.path), table)], dialect, this.job);
      return writeText(fieldsOfColumns(table.names, table.columns, dialect), dialect, this.job);
    });
  }

  private async read<T>(
    reader: (bytes: Uint8Array, path: string, options: ReadOptions, job: Job) => Promise<T>,
  ): Promise<T> {
    const { context, path, options, job } = this;
    const size = context.files.stat(path)?.size ?? 0;
    await this.naming(async () => checkSize(size));
    const bytes = context.files.read(path);
    const result = await this.naming(() => reader(bytes, path, options, job));
    const doubt = job.notes.find(({ blocks }) => blocks);
    if (doubt) throw new Error(`${path}: ${inWords(doubt)}`);
    return result;
  }

  private async write(writer: () => Promise<Uint8Array>): Promise<void> {
    this.context.files.write(this.path, await this.naming(writer));
  }

  /** Puts the path before a failure's message. */
  private async naming<T>(work: () => Promise<T>): Promise<T> {
    try {
      const result = await work();
      this.stillWanted();
      return result;
    } catch (error) {
      throw new Error(`${this.path}: ${messageOf(error)}`, { cause: error });
    }
  }
}
