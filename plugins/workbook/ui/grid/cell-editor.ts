import { areaBetween, type CellRef } from "../../src/model/area.ts";
import { storeEntry } from "../actions/cells.ts";
import type { Controller } from "../controller.ts";
import { editableText } from "../entry.ts";
import { ARROWS } from "./keys.ts";
import { fontOf, inkOf, type Palette } from "./palette.ts";
import type { Viewport } from "./viewport.ts";

interface Editing {
  cell: CellRef;
  /** Unset if typing has replaced the cell's content. */
  original?: string;
  /** Whether the arrow keys move the caret, as after F2, or store the entry and move on. */
  keepsArrows: boolean;
}

/**
 * The text area that has the keyboard whenever the grid does. It waits unseen over the active cell, so that typing
 * and input methods start an entry in the right place.
 */
export class CellEditor {
  private editing?: Editing;

  constructor(
    private readonly controller: Controller,
    readonly input: HTMLTextAreaElement,
    private readonly onChange: () => void,
  ) {
    input.addEventListener("compositionstart", () => this.onInput());
    input.addEventListener("input", () => this.onInput());
    // Another window taking the focus leaves the entry open.
    input.addEventListener("blur", () => document.hasFocus() && this.finish());
    input.addEventListener("pointerdown", () => this.editing && (this.editing.keepsArrows = true));
  }

  get isOpen(): boolean {
    return this.editing !== undefined;
  }

  /** Edits what the active cell holds, or starts afresh with it empty. */
  open(keepContent: boolean): void {
    const { sheet, selection, activeFormat } = this.controller;
    const { row, col } = selection.active;
    this.input.value = keepContent ? editableText(sheet.get(row, col), activeFormat) : "";
    this.begin(keepContent ? this.input.value : undefined);
    this.input.setSelectionRange(this.input.value.length, this.input.value.length);
  }

  finish(inAllSelected = false): void {
    const { editing } = this;
    if (!editing) return;
    const text = this.input.value;
    this.close();
    if (text !== editing.original || inAllSelected)
      this.controller.attempt(() => storeEntry(this.controller, editing.cell, text, inAllSelected));
  }

  /** True if the key was the entry's own. Otherwise the entry has been stored, and the key is the grid's. */
  takesKey(event: KeyboardEvent): boolean {
    const { editing } = this;
    if (!editing) return false;
    const { key } = event;
    const control = event.ctrlKey || event.metaKey;
    const leaves = !editing.keepsArrows && !event.shiftKey && (key in ARROWS || key.startsWith("Page"));
    const isPlainEnter = key === "Enter" && !control && !event.altKey;
    if (leaves || isPlainEnter || key === "Tab" || key === "F6" || (control && /^[skoj]$/i.test(key))) {
      this.finish();
      return false;
    }
    event.stopPropagation();
    if (key === "Escape") this.close();
    else if (key === "F2") editing.keepsArrows = !editing.keepsArrows;
    else if (key === "Enter" && event.altKey) this.breakLine();
    else if (key === "Enter") this.finish(true);
    else return true;
    event.preventDefault();
    return true;
  }

  /** Lays the text area over its cell, and lets it grow with the text. */
  place(view: Viewport, palette: Palette): void {
    const { style } = this.input;
    const cell = this.editing?.cell ?? this.controller.selection.active;
    const rect = view.rect(areaBetween(cell));
    const x = Math.min(Math.max(rect.x, view.margin.col), view.size.col - 40) - 1;
    const y = Math.min(Math.max(rect.y, view.margin.row), view.size.row - 20) - 1;
    style.transform = `translate(${x}px, ${y}px)`;
    this.input.classList.toggle("open", this.isOpen);
    if (!this.editing) return void Object.assign(style, { width: "", height: "" });

    const format = view.sheet.format(cell.row, cell.col);
    style.font = fontOf(format, palette);
    style.color = inkOf(format, palette);
    style.background = format.fill ?? palette.background;
    Object.assign(style, { width: `${rect.width + 1}px`, height: `${rect.height + 1}px` });
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } = this.input;
    if (scrollWidth > clientWidth) style.width = `${Math.min(scrollWidth + 24, view.size.col - x)}px`;
    if (scrollHeight > clientHeight + 2) style.height = `${Math.min(scrollHeight + 4, view.size.row - y)}px`;
  }

  private begin(original?: string): void {
    const { sheet, selection } = this.controller;
    this.editing = {
      cell: { ...sheet.ref, ...selection.active },
      original,
      keepsArrows: original !== undefined,
    };
    this.controller.reveal$.next(selection.active);
    this.onChange();
  }

  private onInput(): void {
    if (this.editing) this.onChange();
    else this.begin();
  }

  private breakLine(): void {
    this.input.setRangeText("\n", this.input.selectionStart, this.input.selectionEnd, "end");
    this.onChange();
  }

  private close(): void {
    this.editing = undefined;
    this.input.value = "";
    this.onChange();
  }
}
