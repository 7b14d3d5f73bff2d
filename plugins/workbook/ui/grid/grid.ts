import { LitElement, html } from "lit";
import { Scope } from "retort-workbench";
import { defineElement } from "retort-workbench/ui";
import { cellName, formatAddress } from "../../src/model/address.ts";
import { LIMITS, areaBetween, isBand, isOneCell, type Axis, type Position } from "../../src/model/area.ts";
import type { Sheet } from "../../src/model/sheet.ts";
import { clearValues } from "../actions/cells.ts";
import { cellMenu } from "../chrome/menus.ts";
import type { PasteKind } from "../clipboard/clip.ts";
import { onCopy, onPaste } from "../clipboard/exchange.ts";
import type { Controller } from "../controller.ts";
import { loadNumberFormats, shownText } from "../display.ts";
import { CellEditor } from "./cell-editor.ts";
import { Keys } from "./keys.ts";
import { paint } from "./paint.ts";
import { readPalette, type Palette } from "./palette.ts";
import { Pointer, type PointerHost } from "./pointer.ts";
import { Scroller } from "./scroller.ts";
import { gridStyles } from "./styles.ts";
import { AXES, Viewport } from "./viewport.ts";

/** There is always this much to scroll to, past the last value and the furthest cell visited. */
const SPARE = { row: 60, col: 8 };

/** What is remembered of a sheet while another is shown. */
interface Place {
  scroll: Record<Axis, number>;
  furthest: Position;
}

/** The cells of the current sheet, drawn on a canvas behind a transparent scrolling surface. */
export class Grid extends LitElement implements PointerHost {
  static override styles = gridStyles;

  surface!: HTMLElement;
  private canvas!: HTMLCanvasElement;
  private scroller!: Scroller;
  private editor!: CellEditor;
  private pointer!: Pointer;
  private readonly keys: Keys;
  private palette?: Palette;
  private readonly places = new WeakMap<Sheet, Place>();
  private shown?: Sheet;
  private revealed?: Position;
  private frame = 0;
  /** Shift with the paste key asks for values only, but the paste event does not tell of it. */
  private pasteKind: PasteKind = "all";
  private scope = new Scope();

  constructor(private readonly controller: Controller) {
    super();
    this.keys = new Keys(controller, this);
  }

  get font(): string {
    return this.colors.font;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { controller } = this;
    this.scope = new Scope();
    this.performUpdate();
    this.scope.add(controller.redraw$.subscribe(() => this.draw()));
    this.scope.add(controller.reveal$.subscribe((cell) => this.reveal(cell)));
    this.scope.add(controller.finishEntry$.subscribe(() => this.editor.finish()));
    this.scope.add(controller.context.guardUnload(() => this.editor.isOpen));
    this.scope.add(
      controller.context.theme$.subscribe(() => {
        this.palette = undefined;
        this.draw();
      }),
    );
    const observer = new ResizeObserver(() => this.onResize());
    observer.observe(this.surface);
    this.scope.add(() => observer.disconnect());
    this.watchResolution();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.editor.finish();
    this.scope.dispose();
  }

  override render(): unknown {
    return html`
      <canvas aria-hidden="true"></canvas>
      <div class="surface" aria-hidden="true" tabindex="-1" @contextmenu=${this.onMenu}><div></div></div>
      <div role="grid" aria-multiselectable="true" aria-describedby="hint">
        <div role="row">
          <div role="gridcell" aria-selected="true">
            <textarea
              aria-label="Cell"
              wrap="off"
              spellcheck="false"
              autocapitalize="off"
              autocomplete="off"
              @keydown=${this.onKey}
              @focus=${this.draw}
              @blur=${this.draw}
              @copy=${this.onClipboard}
              @cut=${this.onClipboard}
              @paste=${this.onClipboard}
              @beforecopy=${this.allowCopy}
              @beforecut=${this.allowCopy}
              @contextmenu=${this.onMenu}
            ></textarea>
          </div>
        </div>
      </div>
      <div id="hint" class="unseen">Arrow keys move, F2 edits, and F6 leaves the sheet.</div>
      <div class="unseen" role="status"></div>
    `;
  }

  override firstUpdated(): void {
    this.surface = this.find(".surface");
    this.canvas = this.find("canvas");
    this.scroller = new Scroller(this.surface, () => this.draw());
    this.pointer = new Pointer(this.controller, this);
    this.editor = new CellEditor(this.controller, this.find("textarea"), () => this.onEntry());
  }

  /** After a touch, the on-screen keyboard stays away until a cell is edited. */
  override focus(pointerType?: string | FocusOptions): void {
    this.editor.input.inputMode = pointerType === "touch" ? "none" : "text";
    this.editor.input.focus({ preventScroll: true });
  }

  editActiveCell(): void {
    this.editor.open(true);
    this.focus();
  }

  view(): Viewport {
    const { sheet } = this.controller;
    if (sheet !== this.shown) this.switchTo(sheet);
    return new Viewport(sheet, this.scroller.position, this.scroller.size, this.pointer.trial);
  }

  pan(axis: Axis, pixels: number): void {
    this.scroller.scrollTo(axis, this.scroller.position[axis] + pixels);
    this.draw();
  }

  reveal(cell: Position, axes: readonly Axis[] = AXES): void {
    this.revealed = this.controller.selection.active;
    for (const axis of axes) {
      const { furthest } = this.placeOf(this.controller.sheet);
      furthest[axis] = Math.max(furthest[axis], cell[axis]);
      // The row header widens as the view goes down, so each axis has a view of its own.
      const view = this.view();
      this.fitScrollbars(view);
      if (view.size[axis] > 0) this.scroller.scrollTo(axis, view.scrollToShow(axis, cell[axis]));
    }
    this.draw();
  }

  draw(): void {
    if (this.frame) return;
    this.frame = requestAnimationFrame(() => {
      this.frame = 0;
      if (this.isConnected) this.drawNow();
    });
  }

  private get colors(): Palette {
    return (this.palette ??= readPalette(this.canvas));
  }

  private find<T extends HTMLElement>(selector: string): T {
    return this.renderRoot.querySelector<T>(selector)!;
  }

  private placeOf(sheet: Sheet): Place {
    if (!this.places.has(sheet))
      this.places.set(sheet, { scroll: { row: 0, col: 0 }, furthest: { row: 0, col: 0 } });
    return this.places.get(sheet)!;
  }

  private switchTo(sheet: Sheet): void {
    if (this.shown) this.placeOf(this.shown).scroll = { ...this.scroller.position };
    // A sheet that is seen for the first time opens at its active cell.
    this.revealed = this.places.has(sheet) ? this.controller.selection.active : undefined;
    this.shown = sheet;
    this.fitScrollbars(this.view());
    for (const axis of AXES) this.scroller.scrollTo(axis, this.placeOf(sheet).scroll[axis]);
  }

  private fitScrollbars(view: Viewport): void {
    const { sheet } = view;
    for (const axis of AXES) {
      const needed = Math.max(sheet.filled(axis), this.placeOf(sheet).furthest[axis]) + SPARE[axis];
      const count = Math.min(Math.max(sheet.extent[axis], needed), LIMITS[axis]);
      this.scroller.setLength(axis, view.margin[axis] + view.rulers[axis].offset(count) + 2);
    }
  }

  /** Follows a selection that was made elsewhere: by a script, by undo or in a dialog. */
  private followSelection(): void {
    const { selection, area } = this.controller;
    const { active } = selection;
    if (this.revealed?.row === active.row && this.revealed.col === active.col) return;
    if (this.pointer.isDragging) this.revealed = active;
    else
      this.reveal(
        active,
        AXES.filter((axis) => !isBand(area, axis === "row" ? "col" : "row")),
      );
  }

  private drawNow(): void {
    const { controller, canvas } = this;
    if (this.surface.clientHeight === 0) return;
    this.fitScrollbars(this.view());
    this.followSelection();
    const view = this.view();
    const scale = devicePixelRatio;
    const [width, height] = [Math.floor(view.size.col * scale), Math.floor(view.size.row * scale)];
    if (canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, { width, height });
      Object.assign(canvas.style, { width: `${width / scale}px`, height: `${height / scale}px` });
    }
    const source = controller.copied?.source;
    const isSourceHere = source?.book === view.sheet.book && source.sheet === view.sheet.id;
    const outlines = [isSourceHere && source, this.pointer.outline].filter((area) => !!area);
    const scene = {
      view,
      outlines,
      palette: this.colors,
      selection: controller.selection,
      hasFocus: this.matches(":focus-within"),
    };
    if (paint(canvas.getContext("2d", { alpha: false })!, scene, scale))
      void loadNumberFormats().then(() => this.draw());
    this.editor.place(view, this.colors);
    this.describe(scene.hasFocus);
  }

  /** Tells assistive technology where the user is. */
  private describe(hasFocus: boolean): void {
    const { sheet, selection, area, activeFormat } = this.controller;
    const { row, col } = selection.active;
    const content = shownText(sheet.get(row, col), activeFormat).slice(0, 200) || "empty";
    const label = `${cellName(selection.active)}, ${content}`;
    const set = (selector: string, name: string, value: string | number) => {
      const element = this.find(selector);
      if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
    };
    set("[role=grid]", "aria-label", sheet.name);
    set("[role=grid]", "aria-rowcount", Math.max(sheet.count("row"), row + 1));
    set("[role=grid]", "aria-colcount", Math.max(sheet.count("col"), col + 1));
    set("[role=row]", "aria-rowindex", row + 1);
    set("[role=gridcell]", "aria-colindex", col + 1);
    set("textarea", "aria-label", label);
    const status = this.find("[role=status]");
    const news = isOneCell(area) ? label : `${formatAddress(area)} selected. ${label}`;
    if (hasFocus && status.textContent !== news) status.textContent = news;
  }

  private onResize(): void {
    for (const axis of AXES)
      if (this.surface.clientHeight > 0) this.scroller.scrollTo(axis, this.scroller.position[axis]);
    this.drawNow();
  }

  /** Redraws when the window moves to a screen of another density. */
  private watchResolution(): void {
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    const onChange = () => {
      this.draw();
      this.watchResolution();
    };
    query.addEventListener("change", onChange, { once: true });
    this.scope.add(() => query.removeEventListener("change", onChange));
  }

  private onEntry(): void {
    const detail = this.editor.isOpen ? this.editor.input.value : undefined;
    this.dispatchEvent(new CustomEvent("entry", { detail }));
    if (this.isConnected) this.editor.place(this.view(), this.colors);
  }

  private onKey(event: KeyboardEvent): void {
    // 229 is how Safari reports the key that ends a composition.
    if (event.isComposing || event.keyCode === 229) return event.stopPropagation();
    if (this.editor.takesKey(event)) return;
    const { controller } = this;
    const { key, shiftKey } = event;
    this.pasteKind = shiftKey && key.toLowerCase() === "v" ? "values" : "all";
    if (key === "F2") this.editActiveCell();
    else if (key === "Backspace" && isOneCell(controller.area)) this.editor.open(false);
    else if (key === "Backspace" || (key === "Delete" && !shiftKey)) clearValues(controller);
    else if (key === "ContextMenu" || (key === "F10" && shiftKey)) this.showMenuAtCell();
    else if (key === "Escape") void (this.pointer.cancel() || controller.forgetSource());
    else if (key === "Enter" && (event.ctrlKey || event.altKey)) this.editActiveCell();
    else if (!this.travels(event) && !this.keys.handle(event)) return;
    event.preventDefault();
  }

  /** Undo and redo, whose keys the workbench leaves to a text area. */
  private travels({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
    if (!(ctrlKey || metaKey) || altKey || !/^[yz]$/i.test(key)) return false;
    const { history, book } = this.controller;
    history.go(book.id, shiftKey || key.toLowerCase() === "y" ? "redo" : "undo");
    return true;
  }

  private showMenuAtCell(): void {
    const { controller } = this;
    this.reveal(controller.selection.active);
    const cell = this.view().rect(areaBetween(controller.selection.active));
    const { left, top } = this.getBoundingClientRect();
    controller.context.menus.show(cellMenu(controller), {
      x: left + cell.x + cell.width / 2,
      y: top + cell.y + cell.height,
    });
  }

  private onMenu(event: MouseEvent): void {
    if (event.target === this.editor.input) return void (this.editor.isOpen || event.preventDefault());
    this.pointer.selectForMenu(event);
    this.controller.context.menus.show(cellMenu(this.controller), event);
  }

  /** Safari offers Copy only if something is selected, or this is done. */
  private allowCopy(event: Event): void {
    if (!this.editor.isOpen) event.preventDefault();
  }

  private onClipboard(event: ClipboardEvent): void {
    const { clipboardData: data, type } = event;
    if (this.editor.isOpen || !data) return;
    event.preventDefault();
    const { controller } = this;
    controller.attempt(() =>
      type === "paste" ? onPaste(controller, data, this.pasteKind) : onCopy(controller, data, type === "cut"),
    );
  }
}

defineElement("retort-grid", Grid);
