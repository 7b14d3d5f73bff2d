import { disposable, messageOf, multiple, type FileSystem, type PluginContext } from "retort-workbench";
import { bundledTables, fill } from "./bundled.ts";
import { Connection, type Host } from "./connection.ts";
import { binderOfCall, type Value } from "./parameters.ts";
import type { Result } from "./sqlite.ts";

const UNCONNECTED = "You are not connected to a database.";
const IN_MEMORY = ":memory:";
/** The place on Lua's stack that follows the receiver and the query. */
const FIRST_PARAMETER = 3;

class Database {
  connection?: Connection;

  connected(): Connection {
    if (!this.connection) throw new Error("not connected to a database; call open first");
    return this.connection;
  }

  close(): void {
    this.connection?.close();
    this.connection = undefined;
  }
}

/** A float has the fewest digits that read back as the same number. */
function textOf(value: Value): string | Uint8Array {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "number") return value ?? "";
  return String(value)
    .replace(/^-?\d+$/, "$&.0")
    .replace("Infinity", "Inf");
}

/** One spelling for each file, so that two connections to it know of each other. */
function absolute(files: FileSystem, path: string): string {
  const full = /^([/\\]|[a-z]:)/i.test(path) ? path : `${files.cwd().replace(/[/\\]$/, "")}/${path}`;
  return full.replaceAll(/\/\.(?=\/)/g, "");
}

export function activate(context: PluginContext): void {
  const { lua, files, page, scope, services } = context;
  const connections = new Set<Connection>();
  let loading: Promise<Host> | undefined;

  async function load(): Promise<Host> {
    const { loadSqlite } = await import("./sqlite.ts");
    return { sqlite: await loadSqlite(context.read("sqlite")), files, connections };
  }

  function connect(host: Host, given: string): Connection {
    if (given.trim() === "") throw new Error("the path is empty");
    if (given === IN_MEMORY) return new Connection(host, given, host.sqlite.open());
    const path = absolute(files, given);
    const tables = files.stat(path) ? undefined : bundledTables(path, services);
    return new Connection(host, path, tables && fill(host.sqlite.open(), tables));
  }

  /** For the moments at which there is no call that could fail. */
  function reportFailure(work: () => void): void {
    try {
      work();
    } catch (error) {
      lua.warn(`changes to a database are not saved: ${messageOf(error)}`);
    }
  }

  function run(self: Database, sql: string): Result {
    const bind = binderOfCall(lua.raw, FIRST_PARAMETER);
    return self.connected().run(sql, { bind, checkStop: () => lua.checkStop() });
  }

  function fields(self: Database, table: string): string[] {
    const names = self
      .connected()
      .current()
      .texts("SELECT name FROM pragma_table_xinfo(?) WHERE hidden <> 1", table);
    if (names.length === 0) throw new Error(`no such table: ${table.slice(0, 80)}`);
    return names;
  }

  const abandoned: Database[] = [];
  function settle(): void {
    for (const database of abandoned.splice(0)) reportFailure(() => database.close());
    for (const connection of connections) reportFailure(() => connection.flush());
  }
  scope.add(lua.busy$.subscribe((isRunning) => isRunning || settle()));
  scope.add(disposable(settle));

  lua.defineClass({
    name: "Database",
    class: Database,
    metamethods: {
      __tostring: ({ connection }: Database) =>
        connection ? `Connected to: ${connection.path}` : UNCONNECTED,
    },
    finalize: (self) => abandoned.push(self),
  });
  lua.define("Database.new", () => new Database());
  lua.define("Database:close", (self: Database) => self.close());
  lua.define("Database:fields", fields);
  lua.define("Database:columns", fields);

  lua.define("Database:open", async (self: Database, given?: string) => {
    if (given === undefined && !page.attached) throw new Error("give a path: there is no file dialog here");
    const path = given ?? (await page.request<string | undefined>("pick"));
    if (path === undefined) return false;
    loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    const host = await loading;
    settle();
    const connection = connect(host, path);
    self.close();
    self.connection = connection;
    return true;
  });

  lua.define("Database:tables", (self: Database) =>
    self
      .connected()
      .current()
      .texts("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*'"),
  );

  lua.define("Database:sql", (self: Database, sql: string) => {
    const { names, rows } = run(self, sql);
    const texts = rows.map((row) => (names.length === 1 ? textOf(row[0]) : row.map(textOf)));
    return multiple(texts, rows.length, names.length);
  });

  lua.define("Database:query", (self: Database, sql: string) => {
    const { names, rows } = run(self, sql);
    const repeated = names.find((name, col) => names.indexOf(name) < col);
    if (repeated !== undefined) throw new Error(`two columns are named "${repeated}"; rename one with AS`);
    return multiple(
      rows.map((row) => new Map(names.map((name, col) => [name, row[col]]))),
      names,
    );
  });
}
