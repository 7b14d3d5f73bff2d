// One chart on the screen, and what the mouse and keyboard do to it.
import { css, html, LitElement, nothing, type PropertyValues } from "lit";

import { controlStyles, defineElement } from "retort-workbench/ui";
import { Subscription } from "rxjs";
import { captionsOf } from "../../src/draw/captions.ts";
import { layOut, type Layout } from "../../src/draw/layout.ts";
import { contains } from "../../src/draw/painter.ts";
import { DARK, LIGHT } from "../../src/model/colors.ts";
import { valueAt, type Change } from "../../src/model/store.ts";
import type { Session } from "../session.ts";
import { describeChart } from "./describe.ts";
import { overlayStyles, placedAt, selectionMarks, tooltip } from "./overlays.ts";
import {
  datumAt,
  movableAt,
  offsetAfter,
  targetAt,
  type Datum,
  type Movable,
  type Target,
} from "./targets.ts";
import { PlotAdapter, uplotStyles } from "./uplot.ts";
import { panBy, zoomBy, zoomed, zoomTo, type Zoom } from "./zoom.ts";

const LEAST_DRAG = 3;
const KEY_PAN = 40;
const KEY_ZOOM = 1.5;
const PAN_KEYS: Record<string, [number, number]> = {
  ArrowLeft: [KEY_PAN, 0],
  ArrowRight: [-KEY_PAN, 0],
  ArrowUp: [0, KEY_PAN],
  ArrowDown: [0, -KEY_PAN],
};

/** What a view leaves to the panel around it. */
export interface ViewActions {
  menu(target: Target, at: MouseEvent | Element): void;
  format(target: Target): void;
  remove(target: Target): void;
  /** The layout or the zoom has changed. */
  changed(): void;
}

interface Drag {
  from: [number, number];
  layout: Layout;
  /** Without one, the drag pans. */
  movable?: Movable;
  hasMoved: boolean;
}

export class ChartView extends LitElement {
  static override properties = {
    layout: { state: true },
    hovered: { state: true },
    selected: { state: true },
    editing: { state: true },
  };

  static override styles = [
    controlStyles,
    uplotStyles,
    overlayStyles,
    css`
      :host {
        position: relative;
        display: block;
        min-height: 0;
        overflow: hidden;
      }
      .plot {
        position: absolute;
        inset: 0;
        user-select: none;
      }
      .plot .u-select {
        background: color-mix(in srgb, var(--retort-accent) 18%, transparent);
      }
      .plot .u-hz :is(.u-cursor-x, .u-cursor-y) {
        border-color: color-mix(in srgb, var(--retort-muted) 35%, transparent);
      }
      textarea {
        position: absolute;
        text-align: center;
        resize: none;
      }
    `,
  ];

  declare private hovered?: Datum;
  declare selected?: Target;
  declare private editing?: Movable;
  declare layout?: Layout;

  zoom?: Zoom;
  /** Whether a plain drag pans, as a drag with Shift always does. */
  pans = false;
  private theme = LIGHT;
  private marks: unknown;
  private adapter?: PlotAdapter;
  private drag?: Drag;
  private frame = 0;
  /** Whether something has changed since the last drawing. A hidden chart waits until it is shown. */
  private isStale = true;
  private subscriptions?: Subscription;

  constructor(
    private readonly session: Session,
    private readonly chartId: number,
    private readonly actions: ViewActions,
  ) {
    super();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { context, store } = this.session;
    const observer = new ResizeObserver(() => {
      if (this.isStale || this.clientWidth !== this.layout?.width || this.clientHeight !== this.layout.height)
        this.redraw();
    });
    observer.observe(this);
    this.subscriptions = new Subscription(() => observer.disconnect());
    this.subscriptions.add(store.changes$.subscribe(({ change }) => this.onChange(change)));
    this.subscriptions.add(
      context.theme$.subscribe((theme) => {
        this.theme = theme === "dark" ? DARK : LIGHT;
        this.redraw();
      }),
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.subscriptions?.unsubscribe();
    this.adapter?.destroy();
  }

  override focus(): void {
    void this.updateComplete.then(() => this.surface?.focus({ preventScroll: true }));
  }

  setZoom(zoom: Zoom | undefined): void {
    this.zoom = zoom;
    this.redraw();
  }

  /** Lets the user type the title or note at a path, once it has been drawn. */
  editText(path: string): void {
    this.draw();
    this.editing = this.layout && captionsOf(this.layout).find((caption) => caption.path === path);
    void this.updateComplete.then(() => {
      const field = this.renderRoot.querySelector("textarea");
      field?.focus();
      field?.select();
    });
  }

  protected override willUpdate(changes: PropertyValues): void {
    if (this.layout && (changes.has("layout") || changes.has("selected")))
      this.marks = selectionMarks(this.layout, this.selected);
  }

  protected override render() {
    const { layout } = this;
    return html`<div
        class="plot"
        role="img"
        tabindex="0"
        aria-label=${layout ? describeChart(layout.chart) : "Chart"}
        @pointerdown=${this.onPress}
        @pointermove=${this.onMove}
        @pointerup=${this.onRelease}
        @pointercancel=${() => (this.drag = undefined)}
        @pointerleave=${() => (this.hovered = undefined)}
        @dblclick=${this.onDoubleClick}
        @contextmenu=${this.onMenu}
        @wheel=${this.onWheel}
        @keydown=${this.onKey}
      ></div>
      ${layout ? [this.marks, tooltip(layout, this.hovered)] : nothing}
      ${layout && this.editing ? this.renderEditor(layout, this.editing) : nothing}`;
  }

  private renderEditor({ width, height, chart }: Layout, { box, path }: Movable) {
    const text = String(valueAt(chart, `${path}.text`) ?? "");
    const size = {
      width: Math.min(Math.max(box.width + 60, 200), width - 8),
      height: 12 + 18 * text.split("\n").length,
    };
    const left = Math.max(4, Math.min(box.left + (box.width - size.width) / 2, width - size.width - 4));
    const top = Math.max(4, Math.min(box.top + (box.height - size.height) / 2, height - size.height - 4));
    return html`<textarea
      aria-label="Text"
      .value=${text}
      .style=${placedAt({ left, top, ...size })}
      @blur=${(event: Event) => this.finishEditing((event.target as HTMLTextAreaElement).value)}
      @keydown=${this.onEditorKey}
    ></textarea>`;
  }

  private get surface(): HTMLElement | null {
    return this.renderRoot.querySelector(".plot");
  }

  private onChange(change: Change): void {
    if (change.id !== this.chartId) return;
    const paths = change.type === "patch" ? Object.keys(change.patch) : [];
    if (paths.includes("home")) return;
    // New limits must be seen at once.
    if (paths.some((path) => /^axes\.\w+\.(min|max|log|unit)$/.test(path))) this.zoom = undefined;
    this.redraw();
  }

  /** Changes are gathered into one drawing for each frame. */
  private redraw(): void {
    this.isStale = true;
    this.frame ||= requestAnimationFrame(() => this.draw());
  }

  private draw(): void {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    const chart = this.session.store.get(this.chartId);
    const { clientWidth: width, clientHeight: height, surface } = this;
    if (!chart || !surface || !this.isConnected || width === 0 || height === 0) return;
    this.isStale = false;
    this.layout = layOut(zoomed(chart, this.zoom), width, height, this.theme);
    this.adapter ??= new PlotAdapter(surface, {
      maySelect: (event) => event.button === 0 && !this.drag,
      selected: (area) => this.setZoom(zoomTo(this.layout!, area)),
      drawn: () => this.dispatchEvent(new CustomEvent("chart-drawn", { bubbles: true, composed: true })),
    });
    this.adapter.show(this.layout);
    this.hovered = undefined;

    this.actions.changed();
  }

  private pointOf({ clientX, clientY }: MouseEvent): [number, number] {
    const { left, top } = this.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  private onPress(event: PointerEvent): void {
    const { layout } = this;
    if (!layout || event.button === 2) return;
    const from = this.pointOf(event);
    const target = targetAt(layout, ...from);
    const movable = event.button === 0 && "box" in target ? target : undefined;
    const pans = (this.pans || event.shiftKey || event.button === 1) && contains(layout.plot, ...from);
    this.selected = pans ? undefined : target;
    if (!movable && !pans) return;
    this.drag = { from, layout, movable, hasMoved: false };
    this.surface!.setPointerCapture(event.pointerId);
  }

  private onMove(event: PointerEvent): void {
    const { layout, drag } = this;
    if (!layout) return;
    const [x, y] = this.pointOf(event);
    if (!drag) {
      const movable = movableAt(layout, x, y);
      this.surface!.style.cursor = movable ? "move" : this.pans ? "grab" : "";
      this.hovered = movable || event.buttons ? undefined : datumAt(layout, x, y);
      return;
    }
    const [dx, dy] = [x - drag.from[0], y - drag.from[1]];
    drag.hasMoved ||= Math.hypot(dx, dy) > LEAST_DRAG;
    if (!drag.hasMoved) return;
    const { movable } = drag;
    if (!movable) this.setZoom(panBy(drag.layout, dx, dy));
    else
      this.session.format(
        this.chartId,
        { [`${movable.path}.offset`]: offsetAfter(drag.layout, movable, dx, dy) },
        movable.series,
      );
  }

  private onRelease(): void {
    const { movable, hasMoved } = this.drag ?? {};
    this.drag = undefined;
    if (!hasMoved && (movable?.kind === "title" || movable?.kind === "note")) this.editText(movable.path);
  }

  private onDoubleClick(event: MouseEvent): void {
    if (!this.layout || this.editing) return;
    const target = targetAt(this.layout, ...this.pointOf(event));
    if (target.kind === "chart" || (this.zoom && target.kind === "series")) this.setZoom(undefined);
    else this.actions.format(target);
  }

  private onMenu(event: MouseEvent): void {
    event.preventDefault();
    if (!this.layout) return;
    // The keyboard's menu key reports no button.
    if (event.button === 2 || event.ctrlKey) this.selected = targetAt(this.layout, ...this.pointOf(event));
    this.hovered = undefined;
    this.actions.menu(this.selected ?? { kind: "chart" }, event);
  }

  /** Only once the chart has the keyboard, or with Ctrl, so that a page around it can still be scrolled. */
  private onWheel(event: WheelEvent): void {
    const point = this.pointOf(event);
    if (
      !this.layout ||
      !contains(this.layout.plot, ...point) ||
      !(event.ctrlKey || this.matches(":focus-within"))
    )
      return;
    event.preventDefault();
    if (this.frame) this.draw();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    this.setZoom(zoomBy(this.layout, 2 ** -Math.max(-1, Math.min(pixels / 300, 1)), point));
  }

  private onKey(event: KeyboardEvent): void {
    if (this.frame) this.draw();
    const { layout, selected } = this;
    const { key } = event;
    if (!layout || event.ctrlKey || event.metaKey || event.altKey) return;
    if (key in PAN_KEYS) this.setZoom(panBy(layout, ...PAN_KEYS[key]));
    else if (key === "+" || key === "=") this.setZoom(zoomBy(layout, KEY_ZOOM));
    else if (key === "-") this.setZoom(zoomBy(layout, 1 / KEY_ZOOM));
    else if (key === "0") this.setZoom(undefined);
    else if (key === "Escape" && selected) this.selected = undefined;
    else if (key === "Enter" && selected) this.actions.format(selected);
    else if ((key === "Delete" || key === "Backspace") && selected) this.actions.remove(selected);
    else return;
    event.preventDefault();
  }

  private onEditorKey(event: KeyboardEvent): void {
    if (event.isComposing || !(event.key === "Escape" || (event.key === "Enter" && !event.shiftKey))) return;
    event.preventDefault();
    if (event.key === "Escape") this.editing = undefined;
    this.surface!.focus();
  }

  private finishEditing(text: string): void {
    const { editing, layout } = this;
    this.editing = undefined;
    if (!editing || text === valueAt(layout?.chart, `${editing.path}.text`)) return;
    if (text.trim() === "") this.actions.remove(editing);
    else this.session.format(this.chartId, { [`${editing.path}.text`]: text });
  }
}

defineElement("plotter-view", ChartView);
