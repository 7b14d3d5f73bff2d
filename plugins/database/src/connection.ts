// SQLite works on a copy of the file in memory. A connection keeps the two level.
import { messageOf, type FileSystem } from "retort-workbench";
import type { Hooks, Image, Result, Sqlite } from "./sqlite.ts";

const MAX_FILE_BYTES = 2 ** 30;
/** A write replaces the whole file, so in a run of changes it is put off for this many times its own duration. */
const REST = 10;
/** Where the header says whether the file uses a write-ahead log, which cannot be kept in memory. */
const JOURNAL_VERSIONS = [18, 20] as const;

/** Whatever changes a database changes one of these. */
const FINGERPRINT = [
  "SELECT total_changes()",
  "PRAGMA schema_version",
  "PRAGMA user_version",
  "PRAGMA application_id",
];

export interface Host {
  sqlite: Sqlite;
  files: FileSystem;
  /** All that are open in this engine. */
  connections: Set<Connection>;
}

export class Connection {
  private image!: Image;
  /** The file's size and time when it was last read or written here. Empty once a sibling has written it. */
  private stamp = "";
  /** What `fingerprint` gave at that moment. */
  private saved = "";
  private mayHaveChanged = false;
  private nextWrite = 0;

  /** With a `detached` image, there is no file. */
  constructor(
    private readonly host: Host,
    readonly path: string,
    private readonly detached?: Image,
  ) {
    if (detached) this.image = detached;
    else this.load(true);
    host.connections.add(this);
  }

  run(sql: string, hooks: Hooks): Result {
    const image = this.current();
    const beforeStatement = (statement: string) => {
      if (/^(ATTACH|VACUUM\b.*\bINTO)\b/.test(statement))
        throw new Error("SQL cannot reach other files; open each with a Database of its own");
      // What was committed earlier could not be written while the transaction lasts.
      if (/^(BEGIN|SAVEPOINT)\b/.test(statement)) this.flush();
      if (/^(COMMIT|END|RELEASE)\b/.test(statement)) this.nextWrite = 0;
      this.mayHaveChanged ||= !statement.startsWith("SELECT");
    };
    const result = image.run(sql, { ...hooks, beforeStatement });
    if (performance.now() >= this.nextWrite) this.flush();
    return result;
  }

  /** The database, with whatever others have written to its file. */
  current(): Image {
    if (this.detached) return this.image;
    for (const sibling of this.siblings()) sibling.flush();
    if (this.stamp === this.stampOfFile() || this.image.isInTransaction()) return this.image;
    this.flush();
    this.load(false);
    return this.image;
  }

  /** Writes what has been committed, unless a transaction is open. */
  flush(): void {
    if (this.detached || !this.mayHaveChanged || this.image.isInTransaction()) return;
    const fingerprint = this.fingerprint();
    if (fingerprint !== this.saved) {
      this.write();
      this.saved = fingerprint;
    }
    this.mayHaveChanged = false;
  }

  /** Rolls back an open transaction. If the file cannot be written, the connection stays open. */
  close(): void {
    if (this.image.isInTransaction()) this.image.run("ROLLBACK");
    this.flush();
    this.image.close();
    this.host.connections.delete(this);
  }

  private write(): void {
    const present = this.stampOfFile();
    if (present !== this.stamp && this.host.files.stat(this.path)) {
      this.load(false);
      throw new Error(`${this.path} was changed elsewhere meanwhile, so the latest changes here were undone`);
    }
    this.checkIsIdle();
    const start = performance.now();
    this.host.files.write(this.path, this.image.bytes());
    this.nextWrite = performance.now() + REST * (performance.now() - start);
    this.stamp = this.stampOfFile();
    for (const sibling of this.siblings()) sibling.stamp = "";
  }

  private load(isFirst: boolean): void {
    const { files, sqlite } = this.host;
    for (const sibling of isFirst ? this.siblings() : []) sibling.flush();
    if (isFirst && !files.stat(this.path)) files.write(this.path, new Uint8Array());
    if ((files.stat(this.path)?.size ?? 0) > MAX_FILE_BYTES)
      throw new Error(`${this.path}: a database file holds at most 1 GiB`);
    this.checkIsIdle();
    const stamp = this.stampOfFile();
    const image = sqlite.open(files.read(this.path).fill(1, ...JOURNAL_VERSIONS));
    try {
      image.run("SELECT count(*) FROM sqlite_schema");
    } catch (error) {
      image.close();
      throw new Error(`${this.path}: ${messageOf(error)}`, { cause: error });
    }
    if (!isFirst) {
      const [[enforced]] = this.image.run("PRAGMA foreign_keys").rows;
      image.run(`PRAGMA foreign_keys = ${Number(enforced)}`);
      this.image.close();
    }
    this.image = image;
    this.stamp = stamp;
    this.saved = this.fingerprint();
    this.mayHaveChanged = false;
  }

  /** Another program's log or journal holds changes that the file itself lacks. */
  private checkIsIdle(): void {
    for (const suffix of ["-wal", "-journal"]) {
      const companion = this.path + suffix;
      const isPending =
        this.host.files.stat(companion)?.size && this.host.files.read(companion).subarray(0, 4).some(Boolean);
      if (isPending)
        throw new Error(
          `${companion} holds unfinished changes; close the program that is using the database`,
        );
    }
  }

  private siblings(): Connection[] {
    return [...this.host.connections].filter((other) => other !== this && other.path === this.path);
  }

  private stampOfFile(): string {
    const info = this.host.files.stat(this.path);
    return `${info?.size} ${info?.modified}`;
  }

  private fingerprint(): string {
    return FINGERPRINT.map((sql) => Number(this.image.run(sql).rows[0][0])).join();
  }
}
