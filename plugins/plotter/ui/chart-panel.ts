// A chart's window: its toolbar above its view.
import { css, html, LitElement, nothing } from "lit";
import { Copy, Download, Hand, Scan, Undo2 } from "lucide";
import { messageOf } from "retort-workbench";
import { controlStyles, defineElement, icon, type Icon, type MenuItem } from "retort-workbench/ui";
import { AXIS_NAMES } from "../src/model/defaults.ts";
import { axisProblem } from "../src/model/extent.ts";
import type { Chart } from "../src/model/schema.ts";
import { completePoints, trendProblem } from "../src/model/trend.ts";
import { asSentence } from "./dialogs/format-form.ts";
import { ChartEditor } from "./editor.ts";
import { contextMenu, elementsMenu, formatMenu, seriesMenu } from "./menus.ts";
import type { Session } from "./session.ts";
import { ChartView } from "./view/chart-view.ts";

/** Edits to cells can leave a chart with something that it cannot draw. */
function warningOf(chart: Chart): string | undefined {
  const unfitted = chart.series.find(({ trendline }) => trendline && !trendline.fit);
  const problem = unfitted && trendProblem(completePoints(unfitted), unfitted.trendline!);
  return problem ?? AXIS_NAMES.map((name) => axisProblem(chart, name)).find(Boolean);
}

export class ChartPanel extends LitElement {
  static override styles = [
    controlStyles,
    css`
      :host {
        position: relative;
        display: flex;
        flex-direction: column;
        background: var(--retort-background);
        container-type: inline-size;
      }
      .toolbar {
        flex-wrap: nowrap;
        gap: 0;
        overflow-x: auto;
      }
      .toolbar button.quiet {
        padding-inline: 6px;
      }
      .size {
        padding: 0 6px;
        white-space: nowrap;
        font-variant-numeric: tabular-nums;
      }
      @container (max-width: 410px) {
        .size {
          display: none;
        }
      }
      @container (max-width: 345px) {
        .toolbar {
          flex-wrap: wrap;
        }
      }
      /* A tall panel would otherwise stretch the chart out of shape. */
      .view {
        flex: 1;
        max-height: 100cqw;
      }
      .invitation {
        position: absolute;
        top: min(50%, 50cqw);
        left: 50%;
        translate: -50% -50%;
      }
      .warning {
        margin: 0;
        padding: 4px 10px;
        border-top: 1px solid var(--retort-border);
        color: var(--retort-warning);
      }
    `,
  ];

  readonly editor: ChartEditor;
  readonly view: ChartView;

  constructor(
    private readonly session: Session,
    id: number,
  ) {
    super();
    this.view = new ChartView(session, id, {
      menu: (target, at) => session.context.menus.show(contextMenu(this.editor, target), at),
      format: (target) => this.editor.format(target),
      remove: (target) => this.editor.remove(target),
      changed: () => this.requestUpdate(),
    });
    this.view.className = "view";
    this.editor = new ChartEditor(session, id, this.view);
    this.addEventListener("keydown", (event) => this.onKey(event));
  }

  override focus(): void {
    void this.updateComplete.then(() => this.view.focus());
  }

  protected override render() {
    const { editor, view, session } = this;
    const chart = session.store.get(editor.id);
    if (!chart) return nothing;
    const isEmpty = chart.series.length === 0;
    const warning = warningOf(chart);
    const togglePan = () => {
      view.pans = !view.pans;
      this.requestUpdate();
    };
    return html`<div class="toolbar" role="toolbar" aria-label="Chart">
        ${this.menuButton("Series", seriesMenu)} ${this.menuButton("Format", formatMenu, isEmpty)}
        ${this.menuButton("Elements", elementsMenu, isEmpty)}
        <span class="spacer"></span>
        <span class="size hint" title="The size at which the chart is exported"
          >${editor.size.width}×${editor.size.height}</span
        >
        ${this.button("Undo", Undo2, () => session.history.undo(editor.id), !session.history.can(editor.id, "undo"))}
        ${this.button("Drag to pan", Hand, togglePan, isEmpty, view.pans)}
        ${this.button("Reset zoom", Scan, () => view.setZoom(undefined), !view.zoom)}
        ${this.button("Copy", Copy, () => editor.copy(), isEmpty)}
        ${this.button("Export", Download, () => editor.export(), isEmpty)}
      </div>
      ${view}
      ${isEmpty && session.workbooks ? html`<button class="invitation primary" @click=${() => editor.editData()}>Add series…</button>` : nothing}
      ${warning ? html`<p class="warning" role="status">${asSentence(warning)}</p>` : nothing}`;
  }

  private menuButton(label: string, items: (editor: ChartEditor) => MenuItem[], disabled = false) {
    const show = (event: Event) =>
      this.session.context.menus.show(items(this.editor), event.currentTarget as Element);
    return html`<button class="quiet" aria-haspopup="menu" ?disabled=${disabled} @click=${show}>
      ${label}
    </button>`;
  }

  private button(label: string, image: Icon, action: () => unknown, disabled: boolean, pressed?: boolean) {
    return html`<button
      class="icon-button"
      title=${label}
      aria-label=${label}
      aria-pressed=${pressed ?? nothing}
      ?disabled=${disabled}
      @click=${() => this.attempt(action)}
    >
      ${icon(image)}
    </button>`;
  }

  private async attempt(action: () => unknown): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.session.context.notify(messageOf(error), { kind: "error" });
    }
  }

  private onKey(event: KeyboardEvent): void {
    if (
      !(event.ctrlKey || event.metaKey) ||
      event.altKey ||
      event.composedPath()[0] instanceof HTMLTextAreaElement
    )
      return;
    const { history } = this.session;
    const key = event.key.toLowerCase();
    if (key === "y" || (key === "z" && event.shiftKey)) history.redo(this.editor.id);
    else if (key === "z") history.undo(this.editor.id);
    else if (key === "c" && !event.shiftKey) void this.attempt(() => this.editor.copy());
    else return;
    event.preventDefault();
  }
}

defineElement("plotter-panel", ChartPanel);
