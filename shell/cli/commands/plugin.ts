import { dirname, join } from "node:path";
import { checkSize } from "../../../kernel/packages/files.ts";
import type { Options } from "../arguments.ts";
import { isFolder } from "../build/folders.ts";
import { loadDistribution } from "../host/distribution.ts";
import { diskFiles } from "../host/files.ts";
import { openPlugin } from "../host/plugins.ts";
import { write } from "../stdio.ts";
import { describeFiles, totalBytes, writeOutput } from "./output.ts";

async function compile(path: string) {
  // The shipped plugins may know how to import a folder of another kind.
  const plugin = await openPlugin(path, (await loadDistribution()).plugins);
  const files = plugin.files();
  checkSize(path, files.size, totalBytes(files));
  return { manifest: plugin.source.manifest, files };
}

export async function build(path: string, { out }: Options): Promise<void> {
  const { manifest, files } = await compile(path);
  const folder = out ?? join(isFolder(path) ? path : dirname(path), "dist");
  writeOutput(folder, files);
  write("stdout", `Built ${manifest.id} ${manifest.version} in ${folder} (${describeFiles(files)})\n`);
}

export async function pack(path: string, { out }: Options): Promise<void> {
  const { manifest, files } = await compile(path);
  const { writeZip } = await import("../../../kernel/packages/zip.ts");
  const file = out ?? `${manifest.id}-${manifest.version}.zip`;
  const disk = diskFiles(".");
  disk.makeFolder(dirname(file));
  disk.write(file, await writeZip(files));
  write("stdout", `Packed ${manifest.id} ${manifest.version} as ${file} (${describeFiles(files)})\n`);
}
