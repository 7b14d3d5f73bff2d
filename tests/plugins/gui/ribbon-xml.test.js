// A folder or zip file with a manifest.xml, Lua files and images is a plugin.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import JSZip from "jszip";
import { folderWith } from "../../shell/cli/support.js";
import { createEngine, errorOf, show } from "../../support/engine.js";
import { root } from "../../support/paths.js";

const BUTTON = '<BUTTON NAME="dry" TITLE="Séchoir"><FUNCTION>std.app.Dry</FUNCTION></BUTTON>';
const PANEL = '<PANEL TITLE="Plant"><ADD>dry</ADD></PANEL>';
const APP = 'require("iuplua") function std.app.Dry() return "séché" end';

const ribbon = (content = BUTTON + PANEL) => `<RIBBON>\n<PAGE TITLE="Apps">\n${content}</PAGE></RIBBON>`;
const folderOf = (files) => folderWith({ "manifest.xml": ribbon(), "dry.lua": APP, ...files });

async function start(t, plugin) {
  const engine = await createEngine({ plugins: [plugin] });
  t.after(() => engine.dispose());
  return engine;
}

test("the example app can be tested without a page", async (t) => {
  const engine = await start(t, join(root, "docs/examples/pasteuriser"));
  const code = `
    std.activeworksheet():write{{0, 60}, {10, 60}, {12, 66.94}}
    std.app.PasteurisationUnits()
    local dialog = std.gui.dialogs()[1]
    iup.GetDialogChild(dialog, "calculate"):action()
    iup.GetDialogChild(dialog, "time").value = "A1:A3"
    iup.GetDialogChild(dialog, "temperature").value = "B1:B3"
    iup.GetDialogChild(dialog, "calculate"):action()
    print(std.activeworksheet()[1][2])`;
  assert.equal(
    await show(engine, code),
    "Pasteurisation units: Select the times and the temperatures first.\n21.0",
  );
});

test("a zip file of the folder installs, and its scripts require each other once", async (t) => {
  const zip = new JSZip()
    .file("plant/manifest.xml", ribbon())
    .file(
      "plant/dry.lua",
      'local shared = require("lib.shared") function std.app.Dry() return shared.runs end',
    )
    .file("plant/lib/shared.lua", "runs = (runs or 0) + 1 return { runs = runs }");
  const folder = folderWith({ "plant.zip": await zip.generateAsync({ type: "uint8array" }) });
  assert.equal(await show(await start(t, join(folder, "plant.zip")), "std.app.Dry(), runs"), "1\t1");
});

test("files saved by Windows are read", async (t) => {
  const utf16 = Buffer.from(`\ufeff${ribbon().replaceAll("\n", "\r\n")}`, "utf16le");
  const engine = await start(t, folderOf({ "manifest.xml": utf16, "dry.lua": Buffer.from(APP, "latin1") }));
  assert.equal(await show(engine, "std.app.Dry()"), "séché");
});

test("a faulty script is named with its line, and the others still work", async (t) => {
  const engine = await start(t, folderOf({ "broken.lua": "\nlocal = 1" }));
  assert.match(await show(engine, "std.app.Dry()"), /^WARNING: .*broken\.lua:2: .*\nséché$/);
});

test("a button whose script has failed says why", async (t) => {
  const engine = await start(t, folderOf({ "dry.lua": `local grid = iup.matrix{}\n${APP}` }));
  assert.match(
    await errorOf(engine, "std.app.Dry()"),
    /do not define std\.app\.Dry.*dry\.lua:1: iup\.matrix is not/,
  );
});

test("a fault in the XML is refused with its line", async () => {
  for (const [xml, message] of [
    [ribbon(PANEL), /manifest\.xml:3: there is no button named "dry"/],
    [ribbon(BUTTON + BUTTON), /manifest\.xml:3: two buttons are named "dry"/],
    [ribbon('<BUTTON NAME="a" TITLE="A"/>'), /needs a FUNCTION/],
    [ribbon(BUTTON.replace("std.app.Dry", "os.exit() --")), /is not a function's name/],
    [ribbon("<SLIDER/>"), /PAGE cannot hold SLIDER/],
    [ribbon("<PANEL>"), /manifest\.xml:3:\d+: unexpected close tag/],
    ["", /manifest\.xml:1:0: document must contain a root/],
  ])
    await assert.rejects(createEngine({ plugins: [folderOf({ "manifest.xml": xml })] }), message);
});
