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

  fail(name: string, error: unknown): void {
    this.failed++;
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
  if (report.failed > 0) return 1;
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
  write("stdout", `${report.passed} passed, ${report.failed} failed\n`);
  return report.failed > 0 ? 1 : 0;
}
