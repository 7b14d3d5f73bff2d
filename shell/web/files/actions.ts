import { decodeText } from "../../../kernel/index.ts";
import type { UiHost } from "../host/host.ts";
import { isInside, nameOf, nameProblem, parentOf, resolvePath } from "./paths.ts";

/** Opens a file for the user, who is told if no plugin can. */
export async function openFile(host: UiHost, path: string): Promise<void> {
  if (await host.files.open(path)) return;
  const actions = [{ label: "Download", run: () => downloadPath(host, path) }];
  if (isScript(path)) actions.unshift({ label: "Run", run: () => runScript(host, path) });
  host.overlays.notify(`"${nameOf(path)}" is in the working folder, but no plugin opens files of its type.`, {
    actions,
  });
}

export function isScript(path: string): boolean {
  return /\.lua$/i.test(path);
}

export async function runScript({ files, session }: UiHost, path: string): Promise<void> {
  const { text } = decodeText(await files.read(path));
  await session.engine.run(text, { file: path, echo: `-- ${path}` });
}

/** Downloads a file, or a folder as a zip. */
export async function downloadPath({ files, session, status }: UiHost, path: string): Promise<void> {
  if ((await files.stat(path))?.kind !== "folder") return files.download(path, await files.blob(path));
  await status.track("Packing files", async ({ signal, report }) => {
    const { writeZip } = await import("../../../kernel/packages/zip.ts");
    const inside = [...session.folder.tree.entries].filter(
      ([at, { content }]) => content && isInside(at, path),
    );
    const contents = new Map<string, Uint8Array>();
    for (const [file] of inside) {
      report(contents.size / inside.length);
      contents.set(file.slice(path.length).replace(/^\//, ""), await files.read(file));
      signal.throwIfAborted();
    }
    const zip = await writeZip(contents);
    signal.throwIfAborted();
    files.download(`${nameOf(path) || "working-folder"}.zip`, zip);
  });
}

async function askForName(
  host: UiHost,
  title: string,
  folder: string,
  value = "",
): Promise<string | undefined> {
  const isTaken = async (name: string) =>
    name !== value && (await host.files.stat(resolvePath(folder, name)));
  const name = await host.dialogs.prompt({
    title,
    label: "Name",
    value,
    validate: async (typed) =>
      nameProblem(typed) ?? ((await isTaken(typed.trim())) ? `"${typed.trim()}" already exists.` : undefined),
  });
  return name && resolvePath(folder, name.trim());
}

/** Resolves to the new folder's path. */
export async function newFolder(host: UiHost, parent: string): Promise<string | undefined> {
  const path = await askForName(host, "New folder", parent);
  if (path) await host.files.makeFolder(path);
  return path;
}

/** Resolves to the new path. */
export async function renamePath(host: UiHost, path: string): Promise<string | undefined> {
  const target = await askForName(host, "Rename", parentOf(path), nameOf(path));
  if (target) await relocate(host, path, target);
  return target;
}

export async function moveInto(host: UiHost, path: string, folder: string): Promise<string> {
  const target = resolvePath(folder, nameOf(path));
  if (target === path || folder === path) return path;
  if (await host.files.stat(target)) throw new Error(`${folder} already has a "${nameOf(path)}".`);
  await relocate(host, path, target);
  return target;
}

async function relocate(host: UiHost, from: string, to: string): Promise<void> {
  const cwd = host.files.cwd();
  await host.files.rename(from, to);
  if (cwd === from || isInside(cwd, from)) setDefaultFolder(host, to + cwd.slice(from.length));
}

export async function deletePath({ files, dialogs }: UiHost, path: string): Promise<void> {
  const what = (await files.stat(path))?.kind === "folder" ? " and all that it holds" : "";
  const question = `Delete "${nameOf(path)}"${what}? This cannot be undone.`;
  if (await dialogs.confirm(question, { title: "Delete", accept: "Delete", danger: true }))
    await files.remove(path);
}

export function setDefaultFolder({ session }: UiHost, path: string): void {
  session.folder.setDefaultFolder(path);
  session.settings.set("defaultFolder", path);
}
