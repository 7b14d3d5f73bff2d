// Images that come without a file. They are given one, so that they outlast the page and scripts can open them.
import type { UiFiles } from "retort-workbench/ui";
import { timeOfDay } from "../src/names.ts";

/** Writes a PNG file named after its source and the time, and resolves to its path. */
export async function keep(files: UiFiles, source: string, png: Blob): Promise<string> {
  const stem = files.resolve(`${source} ${timeOfDay()}`);
  let path = `${stem}.png`;
  for (let copy = 2; await files.stat(path); copy++) path = `${stem} (${copy}).png`;
  await files.write(path, png);
  return path;
}

export async function imageOnClipboard(): Promise<Blob> {
  let items: ClipboardItems;
  try {
    items = await navigator.clipboard.read();
  } catch {
    throw new Error(
      "The browser does not let this button read the clipboard. Paste with the keyboard instead.",
    );
  }
  const item = items.find(({ types }) => types.includes("image/png"));
  if (!item) throw new Error("The clipboard holds no image.");
  return item.getType("image/png");
}
