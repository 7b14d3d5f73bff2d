import { messageOf, type Disposable } from "../../../kernel/index.ts";
import { storedFolder } from "../files/backend.ts";
import { FOLDER_SETTING, resumeComputerFolder } from "../files/computer-folder.ts";
import { parentOf } from "../files/paths.ts";
import { WorkingFolder } from "../files/working-folder.ts";
import { loadChoices, type Choices } from "../manager/choices.ts";
import type { PluginLocation } from "../protocol.ts";
import { openDatabase, type Database } from "../storage/database.ts";
import { Settings } from "../storage/settings.ts";
import { Connection } from "./connection.ts";
import { EngineClient } from "./engine-client.ts";
import { fetchBytes, urlIn } from "./fetching.ts";
import { loadSite, type Site } from "./site.ts";

/** Where the worker and the Lua VM are, from the folder of retort.js. The build supplies it. */
declare const ENGINE_FOLDER: string;

/** The folder that holds retort.js, whose entry sets it. */
export const installation = { url: "" };

export interface SessionOptions {
  storageKey: string;
  /** The URL of a built distribution. The default is the one that retort.js belongs to. */
  distribution?: string;
  /** The default is the browser's, under the storage key. */
  database?: Database;
}

/** An engine in a worker with its plugins, working folder and storage. It draws nothing. */
export class Session implements Disposable {
  readonly folder = new WorkingFolder();
  /** The plugins that are switched on, whether or not they can work. */
  readonly plugins: PluginLocation[];
  /** Not yet started, so that whoever shows its output can listen first. */
  readonly engine: EngineClient;
  /** What went wrong while opening, short of failure. */
  readonly warnings: string[] = [];

  private constructor(
    readonly storageKey: string,
    readonly site: Site,
    readonly database: Database,
    readonly settings: Settings,
    { installed, disabled, unreadable }: Choices,
  ) {
    const shipped = site.plugins
      .filter(({ id }) => !installed.some(({ manifest }) => manifest.id === id))
      .map((manifest) => ({ manifest, url: urlIn(site.url, site.folders[manifest.id]) }));
    this.plugins = [...shipped, ...installed].filter(({ manifest }) => !disabled.includes(manifest.id));
    const runtimeUrl = urlIn(installation.url, ENGINE_FOLDER);
    const connection = new Connection({ runtimeUrl, plugins: this.plugins, folder: this.folder });
    this.engine = new EngineClient(connection, site.startup);
    if (database.problem) this.warnings.push(database.problem);
    this.warnings.push(...unreadable.values());
  }

  static async open({ storageKey, distribution, database: given }: SessionOptions): Promise<Session> {
    const [site, database] = await Promise.all([
      loadSite(distribution ?? installation.url),
      given ?? openDatabase(storageKey),
    ]);
    const settings = await Settings.load(database.store("settings"));
    const session = new Session(storageKey, site, database, settings, await loadChoices(database));
    await session.folder.use(storedFolder(database.store("files")));
    session.folder.setDefaultFolder(settings.get<string>("defaultFolder") ?? "/");
    await session.copyBundledFiles();
    if (settings.get(FOLDER_SETTING))
      await resumeComputerFolder(session).catch((error: unknown) => session.warnings.push(messageOf(error)));
    return session;
  }

  dispose(): void {
    this.engine.dispose();
    this.folder.dispose();
    void this.folder.settled().then(() => this.database.close());
  }

  /** Each is copied once, so that one which the user has changed or removed stays so. */
  private async copyBundledFiles(): Promise<void> {
    const { folder, site, settings } = this;
    const copied = new Set(settings.get<string[]>("bundledFiles"));
    const copies = site.files
      .filter((name) => !copied.has(name))
      .map(async (name) => {
        const path = `/${name}`;
        try {
          if (!folder.tree.stat(path)) {
            const bytes = await fetchBytes(urlIn(site.url, `files/${name}`));
            await folder.makeFolder(parentOf(path));
            await folder.write(path, bytes);
          }
          copied.add(name);
        } catch (error) {
          this.warnings.push(`A bundled file could not be copied. ${messageOf(error)}`);
        }
      });
    await Promise.all(copies);
    if (copies.length > 0) settings.set("bundledFiles", [...copied]);
  }
}
