/** The start of the storage key of each open script. */
export const DRAFT_PREFIX = "script:";

/** The commands that need an open script. */
export const SCRIPT_COMMANDS =
  `save saveAs saveAll download exportHtml compile run runSelection undo redo find replace
  goToLine comment reindent help`.split(/\s+/);

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function withoutExtension(name: string): string {
  return name.replace(/\.lua$/i, "");
}
