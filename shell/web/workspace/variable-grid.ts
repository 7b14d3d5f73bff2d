import { css, html, nothing } from "lit";
import { Table2 } from "lucide";
import { tap } from "rxjs";
import { messageOf } from "../../../kernel/index.ts";
import type { Grid, GridCell, GridRequest } from "../../../kernel/inspection.ts";
import { controlStyles, defineElement } from "../../../kernel/ui/index.ts";
import { clamp } from "../host/drag.ts";
import type { UiHost } from "../host/host.ts";
import { View } from "../host/view.ts";
import { variablesChanged } from "./refresh.ts";

const ROW_HEIGHT = 24;
const COLUMN_WIDTH = 132;
const LABEL_WIDTH = 88;
/** Browsers cap an element's size, so beyond this the scroll bar stands for a proportion. */
const LONGEST_SCROLL = 8_000_000;

type Path = GridRequest["path"];

function nameOf([name, ...keys]: Path): string {
  return name + keys.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
}

/** A long number is rounded, because an ellipsis would hide its exponent. */
function shortText({ text, numeric }: GridCell): string {
  if (!numeric || text.length <= 13) return text;
  const value = Number(text);
  return Math.abs(value) < 1e-3 || Math.abs(value) >= 1e8 ? value.toExponential(5) : value.toPrecision(8);
}

/** One direction of the grid: which cells are in view, and which has the keyboard. */
class Axis {
  count = 0;
  /** How many fit whole. */
  fitting = 1;
  first = 0;
  cursor = 0;

  constructor(private readonly cellSize: number) {}

  private get lastFirst(): number {
    return Math.max(0, this.count - this.fitting);
  }

  /** How far the scroll bar can travel. */
  get travel(): number {
    return Math.min(LONGEST_SCROLL, this.lastFirst * this.cellSize);
  }

  get offset(): number {
    return this.lastFirst && (this.first / this.lastFirst) * this.travel;
  }

  measure(count: number, pixels: number): void {
    this.count = count;
    this.fitting = Math.max(1, Math.floor(pixels / this.cellSize));
    this.first = Math.min(this.first, this.lastFirst);
    this.cursor = clamp(this.cursor, 0, count - 1);
  }

  scrollTo(offset: number): void {
    if (Math.abs(offset - this.offset) > 1)
      this.first = clamp(Math.round((offset / this.travel) * this.lastFirst) || 0, 0, this.lastFirst);
  }

  moveBy(step: number): void {
    this.cursor = clamp(this.cursor + step, 0, this.count - 1);
    this.first = clamp(this.first, this.cursor - this.fitting + 1, this.cursor);
  }
}

/** A read-only view of a table or container, which fetches only the cells in sight. */
export class VariableGrid extends View {
  static override styles = [
    controlStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
      }
      .toolbar {
        gap: 10px;
        flex-wrap: nowrap;
        padding: 5px 10px;
        white-space: nowrap;
      }
      .exact {
        margin-left: auto;
        overflow: hidden;
        text-overflow: ellipsis;
      }
      .scroller {
        flex: 1;
        overflow: auto;
        outline: none;
      }
      .viewport {
        position: sticky;
        top: 0;
        left: 0;
        overflow: hidden;
      }
      [role="row"] {
        display: flex;
        height: ${ROW_HEIGHT}px;
        line-height: ${ROW_HEIGHT - 1}px;
      }
      [role="row"] > * {
        flex: 0 0 ${COLUMN_WIDTH}px;
        padding: 0 8px;
        overflow: hidden;
        border: solid var(--retort-border);
        border-width: 0 1px 1px 0;
        font-variant-numeric: tabular-nums;
        text-overflow: ellipsis;
        white-space: nowrap;
        cursor: default;
      }
      [role="row"] > :first-child {
        flex-basis: ${LABEL_WIDTH}px;
      }
      [role$="header"] {
        background: var(--retort-surface);
        color: var(--retort-muted);
        text-align: center;
      }
      .numeric {
        text-align: right;
      }
      .nested {
        color: var(--retort-accent-text);
      }
      #cursor {
        background: var(--retort-selection);
      }
      :focus #cursor {
        outline: 2px solid var(--retort-accent-text);
        outline-offset: -2px;
      }
    `,
  ];

  private readonly down = new Axis(ROW_HEIGHT);
  private readonly across = new Axis(COLUMN_WIDTH);
  private readonly resizing = new ResizeObserver(() => void this.fetchCells());
  private shown?: Grid & { row: number; column: number };
  private failure?: string;
  private fetching = false;
  private stale = false;

  constructor(
    host: UiHost,
    private readonly path: Path,
  ) {
    super(host);
  }

  override focus(): void {
    void this.updateComplete.then(() => this.scroller.focus());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizing.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
  }

  protected override watched() {
    return [variablesChanged(this.host.session.engine).pipe(tap(() => void this.fetchCells()))];
  }

  protected override render() {
    const { shown, down, across, failure } = this;
    const { clientWidth: width = 0, clientHeight: height = 0 } = this.query(".scroller") ?? {};
    const hasCursor = this.cellAtCursor() !== undefined;
    return html`
      <div class="toolbar">
        <code>${nameOf(this.path)}</code>
        <span class="hint" role="status"
          >${failure ?? (shown && `${shown.type}, ${shown.rows}×${shown.columns}`)}</span
        >
        <code class="exact">${this.cellAtCursor()?.text}</code>
      </div>
      <div
        class="scroller"
        role="grid"
        tabindex="0"
        aria-label=${nameOf(this.path)}
        aria-readonly="true"
        aria-rowcount=${down.count + 1}
        aria-colcount=${across.count + 1}
        aria-activedescendant=${hasCursor ? "cursor" : nothing}
        @scroll=${this.onScroll}
        @keydown=${this.onKey}
      >
        <div .style=${`width: calc(100% + ${across.travel}px); height: calc(100% + ${down.travel}px)`}>
          <div class="viewport" .style=${`width: ${width}px; height: ${height}px`}>
            ${shown && this.drawRows(shown)}
          </div>
        </div>
      </div>
    `;
  }

  private get scroller(): HTMLElement {
    return this.query(".scroller")!;
  }

  private drawRows({ row, column, rowLabels, columnLabels, cells }: NonNullable<VariableGrid["shown"]>) {
    const headers = columnLabels.map((label) => html`<div role="columnheader" title=${label}>${label}</div>`);
    const rows = cells.map(
      (line, i) =>
        html`<div role="row" aria-rowindex=${row + i + 2}>
          <div role="rowheader" title=${rowLabels[i]}>${rowLabels[i]}</div>
          ${line.map((cell, j) => this.drawCell(cell, row + i, column + j))}
        </div>`,
    );
    return html`<div role="row" aria-rowindex="1">
        <div role="columnheader"><span class="visually-hidden">Row</span></div>
        ${headers}
      </div>
      ${rows}`;
  }

  private drawCell(cell: GridCell, row: number, column: number) {
    const { down, across } = this;
    return html`<div
      role="gridcell"
      id=${row === down.cursor && column === across.cursor ? "cursor" : nothing}
      class=${cell.numeric ? "numeric" : cell.keys ? "nested" : ""}
      title=${cell.text}
      aria-colindex=${column + 2}
      @click=${() => this.move(row - down.cursor, column - across.cursor)}
      @dblclick=${() => this.enter(cell)}
    >
      ${shortText(cell)}
    </div>`;
  }

  private cellAtCursor(): GridCell | undefined {
    const { shown, down, across } = this;
    return shown?.cells[down.cursor - shown.row]?.[across.cursor - shown.column];
  }

  private enter(cell: GridCell | undefined): void {
    if (cell?.keys) openVariable(this.host, [...this.path, ...cell.keys]);
  }

  private move(rows: number, columns: number): void {
    this.down.moveBy(rows);
    this.across.moveBy(columns);
    this.scroller.scrollTo(this.across.offset, this.down.offset);
    void this.fetchCells();
  }

  private onScroll(): void {
    this.down.scrollTo(this.scroller.scrollTop);
    this.across.scrollTo(this.scroller.scrollLeft);
    void this.fetchCells();
  }

  private onKey(event: KeyboardEvent): void {
    const { key } = event;
    const withMod = event.ctrlKey || event.metaKey;
    const far = withMod ? Infinity : 1;
    const steps: Record<string, [number, number]> = {
      ArrowUp: [-far, 0],
      ArrowDown: [far, 0],
      ArrowLeft: [0, -far],
      ArrowRight: [0, far],
      PageUp: [-this.down.fitting, 0],
      PageDown: [this.down.fitting, 0],
      Home: [withMod ? -Infinity : 0, -Infinity],
      End: [withMod ? Infinity : 0, Infinity],
    };
    if (key in steps) this.move(...steps[key]);
    else if (key === "Enter") this.enter(this.cellAtCursor());
    else if (key === "c" && withMod)
      navigator.clipboard.writeText(this.cellAtCursor()?.text ?? "").catch(this.host.report);
    else return;
    event.preventDefault();
  }

  private measure(): void {
    this.down.measure(this.shown?.rows ?? 0, this.scroller.clientHeight - ROW_HEIGHT);
    this.across.measure(this.shown?.columns ?? 0, this.scroller.clientWidth - LABEL_WIDTH);
  }

  /** One request at a time, so that quick scrolling does not queue up windows that are no longer wanted. */
  private async fetchCells(): Promise<void> {
    this.stale = true;
    if (this.fetching) return;
    this.fetching = true;
    await this.updateComplete;
    while (this.stale && this.clientHeight > 0) {
      this.stale = false;
      this.measure();
      const { path, down, across } = this;
      const corner = { row: down.first, column: across.first };
      try {
        const request = { path, ...corner, rows: down.fitting + 1, columns: across.fitting + 1 };
        this.shown = { ...(await this.host.session.engine.grid(request)), ...corner };
        this.failure = undefined;
      } catch (error) {
        this.shown = undefined;
        this.failure = messageOf(error);
      }
      this.measure();
      this.stale ||= down.first !== corner.row || across.first !== corner.column;
      this.requestUpdate();
    }
    this.fetching = false;
  }
}

defineElement("retort-variable-grid", VariableGrid);

/** Shows a global, or a value inside one, in a panel of its own. */
export function openVariable(host: UiHost, path: Path): void {
  const id = `retort.variable:${JSON.stringify(path)}`;
  const known = host.panels.get(id);
  if (known) void host.panels.show(known);
  else host.panels.create({ id, title: nameOf(path), icon: Table2, element: new VariableGrid(host, path) });
}
