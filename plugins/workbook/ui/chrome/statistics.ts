// The summary of the selection in the status bar.
import { columnCount, isOneCell, rowCount, spanOf, type Area } from "../../src/model/area.ts";
import type { ColumnData } from "../../src/model/column.ts";
import type { Sheet } from "../../src/model/sheet.ts";
import { isDateFormat, isoText } from "../../src/text/date.ts";
import { mergeSpans } from "../actions/structure.ts";
import type { Controller } from "../controller.ts";
import { generalText } from "../display.ts";
import { SHEETS_PANEL } from "../public.ts";

const DELAY_MS = 60;
const BUSY_MS = 8;
const SHOWN_CHARACTERS = 9;

class Summary {
  private filled = 0;
  private count = 0;
  private sum = 0;
  private lost = 0;
  private mean = 0;
  private squares = 0;
  private min = Infinity;
  private max = -Infinity;

  /** Neumaier's sum and Welford's variance, so that the figures shown are right for any data. */
  add(values: ColumnData): void {
    for (const value of values) {
      if (typeof value === "string") this.filled++;
      if (typeof value !== "number" || Number.isNaN(value)) continue;
      const sum = this.sum + value;
      this.lost += Math.abs(this.sum) >= Math.abs(value) ? this.sum - sum + value : value - sum + this.sum;
      this.sum = sum;
      const deviation = value - this.mean;
      this.mean += deviation / ++this.count;
      this.squares += deviation * (value - this.mean);
      this.min = Math.min(this.min, value);
      this.max = Math.max(this.max, value);
      this.filled++;
    }
  }

  /** Of dates, only the first and the last mean anything. */
  parts(areDates: boolean): string[] {
    const { filled, count, min, max } = this;
    const sum = Number.isFinite(this.sum) ? this.sum + this.lost : this.sum;
    const deviation: Record<string, number> = count > 1 ? { SD: Math.sqrt(this.squares / (count - 1)) } : {};
    const figures: Record<string, number> =
      count > 0 ? { Sum: sum, Mean: sum / count, ...deviation, Min: min, Max: max } : {};
    const span = areDates && count > 0 ? [isoText(min), isoText(max)] : [undefined];
    const numbers = Object.entries(figures).map(
      ([name, value]) => `${name} ${generalText(value, SHOWN_CHARACTERS)}`,
    );
    return [
      ...(filled > 0 ? [`Count ${filled}`] : []),
      ...(count > 0 && count < filled ? [`Numbers ${count}`] : []),
      ...(span.every(Boolean) ? [span.join(" to ")] : numbers),
    ];
  }
}

/** A cell that lies in several areas comes once. */
function* selectedValues(sheet: Sheet, areas: Area[]): Generator<ColumnData> {
  for (const [col, column] of sheet.columns.entries()) {
    const spans = areas
      .filter(({ left, right }) => left <= col && col <= right)
      .map((area) => spanOf(area, "row"));
    for (const [top, bottom] of mergeSpans(spans))
      for (const { values } of column?.segments(top, bottom) ?? []) yield values;
  }
}

/** Judged by the last row, since the first may be a heading. Times of day and durations are not dates. */
function holdsDates(sheet: Sheet, area: Area): boolean {
  const used = sheet.used(area);
  if (!used) return false;
  for (let col = used.left; col <= used.right; col++) {
    const code = sheet.format(used.bottom, col).number;
    if (!isDateFormat(code) || !/[dy]/i.test(code!)) return false;
  }
  return true;
}

export function showStatistics(controller: Controller): void {
  const { context } = controller;
  const status = context.status({
    content: "",
    panel: SHEETS_PANEL,
    tooltip: "The selected cells. SD is the sample's.",
  });
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** Works in short turns, so that a selection of millions of cells does not hold up the page. */
  function summarise(): void {
    const { sheet, selection, area } = controller;
    if (selection.areas.length === 1 && isOneCell(area)) return status.update({ content: "" });
    const clipped = sheet.clip(area);
    const size =
      selection.areas.length > 1
        ? `${selection.areas.length} areas`
        : `${rowCount(clipped)} × ${columnCount(clipped)}`;
    const areDates = selection.areas.length === 1 && holdsDates(sheet, area);
    const summary = new Summary();
    const values = selectedValues(sheet, selection.areas);
    const turn = () => {
      for (const start = performance.now(); performance.now() - start < BUSY_MS;) {
        const next = values.next();
        if (next.done) return status.update({ content: [size, ...summary.parts(areDates)].join(" · ") });
        summary.add(next.value);
      }
      status.update({ content: `${size} · …` });
      timer = setTimeout(turn);
    };
    turn();
  }

  context.scope.add(() => clearTimeout(timer));
  context.scope.add(
    controller.redraw$.subscribe(() => {
      clearTimeout(timer);
      timer = setTimeout(summarise, DELAY_MS);
    }),
  );
}
