// SQLite through the C functions of sql.js, whose own statements would alter text that is not UTF-8.
// Import this file with `import()`.
import initSqlJs, { type Database, type SqlJsStatic } from "sql.js";
import { placeholdersOf, type Binder, type Value } from "./parameters.ts";

type Call = (...args: (number | bigint)[]) => number;
type Library = SqlJsStatic & Record<`_${string}`, Call> & { UTF8ToString(pointer: number): string };

export interface Result {
  names: string[];
  rows: Value[][];
}

export interface Hooks {
  bind?: Binder;
  /** Gets each statement before it runs, without comments and with its keywords in capitals. */
  beforeStatement?(normalized: string): void;
  checkStop?(): void;
}

const [ROW, DONE] = [100, 101];
const [INTEGER, FLOAT, TEXT, NULL] = [1, 2, 3, 5];
/** Has SQLite copy what is bound. */
const TRANSIENT = -1;
const MAX_RESULT_VALUES = 20_000_000;
const ROWS_PER_CHECK = 256;

const encoder = new TextEncoder();
const decoder = new TextDecoder();
const strictDecoder = new TextDecoder("utf-8", { fatal: true });

function isText(bytes: Uint8Array): boolean {
  try {
    strictDecoder.decode(bytes);
    return true;
  } catch {
    return false;
  }
}

export interface Sqlite {
  /** Opens a copy of a file's bytes in memory. */
  open(bytes?: Uint8Array): Image;
}

export async function loadSqlite(wasm: Uint8Array): Promise<Sqlite> {
  const module = await WebAssembly.compile(wasm as BufferSource);
  let memory: WebAssembly.Memory | undefined;
  const options = {
    useOldExtensionFunctions: false,
    instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) {
      const instance = new WebAssembly.Instance(module, imports);
      memory = Object.values(instance.exports).find((item) => item instanceof WebAssembly.Memory);
      done(instance);
    },
  };
  const library = (await initSqlJs(options as unknown as Parameters<typeof initSqlJs>[0])) as Library;
  return { open: (bytes) => new Image(library, memory!, new library.Database(bytes)) };
}

/** A database in memory. */
export class Image {
  private readonly handle: number;

  constructor(
    private readonly c: Library,
    private readonly memory: WebAssembly.Memory,
    private readonly database: Database,
  ) {
    this.handle = (database as Database & { db: number }).db;
  }

  /** Runs statements in turn. The result is that of the last one that has columns. */
  run(sql: string, hooks: Hooks = {}): Result {
    if (sql.includes("\0")) throw new Error("the SQL holds a NUL character; bind such text as a parameter");
    const text = this.copyIn(encoder.encode(sql));
    const out = this.c._malloc(8);
    let result: Result = { names: [], rows: [] };
    try {
      for (let next = text; ;) {
        this.check(this.c._sqlite3_prepare_v2(this.handle, next, -1, out, out + 4));
        const [statement, tail] = new Uint32Array(this.memory.buffer, out, 2);
        if (statement === 0) return result;
        next = tail;
        try {
          const found = this.runStatement(statement, hooks);
          if (found.names.length > 0) result = found;
        } finally {
          this.c._sqlite3_finalize(statement);
        }
      }
    } finally {
      this.c._free(out);
      this.c._free(text);
    }
  }

  /** The first column of a query, as text. */
  texts(sql: string, ...values: Value[]): string[] {
    return this.run(sql, { bind: () => values }).rows.map(([value]) => decoder.decode(value as Uint8Array));
  }

  /** This build has no sqlite3_get_autocommit, but BEGIN fails only inside a transaction. */
  isInTransaction(): boolean {
    try {
      this.run("BEGIN; COMMIT");
      return false;
    } catch {
      return true;
    }
  }

  bytes(): Uint8Array {
    return this.database.export();
  }

  close(): void {
    this.database.close();
  }

  private runStatement(statement: number, { bind, beforeStatement, checkStop }: Hooks): Result {
    const { c } = this;
    beforeStatement?.(c.UTF8ToString(c._sqlite3_normalized_sql(statement)));
    const values = bind?.(placeholdersOf(c.UTF8ToString(c._sqlite3_sql(statement)))) ?? [];
    values.forEach((value, i) => this.check(this.bind(statement, i + 1, value)));

    const rows: Value[][] = [];
    let status = c._sqlite3_step(statement);
    const names = Array.from({ length: c._sqlite3_column_count(statement) }, (_, col) =>
      c.UTF8ToString(c._sqlite3_column_name(statement, col)),
    );
    for (; status === ROW; status = c._sqlite3_step(statement)) {
      rows.push(names.map((_, col) => this.column(statement, col)));
      if (rows.length % ROWS_PER_CHECK === 0) checkStop?.();
      if (rows.length * names.length > MAX_RESULT_VALUES)
        throw new Error(`a result holds at most ${MAX_RESULT_VALUES} values; add a LIMIT`);
    }
    if (status !== DONE) this.check(status);
    return { names, rows };
  }

  private bind(statement: number, index: number, value: Value): number {
    const { c } = this;
    if (value === null) return 0;
    if (typeof value === "bigint") return c._sqlite3_bind_int64(statement, index, value);
    if (typeof value === "number") return c._sqlite3_bind_double(statement, index, value);
    const bytes = typeof value === "string" ? encoder.encode(value) : value;
    const pointer = this.copyIn(bytes);
    const bindAs = isText(bytes) ? c._sqlite3_bind_text : c._sqlite3_bind_blob;
    const status = bindAs(statement, index, pointer, bytes.length, TRANSIENT);
    c._free(pointer);
    return status;
  }

  private column(statement: number, col: number): Value {
    const { c } = this;
    const type = c._sqlite3_column_type(statement, col);
    if (type === NULL) return null;
    if (type === FLOAT) return c._sqlite3_column_double(statement, col);
    if (type === INTEGER) return BigInt(c.UTF8ToString(c._sqlite3_column_text(statement, col)));
    // Asking for text converts that of a UTF-16 database, but would garble its blobs.
    const pointer = (type === TEXT ? c._sqlite3_column_text : c._sqlite3_column_blob)(statement, col);
    const length = c._sqlite3_column_bytes(statement, col);
    return new Uint8Array(this.memory.buffer, pointer, length).slice();
  }

  private copyIn(bytes: Uint8Array): number {
    const pointer = this.c._malloc(bytes.length + 1);
    if (pointer === 0) throw new Error("out of memory");
    const target = new Uint8Array(this.memory.buffer, pointer, bytes.length + 1);
    target.set(bytes);
    target[bytes.length] = 0;
    return pointer;
  }

  private check(status: number): void {
    if (status !== 0) throw new Error(this.c.UTF8ToString(this.c._sqlite3_errmsg(this.handle)));
  }
}
