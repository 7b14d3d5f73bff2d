import type { UiHost } from "../host/host.ts";
import { nameOf, parentOf, resolvePath } from "./paths.ts";

/** A file from the computer, with its path inside what was dropped. */
export interface Incoming {
  name: string;
  file: File;
}

/** Opens the browser's own file chooser. */
export function chooseFromComputer({ extensions = [] as string[], multiple = true } = {}): Promise<
  Incoming[]
> {
  const accept = extensions.map((extension) => `.${extension}`).join(",");
  const input = Object.assign(document.createElement("input"), { type: "file", accept, multiple });
  return new Promise((resolve) => {
    input.addEventListener("change", () =>
      resolve([...input.files!].map((file) => ({ name: file.name, file }))),
    );
    input.addEventListener("cancel", () => resolve([]));
    input.click();
  });
}

async function filesUnder(entry: FileSystemEntry): Promise<Incoming[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ name: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Incoming[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return found;
    found.push(...(await Promise.all(batch.map(filesUnder))).flat());
  }
}

/** The files of a drop, with those inside dropped folders. Call it before the event's handler returns. */
export async function droppedFiles({ items }: DataTransfer): Promise<Incoming[]> {
  const found = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return filesUnder(entry);
    const file = item.getAsFile();
    return file ? [{ name: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat();
}

function unusedPath({ session }: UiHost, path: string): string {
  for (let copy = 2; ; copy++) {
    const candidate = path.replace(/(\.[^./]+)?$/, ` (${copy})$1`);
    if (!session.folder.tree.stat(candidate)) return candidate;
  }
}

async function isAlreadyThere({ files }: UiHost, path: string, file: File): Promise<boolean> {
  const known = await files.stat(path);
  if (known?.kind !== "file" || known.size !== file.size) return false;
  const [old, fresh] = [await files.read(path), new Uint8Array(await file.arrayBuffer())];
  return old.every((byte, i) => byte === fresh[i]);
}

function askAboutClashes({ dialogs }: UiHost, paths: string[]): Promise<string | undefined> {
  const what =
    paths.length === 1 ? `a different "${nameOf(paths[0])}"` : `${paths.length} files of these names`;
  return dialogs.open({
    title: "Replace?",
    width: 420,
    content: `The working folder already has ${what}.`,
    buttons: [{ label: "Cancel" }, { label: "Replace" }, { label: "Keep both", primary: true }],
  }).closed;
}

/** Copies files into a folder, asking before any is replaced. Resolves to the paths that they now have. */
export async function upload(
  host: UiHost,
  incoming: Incoming[],
  folder = host.files.cwd(),
): Promise<string[]> {
  const planned = [];
  for (const { name, file } of incoming) {
    const path = resolvePath(folder, name);
    const present = await isAlreadyThere(host, path, file);
    planned.push({ path, file, present, clashes: !present && (await host.files.stat(path)) !== undefined });
  }
  const clashing = planned.filter(({ clashes }) => clashes).map(({ path }) => path);
  const answer = clashing.length > 0 ? await askAboutClashes(host, clashing) : "Replace";
  if (answer !== "Replace" && answer !== "Keep both") return [];

  const copies = planned;
  return host.status.track("Copying files", async ({ signal, report }) => {
    const paths: string[] = [];
    for (const { path, file, present, clashes } of copies) {
      if (signal.aborted) break;
      report(paths.length / copies.length, file.name);
      const target = clashes && answer === "Keep both" ? unusedPath(host, path) : path;
      await host.files.makeFolder(parentOf(target));
      if (!present) await host.files.write(target, file);
      paths.push(target);
    }
    return paths;
  });
}
