// Seeded random edits of every kind, and a plain description of a store to compare by.
import { MAX_COLUMNS, MAX_ROWS } from "../../../plugins/workbook/src/model/area.ts";
import { compareBytes, removeDuplicates, sortRows } from "../../../plugins/workbook/src/model/reorder.ts";
import { atOnce } from "../../../plugins/workbook/src/model/steps.ts";

const VALUES = [
  undefined,
  0,
  -0,
  1 / 3,
  5e-324,
  1.7976931348623157e308,
  -Infinity,
  NaN,
  "",
  " a ",
  "007",
  "1",
];
VALUES.push("<&>\"'", "_x0041_", "\0\r\n\t\x7f\x85", "\ud800", "μ😀", "]]>");
const PATCHES = [
  { bold: true },
  { bold: undefined, italic: true, underline: true },
  { fill: "#102030", color: "#ffffff" },
  { align: "left", valign: "top" },
  { align: "right", valign: "center", border: "both" },
  { font: "A;B <C>", size: 10.5 },
  { number: '0.0 "<kg>"' },
];

/** Changes a sheet, or the set of sheets, of the given workbook. */
export function editSheets(store, random, book) {
  const pick = (list) => list[random(list.length)];
  const sheet = pick(book.sheets);
  const { ref } = sheet;
  // Around the edge of a page of cells, and now and then at the sheet's last rows.
  const row = pick([0, 0, 0, 505, MAX_ROWS - 60]) + random(12);
  const col = random(4);
  const area = { top: row, left: col, bottom: row + random(8), right: col + random(2) };
  const cells = (count) => Array.from({ length: count }, () => pick(VALUES));
  const shift = (axis, at) => ({ type: "shift", ...ref, axis, at, count: pick([-45, -2, -1, 1, 3, 40]) });
  pick([
    () => store.write({ ...ref, row, col }, { columns: [cells(1 + random(5)), cells(2)] }),
    () =>
      store.write({ ...ref, row, col }, { columns: [Float64Array.from({ length: 40 }, (_, i) => i / 7)] }),
    () =>
      store.edit("Loop", () => {
        for (let i = 0; i < 6; i++)
          store.write({ ...ref, row: row + (i >> 1), col: i % 2 }, { columns: [cells(1)] });
      }),
    () => store.write({ ...ref, row: random(3), col: 0 }, { columns: [cells(1)] }),
    () => store.apply({ type: "clear", ...ref, area }),
    () => store.format({ ...ref, ...area }, pick(PATCHES)),
    () => store.format({ ...ref, ...area, top: 0, bottom: MAX_ROWS - 1 }, pick(PATCHES)),
    () => store.apply(shift("row", row)),
    () => store.apply(shift("col", random(20) > 0 ? col : MAX_COLUMNS - 50)),
    () => {
      const runs = { starts: [0], values: [pick([0, 30, 120])] };
      store.apply({
        type: "sizes",
        ...ref,
        axis: pick(["row", "col"]),
        at: random(5),
        count: 1 + random(3),
        runs,
      });
    },
    () =>
      store.applyAll(
        "Sort",
        atOnce(sortRows(sheet, area, [{ col, descending: random(2) > 0 }], compareBytes)),
      ),
    () => store.applyAll("Unique", atOnce(removeDuplicates(sheet, area)).changes),
    () => book.sheets.length < 4 && store.addSheet({ book: book.id, name: pick(["a<b", "Data", "_x000A_"]) }),
    () => book.sheets.length > 1 && store.removeSheet(sheet),
    () => store.apply({ type: "renameSheet", ...ref, name: pick(["Data", "Other"]) }),
    () => store.apply({ type: "moveSheet", ...ref, index: random(3) }),
  ])();
}

/** As `editSheets`, and also whatever is no part of undo. */
export function editAnything(store, random) {
  const books = store.books();
  const book = books[random(books.length)];
  const choice = random(24);
  if (!book || (choice === 0 && books.length < 3)) store.addBook({ hidden: random(3) === 0 });
  else if (choice === 1 && books.length > 1) store.apply({ type: "close", book: book.id });
  else if (choice === 2) store.setPart(book.id, "test.part", { version: 1, data: `part ${random(9)}` });
  else if (choice === 3) store.describe(book.id, { path: "/a.sswb", savedRevision: book.revision });
  else if (choice < 8) store.select({ ...book.current.ref, top: 0, left: 0, bottom: random(9), right: 1 });
  else editSheets(store, random, book);
}

export function contentOf(book) {
  return book.sheets.map((sheet) => {
    const cells = [];
    const formats = [];
    sheet.columns.forEach((column, col) => {
      if (!column) return;
      for (
        let row = column.nextFilled(0, MAX_ROWS);
        row < MAX_ROWS;
        row = column.nextFilled(row + 1, MAX_ROWS)
      )
        cells.push([row, col, column.get(row)]);
      const runs = column.formats.slice(0, MAX_ROWS);
      if (runs.values.some((format) => Object.keys(format).length > 0)) formats.push([col, runs]);
    });
    const sizes = [sheet.sizes.row.slice(0, MAX_ROWS), sheet.sizes.col.slice(0, MAX_COLUMNS)];
    return {
      id: sheet.id,
      name: sheet.name,
      size: [sheet.count("row"), sheet.count("col")],
      cells,
      formats,
      sizes,
    };
  });
}

export function stateOf(store) {
  const books = store.books().map((book) => ({
    ...book.properties,
    parts: book.parts,
    content: contentOf(book),
    selections: book.sheets.map((sheet) => sheet.selection),
  }));
  return { books, active: store.library.activeBook };
}
