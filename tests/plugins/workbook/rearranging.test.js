import assert from "node:assert/strict";
import { test } from "node:test";
import { continuationOf } from "../../../plugins/workbook/src/model/fill.ts";
import { sortedIndices } from "../../../plugins/workbook/src/model/merge-sort.ts";
import { STEP, atOnce } from "../../../plugins/workbook/src/model/steps.ts";
import { Store } from "../../../plugins/workbook/src/model/store.ts";
import { isoText, parseIsoDate } from "../../../plugins/workbook/src/text/date.ts";
import { inSteps } from "../../../plugins/workbook/ui/progress.ts";
import { seeded } from "../../support/random.js";

test("the sort that can be paused agrees with the built-in one, ties included", () => {
  const random = seeded(4);
  for (const count of [0, 1, 2, 3, 100, STEP - 1, STEP, 3 * STEP + 1]) {
    const values = Array.from({ length: count }, () => random(50));
    const compare = (i, j) => values[i] - values[j];
    assert.deepEqual([...atOnce(sortedIndices(count, compare))], [...values.keys()].sort(compare));
  }
});

test("a sort pauses after each step's worth of comparisons", () => {
  let comparisons = 0;
  const compare = (i, j) => {
    comparisons++;
    return (i % 7) - (j % 7);
  };
  let last = 0;
  for (const fraction of sortedIndices(5 * STEP, compare)) {
    assert.ok(comparisons <= 2 * STEP && fraction >= last && fraction < 1);
    [comparisons, last] = [0, fraction];
  }
  assert.ok(last > 0.9);
});

test("long work gives no result once it is cancelled, or the cells have been edited", async () => {
  const store = new Store();
  const book = store.addBook();
  const cancelling = new AbortController();
  const context = { progress: (_, work) => work({ signal: cancelling.signal, report() {} }) };
  function* steps(meanwhile) {
    meanwhile();
    yield 0.5;
    return "sorted";
  }
  const during = (meanwhile) => inSteps({ context, store, book }, "Sorting", steps(meanwhile));
  assert.equal(await during(() => store.select(store.resolve("B2"))), "sorted");
  const edit = () => store.write({ ...book.current.ref, row: 0, col: 0 }, { columns: [[1]] });
  await assert.rejects(during(edit), /Sorting was given up/);
  assert.equal(await during(() => cancelling.abort()), undefined);
});

test("the fill handle continues numbers, dates and numbered names", () => {
  const nextTwo = (values, format) => [0, 1].map((i) => continuationOf(values, format)(values.length + i));
  const nextDates = (...dates) =>
    nextTwo(
      dates.map((date) => parseIsoDate(date).value),
      "yyyy-mm-dd",
    ).map(isoText);
  assert.deepEqual(nextTwo([0.1, 0.2]), [0.3, 0.4]);
  assert.deepEqual(nextTwo([5]), [5, 5]);
  assert.deepEqual(nextTwo([1, 2, 4]), [1, 2]);
  assert.deepEqual(nextTwo(["S08"]), ["S09", "S10"]);
  assert.deepEqual(nextTwo(["Run 2", "Run 4"]), ["Run 6", "Run 8"]);
  assert.deepEqual(nextTwo(["A1", "B1"]), ["A1", "B1"]);
  assert.deepEqual(nextTwo(["007", undefined]), ["007", undefined]);
  assert.deepEqual(nextDates("2024-02-28"), ["2024-02-29", "2024-03-01"]);
  assert.deepEqual(nextDates("2024-01-01", "2024-01-08"), ["2024-01-15", "2024-01-22"]);
  assert.deepEqual(nextDates("2024-01-01", "2024-02-01"), ["2024-03-01", "2024-04-01"]);
  assert.deepEqual(nextDates("2023-11-30", "2023-12-31"), ["2024-01-31", "2024-02-29"]);
  assert.deepEqual(nextDates("09:00"), ["10:00", "11:00"]);
});
