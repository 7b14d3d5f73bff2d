import { css, html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { Plus, X } from "lucide";
import { controlStyles, defineElement, icon } from "retort-workbench/ui";
import type { Book } from "../../src/model/book.ts";
import type { Sheet } from "../../src/model/sheet.ts";
import { moveSheet } from "../actions/sheets.ts";
import { shortTitle } from "../documents.ts";
import { ControlledElement } from "./element.ts";
import { sheetMenu } from "./menus.ts";

const tabStyles = css`
  :host {
    display: flex;
    align-items: center;
    gap: 2px;
    padding: 0 6px;
    background: var(--retort-surface);
  }
  [role="tablist"] {
    min-width: 0;
    overflow-x: auto;
    border: none;
    scrollbar-width: none;
  }
  button[role="tab"] {
    flex: none;
    min-height: 30px;
    padding: 0 14px;
  }
  button[role="tab"] > span:first-child {
    max-width: 200px;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  button[role="tab"][aria-selected="true"] {
    background: var(--retort-background);
    color: var(--retort-accent-text);
    font-weight: 600;
  }
  .icon-button {
    width: 24px;
    min-height: 24px;
  }
`;

/** A strip of tabs that the arrow keys move along, and that keeps the selected one in view. */
abstract class TabStrip<Item> extends ControlledElement {
  private selected?: Element;
  private readonly resizing = new ResizeObserver(() => this.reveal());

  protected abstract choose(item: Item): void;

  protected onArrow(event: KeyboardEvent, items: Item[], current: Item): void {
    const at = items.indexOf(current);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: items.length - 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    this.choose(items.at(to % items.length)!);
  }

  protected onWheel(event: WheelEvent): void {
    (event.currentTarget as HTMLElement).scrollLeft += event.deltaY;
  }

  override updated(): void {
    const tab = this.renderRoot.querySelector<HTMLElement>("[aria-selected=true]");
    if (!tab || tab === this.selected) return;
    this.selected = tab;
    this.reveal();
    if (tab.parentElement!.matches(":focus-within")) tab.focus();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizing.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
  }

  private reveal(): void {
    const strip = this.selected?.parentElement;
    if (!strip) return;
    const [inner, outer] = [this.selected!.getBoundingClientRect(), strip.getBoundingClientRect()];
    strip.scrollLeft += Math.min(inner.left - outer.left, 0) + Math.max(inner.right - outer.right, 0);
  }
}

export class SheetTabs extends TabStrip<Sheet> {
  static override styles = [
    controlStyles,
    tabStyles,
    css`
      :host {
        border-top: 1px solid var(--retort-border);
      }
    `,
  ];

  private dragged?: Sheet;

  override render(): unknown {
    const { book, sheet: current } = this.controller;
    const tab = (sheet: Sheet, index: number) => html`
      <button
        role="tab"
        draggable="true"
        aria-selected=${sheet === current}
        tabindex=${sheet === current ? 0 : -1}
        @click=${() => this.onClick(sheet)}
        @dblclick=${() => this.run("renameSheet")}
        @contextmenu=${(event: MouseEvent) => this.onMenu(event, sheet)}
        @dragstart=${(event: DragEvent) => this.onDragStart(event, sheet)}
        @dragend=${() => (this.dragged = undefined)}
        @dragover=${(event: DragEvent) => this.dragged && event.preventDefault()}
        @drop=${(event: DragEvent) => this.onDrop(event, index)}
      >
        <span>${sheet.name}</span>
      </button>
    `;
    return html`
      <div role="tablist" aria-label="Sheets" @keydown=${this.onKey} @wheel=${this.onWheel}>
        ${repeat(book.sheets, (sheet) => sheet.id, tab)}
      </div>
      <button
        class="icon-button"
        title="Add sheet"
        aria-label="Add sheet"
        @click=${() => this.run("addSheet")}
      >
        ${icon(Plus)}
      </button>
    `;
  }

  protected choose(sheet: Sheet): void {
    this.controller.store.show(sheet);
  }

  private onClick(sheet: Sheet): void {
    this.choose(sheet);
    void this.controller.focusGrid();
  }

  private onKey(event: KeyboardEvent): void {
    if (event.key === "F2") this.run("renameSheet");
    else this.onArrow(event, this.controller.book.sheets, this.controller.sheet);
  }

  private onMenu(event: MouseEvent, sheet: Sheet): void {
    this.choose(sheet);
    this.controller.context.menus.show(sheetMenu(this.controller), event);
  }

  private onDragStart(event: DragEvent, sheet: Sheet): void {
    this.dragged = sheet;
    event.dataTransfer?.setData("application/x-retort-sheet", sheet.name);
  }

  private onDrop(event: DragEvent, index: number): void {
    if (!this.dragged) return;
    event.preventDefault();
    moveSheet(this.controller, this.dragged, index);
  }
}

/** Shown only while several workbooks are open. */
export class BookTabs extends TabStrip<Book> {
  static override styles = [
    controlStyles,
    tabStyles,
    css`
      :host {
        border-bottom: 1px solid var(--retort-border);
      }
      :host([hidden]) {
        display: none;
      }
    `,
  ];

  private get books(): Book[] {
    return this.controller.store.books().filter((book) => !book.hidden);
  }

  override render(): unknown {
    const { books } = this;
    const current = this.controller.book;
    this.hidden = books.length < 2;
    const tab = (book: Book) => html`
      <button
        role="tab"
        title=${book.title}
        aria-selected=${book === current}
        tabindex=${book === current ? 0 : -1}
        @click=${() => this.onClick(book)}
      >
        <span>${shortTitle(book)}</span>
        ${book.modified ? html`<span role="img" aria-label="unsaved">•</span>` : nothing}
      </button>
    `;
    const close = `Close ${shortTitle(current)}`;
    return html`
      <div
        role="tablist"
        aria-label="Workbooks"
        @keydown=${(event: KeyboardEvent) => this.onArrow(event, books, current)}
        @wheel=${this.onWheel}
      >
        ${repeat(books, (book) => book.id, tab)}
      </div>
      <span class="spacer"></span>
      <button class="icon-button" title=${close} aria-label=${close} @click=${() => this.run("close")}>
        ${icon(X)}
      </button>
    `;
  }

  protected choose(book: Book): void {
    this.controller.store.show(book.current);
  }

  private onClick(book: Book): void {
    this.choose(book);
    void this.controller.focusGrid();
  }
}

defineElement("retort-sheet-tabs", SheetTabs);
defineElement("retort-book-tabs", BookTabs);
