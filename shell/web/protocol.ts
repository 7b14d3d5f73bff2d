// What the page and the worker say to each other, beside the messages of plugins.
import type { Manifest } from "../../kernel/index.ts";
import type { EntryChange } from "./files/tree.ts";

/** The shell's own address on the link. No plugin can have this id. */
export const SHELL = "$shell";

/** A built plugin: in a folder on the site, or in memory if the user installed it. */
export type PluginLocation = { manifest: Manifest } & ({ url: string } | { files: Map<string, Uint8Array> });

/** Lives until Stop is pressed: a flag in shared memory, or else a blob URL that is then revoked. */
export type StopToken = { flag: Int32Array } | { url: string };

/** The first message to a worker. */
export interface Start {
  luaWasm: string;
  plugins: PluginLocation[];
  entries: EntryChange[];
  defaultFolder: string;
  token: StopToken;
  /** A blob URL that is never revoked, to learn whether the page's policy lets tokens be read. */
  probe: string;
}

/** Changes to the working folder, from either side. */
export interface FolderUpdate {
  changes: EntryChange[];
  /** The number of the worker's latest update: the one being sent, or the last that the page has taken in. */
  serial: number;
}
