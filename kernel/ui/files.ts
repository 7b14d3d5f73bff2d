import type { Observable } from "rxjs";
import type { FileInfo } from "../files.ts";

export interface FileChange {
  /** Absolute. Renaming or removing a folder gives a change for it and for all that it holds. */
  path: string;
  type: "written" | "removed";
  /** On a removal that is half of a renaming: the new path. */
  renamedTo?: string;
  /** "outside" is another tab, or the disk. */
  origin: "page" | "engine" | "outside";
}

/** The second argument of a file type's command, when a link leads into the file. Lines count from 1. */
export interface FilePosition {
  line: number;
}

export interface OpenOptions {
  title?: string;
  /** Lower case, without the dot. The default is every file. */
  extensions?: string[];
  multiple?: boolean;
}

export interface SaveOptions {
  title?: string;
  /** The name that is offered. */
  name: string;
  /** The first is added to a name that has none of them. */
  extensions?: string[];
}

/**
 * The working folder, which Lua's `io` sees too. Its root is "/", and relative paths start at the default
 * folder. A failure is an Error whose message reads `<path>: <cause>`.
 */
export interface UiFiles {
  /** The default folder. */
  cwd(): string;
  /** The absolute form of a path. */
  resolve(path: string): string;
  read(path: string): Promise<Uint8Array>;
  /** The content without reading it, for streaming a large file. */
  blob(path: string): Promise<Blob>;
  /** Replaces the file atomically, and resolves once it is stored. Text is written as UTF-8. */
  write(path: string, content: Uint8Array | Blob | string): Promise<void>;
  /** Undefined when nothing is there. */
  stat(path: string): Promise<FileInfo | undefined>;
  list(folder: string): Promise<FileInfo[]>;
  /** Makes missing parents too. */
  makeFolder(path: string): Promise<void>;
  /** Removes a file, or a folder with all that it holds. */
  remove(path: string): Promise<void>;
  rename(from: string, to: string): Promise<void>;
  readonly changes$: Observable<FileChange>;
  /** Lets the user choose files, or bring them in from the computer. Resolves to no paths if they cancel. */
  pickOpen(options?: OpenOptions): Promise<string[]>;
  /** Lets the user name a file, and asks before replacing one. Writes nothing. Undefined if they cancel. */
  pickSave(options: SaveOptions): Promise<string | undefined>;
  /** Hands content to the browser as a download. */
  download(name: string, content: Uint8Array | Blob | string): void;
  /**
   * Runs the command of the file's type, as a double click or a drop on the workbench does. The command gets the
   * absolute path and the position. False if no plugin opens this type.
   */
  open(path: string, position?: FilePosition): Promise<boolean>;
}
