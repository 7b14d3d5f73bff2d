// What the plugin manager keeps. docs/plugins.md describes the stored form.
import { messageOf } from "../../../kernel/index.ts";
import { manifestOf, type PackageFiles } from "../../../kernel/packages/files.ts";
import type { OpenedPackage } from "../../../kernel/packages/open.ts";
import type { Database } from "../storage/database.ts";

const FORMAT = 1;
const OWNER = "plugins";

/** One for each plugin that the user has installed or disabled, under its id. */
interface StoredChoice {
  format: number;
  disabled: boolean;
  /** The built plugin as it was packed, so that each release reads the manifest for itself. */
  files?: PackageFiles;
}

export interface Choices {
  installed: OpenedPackage[];
  disabled: string[];
  /** Why a stored plugin cannot be opened, by its id. It stays stored until the user removes it. */
  unreadable: Map<string, string>;
}

export async function loadChoices(database: Database): Promise<Choices> {
  const choices: Choices = { installed: [], disabled: [], unreadable: new Map() };
  for (const [id, { format, disabled, files }] of await database.store(OWNER).entries<StoredChoice>()) {
    try {
      if (format !== FORMAT) throw new Error("a later release of Retort stored it");
      if (files) choices.installed.push({ manifest: manifestOf(files, id), files });
      if (disabled) choices.disabled.push(id);
    } catch (error) {
      choices.unreadable.set(id, `The plugin "${id}" cannot be opened: ${messageOf(error)}`);
    }
  }
  return choices;
}

/** Stores a plugin, in place of any other with its id. */
export function install(database: Database, { manifest, files }: OpenedPackage): Promise<void> {
  const choice: StoredChoice = { format: FORMAT, disabled: false, files };
  return database.store(OWNER).write([[manifest.id, choice]]);
}

export function uninstall(database: Database, id: string): Promise<void> {
  return database.store(OWNER).write([[id, undefined]]);
}

export function setDisabled(database: Database, id: string, disabled: boolean): Promise<void> {
  return database.store(OWNER).update<StoredChoice>(id, (old) => ({ format: FORMAT, ...old, disabled }));
}
