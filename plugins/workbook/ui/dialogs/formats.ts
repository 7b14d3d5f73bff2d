import { html } from "lit";
import { applyFormat } from "../actions/cells.ts";
import { NUMBER_FORMATS } from "../chrome/format-controls.ts";
import type { Controller } from "../controller.ts";
import { generalText } from "../display.ts";
import { Form } from "./form.ts";

const HUES = ["grey", "red", "orange", "yellow", "green", "teal", "blue", "purple"];
const SHADES = {
  Pale: ["#f1f3f5", "#ffe3e3", "#ffe8cc", "#fff3bf", "#d3f9d8", "#c5f6fa", "#d0ebff", "#e5dbff"],
  Light: ["#ced4da", "#ffa8a8", "#ffc078", "#ffe066", "#8ce99a", "#66d9e8", "#74c0fc", "#b197fc"],
  Strong: ["#868e96", "#e03131", "#e8590c", "#fab005", "#2f9e44", "#0c8599", "#1971c2", "#7048e8"],
  Dark: ["#343a40", "#8f1d1d", "#9c3a06", "#946200", "#1b5e2a", "#0a4f5c", "#0f4575", "#432a99"],
};

export async function showColors(controller: Controller, key: "color" | "fill"): Promise<void> {
  const present = controller.activeFormat[key];
  const choose = (color: string | undefined) => {
    applyFormat(controller, { [key]: color });
    dialog.close();
  };
  const swatch = (label: string, color: string) =>
    html`<button
      class="icon-button"
      title=${label}
      aria-label=${label}
      ?autofocus=${color === present}
      .style=${`background: ${color}; border-color: var(--retort-border); outline-offset: 1px`}
      @click=${() => choose(color)}
    ></button>`;
  const rows = Object.entries(SHADES).map(
    ([shade, colors]) =>
      html`<div class="row" .style=${"gap: 4px"}>
        ${colors.map((color, i) => swatch(`${shade} ${HUES[i]}`, color))}
      </div>`,
  );
  const dialog = controller.context.dialogs.open({
    title: key === "fill" ? "Fill colour" : "Text colour",
    width: 286,
    content: html`<div class="stack" .style=${"gap: 4px"}>
      ${rows}
      <div class="row" .style=${"margin-top: 8px"}>
        <button @click=${() => choose(undefined)}>${key === "fill" ? "No fill" : "Automatic"}</button>
        <span class="spacer"></span>
        <label class="row">
          Other
          <input
            type="color"
            .value=${present ?? "#808080"}
            @change=${(event: Event) => choose((event.target as HTMLInputElement).value)}
          />
        </label>
      </div>
    </div>`,
  });
  await dialog.closed;
}

export async function showNumberFormat(controller: Controller): Promise<void> {
  const { formatNumber, isValidFormat } = await import("../number-formats.ts");
  const { sheet, selection, activeFormat } = controller;
  const value = sheet.get(selection.active.row, selection.active.col);
  const sample = typeof value === "number" ? value : 1234.5678;
  const preview = (code: string) => {
    if (code === "") return generalText(sample);
    return isValidFormat(code) && code.length <= 255 ? formatNumber(code, sample) : undefined;
  };
  const form = new Form({ code: activeFormat.number ?? "" }, (self) => {
    const { code } = self.state;
    const presets = Object.entries(NUMBER_FORMATS);
    if (!presets.some(([, preset]) => preset === code)) presets.push(["Custom", code]);
    return html`<div class="form">
      ${self.text("Code", "code")}
      <span>Kind</span>
      ${self.select("Kind", presets, code, (chosen) => self.update({ code: chosen }))}
      <span>Sample</span>
      <output class="mono">${preview(code) ?? "Not a valid code"}</output>
      <div class="wide hint">Codes are Excel's, such as 0.000, #,##0, 0.0E+00, 0.0 "kg" or d mmm yyyy.</div>
    </div>`;
  });
  const apply = () => {
    if (preview(form.state.code) === undefined) throw new Error("That is not a valid format code.");
    applyFormat(controller, { number: form.state.code });
  };
  await controller.context.dialogs.open({
    title: "Number format",
    width: 380,
    content: form.element,
    buttons: [{ label: "Cancel" }, { label: "Apply", primary: true, run: apply }],
  }).closed;
}
