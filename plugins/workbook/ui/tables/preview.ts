// What the import dialog shows of a file.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { columnName } from "../../src/model/address.ts";
import type { Sheet } from "../../src/model/sheet.ts";
import type { Note, ReadOptions } from "../../src/tables/reading.ts";
import { isDateFormat } from "../../src/text/date.ts";
import { fullText } from "../entry.ts";

const SHOWN = { rows: 30, columns: 40, characters: 60 };

/** The control that stands for each option. */
export const LABELS: Partial<Record<keyof ReadOptions, string>> = {
  encoding: "Encoding",
  delimiter: "Delimiter",
  decimal: "Decimal mark",
  dates: "Dates",
  skip: "Skip lines",
  missing: "Missing marks",
  header: "Names in first row",
};

export function sentence(text: string): string {
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}

export function notesView(notes: Note[]): TemplateResult[] {
  return notes.map(({ message, fix, blocks }) => {
    const label = fix && LABELS[fix.option];
    const advice = label ? (blocks ? ` Set "${label}" to go on.` : ` See "${label}".`) : "";
    return html`<div class=${blocks ? "error-text" : "hint"}>${sentence(message)}${advice}</div>`;
  });
}

function kindOf(sheet: Sheet, col: number, top: number): string {
  const kinds = new Set<string>();
  for (let row = top; row < Math.min(sheet.column(col).length, top + 1000); row++) {
    const value = sheet.get(row, col);
    if (typeof value === "number") kinds.add(isDateFormat(sheet.format(row, col).number) ? "date" : "number");
    else if (value) kinds.add("text");
  }
  return kinds.size > 1 ? "mixed" : ([...kinds][0] ?? "empty");
}

/** The types of a text file's columns, which the user may overrule. */
export interface Typing {
  /** The number of rows above the data. */
  headings: number;
  isKeptAsText(col: number): boolean;
  keepAsText(col: number, isKept: boolean): void;
}

function typeChoice(col: number, kind: string, typing: Typing): TemplateResult {
  const isKept = typing.isKeptAsText(col);
  const choose = (event: Event) =>
    typing.keepAsText(col, (event.target as HTMLSelectElement).selectedIndex > 0);
  return html`<select
    aria-label=${`Type of column ${columnName(col)}`}
    .style=${"width: auto; min-height: 24px; padding: 0 2px; font-weight: 400"}
    @change=${choose}
  >
    <option .selected=${live(!isKept)}>${isKept ? "detect" : kind}</option>
    <option .selected=${live(isKept)}>as written</option>
  </select>`;
}

export function sheetView(sheet: Sheet | undefined, typing?: Typing): TemplateResult {
  const upTo = (count = 0, limit: number) => Array.from({ length: Math.min(count, limit) }, (_, i) => i);
  const cols = upTo(sheet?.filled("col"), SHOWN.columns);
  const kinds = cols.map((col) => kindOf(sheet!, col, typing?.headings ?? 1));
  const alignmentOf = (col: number) => (["number", "date"].includes(kinds[col]) ? "number" : "");
  const cell = (row: number, col: number) => {
    const value = sheet!.get(row, col);
    const text = fullText(value, sheet!.format(row, col)).slice(0, SHOWN.characters);
    const style = row < (typing?.headings ?? 0) ? "font-weight: 600" : "";
    const alignment =
      typeof value === "number" ? "number" : row < (typing?.headings ?? 1) ? alignmentOf(col) : "";
    return html`<td class=${alignment} .style=${style}>${text}</td>`;
  };
  const heading = (col: number) =>
    html`<th scope="col" class=${alignmentOf(col)}>
      ${columnName(col)} ${typing ? typeChoice(col, kinds[col], typing) : nothing}
    </th>`;
  const style = "height: 240px; overflow: auto; border: 1px solid var(--retort-border)";
  return html`<div tabindex="0" role="region" aria-label="Preview" .style=${style}>
    <table class="data" .style=${"min-width: 100%; white-space: nowrap"}>
      <thead>
        <tr>
          ${cols.map(heading)}
        </tr>
      </thead>
      <tbody>
        ${upTo(sheet?.filled("row"), SHOWN.rows).map(
          (row) =>
            html`<tr>
              ${cols.map((col) => cell(row, col))}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}
