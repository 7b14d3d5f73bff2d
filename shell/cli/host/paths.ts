import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The nearest `relative` path that exists in a folder or above it. */
export function findAbove(folder: string, relative: string): string | undefined {
  const candidate = join(folder, relative);
  if (existsSync(candidate)) return candidate;
  return dirname(folder) === folder ? undefined : findAbove(dirname(folder), relative);
}

/** The folder that Retort is installed in, whether this code runs from its source or from dist/. */
export const packageFolder = dirname(findAbove(dirname(fileURLToPath(import.meta.url)), "package.json")!);

export const builtPluginsFolder = join(packageFolder, "dist", "plugins");
