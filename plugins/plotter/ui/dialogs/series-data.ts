// The window that adds a series from cells, or changes a series's name and cells. The sheet stays usable beside it.
import { html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { SquareMousePointer } from "lucide";
import { messageOf } from "retort-workbench";
import { controlStyles, defineElement, icon } from "retort-workbench/ui";
import type { RangeRef } from "../../../workbook/ui/public.ts";
import { cellsProblem, nameIn, numbersIn } from "../../src/cells/read.ts";
import type { Cells, Series } from "../../src/model/schema.ts";
import { cellsOfSelection, SERIES_TYPES, takesX, type SeriesType } from "../selection.ts";
import type { Session } from "../session.ts";
import { asSentence, formStyles } from "./format-form.ts";

type Column = "x" | "y";

export class SeriesDataForm extends LitElement {
  static override properties = { type: { state: true }, name: { state: true }, addresses: { state: true } };
  static override styles = [controlStyles, formStyles];

  declare private type: SeriesType;
  declare private name: string;
  declare private addresses: Record<Column, string>;
  /** The ranges behind the addresses that were not typed, which may be in any workbook. */
  private readonly ranges: Partial<Cells> = {};

  /** @param series The series to update. Without one, the form adds a series. */
  constructor(
    private readonly session: Session,
    private readonly chartId: number,
    private readonly series: Series | undefined,
    type: SeriesType = "scatter",
  ) {
    super();
    const { workbooks, store } = session;
    const cells = series ? series.cells : this.suggestion(type);
    const count = Number(store.get(chartId)?.series.at(-1)?.key ?? 0);
    this.type = type;
    this.name = series?.name ?? (cells && nameIn(workbooks!, cells)) ?? `Series ${count + 1}`;
    this.addresses = { x: "", y: "" };
    this.ranges.name = cells?.name;
    for (const column of ["x", "y"] as const) this.use(column, cells?.[column]);
  }

  /** Throws what is wrong, for the dialog to show. */
  async submit(): Promise<void> {
    const { session, chartId: chart, series } = this;
    const name = this.name.trim();
    if (name === "") throw new Error("The name cannot be blank.");
    if (series && !series.cells) return session.format(chart, { name }, series.key);
    const cells = this.cells(name);
    if (series) return session.format(chart, { name, cells: { ...series.cells, ...cells } }, series.key);
    await session.plot({ chart, series: [{ ...SERIES_TYPES[this.type].look, name, cells }] });
  }

  protected override render() {
    const isCopy = this.series && !this.series.cells;
    const type = html`<label for="type">Type</label>
      <select
        id="type"
        @change=${(event: Event) => (this.type = (event.target as HTMLSelectElement).value as SeriesType)}
      >
        ${Object.entries(SERIES_TYPES).map(([value, { title }]) => html`<option value=${value} ?selected=${value === this.type}>${title}</option>`)}
      </select>`;
    return html`<div class="form">
      ${this.series ? nothing : type}
      <label for="name">Name</label>
      <input
        id="name"
        autofocus
        .value=${live(this.name)}
        @input=${(event: Event) => (this.name = (event.target as HTMLInputElement).value)}
      />
      ${this.hasX ? this.renderAddress("x", "X data", isCopy) : nothing}
      ${this.renderAddress("y", this.hasX ? "Y data" : "Data", isCopy)}
      <p class="wide hint">
        ${isCopy ? "This series holds its own copy of the data, so only its name can be changed." : "Type an address, or select cells in the sheet and press the button beside the field."}
      </p>
    </div>`;
  }

  private renderAddress(column: Column, label: string, disabled = false) {
    const type = (event: Event) => {
      this.ranges[column] = undefined;
      this.addresses = { ...this.addresses, [column]: (event.target as HTMLInputElement).value };
    };
    const action = `Use the selected cells as ${label}`;
    return html`<label for=${column}>${label}</label>
      <div class="row">
        <input
          id=${column}
          placeholder=${disabled ? "" : column === "x" ? "1, 2, 3…" : "B2:B20"}
          .value=${live(this.addresses[column])}
          ?disabled=${disabled}
          @input=${type}
        />
        <button
          class="icon-button"
          type="button"
          title=${action}
          aria-label=${action}
          ?disabled=${disabled}
          @click=${() => this.use(column, this.session.workbooks?.selection())}
        >
          ${icon(SquareMousePointer)}
        </button>
      </div>`;
  }

  private get hasX(): boolean {
    return takesX(this.series?.kind ?? SERIES_TYPES[this.type].look.kind);
  }

  private suggestion(type: SeriesType): Cells | undefined {
    try {
      return cellsOfSelection(this.session.workbooks!, takesX(SERIES_TYPES[type].look.kind)).series[0];
    } catch {
      // A selection that makes no series is simply not offered.
      return undefined;
    }
  }

  private use(column: Column, range: RangeRef | undefined): void {
    const { workbooks } = this.session;
    if (!range || !workbooks?.sheet(range)) return;
    this.ranges[column] = range;
    this.addresses = { ...this.addresses, [column]: workbooks.address(range) };
  }

  private rangeOf(column: Column): RangeRef | undefined {
    const address = this.addresses[column].trim();
    try {
      return this.ranges[column] ?? (address ? this.session.workbooks!.resolve(address) : undefined);
    } catch (error) {
      throw new Error(`${column.toUpperCase()} data: ${messageOf(error)}.`, { cause: error });
    }
  }

  private cells(name: string): Cells {
    const workbooks = this.session.workbooks!;
    const y = this.rangeOf("y");
    if (!y) throw new Error("Give the cells that hold the data.");
    const cells = { x: this.hasX ? this.rangeOf("x") : undefined, y, name: this.ranges.name };
    const problem = cellsProblem(cells);
    if (problem) throw new Error(asSentence(problem));
    if (!numbersIn(workbooks, y).some(Number.isFinite))
      throw new Error(`${workbooks.address(y)} holds no numbers.`);
    // A name that the user has changed no longer follows the heading.
    return nameIn(workbooks, cells)?.trim() === name ? cells : { ...cells, name: undefined };
  }
}

defineElement("plotter-series-data", SeriesDataForm);
