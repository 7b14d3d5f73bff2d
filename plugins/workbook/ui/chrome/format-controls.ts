// The ribbon's Font and Number groups, which show the format of the active cell.
import { css, html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import {
  Baseline,
  Bold,
  DecimalsArrowLeft,
  DecimalsArrowRight,
  Grid2x2,
  Italic,
  PaintBucket,
  Percent,
  Underline,
} from "lucide";
import { controlStyles, defineElement, icon, type Icon } from "retort-workbench/ui";
import type { Format } from "../../src/model/format.ts";
import { applyFormat } from "../actions/cells.ts";
import { ControlledElement } from "./element.ts";

const FONTS = ["Arial", "Calibri", "Cambria", "Courier New", "Georgia", "Times New Roman", "Verdana"];
const SIZES = [8, 9, 10, 11, 12, 14, 16, 18, 20, 24, 28, 36, 48];
const BORDERS = {
  "No border": undefined,
  Bottom: "bottom",
  Top: "top",
  "Top and bottom": "both",
  All: "all",
} as const;

export const NUMBER_FORMATS: Record<string, string> = {
  General: "",
  Number: "0.00",
  Thousands: "#,##0.00",
  Scientific: "0.00E+00",
  Percentage: "0%",
  Date: "yyyy-mm-dd",
  Time: "hh:mm:ss",
  "Date and time": "yyyy-mm-dd hh:mm",
  Text: "@",
};
const CUSTOM = "Custom…";

const styles = [
  controlStyles,
  css`
    :host {
      display: flex;
      flex-direction: column;
      gap: 4px;
    }
    .row {
      gap: 2px;
    }
    select,
    button.icon-button {
      height: 26px;
      min-height: 0;
    }
    select {
      padding: 0 2px;
    }
    .family {
      width: 112px;
    }
    .size {
      width: 64px;
    }
    .color {
      position: relative;
      padding-bottom: 5px !important;
    }
    .color::after {
      content: "";
      position: absolute;
      inset: auto 5px 2px;
      height: 4px;
      background: var(--swatch);
      box-shadow: 0 0 0 0.5px var(--retort-control-border);
    }
  `,
];

abstract class FormatControl extends ControlledElement {
  static override styles = styles;

  protected set(patch: Format): void {
    this.controller.finishEntry$.next();
    applyFormat(this.controller, patch);
    void this.controller.focusGrid();
  }

  protected button(label: string, picture: Icon, command: string, pressed?: boolean): TemplateResult {
    return html`<button
      class="icon-button"
      title=${label}
      aria-label=${label}
      .ariaPressed=${pressed ?? null}
      @click=${() => this.run(command)}
    >
      ${icon(picture)}
    </button>`;
  }

  /** A list that also holds the present value, whatever that is. */
  protected list(
    label: string,
    kind: string,
    choices: string[],
    present: string,
    choose: (choice: string) => void,
  ): TemplateResult {
    const all = choices.includes(present) ? choices : [...choices, present];
    const onChange = (event: Event) => {
      choose((event.target as HTMLSelectElement).value);
      this.requestUpdate();
    };
    return html`<select class=${kind} title=${label} aria-label=${label} @change=${onChange}>
      ${all.map((choice) => html`<option .selected=${live(choice === present)} value=${choice}>${choice}</option>`)}
    </select>`;
  }
}

export class FontControl extends FormatControl {
  override render(): unknown {
    const {
      font = "Default",
      size = "Auto",
      bold,
      italic,
      underline,
      color,
      fill,
    } = this.controller.activeFormat;
    const swatch = (label: string, picture: Icon, command: string, shown: string) =>
      html`<button
        class="icon-button color"
        title=${label}
        aria-label=${label}
        aria-haspopup="dialog"
        .style=${`--swatch: ${shown}`}
        @click=${() => this.run(command)}
      >
        ${icon(picture)}
      </button>`;
    return html`
      <div class="row">
        ${this.list("Font", "family", ["Default", ...FONTS], font, (name) => this.set({ font: name === "Default" ? undefined : name }))}
        ${this.list("Font size", "size", ["Auto", ...SIZES.map(String)], String(size), (points) => this.set({ size: Number(points) || undefined }))}
      </div>
      <div class="row">
        ${this.button("Bold", Bold, "bold", bold ?? false)}
        ${this.button("Italic", Italic, "italic", italic ?? false)}
        ${this.button("Underline", Underline, "underline", underline ?? false)}
        <button
          class="icon-button"
          title="Borders"
          aria-label="Borders"
          aria-haspopup="menu"
          @click=${this.showBorders}
        >
          ${icon(Grid2x2)}
        </button>
        ${swatch("Fill colour", PaintBucket, "fillColor", fill ?? "transparent")}
        ${swatch("Text colour", Baseline, "textColor", color ?? "var(--retort-text)")}
      </div>
    `;
  }

  private showBorders(event: Event): void {
    const items = Object.entries(BORDERS).map(([label, border]) => ({
      label,
      checked: border === this.controller.activeFormat.border,
      run: () => this.set({ border }),
    }));
    this.controller.context.menus.show(items, event.currentTarget as Element);
  }
}

export class NumberControl extends FormatControl {
  override render(): unknown {
    const code = this.controller.activeFormat.number ?? "";
    const names = Object.keys(NUMBER_FORMATS);
    const present = names.find((name) => NUMBER_FORMATS[name] === code) ?? code;
    const choose = (name: string) =>
      name === CUSTOM ? this.run("numberFormat") : this.set({ number: NUMBER_FORMATS[name] ?? name });
    return html`
      ${this.list("Number format", "family", [...names, CUSTOM], present, choose)}
      <div class="row">
        ${this.button("Percentage", Percent, "percent")}
        ${this.button("Fewer decimals", DecimalsArrowLeft, "fewerDecimals")}
        ${this.button("More decimals", DecimalsArrowRight, "moreDecimals")}
      </div>
    `;
  }
}

defineElement("retort-font-control", FontControl);
defineElement("retort-number-control", NumberControl);
