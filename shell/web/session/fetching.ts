/** The URL of a file in a folder, whose URL ends with a slash. */
export function urlIn(folder: string, path: string): string {
  return new URL(path.split("/").map(encodeURIComponent).join("/"), folder).href;
}

export async function fetchBytes(url: string, init?: RequestInit): Promise<Uint8Array> {
  const response = await fetch(url, init).catch((error: unknown) => {
    throw new Error(`${url}: could not be fetched; is the connection down?`, { cause: error });
  });
  if (!response.ok) throw new Error(`${url}: the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

export function fileInMemory(files: Map<string, Uint8Array>, path: string): Uint8Array {
  const bytes = files.get(path);
  if (!bytes) throw new Error(`${path}: No such file or directory`);
  return bytes;
}

export function scriptUrl(code: Uint8Array | string): string {
  return URL.createObjectURL(new Blob([code as BlobPart], { type: "text/javascript" }));
}
