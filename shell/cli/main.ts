#!/usr/bin/env node
import { join } from "node:path";
import { messageOf } from "../../kernel/index.ts";
import { readArguments, USAGE, usageError, type Arguments, type Options } from "./arguments.ts";
import type { CreateOptions } from "./host/engine.ts";
import { readJsonFile, readBytes } from "./host/json.ts";
import { packageFolder } from "./host/paths.ts";
import { write } from "./stdio.ts";

interface Command {
  options: (keyof Options)[];
  /** What the word after the command stands for, if the command must have one. */
  needs?: string;
  /** Resolves to the exit status, or to nothing for success. Each command loads only its own code. */
  run(target: string | undefined, args: Arguments): Promise<number | void>;
}

const engineOptions = ({ dist, plugin }: Options): CreateOptions => ({ distribution: dist, plugins: plugin });
const pluginTools = () => import("./commands/plugin.ts");

const COMMANDS: Record<string, Command> = {
  "": {
    options: ["dist", "plugin"],
    run: async (_, { options }) => (await import("./prompt/index.ts")).runPrompt(engineOptions(options)),
  },
  "-e": {
    options: ["eval", "dist", "plugin"],
    async run(_, { options, words }) {
      const { runScript } = await import("./commands/run.ts");
      return runScript({ code: options.eval!, args: words }, engineOptions(options));
    },
  },
  run: {
    options: ["dist", "plugin"],
    needs: "the name of a Lua file",
    async run(file, { options, scriptArgs }) {
      const { runScript } = await import("./commands/run.ts");
      return runScript({ code: readBytes(file!), file, args: scriptArgs }, engineOptions(options));
    },
  },
  serve: {
    options: ["dist", "plugin", "port"],
    run: async (folder, { options }) => (await import("./commands/serve.ts")).serve(folder, options),
  },
  build: {
    options: ["out", "plugin"],
    needs: "a distribution's name or file",
    run: async (distribution, { options }) =>
      (await import("./commands/build.ts")).build(distribution!, options),
  },
  "plugin new": {
    options: ["lua-only"],
    needs: "the name of a folder",
    run: async (folder, { options }) => (await import("./commands/scaffold.ts")).scaffold(folder!, options),
  },
  "plugin build": {
    options: ["out"],
    run: async (folder, { options }) => (await pluginTools()).build(folder ?? ".", options),
  },
  "plugin pack": {
    options: ["out"],
    run: async (folder, { options }) => (await pluginTools()).pack(folder ?? ".", options),
  },
  "plugin test": {
    options: ["dist", "plugin"],
    run: async (folder, { options }) =>
      (await import("./commands/test.ts")).testPlugin(folder ?? ".", options),
  },
};

async function main(args: Arguments): Promise<number | void> {
  const { options, words } = args;
  if (options.help) return write("stdout", USAGE);
  if (options.version) {
    const { version } = readJsonFile(join(packageFolder, "package.json")) as { version: string };
    return write("stdout", `Retort ${version}\n`);
  }

  const rest = options.eval === undefined ? [...words] : ["-e"];
  const name = rest.splice(0, rest[0] === "plugin" ? 2 : 1).join(" ");
  if (name === "plugin") throw usageError("plugin needs one of new, build, test and pack");
  if (name.endsWith(".lua")) throw new Error(`unknown command "${name}"; to run it, use retort run ${name}`);
  if (!Object.hasOwn(COMMANDS, name)) throw usageError(`unknown command "${name}"`);
  const command = COMMANDS[name];
  const stray = Object.keys(options).find((option) => !command.options.includes(option as keyof Options));
  if (stray) throw usageError(`${name || "the prompt"} does not take --${stray}`);
  if (command.needs && rest.length === 0) throw usageError(`${name} needs ${command.needs}`);
  if (rest.length > 1) throw usageError(`unexpected argument "${rest[1]}"`);
  return command.run(rest[0], args);
}

try {
  process.exitCode = (await main(readArguments(process.argv.slice(2)))) ?? 0;
} catch (error) {
  write("stderr", `retort: ${messageOf(error)}\n`);
  process.exitCode = 1;
}
