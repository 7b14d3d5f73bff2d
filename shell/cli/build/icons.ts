import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { diskFiles } from "../host/files.ts";
import type { FileSet } from "./folders.ts";

type Shape = [tag: string, attributes: Record<string, string>];

const OUTLINE =
  "viewBox='0 0 24 24' fill='none' stroke='black' stroke-width='1.75' stroke-linecap='round' stroke-linejoin='round'";

/** A data URL, so that the ribbon shows with no further request. The page uses it as a mask, in the text's colour. */
async function lucideIcon(name: string): Promise<string> {
  const library = dirname(createRequire(import.meta.url).resolve("lucide/package.json"));
  const file = join(library, "dist", "esm", "icons", `${name}.mjs`);
  if (!existsSync(file)) throw new Error(`there is no Lucide icon named "${name}"`);
  const { default: shapes } = (await import(pathToFileURL(file).href)) as { default: Shape[] };
  const elements = shapes.map(([tag, attributes]) => {
    const pairs = Object.entries(attributes).map(([key, value]) => `${key}='${value}'`);
    return `<${tag} ${pairs.join(" ")}/>`;
  });
  return `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' ${OUTLINE}>${elements.join("")}</svg>`;
}

/** Rewrites every `icon` inside some contributions. Image files are added to `files`. */
export async function buildIcons(contribution: unknown, base: string, files: FileSet): Promise<void> {
  if (typeof contribution !== "object" || contribution === null) return;
  for (const inner of Object.values(contribution)) await buildIcons(inner, base, files);
  if (!("icon" in contribution) || typeof contribution.icon !== "string") return;

  const { icon } = contribution;
  if (icon.startsWith("data:")) return;
  if (extname(icon) === "") {
    contribution.icon = await lucideIcon(icon);
    return;
  }
  const path = `icons/${icon.replace(/^(\.\.?\/)+/, "").replaceAll("/", "-")}`;
  files.set(path, diskFiles(".").read(resolve(base, icon)));
  contribution.icon = path;
}
