import { parseArgs } from "node:util";

export const USAGE = `Usage:
  retort                              the prompt
  retort run FILE [ARG...]            run a Lua script
  retort -e CODE                      run Lua code
  retort serve [DIR] [--port N]       serve the workbench, or a built site, on this computer
  retort build DIST --out DIR         write a distribution as a static site
  retort plugin new DIR [--lua-only]  start a plugin
  retort plugin build [DIR]           compile a plugin into DIR/dist, or into --out
  retort plugin test [DIR]            run a plugin's tests and examples
  retort plugin pack [DIR] [--out FILE.zip]

Options:
  --dist NAME_OR_FILE                 the distribution to use (default: full)
  --plugin DIR_OR_ZIP                 add a plugin; may be repeated
  -h, --help                          show this text
  -v, --version                       show the version
`;

const OPTIONS = {
  eval: { type: "string", short: "e" },
  dist: { type: "string" },
  plugin: { type: "string", multiple: true },
  port: { type: "string" },
  out: { type: "string" },
  "lua-only": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export type Options = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];

export interface Arguments {
  options: Options;
  words: string[];
  /** What follows `run FILE`, which belongs to the script. */
  scriptArgs: string[];
}

export function usageError(problem: string): Error {
  return new Error(`${problem}; see retort --help`);
}

export function readArguments(args: string[]): Arguments {
  // Not strict, which would refuse code that starts with a minus sign, and the script's own options.
  const parse = (part: string[]) => parseArgs({ args: part, options: OPTIONS, strict: false, tokens: true });
  const [command, file] = parse(args).tokens.filter((token) => token.kind === "positional");
  const end = command?.value === "run" && file ? file.index + 1 : args.length;
  const { values, positionals, tokens } = parse(args.slice(0, end));

  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(OPTIONS, token.name)) throw usageError(`unknown option ${token.rawName}`);
    const takesValue = OPTIONS[token.name as keyof Options].type === "string";
    const isNextOption = token.name !== "eval" && !token.inlineValue && token.value?.startsWith("--");
    if (takesValue && (token.value === undefined || isNextOption))
      throw usageError(`${token.rawName} needs a value`);
    if (!takesValue && token.value !== undefined) throw usageError(`${token.rawName} takes no value`);
  }
  if (tokens.filter((token) => token.kind === "option" && token.name === "eval").length > 1)
    throw usageError("-e may be given only once");
  return { options: values as Options, words: positionals, scriptArgs: args.slice(end) };
}
