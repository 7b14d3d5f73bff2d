import { LitElement, css, html } from "lit";
import { defineElement } from "retort-workbench/ui";
import type { Controller } from "../controller.ts";
import { Grid } from "../grid/grid.ts";
import { CellBar } from "./cell-bar.ts";
import { BookTabs, SheetTabs } from "./tabs.ts";

/** The workbooks' tabs, the cell bar, the grid and the sheets' tabs. */
export class SheetsPanel extends LitElement {
  static override styles = css`
    :host {
      display: flex;
      flex-direction: column;
      min-height: 0;
    }
    .grid {
      flex: 1;
    }
  `;

  readonly grid: Grid;
  readonly bar: CellBar;
  private readonly parts: HTMLElement[];

  constructor(controller: Controller) {
    super();
    this.grid = new Grid(controller);
    this.grid.className = "grid";
    this.bar = new CellBar(controller);
    this.parts = [new BookTabs(controller), this.bar, this.grid, new SheetTabs(controller)];
    this.grid.addEventListener(
      "entry",
      (event) => (this.bar.mirrored = (event as CustomEvent).detail ?? undefined),
    );
    this.bar.addEventListener("done", () => this.focus());
    controller.focus$.subscribe(() => this.focus());
    controller.finishEntry$.subscribe(() => this.bar.finish());
  }

  override render(): unknown {
    return html`${this.parts}`;
  }

  override focus(): void {
    if (!this.isConnected) return;
    this.performUpdate();
    this.grid.focus();
  }
}

defineElement("retort-sheets", SheetsPanel);
