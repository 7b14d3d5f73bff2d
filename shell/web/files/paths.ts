/** The absolute form of a path, with no "." or ".." and no slash at its end. Nothing is above "/". */
export function resolvePath(base: string, path: string): string {
  const parts: string[] = [];
  for (const part of (/^[/\\]/.test(path) ? path : `${base}/${path}`).split(/[/\\]/)) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return `/${parts.join("/")}`;
}

export function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/")) || "/";
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Lower case and without the dot; empty if there is none. */
export function extensionOf(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1].toLowerCase() ?? "";
}

export function isInside(path: string, folder: string): boolean {
  return path !== folder && path.startsWith(folder === "/" ? "/" : `${folder}/`);
}

/** What is wrong with the name of a file or folder, if anything. */
export function nameProblem(name: string): string | undefined {
  if (name.trim() === "") return "Type a name.";
  if (/[/\\]/.test(name)) return "A name cannot hold a slash.";
  return name === "." || name === ".." ? `"${name}" cannot be a name.` : undefined;
}
