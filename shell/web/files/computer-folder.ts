// Switches the working folder between the browser's storage and a folder on the computer.
import type { Database } from "../storage/database.ts";
import type { Settings } from "../storage/settings.ts";
import { storedFolder, type FolderBackend } from "./backend.ts";
import type { WorkingFolder } from "./working-folder.ts";

/** The setting that holds the name of the folder in use. Its handle has a record of its own. */
export const FOLDER_SETTING = "computerFolder";
const ACCESS = { mode: "readwrite" };

interface Session {
  database: Database;
  settings: Settings;
  folder: WorkingFolder;
}

/** The parts of the File System Access API that only some browsers have. */
interface FolderHandle extends FileSystemDirectoryHandle {
  queryPermission(access: typeof ACCESS): Promise<PermissionState>;
  requestPermission(access: typeof ACCESS): Promise<PermissionState>;
}
declare function showDirectoryPicker(access: typeof ACCESS): Promise<FolderHandle>;

export const canUseComputerFolder = () => "showDirectoryPicker" in globalThis;

const recordsOf = ({ database }: Session) => database.store("computer-folder");

async function backendFor(handle: FolderHandle): Promise<FolderBackend> {
  return new (await import("./disk-folder.ts")).DiskFolder(handle);
}

async function switchTo(session: Session, backend: FolderBackend): Promise<void> {
  const { folder, settings } = session;
  await folder.settled();
  if (folder.hasUnsaved)
    throw new Error("Some files of the present folder are not stored yet, and would be lost.");
  await folder.use(backend);
  settings.set(FOLDER_SETTING, backend.name);
}

export async function chooseComputerFolder(session: Session): Promise<void> {
  const handle = await showDirectoryPicker(ACCESS);
  await switchTo(session, await backendFor(handle));
  await recordsOf(session).write([["handle", handle]]);
}

export async function useBrowserFolder(session: Session): Promise<void> {
  await switchTo(session, storedFolder(session.database.store("files")));
  await recordsOf(session).write([["handle", undefined]]);
}

/** Goes back to the folder of the last visit, if the browser allows. Only after a click may it `ask` the user. */
export async function resumeComputerFolder(session: Session, ask = false): Promise<void> {
  const handle = await recordsOf(session).get<FolderHandle>("handle");
  const permission = await (ask ? handle?.requestPermission(ACCESS) : handle?.queryPermission(ACCESS));
  if (handle && permission === "granted") await switchTo(session, await backendFor(handle));
}
