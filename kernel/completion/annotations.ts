import type { Declaration } from "../schema/declarations.ts";

/** `name: Type`, then perhaps a comma and some words. */
const PLAIN = /^(?<name>\w+|\.\.\.)\s*:\s*(?<type>[\w.|[\]]+)\s*(?:,\s*(?<summary>.*))?$/;
/** The Lua language server's `@param name Type words`. */
const PARAM = /^@param\s+(?<name>\w+|\.\.\.)\??\s+(?<type>\S+)\s*(?<summary>.*)$/;
/** Its `@return Type words` and `@type Type`, whose tags serve as names. */
const TAGGED = /^@(?<name>return|type)\s+(?<type>\S+)\s*(?<summary>.*)$/;

export interface Annotation {
  name: string;
  type: string;
  summary?: string;
}

/** What a run of `---` comments says. */
export interface Notes {
  prose: string[];
  annotations: Annotation[];
}

export function readNotes(comments: string[]): Notes {
  const notes: Notes = { prose: [], annotations: [] };
  for (const comment of comments) {
    const line = comment.replace(/^-+/, "").trim();
    const found = (PLAIN.exec(line) ?? PARAM.exec(line) ?? TAGGED.exec(line))?.groups;
    if (found) {
      const name = line.startsWith("@type") ? "@type" : found.name;
      notes.annotations.push({ name, type: found.type, summary: found.summary || undefined });
    } else if (line !== "" && !line.startsWith("@")) notes.prose.push(line);
  }
  return notes;
}

/** The declaration of a script's own function, from the comments above it. */
export function declarationFrom(name: string, parameters: string[], notes: Notes): Declaration {
  const [summary = "", ...more] = notes.prose;
  const about = (parameter: string) => notes.annotations.find((it) => it.name === parameter);
  return {
    name,
    kind: "function",
    summary,
    description: more.join("\n") || undefined,
    params: parameters.map((parameter) => about(parameter) ?? { name: parameter, type: "any" }),
    returns: notes.annotations
      .filter((it) => it.name === "return")
      .map((it) => ({ type: it.type, summary: it.summary })),
  };
}
