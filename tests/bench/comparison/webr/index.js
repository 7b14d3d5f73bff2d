import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bestOf, RUNS, timeStart } from "../../timing.js";

const folder = fileURLToPath(new URL(".", import.meta.url));
const FIRST_RESULT = `
  const { WebR } = await import("webr");
  const webR = new WebR();
  await webR.init();
  console.log(String(await webR.evalRNumber("sum(c(40, 2))")));
  process.exit();`;

export const isInstalled = existsSync(`${folder}node_modules/webr`);

export function timeWebRStart() {
  return timeStart(process.execPath, ["-e", `(async () => {${FIRST_RESULT}})()`], { cwd: folder });
}

/** Resolves to the version of R, a function that times a task, and one that ends it all. */
export async function openWebR() {
  const { WebR } = await import("webr");
  const webR = new WebR();
  await webR.init();
  async function time({ r, size, repeats = 1 }) {
    const { setup, code, check } = r(size);
    await webR.evalRVoid(
      `rm(list = ls()); gc(); set.seed(1); ${setup}; task <- function() { ${code} }; task()`,
    );
    const batch = await bestOf(RUNS, () => webR.evalRVoid(`for (k in 1:${repeats}) task()`));
    assert.ok(await webR.evalRBoolean(check), `webR fails ${check}`);
    return batch / repeats;
  }
  return { version: `webR ${webR.version}, R ${webR.versionR}`, time, close: () => webR.close() };
}
