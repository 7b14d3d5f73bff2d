// The wizard that splits lines of text into columns.
import { html, nothing } from "lit";
import type { UiContext } from "retort-workbench/ui";
import { columnName } from "../../src/model/address.ts";
import { areaAt, columnCount, cornerOf, rowCount } from "../../src/model/area.ts";
import { parseNumber, type DecimalMark } from "../../src/text/number.ts";
import { confirmOverwrite } from "../actions/transfer.ts";
import { changesOfPaste, type Clip } from "../clipboard/clip.ts";
import { clipOfFields, decimalOf, fieldsOf, splitText } from "../clipboard/fields.ts";
import { counted, type Controller } from "../controller.ts";
import { fullText, localDecimal, readText } from "../entry.ts";
import { Form } from "./form.ts";

/** In the order that breaks a tie. */
const DELIMITERS: [string, string][] = [
  ["Tab", "\t"],
  ["Semicolon", ";"],
  ["Comma", ","],
  ["Vertical bar", "|"],
  ["Equals sign", "="],
  ["Space", " "],
  ["Colon", ":"],
];
const MARKS: [string, DecimalMark][] = [
  ["Point (1,234.5)", "."],
  ["Comma (1.234,5)", ","],
];
const PREVIEW = { rows: 200, columns: 40 };
const COLUMN_STYLE = "min-width: 80px; border-right: 1px solid var(--retort-border)";

function splitLine(line: string, delimiter: string, merge: boolean): string[] {
  const fields = splitText(line, delimiter)
    .flat()
    .map((field) => field.trim());
  return merge || delimiter === " " ? fields.filter((field) => field !== "") : fields;
}

/** The delimiter that splits the most lines. */
function likelyDelimiter(lines: string[]): string {
  const sample = lines.slice(0, PREVIEW.rows);
  const splits = (line: string, delimiter: string) =>
    // The comma of "1,5 2,5" is a decimal mark.
    line.includes(delimiter) && !(delimiter === "," && /^\s*\S+,\d+(\s+\S+,\d+)+\s*$/.test(line));
  const scores = DELIMITERS.map(([, delimiter]) => sample.filter((line) => splits(line, delimiter)).length);
  return DELIMITERS[scores.indexOf(Math.max(...scores))][1];
}

interface State {
  delimiter: string;
  other: string;
  merge: boolean;
  /** Unset until the user chooses. */
  decimal?: DecimalMark;
}

class SplitWizard {
  readonly form: Form<State>;
  /** By line: the cells that the user has split further, in order. They last while the main split stays the same. */
  private readonly further = new Map<number, { col: number; delimiter: string }[]>();
  private mainSplit = "";

  constructor(
    private readonly context: UiContext,
    private readonly lines: string[],
    /** By line, how a cell reads that is a number already, and so has no text to split. */
    private readonly numbers: (row: number) => string | undefined,
  ) {
    this.form = new Form<State>({ delimiter: likelyDelimiter(lines), other: "", merge: false }, (form) =>
      this.view(form),
    );
  }

  result(): Clip {
    const rows = fieldsOf(this.rows(this.form.state, this.lines.length));
    return clipOfFields(rows, this.form.state.decimal ?? decimalOf(rows).decimal ?? localDecimal());
  }

  private rows({ delimiter, other, merge }: State, count: number): string[][] {
    const mainSplit = JSON.stringify([delimiter, other, merge]);
    if (mainSplit !== this.mainSplit) this.further.clear();
    this.mainSplit = mainSplit;
    return this.lines.slice(0, count).map((line, row) => {
      const fields = delimiter || other ? splitLine(line, delimiter || other, merge) : [line];
      for (const step of this.further.get(row) ?? [])
        fields.splice(step.col, 1, ...splitLine(fields[step.col], step.delimiter, merge));
      return fields;
    });
  }

  private offerSplit(event: MouseEvent, row: number, col: number, text: string): void {
    const items = DELIMITERS.map(([name, delimiter]) => ({
      label: `Split at ${name.toLowerCase()}`,
      enabled: text.includes(delimiter),
      run: () => {
        this.further.set(row, [...(this.further.get(row) ?? []), { col, delimiter }]);
        this.form.draw();
      },
    }));
    event.preventDefault();
    this.context.menus.show(items, event.currentTarget as Element);
  }

  private cell(text: string, row: number, col: number, decimal: DecimalMark): unknown {
    const { value, format } = readText(text, decimal);
    const offer = (event: MouseEvent) => this.offerSplit(event, row, col, text);
    const number = col === 0 ? this.numbers(row) : undefined;
    const shown = (number ?? (format ? text : fullText(value, {}))).replaceAll("\t", " ").slice(0, 80);
    const canSplit = DELIMITERS.some(([, delimiter]) => text.includes(delimiter));
    return html`<td .style=${COLUMN_STYLE} class=${number || typeof value === "number" ? "number" : ""}>
      ${
        canSplit
          ? html`<button
              class="quiet"
              aria-haspopup="menu"
              .style=${"min-height: 0; margin: -2px -5px; padding: 1px 4px"}
              @click=${offer}
              @contextmenu=${offer}
            >
              ${shown}
            </button>`
          : shown
      }
    </td>`;
  }

  private view(form: Form<State>) {
    const { state } = form;
    const rows = this.rows(state, PREVIEW.rows);
    const { decimal: evident, ambiguous } = decimalOf(fieldsOf(rows));
    const decimal = state.decimal ?? evident ?? localDecimal();
    const width = Math.min(
      rows.reduce((most, fields) => Math.max(most, fields.length), 1),
      PREVIEW.columns,
    );
    const columns = Array.from({ length: width }, (_, col) => col);
    const doubt =
      ambiguous && !evident
        ? `"${ambiguous}" is read as ${parseNumber(ambiguous, decimal)?.value}: check the decimal mark. `
        : "";
    return html`<div class="stack">
      <div class="form">
        <span>Delimiter</span>
        <div class="row">
          ${form.select("Delimiter", [...DELIMITERS, ["Other", ""]], state.delimiter, (delimiter) => form.update({ delimiter }))}
          ${form.checkbox("Treat several in a row as one", "merge")}
        </div>
        ${state.delimiter === "" ? form.text("Other delimiter", "other") : nothing}
        <span>Decimal mark</span>
        <div class="row">
          ${form.select("Decimal mark", MARKS, decimal, (mark) => form.update({ decimal: mark }))}
        </div>
      </div>
      <div
        tabindex="0"
        role="region"
        aria-label="Preview"
        .style=${"height: 220px; overflow: auto; border: 1px solid var(--retort-border)"}
      >
        <table class="data" .style=${"white-space: nowrap"}>
          <thead>
            <tr>
              ${columns.map((col) => html`<th .style=${`${COLUMN_STYLE}; text-align: center`}>${columnName(col)}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${rows.map(
              (fields, row) =>
                html`<tr>
                  ${columns.map((col) => this.cell(fields[col] ?? "", row, col, decimal))}
                </tr>`,
            )}
          </tbody>
        </table>
      </div>
      <div class="hint">
        ${doubt}${this.lines.length > rows.length ? `The first ${rows.length} of ${counted(this.lines.length, "line")}. ` : ""}Click
        a cell to split it further with another delimiter.
      </div>
    </div>`;
  }
}

/** Lets the user split some lines. Undefined if they cancel. */
async function askToSplit(
  context: UiContext,
  lines: string[],
  numbers: (row: number) => string | undefined,
): Promise<Clip | undefined> {
  const wizard = new SplitWizard(context, lines, numbers);
  const buttons = [{ label: "Cancel" }, { label: "Split", primary: true }];
  const choice = await context.dialogs.open({
    title: "Text to columns",
    width: 560,
    content: wizard.form.element,
    buttons,
  }).closed;
  return choice === "Split" ? wizard.result() : undefined;
}

export async function showTextToColumns(controller: Controller): Promise<void> {
  const { sheet, context } = controller;
  const selected = controller.onlyArea();
  const area = sheet.used(selected);
  if (!area || columnCount(area) > 1) throw new Error("Select the cells of one column that hold the text.");
  const rows = Array.from({ length: rowCount(area) }, (_, i) => area.top + i);
  const lines = rows.map((row) =>
    typeof sheet.get(row, area.left) === "string" ? String(sheet.get(row, area.left)) : "",
  );
  const clip = await askToSplit(context, lines, (i) => {
    const value = sheet.get(rows[i], area.left);
    return typeof value === "number" ? fullText(value, sheet.format(rows[i], area.left)) : undefined;
  });
  if (!clip) return;
  // Cells that are numbers already stay as they are, whatever the delimiter and the decimal mark.
  for (const [i, row] of rows.entries()) {
    const value = sheet.get(row, area.left);
    if (typeof value === "number") clip.columns[0].write(i, [value]);
  }
  const target = areaAt(cornerOf(area), clip.rows, clip.columns.length);
  if (sheet.used({ ...target, left: target.left + 1 }) && !(await confirmOverwrite(controller))) return;
  controller.store.edit("Text to columns", () => {
    controller.change("Text to columns", changesOfPaste(sheet, clip, target, "all"));
    controller.select(target);
  });
}
