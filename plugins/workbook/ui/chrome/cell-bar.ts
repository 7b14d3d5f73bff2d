import { css, html } from "lit";
import { live } from "lit/directives/live.js";
import { controlStyles, defineElement } from "retort-workbench/ui";
import { formatAddress, parseAddress } from "../../src/model/address.ts";
import type { CellRef } from "../../src/model/area.ts";
import { storeEntry } from "../actions/cells.ts";
import { editableText } from "../entry.ts";
import { ControlledElement } from "./element.ts";

/** The selection's address, and the active cell's content in full. Both can be typed in. */
export class CellBar extends ControlledElement {
  static override properties = { mirrored: { state: true } };
  static override styles = [
    controlStyles,
    css`
      :host {
        display: flex;
        gap: 6px;
        padding: 4px 6px;
        border-bottom: 1px solid var(--retort-border);
        background: var(--retort-surface);
      }
      input,
      textarea {
        height: 26px;
        min-height: 0;
        border-color: var(--retort-border);
      }
      input {
        width: 124px;
      }
      textarea {
        flex: 1;
        min-width: 0;
        overflow: hidden;
        line-height: 18px;
        resize: none;
      }
    `,
  ];

  /** What is being typed in the grid's own editor. */
  declare mirrored?: string;
  private draft?: { cell: CellRef; text: string };
  private typedAddress?: string;

  override render(): unknown {
    const { sheet, selection, area, activeFormat } = this.controller;
    const content = editableText(sheet.get(selection.active.row, selection.active.col), activeFormat);
    return html`
      <input
        aria-label="Address"
        title="Type an address, such as B2:D9, to select it"
        spellcheck="false"
        autocomplete="off"
        .value=${live(this.typedAddress ?? formatAddress(area))}
        @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
        @input=${(event: Event) => (this.typedAddress = (event.target as HTMLInputElement).value)}
        @blur=${this.forgetAddress}
        @keydown=${this.onAddressKey}
      />
      <textarea
        aria-label="Cell content"
        rows="1"
        wrap="off"
        spellcheck="false"
        .value=${live(this.draft?.text ?? this.mirrored ?? content)}
        @input=${this.onContent}
        @blur=${this.finish}
        @keydown=${this.onContentKey}
      ></textarea>
    `;
  }

  focusAddress(): void {
    this.renderRoot.querySelector("input")!.focus();
  }

  finish(): void {
    const { draft, controller } = this;
    this.draft = undefined;
    if (draft) controller.attempt(() => storeEntry(controller, draft.cell, draft.text));
    this.requestUpdate();
  }

  private forgetAddress(): void {
    this.typedAddress = undefined;
    this.requestUpdate();
  }

  private onAddressKey(event: KeyboardEvent): void {
    if (!this.endsTyping(event)) return;
    const { controller } = this;
    const address = (event.target as HTMLInputElement).value;
    controller.attempt(() => {
      if (event.key === "Enter") {
        // Whole columns stay whole here, where `resolve` would end them at their last value.
        controller.store.select({ ...controller.store.resolve(address), ...parseAddress(address).area });
        controller.reveal$.next(controller.selection.active);
        controller.selectionDone();
      }
      this.dispatchEvent(new Event("done"));
    });
  }

  private onContent(event: Event): void {
    const { sheet, selection } = this.controller;
    const cell = this.draft?.cell ?? { ...sheet.ref, ...selection.active };
    this.draft = { cell, text: (event.target as HTMLTextAreaElement).value };
  }

  private onContentKey(event: KeyboardEvent): void {
    if (!this.endsTyping(event)) return;
    if (event.key === "Escape") this.draft = undefined;
    this.dispatchEvent(new Event("done"));
  }

  /** Enter and Escape end it. The text box keeps its own undo and the like from the sheet's shortcuts. */
  private endsTyping(event: KeyboardEvent): boolean {
    if (/^[zybiud]$/i.test(event.key)) event.stopPropagation();
    const ends = !event.isComposing && (event.key === "Enter" || event.key === "Escape");
    if (ends) event.preventDefault();
    return ends;
  }
}

defineElement("retort-cell-bar", CellBar);
