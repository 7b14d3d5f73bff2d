export interface FileInfo {
  name: string;
  kind: "file" | "folder";
  size: number;
  /** Milliseconds since 1970. */
  modified: number;
}

/**
 * The user's files: the disk in Node, the stored working folder in a browser. Relative paths start at the
 * working folder. A failure is an Error whose message reads `<path>: <cause>`.
 */
export interface FileSystem {
  /** The working folder's path. */
  cwd(): string;
  /** The folder that Retort is installed in. */
  home(): string;
  read(path: string): Uint8Array;
  /** Replaces the file atomically: a failure leaves the old content whole. */
  write(path: string, bytes: Uint8Array): void;
  append(path: string, bytes: Uint8Array): void;
  /** Undefined when nothing is there. */
  stat(path: string): FileInfo | undefined;
  list(folder: string): FileInfo[];
  /** Makes missing parents too. */
  makeFolder(path: string): void;
  /** Removes a file or an empty folder. */
  remove(path: string): void;
  rename(from: string, to: string): void;
}
