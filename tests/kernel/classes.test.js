import assert from "node:assert/strict";
import { test } from "node:test";
import { firstBlock } from "../shell/cli/docs.js";
import { show } from "../support/engine.js";
import { engineWith, writePlugin } from "../support/plugins.js";
import { transform } from "esbuild";

test("the engine module in the plugin guide works", async (t) => {
  const { code } = await transform(firstBlock("plugins.md", "ts"), { loader: "ts" });
  const functions = ["Tally.new", { name: "Tally:add", params: [{ name: "amount", type: "number" }] }];
  const engine = await engineWith(t, writePlugin("tally", { functions, engine: code }));
  assert.equal(await show(engine, "local t = Tally.new() t:add(2) t:add(0.5) return t.total"), "2.5");
});

test("an owner is finalized only once Lua has let go of its parts", async (t) => {
  const plugin = writePlugin("parts", {
    functions: ["newPart", "isFreed"],
    engine: `class Whole {}
      class Part { whole = new Whole(); }
      export function activate({ lua }) {
        let freed = false;
        lua.defineClass({ name: "Whole", class: Whole, finalize: () => (freed = true) });
        lua.defineClass({ name: "Part", class: Part, owner: (part) => part.whole });
        lua.define("newPart", () => new Part());
        lua.define("isFreed", () => freed);
      }`,
  });
  const engine = await engineWith(t, plugin);
  assert.equal(await show(engine, "part = newPart() collectgarbage() return isFreed()"), "false");
  assert.equal(await show(engine, "part = nil collectgarbage() return isFreed()"), "true");
});
