// Installs the package outside the checkout, as its users do.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { findFiles, root, runtimeFile, temporaryFolder } from "../../support/paths.js";
import { codeBlocks } from "./docs.js";
import { folderWith, serve } from "./support.js";

const onUnix = { skip: process.platform === "win32" && "the documented commands are for a Unix shell" };
/** Without what `npm test` sets, which would point npm back at the checkout. */
const environment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local)|GIT_|NODE_TEST)/.test(name),
    ),
  ),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
};

function shell(command, cwd) {
  const env = { ...environment, PATH: join(cwd, "node_modules/.bin") + delimiter + process.env.PATH };
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: "utf8" });
  assert.equal(status, 0, `${command}\n${stdout}${stderr}`);
  return stdout;
}

/** A repository of the project's source as it is now, committed or not. */
function copyOfSource() {
  const copy = temporaryFolder();
  const left = new Set(["node_modules", "dist", "tests", ".git"]);
  for (const name of readdirSync(root).filter((entry) => !left.has(entry))) {
    cpSync(join(root, name), join(copy, name), { recursive: true });
  }
  const author = "-c user.name=Test -c user.email=test@example.invalid -c commit.gpgsign=false";
  shell(`git init -q && git add -A && git ${author} commit -q --no-verify -m Source`, copy);
  return copy;
}

function projectWith(specifier) {
  const project = folderWith({ "package.json": { private: true, type: "module" } });
  shell(`npm install "${specifier}"`, project);
  return project;
}

async function checkServes(t, cwd, args) {
  const { url } = await serve(t, args, { cwd, cli: join(cwd, "node_modules/.bin/retort") });
  assert.match(await (await fetch(url)).text(), /<retort-workbench/);
  const { folders } = await (await fetch(`${url}distribution.json`)).json();
  const runtime = ["worker.js", "lua.wasm"].map(runtimeFile);
  for (const path of ["retort.js", ...runtime, `${folders.std}engine/index.js`]) {
    assert.equal((await fetch(url + path, { method: "HEAD" })).status, 200, path);
  }
}

async function checkRunsAndServes(t, project) {
  folderWith({ "script.lua": "print((std.linspace(0, 4, 3) * 2)[3])" }, project);
  assert.match(shell("retort run script.lua", project), /^8(\.0)?\n$/);
  await checkServes(t, project, []);
}

/** Saves a page's files and runs its commands. Resolves to what they print. */
async function follow(t, page, project) {
  let output = "";
  for (const { file, language, code } of codeBlocks(page)) {
    if (file) folderWith({ [file]: code }, project);
    for (const command of language === "sh" ? code.trim().split("\n") : []) {
      if (command.startsWith("retort serve")) await checkServes(t, project, command.split(" ").slice(2));
      else output += shell(command, project);
    }
  }
  return output;
}

const source = onUnix.skip ? undefined : copyOfSource();

test("installed from a git URL, the package runs a script and serves the workbench", onUnix, async (t) => {
  await checkRunsAndServes(t, projectWith(`git+${pathToFileURL(source)}`));
});

test("installed from npm pack", onUnix, async (t) => {
  symlinkSync(join(root, "node_modules"), join(source, "node_modules"));
  shell("npm pack", source);
  const project = projectWith(
    join(
      source,
      readdirSync(source).find((name) => name.endsWith(".tgz")),
    ),
  );

  await t.test("it runs a script and serves the workbench", (inner) => checkRunsAndServes(inner, project));

  await t.test("docs/cli.md works", async (inner) => {
    assert.match(await follow(inner, "cli.md", project), /^0 0\.5 1 1\.5 2 .*\n0\.785398\n$/);
  });

  await t.test("docs/plugins.md works", async (inner) => {
    assert.match(await follow(inner, "plugins.md", project), /\n5\n[^]*4 passed, 0 failed[^]*Packed signal/);
  });

  await t.test("docs/embedding.md works", async (inner) => {
    assert.match(await follow(inner, "embedding.md", project), /Float64Array\(3\) \[ 2, 4, 6 \]/);
  });

  await t.test("the types check a plugin and a host, and every public entry builds", () => {
    const entries = findFiles("plugins", "/public.ts").flatMap((file) => {
      const [, id, side] = /plugins\/([\w-]+)\/(src|ui)\/public\.ts$/.exec(file) ?? [];
      return id ? `retort-workbench/plugins/${id}${side === "ui" ? "/ui" : ""}` : [];
    });
    const files = {
      "manifest.json": { id: "all", version: "1.0.0", api: "*", ui: "src/all.ts" },
      "src/all.ts": entries.map((entry, i) => `export * as entry${i} from "${entry}";`).join("\n"),
      "src/host.ts": `import type {} from "retort-workbench/elements";
        import type { PluginContext } from "retort-workbench";
        import { Containers } from "retort-workbench/plugins/std";
        declare const context: PluginContext;
        // @ts-expect-error A Vector's data is no string.
        export const data: string = context.services.get(Containers).vector(3).data;
        // @ts-expect-error The detail has no such field.
        document.querySelector("retort-cell")!.addEventListener("retort-output", ({ detail }) => detail.absent);`,
    };
    folderWith(files, join(project, "signal"));
    shell(`"${join(root, "node_modules/.bin/tsc")}" -p signal && retort plugin build signal`, project);
  });

  await t.test("docs/custom-distributions.md works, with no compiler", async (inner) => {
    for (const compiler of ["assemblyscript", "esbuild"])
      rmSync(join(project, "node_modules", compiler), { recursive: true });
    assert.match(
      await follow(inner, "custom-distributions.md", project),
      /^5\n[^]*Plugins: stats, signal, std/,
    );
    assert.equal(findFiles(join(project, "site/plugins/signal"), "kernel.wasm").length, 1);
  });
});
