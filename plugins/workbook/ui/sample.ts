import { blockOfRows, type FormattedCell } from "../src/model/block.ts";
import type { Store } from "../src/model/store.ts";

/**
 * Michelson's measurements of the speed of light in air (1879), in km/s less 299,000: the first ten runs of each of
 * his five series, as in NIST's Statistical Reference Datasets. They are in the public domain.
 */
const SERIES = [
  [850, 740, 900, 1070, 930, 850, 950, 980, 980, 880],
  [960, 940, 960, 940, 880, 800, 850, 880, 900, 840],
  [880, 880, 880, 860, 720, 720, 620, 860, 970, 950],
  [890, 810, 810, 820, 800, 770, 760, 740, 750, 760],
  [890, 840, 780, 810, 760, 810, 790, 810, 820, 850],
];

const NOTES = [
  "Speed of light (Michelson, 1879)",
  "in km/s, less 299,000",
  undefined,
  "Select cells to see their statistics below.",
  "Right-click them to make a variable.",
];

export function openSample(store: Store): void {
  const heading = (value: string): FormattedCell => ({ value, bold: true, align: "right", border: "bottom" });
  const header = ["Run", ...SERIES.map((_, i) => `Series ${i + 1}`)].map(heading);
  const rows = SERIES[0].map((_, run) => [run + 1, ...SERIES.map((series) => series[run])]);
  const book = store.addBook({}, (id) => {
    const { ref } = store.addSheet({
      book: id,
      name: "Speed of light",
      block: { ...blockOfRows([header, ...rows]), widths: [48, 72, 72, 72, 72, 72] },
    });
    store.write(
      { ...ref, row: 0, col: 7 },
      { columns: [NOTES], formats: [{ top: 0, left: 0, bottom: 0, right: 0, format: { bold: true } }] },
    );
  });
  store.select({ ...book.current.ref, top: 0, left: 1, bottom: rows.length, right: SERIES.length });
}
