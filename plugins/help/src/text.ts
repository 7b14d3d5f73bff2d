// Help pages as plain text.
import { describeParameter, signaturesOf, type Declaration } from "retort-workbench";
import { membersOf, nearMisses, search } from "./search.ts";

const WIDTH = 100;
const MOST_RESULTS = 25;

/** Breaks text into lines. The first starts with `label`, and the rest line up after it. */
function wrap(text: string, label = ""): string {
  const lines = [""];
  for (const word of text.trim().split(/\s+/)) {
    const line = lines.pop()!;
    if (line !== "" && label.length + line.length + word.length >= WIDTH) lines.push(line, word);
    else lines.push(line === "" ? word : `${line} ${word}`);
  }
  return (label + lines.join(`\n${" ".repeat(label.length)}`)).trimEnd();
}

function columns(rows: [label: string, text: string][]): string {
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, text]) => wrap(text, `  ${label.padEnd(width)}  `)).join("\n");
}

function listOf(declarations: Declaration[]): string {
  return columns(declarations.map(({ name, summary }) => [name, summary]));
}

function section(title: string, body: string | undefined): string | undefined {
  return body ? `${title}\n${body}` : undefined;
}

export function pageText(declaration: Declaration, all: Declaration[] = []): string {
  const { name, summary, description = "", params, returns, example } = declaration;
  const parts = [
    signaturesOf(declaration).join("\n"),
    ...[summary, ...description.split(/\n{2,}/)].map((paragraph) => wrap(paragraph)),
    section(
      "Arguments",
      columns(params.map((param) => [`${param.name}: ${param.type}`, describeParameter(param)])),
    ),
    section("Returns", columns(returns.map((result) => [result.type, result.summary ?? ""]))),
    section("Example", example?.trimEnd().replace(/^(?=.)/gm, "  ")),
    section("Members", listOf(membersOf(name, all))),
  ];
  return parts.filter(Boolean).join("\n\n");
}

/** A page, a library's contents, or undefined if the name is neither. */
export function topicText(topic: string, all: Declaration[]): string | undefined {
  const found =
    all.find(({ name }) => name === topic) ?? all.find(({ name }) => name === topic.replace(".", ":"));
  return found ? pageText(found, all) : section(topic, listOf(membersOf(topic, all)));
}

export function searchText(query: string, all: Declaration[]): string {
  const found = search(query, all);
  if (found.length === 0) {
    const guesses = listOf(nearMisses(query, all).slice(0, 5));
    return `There is no help on "${query}".${guesses && ` Did you mean:\n${guesses}`}`;
  }
  const rest = found.length > MOST_RESULTS ? `\n  and ${found.length - MOST_RESULTS} more` : "";
  return `Help that mentions "${query}":\n${listOf(found.slice(0, MOST_RESULTS))}${rest}`;
}

export function overviewText(all: Declaration[]): string {
  const types = all.filter(({ kind }) => kind === "type").map(({ name }) => name);
  const owners = all.flatMap(({ name }) => /^(\w+)\./.exec(name)?.[1] ?? []);
  const libraries = [...new Set(owners)].filter((name) => !types.includes(name));
  const usage = columns([
    ['help("string.format")', "The page of a function. The function itself will do too."],
    ['help("math")', "What a library or a type holds."],
    ['help("square root")', "A search."],
  ]);
  const lists = columns([
    ["Libraries", libraries.sort().join(", ")],
    ["Types", types.sort().join(", ")],
  ]);
  return `${usage}\n\n${lists}`;
}
