import assert from "node:assert/strict";
import { test } from "node:test";
import { openWorkbench } from "../support/browser.js";

test("a fluid's file and the USDA table are fetched only when they are used", async (t) => {
  const workbench = await openWorkbench(t, { plugins: ["food", "thermofluid"] });
  const fetched = [];
  workbench.context.on("request", (request) => {
    const file = /\/data\/.*?([\w-]+\.(json|tsv))/.exec(request.url())?.[1];
    if (file) fetched.push(file);
  });

  assert.equal(await workbench.show("Food.new{water=30, CHO=70}:aw()"), "0.750704");
  assert.equal(await workbench.show('ThermoFluid.new("water"):get{P=10}.T'), "45.8063");
  assert.deepEqual(fetched, ["Water.json"]);
  assert.equal(await workbench.show('Food.search("whole milk")[1].id'), "01077");
  assert.deepEqual(fetched, ["Water.json", "sr28.tsv"]);
});
