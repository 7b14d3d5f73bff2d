import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { Ellipsis, Maximize2, Minimize2, Move, X } from "lucide";
import {
  controlStyles,
  defineElement,
  icon,
  type MenuItem,
  type PanelArea,
} from "../../../kernel/ui/index.ts";
import { clamp, followDrag } from "../host/drag.ts";
import type { UiHost } from "../host/host.ts";
import { stepInList } from "../host/keys.ts";
import type { Arrangement, Panel } from "../host/panels.ts";
import { View } from "../host/view.ts";
import { dockStyles } from "./dock-styles.ts";
import { PanelFrames } from "./panel-frames.ts";
import { AREA_NAMES, AREAS, areasIn, LAYOUT, type Part, type Split } from "./splits.ts";

const SMALLEST_SHARE = 0.08;
const KEY_STEP = 0.02;

type Layout = Arrangement & { shares: Record<string, number> };

/** Draws the panels as tabs in resizable areas, and remembers how the user arranges them. */
export class Dock extends View {
  static override styles = [controlStyles, dockStyles];

  private readonly panels = this.host.panels;
  private readonly frames = new PanelFrames(this, this.panels);
  private shares: Layout["shares"] = {};
  private maximized?: PanelArea;
  private dragged?: Panel;
  private dropArea?: PanelArea;
  /** The ids of the panels that the host page wants open. */
  private only?: string[];
  private stored = "";

  constructor(host: UiHost) {
    super(host);
    host.scope.add(this.panels.reveal$.subscribe(({ panel, focus }) => void this.reveal(panel, focus)));
  }

  /** Lays the panels out as they were left. */
  restore(only?: string[]): void {
    const layout = this.host.session.settings.get<Layout>("layout");
    this.only = only;
    this.shares = { ...layout?.shares };
    this.panels.arrange(layout, only);
    this.stored = JSON.stringify(this.layout);
  }

  reset(): void {
    this.host.session.settings.set("layout", undefined);
    this.maximized = undefined;
    this.restore(this.only);
  }

  toggleMaximized(area = this.panels.get(this.panels.active$.value ?? "")?.area): void {
    this.maximized = this.maximized ? undefined : area;
    this.requestUpdate();
  }

  /** The panels in sight, in reading order. */
  get visiblePanels(): Panel[] {
    return AREAS.filter((area) => this.shows(area)).map((area) => this.panels.frontOf(area)!);
  }

  protected override watched() {
    return [this.panels.changes$, this.panels.active$];
  }

  protected override willUpdate(): void {
    if (this.maximized && !this.panels.frontOf(this.maximized)) this.maximized = undefined;
    this.frames.sync();
  }

  protected override render() {
    const edges = AREAS.filter((area) => this.dragged && !this.shows(area));
    return html`${this.drawPart(LAYOUT, 1)} ${edges.map((area) => this.drawTarget(area, true))}
    ${this.shows(LAYOUT) ? nothing : html`<div class="empty">No panel is open.</div>`}`;
  }

  protected override updated(): void {
    const { layout } = this;
    const text = JSON.stringify(layout);
    if (text !== this.stored) this.host.session.settings.set("layout", layout);
    this.stored = text;
  }

  private get layout(): Layout {
    return { ...this.panels.arrangement, shares: { ...this.shares } };
  }

  private shows(part: Part): boolean {
    return areasIn(part).some((area) => (this.maximized ?? area) === area && this.panels.frontOf(area));
  }

  private async reveal(panel: Panel, focus: boolean): Promise<void> {
    if (this.maximized !== panel.area) this.maximized = undefined;
    this.requestUpdate();
    await this.updateComplete;
    // Measuring lays the page out, which a script that opens many panels should not cause for each of them.
    requestAnimationFrame(() => panel.visible$.value && this.scrollToTab(panel));
    if (focus) await this.frames.focus(panel);
  }

  private scrollToTab(panel: Panel): void {
    const tab = this.tabOf(panel);
    const list = tab?.parentElement;
    // Not scrollIntoView, which would scroll the host page too.
    if (tab && list)
      list.scrollLeft = clamp(
        list.scrollLeft,
        tab.offsetLeft + tab.offsetWidth - list.clientWidth,
        tab.offsetLeft,
      );
  }

  private tabOf({ id }: Panel): HTMLElement | undefined {
    return this.queryAll("[role='tab']").find((tab) => tab.dataset.panel === id);
  }

  private drawPart(part: Part, grow: number): TemplateResult {
    const style = `flex-grow: ${grow}`;
    if (typeof part === "string") return this.drawArea(part, style);
    const [first, second] = part.parts;
    const both = this.shows(first) && this.shows(second);
    const share = this.shareOf(part);
    return html`<div class="split ${part.axis}" .style=${style} ?hidden=${!this.shows(part)}>
      ${this.drawPart(first, both ? share : 1)} ${both ? this.drawSplitter(part) : nothing}
      ${this.drawPart(second, both ? 1 - share : 1)}
    </div>`;
  }

  private shareOf({ name, share }: Split): number {
    return this.shares[name] ?? share;
  }

  private setShare({ name }: Split, share: number): void {
    this.shares[name] = clamp(share, SMALLEST_SHARE, 1 - SMALLEST_SHARE);
    this.requestUpdate();
  }

  private drawSplitter(split: Split) {
    const share = this.shareOf(split);
    const across = split.axis === "x";
    const onPress = (event: PointerEvent) => {
      const { clientWidth, clientHeight } = (event.currentTarget as HTMLElement).parentElement!;
      followDrag(event, (dx, dy) =>
        this.setShare(split, share + (across ? dx / clientWidth : dy / clientHeight)),
      );
    };
    const onKey = (event: KeyboardEvent) => {
      const direction = (across ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"]).indexOf(event.key);
      if (direction < 0) return;
      event.preventDefault();
      this.setShare(split, share + (direction === 0 ? -KEY_STEP : KEY_STEP));
    };
    return html`<div
      class="splitter"
      role="separator"
      tabindex="0"
      aria-label="Resize the ${split.name}"
      aria-orientation=${across ? "vertical" : "horizontal"}
      aria-valuenow=${Math.round(100 * share)}
      @pointerdown=${onPress}
      @keydown=${onKey}
      @dblclick=${() => this.setShare(split, split.share)}
    ></div>`;
  }

  private drawArea(area: PanelArea, style: string) {
    const front = this.panels.frontOf(area);
    const tabs = repeat(
      this.panels.tabsIn(area),
      ({ id }) => id,
      (panel) => this.drawTab(panel, panel === front),
    );
    const restore = html`<button class="quiet" @click=${() => this.toggleMaximized()}>
      ${icon(Minimize2)} Restore
    </button>`;
    return html`<div class="area" data-area=${area} .style=${style} ?hidden=${!this.shows(area)}>
      <div class="strip" @dragover=${(event: DragEvent) => this.onDragOver(event, area)} @drop=${this.onDrop}>
        <div
          role="tablist"
          aria-label="${AREA_NAMES[area]} panels"
          @wheel=${{ handleEvent: scrollSideways, passive: true }}
        >
          ${tabs}
        </div>
        ${this.maximized ? restore : nothing}
        <button
          class="icon-button"
          aria-label="${front?.title} panel options"
          title="Panel options"
          @click=${(event: Event) => this.host.menus.show(this.menuFor(front!), event.currentTarget as Element)}
        >
          ${icon(Ellipsis)}
        </button>
      </div>
      <slot name=${area}></slot>
      ${this.dragged ? this.drawTarget(area, false) : nothing}
    </div>`;
  }

  private drawTarget(area: PanelArea, isEdge: boolean) {
    return html`<div
      class="target ${isEdge ? `edge ${area}` : ""} ${this.dropArea === area ? "over" : ""}"
      @dragover=${(event: DragEvent) => this.onDragOver(event, area)}
      @drop=${this.onDrop}
    >
      ${isEdge ? AREA_NAMES[area] : nothing}
    </div>`;
  }

  private drawTab(panel: Panel, isFront: boolean) {
    const { id, title, tooltip, modified } = panel;
    const close = (event: Event) => {
      event.stopPropagation();
      void this.close(panel);
    };
    return html`<div
      role="tab"
      class="${this.panels.active$.value === id && isFront ? "active" : ""} ${modified ? "modified" : ""}"
      data-panel=${id}
      title=${tooltip ?? title}
      aria-selected=${isFront}
      aria-description=${modified ? "Modified" : nothing}
      tabindex=${isFront ? 0 : -1}
      draggable="true"
      @click=${() => this.panels.show(panel)}
      @dblclick=${() => this.toggleMaximized(panel.area)}
      @auxclick=${(event: MouseEvent) => event.button === 1 && close(event)}
      @contextmenu=${(event: MouseEvent) => this.host.menus.show(this.menuFor(panel), event)}
      @keydown=${(event: KeyboardEvent) => this.onTabKey(panel, event)}
      @dragstart=${(event: DragEvent) => this.onDragStart(panel, event)}
      @dragend=${() => this.setDragged(undefined)}
    >
      ${icon(panel.icon)}<span class="title">${title}</span>
      <span class="close" title="Close" aria-hidden="true" @click=${close}>${icon(X)}</span>
    </div>`;
  }

  private menuFor(panel: Panel): MenuItem[] {
    const { panels } = this;
    const others = panels.tabsIn(panel.area).filter((other) => other !== panel);
    const places = AREAS.map((area) => ({
      label: AREA_NAMES[area],
      checked: area === panel.area,
      run: () => panels.move(panel, area),
    }));
    return [
      ...others.map((other) => ({ label: other.title, icon: other.icon, run: () => panels.show(other) })),
      "separator",
      { label: "Move to", icon: Move, items: places },
      {
        label: this.maximized ? "Restore" : "Maximise",
        icon: this.maximized ? Minimize2 : Maximize2,
        run: () => this.toggleMaximized(panel.area),
      },
      "separator",
      { label: "Close", icon: X, run: () => this.close(panel) },
      { label: "Close others", enabled: others.length > 0, run: () => this.close(...others) },
    ];
  }

  /** Closes panels until one refuses, and keeps the keyboard inside the workbench. */
  async close(...closing: Panel[]): Promise<void> {
    for (const panel of closing) if (!(await this.panels.close(panel).catch(this.host.report))) return;
    await this.updateComplete;
    const next = this.panels.frontOf(closing[0].area) ?? this.visiblePanels.at(-1);
    if (next) await this.frames.focus(next);
  }

  private onTabKey(panel: Panel, event: KeyboardEvent): void {
    const tabs = this.panels.tabsIn(panel.area);
    const next = stepInList(event.key, tabs.indexOf(panel), tabs.length, "x");
    if (next !== undefined) {
      void this.panels.show(tabs[next], false);
      this.tabOf(tabs[next])?.focus();
    } else if (event.key === "Delete") void this.close(panel);
    else if (event.key === "Enter" || event.key === " ") void this.panels.show(panel);
    else return;
    event.preventDefault();
  }

  private setDragged(panel: Panel | undefined): void {
    this.dragged = panel;
    this.dropArea = undefined;
    this.requestUpdate();
  }

  private onDragStart(panel: Panel, { dataTransfer }: DragEvent): void {
    dataTransfer?.setData("application/x-retort-panel", panel.id);
    this.setDragged(panel);
  }

  private onDragOver(event: DragEvent, area: PanelArea): void {
    if (!this.dragged) return;
    event.preventDefault();
    if (this.dropArea !== area) this.requestUpdate();
    this.dropArea = area;
  }

  private onDrop(event: DragEvent): void {
    if (!this.dragged || !this.dropArea) return;
    event.preventDefault();
    const tab = (event.target as Element).closest<HTMLElement>("[role='tab']");
    this.panels.move(this.dragged, this.dropArea, this.panels.get(tab?.dataset.panel ?? ""));
    this.setDragged(undefined);
  }
}

function scrollSideways({ currentTarget, deltaY }: WheelEvent): void {
  (currentTarget as HTMLElement).scrollLeft += deltaY;
}

defineElement("retort-dock", Dock);
