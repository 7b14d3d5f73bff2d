import assert from "node:assert/strict";
import { test } from "node:test";
import { Charts } from "../../../plugins/plotter/src/charts.ts";

test("no chart opens past the limit, and those that are open stay", () => {
  const charts = Object.assign(new Charts(), { most: 2 });
  assert.deepEqual([charts.open({}), charts.open({})], [1, 2]);
  assert.throws(() => charts.open({}), /2 charts are open, which is the limit; std\.closechart/);
  assert.equal(charts.list().length, 2);
});
