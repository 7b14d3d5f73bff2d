import type { FileSystem } from "retort-workbench";

const WILDCARD = /[*?]/;
const inNaturalOrder = new Intl.Collator("en", { numeric: true }).compare;

/** Goes back only to the last star, so that no pattern is slow. */
function matches(pattern: string[], name: string[]): boolean {
  let [p, n, star, resume] = [0, 0, -1, 0];
  while (n < name.length) {
    if (pattern[p] === "*") [star, resume] = [p++, n];
    else if (pattern[p] === "?" || pattern[p] === name[n]) [p, n] = [p + 1, n + 1];
    else if (star >= 0) [p, n] = [star + 1, ++resume];
    else return false;
  }
  return pattern.slice(p).every((character) => character === "*");
}

function folded(text: string): string[] {
  return Array.from(text.normalize().toLowerCase());
}

/** The files that a pattern such as "runs/*.csv" matches, or all those of a folder. */
export function listFiles(files: FileSystem, given: string): string[] {
  const isFolder = !WILDCARD.test(given) && files.stat(given || ".")?.kind === "folder";
  const parts = (isFolder ? given.replace(/([^/\\])$/, "$1/") + "*" : given).split(/(?<=[/\\])/);
  const fixed = parts.findIndex((part, i) => WILDCARD.test(part) || i === parts.length - 1);
  let found = [parts.slice(0, fixed).join("")];
  for (const part of parts.slice(fixed)) {
    const [, pattern, separator] = /^(.*?)([/\\]?)$/s.exec(part)!;
    const wanted = folded(pattern);
    found = found.flatMap((folder) =>
      files
        .list(folder || ".")
        .filter(({ kind }) => kind === (separator ? "folder" : "file"))
        // Hidden files, and the lock files of open spreadsheets, are never data.
        .filter(
          ({ name }) => (!/^(\.|~\$)/.test(name) || name[0] === pattern[0]) && matches(wanted, folded(name)),
        )
        .map(({ name }) => name)
        .sort(inNaturalOrder)
        .map((name) => folder + name + separator),
    );
  }
  return found;
}
