const NUMBER = /^[-+−]?\d[\d., ]*%?$/;

/** Cells from a spreadsheet: rows of equal length, the last of which holds a number. Code is never like that. */
function isTable(text: string): boolean {
  const rows = text.replace(/\r?\n$/, "").split(/\r?\n/);
  const [first, last] = [rows[0].split("\t"), rows.at(-1)!.split("\t")];
  return rows.length > 1 && first.length === last.length && last.some((field) => NUMBER.test(field));
}

/** Whether a paste brings a table to where it is of no use: an empty prompt, or no text field at all. */
export function isStrayTable(event: ClipboardEvent): boolean {
  const path = event.composedPath().filter((node) => node instanceof HTMLElement);
  const [target] = path;
  const isField = target.isContentEditable || target.matches("input, textarea");
  const inConsole = path.some((node) => node.dataset.panel === "retort.console");
  if (isField && !(inConsole && (target as HTMLInputElement).value === "")) return false;
  return isTable(event.clipboardData?.getData("text/plain") ?? "");
}
