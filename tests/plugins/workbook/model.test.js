import assert from "node:assert/strict";
import { test } from "node:test";
import { Scope } from "../../../kernel/index.ts";
import { formatAddress, parseAddress } from "../../../plugins/workbook/src/model/address.ts";
import { MAX_ROWS, shiftArea } from "../../../plugins/workbook/src/model/area.ts";
import { Column } from "../../../plugins/workbook/src/model/column.ts";
import { History } from "../../../plugins/workbook/src/model/history.ts";
import { Runs } from "../../../plugins/workbook/src/model/runs.ts";
import { Store } from "../../../plugins/workbook/src/model/store.ts";
import { serveEngine } from "../../../plugins/workbook/src/sync/authority.ts";
import { Replica } from "../../../plugins/workbook/src/sync/replica.ts";
import { seeded } from "../../support/random.js";
import { contentOf, editAnything, editSheets, stateOf } from "./random-edits.js";

test("runs behave as a plain list under random splices", () => {
  const random = seeded(1);
  const runs = new Runs(0);
  const list = new Array(2000).fill(0);
  for (let step = 0; step < 300; step++) {
    const [at, removed, added, first, second] = [random(30), random(5), random(5), random(3), random(3)];
    runs.splice(at, removed, added, { starts: [0, 2], values: [first, second] });
    list.splice(at, removed, ...Array.from({ length: added }, (_, i) => (i < 2 ? first : second)));
    assert.deepEqual(
      list.slice(0, 80).map((_, i) => runs.get(i)),
      list.slice(0, 80),
    );
    assert.ok(runs.values.every((value, i) => value !== runs.values[i - 1]));
  }
});

test("a column behaves as a plain list across the edges of its pages", () => {
  const random = seeded(2);
  const column = new Column();
  const list = new Array(9000).fill(undefined);
  for (let step = 0; step < 120; step++) {
    const [at, count, choice] = [random(1600), 1 + random(700), random(5)];
    if (choice < 2) {
      const values = Array.from({ length: count }, (_, i) =>
        choice ? i : [undefined, "text", i][random(3)],
      );
      column.write(at, choice ? Float64Array.from(values) : values);
      list.splice(at, count, ...values);
    } else if (choice === 2) {
      column.clear(at, count);
      list.fill(undefined, at, at + count);
    } else if (choice === 3) {
      column.moveTail(at, at + count);
      list.splice(at, 0, ...new Array(count).fill(undefined));
    } else {
      column.moveTail(at + count, at);
      list.push(...list.splice(at, count).fill(undefined));
    }
    assert.equal(column.length, list.findLastIndex((value) => value !== undefined) + 1);
    assert.ok(list.every((value, row) => column.get(row) === value));
  }
});

test("addresses read back as they were written", () => {
  for (const address of ["A1", "Z9:AB10", "B:D", "3:7", "XFD1048576", "a!b!C2:D3"]) {
    const { area, sheetName } = parseAddress(address);
    assert.equal(formatAddress(area, sheetName), address);
  }
  assert.deepEqual(parseAddress("$c$5:a1").area, { top: 0, left: 0, bottom: 4, right: 2 });
  for (const wrong of ["", "A0", "A", "1A", "A1:", "XFE1", "A1048577"])
    assert.throws(() => parseAddress(wrong));
});

test("a reference follows its cells as rows are inserted and deleted", () => {
  const rowsAfter = (at, count) => {
    const area = shiftArea({ top: 4, bottom: 7, left: 0, right: 0 }, { axis: "row", at, count });
    return area && [area.top, area.bottom];
  };
  assert.deepEqual(rowsAfter(4, 2), [6, 9]);
  assert.deepEqual(rowsAfter(5, 2), [4, 9]);
  assert.deepEqual(rowsAfter(8, 2), [4, 7]);
  assert.deepEqual(rowsAfter(2, -4), [2, 3]);
  assert.deepEqual(rowsAfter(6, -9), [4, 5]);
  assert.equal(rowsAfter(4, -4), undefined);
});

test("an edit that fails leaves nothing behind", () => {
  const store = new Store();
  const book = store.addBook();
  const before = stateOf(store);
  const tooTall = () =>
    store.write({ ...book.current.ref, row: MAX_ROWS - 1, col: 0 }, { columns: [[1, 2]] });
  assert.throws(() => store.edit("Two things", () => [store.addSheet(), tooTall()]), /at most 1048576 rows/);
  assert.deepEqual(stateOf(store), before);
});

test("undo and redo pass through every earlier state", () => {
  for (let seed = 1; seed <= 12; seed++) {
    const random = seeded(seed);
    const store = new Store();
    const history = new History(store);
    const book = store.addBook();
    const states = [contentOf(book)];
    const recording = store.commits$.subscribe(({ journal }) => {
      if (journal.inverse().length > 0) states.push(contentOf(book));
    });
    for (let step = 0; step < 40; step++) editSheets(store, random, book);
    recording.unsubscribe();
    for (const state of states.toReversed().slice(1)) {
      history.go(book.id, "undo");
      assert.deepEqual(contentOf(book), state, `seed ${seed}`);
    }
    assert.equal(history.next(book.id, "undo"), undefined);
    for (const state of states.slice(1)) {
      history.go(book.id, "redo");
      assert.deepEqual(contentOf(book), state, `seed ${seed}`);
    }
  }
});

/** One end of a connection whose messages wait until the test delivers them. */
function endpoint() {
  const handlers = new Map();
  const end = {
    inbox: [],
    handle: (name, handler) => handlers.set(name, handler) && (() => undefined),
    emit: (name, data) => end.other.inbox.push([name, structuredClone(data)]),
    request: async (name) => void end.emit(name),
    deliver: ([name, data] = end.inbox.shift() ?? []) => handlers.get(name)?.(data),
  };
  return end;
}

function pageWithEngine() {
  const pair = { page: new Store(), atPage: endpoint() };
  pair.history = new History(pair.page);
  pair.page.addBook();
  pair.page.markReady();
  serveEngine(pair.page, pair.atPage, new Scope());
  pair.settle = async () => {
    pair.replica.flush();
    while (pair.atPage.inbox.length + pair.atEngine.inbox.length > 0) {
      await pair.atPage.deliver();
      await pair.atEngine.deliver();
    }
  };
  pair.restart = async () => {
    if (pair.atEngine) pair.atEngine.other = endpoint();
    pair.atEngine = Object.assign(endpoint(), { other: pair.atPage });
    pair.atPage.other = pair.atEngine;
    pair.engine = new Store();
    pair.replica = new Replica(pair.engine, pair.atEngine);
    await pair.replica.connect();
    await pair.settle();
  };
  return pair;
}

test("page and engine agree however their edits cross, and whenever the worker ends", async () => {
  for (let seed = 1; seed <= 40; seed++) {
    const random = seeded(seed);
    const pair = pageWithEngine();
    await pair.restart();
    for (let step = 0; step < 120; step++) {
      const choice = random(60);
      if (choice < 12) editAnything(pair.page, random);
      else if (choice < 32) editAnything(pair.engine, random);
      else if (choice < 40) pair.replica.flush();
      else if (choice < 48) void pair.atPage.deliver();
      else if (choice < 56) void pair.atEngine.deliver();
      else if (choice < 59) pair.history.go(pair.page.books()[0]?.id, choice < 58 ? "undo" : "redo");
      else await pair.restart();
    }
    await pair.settle();
    assert.deepEqual(stateOf(pair.engine), stateOf(pair.page), `seed ${seed}`);
  }
});

test("a script's cells cross as one write a column, and are undone as one step", async () => {
  const pair = pageWithEngine();
  await pair.restart();
  const { ref } = pair.engine.activeBook().current;
  pair.replica.setRunning(true);
  for (let row = 0; row < 100; row++) {
    for (const col of [0, 1]) pair.engine.write({ ...ref, row, col }, { columns: [[row + col]] });
    if (row === 49) pair.replica.flush();
  }
  pair.replica.setRunning(false);
  assert.deepEqual(
    pair.atPage.inbox.map(([, batch]) => batch.changes.length),
    [2, 2],
  );
  await pair.settle();
  assert.equal(pair.page.sheet(ref).get(99, 1), 100);
  pair.history.go(ref.book, "undo");
  await pair.settle();
  assert.equal(pair.engine.sheet(ref).used(), undefined);
});
