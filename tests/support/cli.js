import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root } from "./paths.js";

export const cliPath = join(root, "dist/retort.js");

/** Runs the built `retort` command to its end. The options are spawnSync's, such as `input` and `cwd`. */
export function retort(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cliPath, ...args], {
    encoding: "utf8",
    ...options,
  });
  return { status, stdout, stderr };
}
