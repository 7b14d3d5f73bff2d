// Reads a plugin from the user's files or from a URL. None of its code runs here.
import { checkSize, type PackageFiles } from "../../../kernel/packages/files.ts";
import { openPackage, type OpenedPackage } from "../../../kernel/packages/open.ts";
import type { UiHost } from "../host/host.ts";

function open(host: UiHost, files: PackageFiles, label: string): Promise<OpenedPackage> {
  const importers = [...host.plugins.values()].map((plugin) => ({
    manifest: plugin.manifest,
    importFile: (path: string) => plugin.files.loadModule(path),
  }));
  return openPackage(files, label, importers);
}

export async function fromZip(host: UiHost, zip: Blob, label: string): Promise<OpenedPackage> {
  checkSize(label, 1, zip.size);
  const { readZip } = await import("../../../kernel/packages/zip.ts");
  return open(host, await readZip(new Uint8Array(await zip.arrayBuffer()), label), label);
}

/** Takes the files of a folder as `<input webkitdirectory>` gives them. */
export async function fromFolder(host: UiHost, chosen: File[]): Promise<OpenedPackage> {
  const [label] = chosen[0].webkitRelativePath.split("/");
  const pathOf = (file: File) => file.webkitRelativePath.slice(label.length + 1);
  const shown = chosen.filter((file) => !/(^|\/)\./.test(pathOf(file)));
  checkSize(
    label,
    shown.length,
    shown.reduce((sum, { size }) => sum + size, 0),
  );
  const files: PackageFiles = new Map();
  for (const file of shown) files.set(pathOf(file), new Uint8Array(await file.arrayBuffer()));
  return open(host, files, label);
}

export async function fromUrl(host: UiHost, address: string, signal: AbortSignal): Promise<OpenedPackage> {
  const url = URL.canParse(address, document.baseURI) ? new URL(address, document.baseURI) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw new Error(`${address}: not an http or https address`);
  const response = await fetch(url, { signal, cache: "no-cache" }).catch((error: unknown) => {
    throw new Error(
      `${url}: could not be fetched. Its server may not allow other sites to read it; download the file and install that.`,
      { cause: error },
    );
  });
  if (!response.ok) throw new Error(`${url}: the server answered ${response.status}`);

  const label = url.pathname.split("/").at(-1) || url.host;
  const pieces: BlobPart[] = [];
  let size = 0;
  const gather = (piece: Uint8Array<ArrayBuffer>) => {
    checkSize(label, 1, (size += piece.length));
    pieces.push(piece);
  };
  await response.body?.pipeTo(new WritableStream({ write: gather }));
  return fromZip(host, new Blob(pieces), label);
}
