import type { Declaration } from "retort-workbench";

/** "std.pnorm" and "Vector:sort" end in "pnorm" and "sort". */
function lastPart(name: string): string {
  return name.split(/[.:]/).at(-1)!;
}

/** The library or type that holds a name. Empty for a global. */
export function ownerOf(name: string): string {
  return name.slice(0, Math.max(0, name.length - lastPart(name).length - 1));
}

export function byName(a: Declaration, b: Declaration): number {
  return a.name.localeCompare(b.name, "en");
}

/** What a library or type holds, at any depth. */
export function membersOf<T extends Declaration>(owner: string, all: T[]): T[] {
  return all.filter(({ name }) => name.startsWith(`${owner}.`) || name.startsWith(`${owner}:`)).sort(byName);
}

function relevance({ name, summary, description = "", params }: Declaration, word: string): number {
  const lowered = name.toLowerCase();
  const starts = (text: string) =>
    text
      .toLowerCase()
      .split(/[^\p{L}\d]+/u)
      .some((it) => it.startsWith(word));
  if (lowered === word) return 40;
  if (lastPart(lowered) === word) return 20;
  if (lastPart(lowered).startsWith(word) && word.length > 1) return 10;
  if (lowered.includes(word) && word.length > 2) return 6;
  if (lowered.split(/[.:_]/).includes(word)) return 6;
  if (starts(summary) || summary.toLowerCase().split(" ").includes(word)) return 3;
  return starts(description) || params.some((param) => starts(`${param.name} ${param.summary ?? ""}`))
    ? 1
    : 0;
}

/** The declarations that mention every word of a query, the best first. */
export function search<T extends Declaration>(query: string, all: T[]): T[] {
  const words = query.toLowerCase().match(/[^\s()-]+/g) ?? [];
  // Among equals, a summary that starts with the words is about them, and one that ends with them less so.
  const lateness = ({ summary }: Declaration) => summary.toLowerCase().split(words[0] ?? "")[0].length;
  return all
    .map((declaration) => ({ declaration, scores: words.map((word) => relevance(declaration, word)) }))
    .filter(({ scores }) => !scores.includes(0))
    .map(({ declaration, scores }) => ({ declaration, score: scores.reduce((a, b) => a + b, 0) }))
    .sort(
      (a, b) =>
        b.score - a.score ||
        lateness(a.declaration) - lateness(b.declaration) ||
        byName(a.declaration, b.declaration),
    )
    .map(({ declaration }) => declaration);
}

/** The number of letters to add, drop or change to make one word into another. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

/** The declarations whose names a query might be a misspelling of. */
export function nearMisses<T extends Declaration>(query: string, all: T[]): T[] {
  const word = lastPart(query).toLowerCase();
  const allowed = word.length > 4 ? 2 : 1;
  return all
    .filter(({ name }) => Math.abs(lastPart(name).length - word.length) <= allowed)
    .map((declaration) => ({ declaration, gap: distance(word, lastPart(declaration.name).toLowerCase()) }))
    .filter(({ gap }) => gap <= allowed)
    .sort((a, b) => a.gap - b.gap || byName(a.declaration, b.declaration))
    .map(({ declaration }) => declaration);
}
