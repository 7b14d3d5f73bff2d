import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { cliPath, retort } from "../../support/cli.js";
import { root, temporaryFolder } from "../../support/paths.js";

// Plugins in temporary folders share the checkout's compiled WebAssembly.
process.env.RETORT_CACHE ??= join(root, "node_modules/.cache/retort");

const PATIENCE_MS = 60_000;

/** Writes files into a folder, by default a new one. An object is written as JSON. */
export function folderWith(files, folder = temporaryFolder()) {
  for (const [path, content] of Object.entries(files)) {
    const isRaw = typeof content === "string" || ArrayBuffer.isView(content);
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}

/** The files of a built plugin whose global `<id>` is the value of a Lua expression. */
export function valuePlugin(id, expression, manifest = {}) {
  return {
    "manifest.json": JSON.stringify({
      format: 1,
      id,
      version: "1.0.0",
      api: "^1.0.0",
      provides: [id],
      lua: ["lua/init.lua"],
      ...manifest,
    }),
    "lua/init.lua": `local plugin = ...\nplugin.provide("${id}", ${expression})`,
  };
}

/** The output of a command that must succeed. */
export function succeed(args, options) {
  const { status, stdout, stderr } = retort(args, options);
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

/** The message of a command that must fail. */
export function refusal(args, options) {
  const { status, stderr } = retort(args, options);
  assert.equal(status, 1, `expected retort ${args.join(" ")} to fail`);
  return stderr;
}

/** Starts a process that ends with the test. `expect` waits for its next output that matches. */
export function converse(t, command, args, options) {
  const child = spawn(command, args, options);
  const exited = once(child, "close");
  let unread = "";
  t.after(() => child.kill());
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      unread += text;
      child.emit("output");
    });
  }
  return {
    type: (text) => child.stdin.write(text),
    status: async () => (await exited)[0],
    async expect(pattern) {
      const signal = AbortSignal.timeout(PATIENCE_MS);
      while (!pattern.test(unread)) {
        const more = once(child, "output", { signal }).then(
          () => true,
          () => false,
        );
        const goesOn = await Promise.race([more, exited.then(() => false)]);
        assert.ok(goesOn, `expected ${pattern} in ${JSON.stringify(unread)}`);
      }
      const match = pattern.exec(unread);
      unread = unread.slice(match.index + match[0].length);
      return match;
    },
  };
}

/** Starts `retort serve` on a free port. */
export async function serve(t, args, { cli = cliPath, ...options } = {}) {
  const server = converse(t, process.execPath, [cli, "serve", "--port", "0", ...args], options);
  const [url] = await server.expect(/http:\/\/127\.0\.0\.1:\d+\//);
  return { ...server, url };
}
