// Makes a plugin of a folder that holds a manifest.xml, Lua files and images.
import type { ManifestInput, PackageFiles } from "retort-workbench";
import { contributionsOf } from "./contributions.ts";
import { decode, readRibbon, RIBBON_FILE } from "./ribbon.ts";
import start from "./start.lua";

const IMAGE = /\.(png|svg|jpe?g|gif|bmp|ico|webp)$/i;

/** The suffix keeps a folder named "stats" from replacing the plugin of that name. */
function idOf(name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const ascii = words.join("-").replace(/[^a-z0-9-]/gu, (letter) => letter.codePointAt(0)!.toString(36));
  return `${ascii}-apps`.replace(/^[^a-z]/, "x$&");
}

export function convert(given: PackageFiles, name: string): PackageFiles {
  const encode = (text: string) => new TextEncoder().encode(text);
  const paths = [...given.keys()].filter((path) => !/(^|\/)(\.|__MACOSX\/)/.test(path)).toSorted();
  const scripts = new Map(
    paths.filter((path) => path.endsWith(".lua")).map((path) => [path, decode(given.get(path)!)]),
  );

  // These files come from Windows, where case and the kind of slash do not matter.
  function iconOf(written: string): string | undefined {
    const wanted = written
      .replaceAll("\\", "/")
      .replace(/^\.?\//, "")
      .toLowerCase();
    const path = paths.find((candidate) => candidate.toLowerCase() === wanted && IMAGE.test(candidate));
    return path && `apps/${path}`;
  }

  const id = idOf(name);
  const contributes = contributionsOf(readRibbon(given.get(RIBBON_FILE)!), id, iconOf);
  // A button may also call a function that another plugin provides.
  const words = new Set([...scripts.values()].flatMap((source) => source.match(/\w+/g) ?? []));
  const functions = new Set(contributes.commands.map((command) => command.lua!));
  const provides = [...functions].filter((lua) => words.has(lua.split(".").at(-1)!));
  const manifest: ManifestInput = {
    format: 1,
    id,
    name,
    version: "1.0.0",
    description: `Apps from a ${RIBBON_FILE}.`,
    api: "^1.0.0",
    dependencies: { gui: "^1.0.0" },
    provides,
    lua: ["lua/start.lua"],
    data: { apps: "apps", files: "files.txt", functions: "functions.txt" },
    contributes,
  };
  const contentOf = (path: string) => (scripts.has(path) ? encode(scripts.get(path)!) : given.get(path)!);
  return new Map([
    ["manifest.json", encode(JSON.stringify(manifest))],
    ["lua/start.lua", encode(start)],
    ["files.txt", encode(paths.join("\n"))],
    ["functions.txt", encode(provides.join("\n"))],
    ...paths.map((path) => [`apps/${path}`, contentOf(path)] as const),
  ]);
}
