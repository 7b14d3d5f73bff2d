import { toBlob, type FileContent } from "./working-folder.ts";

/** A browser may ask where to save before it reads the URL. */
const URL_LIFETIME_MS = 120_000;

export function download(name: string, content: FileContent): void {
  // With no type, some browsers add ".txt" to the name.
  const href = URL.createObjectURL(new Blob([toBlob(content)], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME_MS);
}
