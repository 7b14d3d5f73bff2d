#!/usr/bin/env node
import { join } from "node:path";
import { parseArgs } from "node:util";
import { messageOf } from "../../kernel/index.ts";
import { diskFiles } from "./host/files.ts";
import { readJsonFile } from "./host/json.ts";
import { packageFolder } from "./host/paths.ts";
import { runScript } from "./run.ts";
import { write } from "./stdio.ts";

const USAGE = `Usage:
  retort                      the prompt
  retort run FILE [ARG...]    run a Lua script
  retort -e CODE              run Lua code

Options:
  --dist NAME_OR_FILE         the distribution to use (default: full)
  --plugin DIR                add a plugin; may be repeated
  -h, --help                  show this text
  -v, --version               show the version
`;

const OPTIONS = {
  eval: { type: "string", short: "e" },
  dist: { type: "string" },
  plugin: { type: "string", multiple: true },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** Splits off what follows `run FILE`, which belongs to the script. */
function splitArguments(args: string[]): [own: string[], script: string[]] {
  const { tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  const [command, file] = tokens.filter((token) => token.kind === "positional");
  const end = command?.value === "run" && file ? file.index + 1 : args.length;
  return [args.slice(0, end), args.slice(end)];
}

async function main(): Promise<number> {
  const [own, args] = splitArguments(process.argv.slice(2));
  const { values, positionals } = parseArgs({ args: own, options: OPTIONS, allowPositionals: true });
  const options = { distribution: values.dist, plugins: values.plugin };
  const [command, file] = positionals;

  if (values.help || values.version) {
    const { version } = readJsonFile(join(packageFolder, "package.json")) as { version: string };
    write("stdout", values.help ? USAGE : `Retort ${version}\n`);
    return 0;
  }
  if (values.eval !== undefined) return runScript({ code: values.eval, args: positionals }, options);
  if (command === undefined) return (await import("./prompt/index.ts")).runPrompt(options);
  if (command !== "run") throw new Error(`unknown command "${command}"; see retort --help`);
  if (file === undefined) throw new Error("run needs the name of a Lua file");
  return runScript({ code: diskFiles(".").read(file), file, args }, options);
}

try {
  process.exitCode = await main();
} catch (error) {
  write("stderr", `retort: ${messageOf(error)}\n`);
  process.exitCode = 1;
}
