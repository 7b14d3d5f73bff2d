import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { FileSet } from "./folders.ts";

const PACKAGE_FOLDER = /^.*node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  return [`======== ${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** Minifying drops the notices that licences ask a copy to keep, so they go in a file beside it. */
export function addLicences(files: FileSet, folder: string, sources: readonly string[]): FileSet {
  // A bundler writes `namespace:path` for what it has replaced or left out.
  const onDisk = sources.filter((source) => !/^[^/\\]{2,}:/.test(source));
  const packages = new Set(onDisk.flatMap((source) => PACKAGE_FOLDER.exec(source)?.[0] ?? []));
  if (packages.size === 0) return files;
  const notices = new Set([...packages].map(noticeOf).sort());
  return files.set(`${folder}/LICENCES.txt`, Buffer.from(`${[...notices].join("\n\n")}\n`));
}
