import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { messageOf } from "../../../kernel/index.ts";
import { readDeclarations } from "../../../kernel/plugin-source.ts";
import type { Options } from "../arguments.ts";
import { isFolder, listFiles } from "../build/folders.ts";
import { loadDistribution, type LoadedDistribution } from "../host/distribution.ts";
import { startEngine } from "../host/engine.ts";
import { write } from "../stdio.ts";
import { mustRun, testsIn } from "../testing/suite.ts";

/** The smallest distribution, so that a dependency which the manifest leaves out is noticed. */
const TEST_DISTRIBUTION = "minimal";

class Report {
  passed = 0;
  failed = 0;
  /** The names that failing code found to be nil. */
  readonly missingNames = new Set<string>();

  fail(name: string, error: unknown): void {
    this.failed++;
    const missing = /a nil value \(\w+ '(\w+)'\)/.exec(messageOf(error))?.[1];
    if (missing) this.missingNames.add(missing);
    write("stdout", `FAIL  ${name}\n${messageOf(error).replace(/^/gm, "      ")}\n`);
  }

  async check(name: string, test: () => Promise<unknown>): Promise<void> {
    try {
      await test();
    } catch (error) {
      return this.fail(name, error);
    }
    this.passed++;
    write("stdout", `ok    ${name}\n`);
  }
}

/** Runs code in a new engine and an empty folder, once the plugin has started. */
async function runAlone(distribution: LoadedDistribution, id: string, code: string): Promise<void> {
  const cwd = mkdtempSync(join(tmpdir(), "retort-example-"));
  const engine = await startEngine(distribution, { cwd });
  try {
    engine.activate(id);
    await mustRun(engine, code);
  } finally {
    engine.dispose();
    rmSync(cwd, { recursive: true, force: true });
  }
}

function testFiles(folder: string): { name: string; file: string }[] {
  const tests = join(folder, "tests");
  return existsSync(tests) ? listFiles(tests).filter(({ name }) => name.endsWith(".test.lua")) : [];
}

/** Names the built-in plugins that have what the tests missed, since only dependencies are there during a test. */
async function suggestDependencies(
  { plugins }: LoadedDistribution,
  missingNames: Set<string>,
): Promise<void> {
  const present = new Set(plugins.map(({ source }) => source.manifest.id));
  for (const { source } of (await loadDistribution()).plugins) {
    const { id, version, provides } = source.manifest;
    const name = provides.find((provided) => missingNames.has(provided.replace(/^std\./, "").split(".")[0]));
    if (!name || present.has(id)) continue;
    const addition = `"dependencies": { "${id}": "^${version}" }`;
    write("stdout", `${name} comes from the plugin "${id}". To use it, put ${addition} in manifest.json.\n`);
  }
}

/** Starts a plugin, then runs the examples in its help and the files `tests/**.test.lua`. */
export async function testPlugin(path: string, options: Options): Promise<number> {
  const distribution = await loadDistribution(options.dist ?? TEST_DISTRIBUTION, [
    ...(options.plugin ?? []),
    resolve(path),
  ]);
  const { source } = distribution.plugins.find((plugin) => plugin.path === resolve(path))!;
  const { id } = source.manifest;
  const report = new Report();

  await report.check(`${id} starts`, () => runAlone(distribution, id, ""));
  if (report.failed > 0) {
    await suggestDependencies(distribution, report.missingNames);
    return 1;
  }
  for (const { name, example } of readDeclarations(source)) {
    if (example) await report.check(`the example of ${name}`, () => runAlone(distribution, id, example));
  }
  for (const { name, file } of testFiles(isFolder(path) ? path : dirname(path))) {
    try {
      for await (const test of testsIn(file, await startEngine(distribution, { cwd: dirname(file) }))) {
        await report.check(`${name}: ${test.name}`, test.run);
      }
    } catch (error) {
      report.fail(name, error);
    }
  }
  await suggestDependencies(distribution, report.missingNames);
  write("stdout", `${report.passed} passed, ${report.failed} failed\n`);
  return report.failed > 0 ? 1 : 0;
}
