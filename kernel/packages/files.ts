import { messageOf } from "../errors.ts";
import { callingFiles } from "../plugin-source.ts";
import { validateManifest, type Manifest } from "../schema/manifest.ts";

/** A package's files by their paths, which are relative and use forward slashes. */
export type PackageFiles = Map<string, Uint8Array>;

export const MANIFEST_FILE = "manifest.json";
export const MAX_PACKAGE_BYTES = 100_000_000;
export const MAX_PACKAGE_FILES = 10_000;

/** Whether a path names something inside the folder that it starts from, on every system and in a URL. */
export function staysInside(path: string): boolean {
  const isName = (part: string) => !/^((\.|%2e){0,2} *)$/i.test(part);
  return !/[\\:\p{Cc}]/u.test(path) && path.split("/").every(isName);
}

/** Refuses a package that is past the limits. */
export function checkSize(label: string, count: number, bytes: number): void {
  if (count > MAX_PACKAGE_FILES) throw new Error(`${label}: holds more than ${MAX_PACKAGE_FILES} files`);
  if (bytes > MAX_PACKAGE_BYTES)
    throw new Error(`${label}: unpacks to more than ${MAX_PACKAGE_BYTES / 1e6} MB`);
}

export function fileOf(files: PackageFiles, path: string): Uint8Array {
  const bytes = files.get(path);
  if (!bytes) throw new Error(`${path}: No such file or directory`);
  return bytes;
}

function iconsIn(contribution: unknown): string[] {
  if (typeof contribution !== "object" || contribution === null) return [];
  return Object.entries(contribution).flatMap(([key, value]) =>
    key === "icon" && typeof value === "string" ? [value] : iconsIn(value),
  );
}

function scriptsOf({ engine, ui, importers }: Manifest): string[] {
  return [engine, ui, ...Object.values(importers)].filter((path) => path !== undefined);
}

/** Whether a plugin runs JavaScript, and so has the full rights of the page or process. */
export function hasJavaScript(manifest: Manifest): boolean {
  return scriptsOf(manifest).length > 0;
}

/** The files that a built manifest names, apart from its data, which may be folders. */
function namedFiles(manifest: Manifest): string[] {
  const modules = Object.values(manifest.wasm).flatMap(({ path, exports }) =>
    typeof exports === "string" ? [path, exports] : [path],
  );
  const icons = iconsIn(manifest.contributes).filter((icon) => !icon.startsWith("data:image/"));
  const declarations = new Set([...manifest.help, ...callingFiles(manifest)]);
  return [...declarations, ...manifest.lua, ...modules, ...scriptsOf(manifest), ...icons];
}

/** Refuses a built manifest that points outside its plugin, or at a file that `exists` denies. */
export function checkPaths(manifest: Manifest, label: string, exists: (path: string) => boolean): void {
  const named = namedFiles(manifest);
  const outside = [...named, ...Object.values(manifest.data)].find((path) => !staysInside(path));
  if (outside !== undefined) throw new Error(`${label}: the path "${outside}" leaves the plugin's folder`);
  const missing = named.find((path) => !exists(path));
  if (missing !== undefined) throw new Error(`${label}: names the file "${missing}", which is missing`);
}

/** The checked manifest of a built plugin. `label` names the package in errors. */
export function manifestOf(files: PackageFiles, label: string): Manifest {
  const file = `${label}/${MANIFEST_FILE}`;
  let content: unknown;
  try {
    content = JSON.parse(new TextDecoder().decode(fileOf(files, MANIFEST_FILE)));
  } catch (error) {
    throw new Error(`${file}: not valid JSON: ${messageOf(error)}`, { cause: error });
  }
  const manifest = validateManifest(content, file);
  if (!manifest.format)
    throw new Error(`${label}: holds a plugin's source; make the zip with "retort plugin pack"`);
  checkPaths(manifest, file, (path) => files.has(path));
  return manifest;
}
