import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The files under a folder of the project whose names end so, in order. */
export function findFiles(folder, ending) {
  const names = readdirSync(resolve(root, folder), { recursive: true });
  return names
    .filter((name) => name.endsWith(ending) && !name.includes("node_modules"))
    .map((name) => resolve(root, folder, name))
    .sort();
}

/** The path in a site of one of the engine's files, whose folder is named after its content. */
export function runtimeFile(name) {
  return relative(join(root, "dist/web"), findFiles("dist/web", `${sep}${name}`)[0]).replaceAll(sep, "/");
}

const temporaryFolders = [];
process.on("exit", () =>
  temporaryFolders.forEach((folder) => rmSync(folder, { recursive: true, force: true })),
);

/** An empty folder that is removed when the process ends. */
export function temporaryFolder() {
  temporaryFolders.push(mkdtempSync(join(tmpdir(), "retort-")));
  return temporaryFolders.at(-1);
}
