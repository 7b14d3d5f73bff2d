import { html, LitElement } from "lit";
import { controlStyles, defineElement, type UiContext } from "retort-workbench/ui";
import { messageOf } from "retort-workbench";
import { DPI_LIMITS, pixelsOf, SCREEN_DPI, SIZE_LIMITS } from "../../src/export/raster.ts";
import type { Chart } from "../../src/model/schema.ts";
import { patched } from "../../src/model/store.ts";
import { IMAGE_FORMATS, imageOf, type ImageOptions } from "../images.ts";
import { Fields } from "./fields.ts";
import { asSentence, formStyles } from "./format-form.ts";

const CENTIMETRES_PER_PIXEL = 2.54 / SCREEN_DPI;

class ExportForm extends LitElement {
  static override properties = {
    options: { state: true },
    refusal: { state: true },
    typing: { state: true },
  };
  static override styles = [controlStyles, formStyles];

  declare options: ImageOptions;
  declare refusal?: { path: string; problem: string };
  declare private typing?: string;

  protected override render() {
    const fields = new Fields({
      target: this.options,
      refused: this.refusal?.path,
      typing: this.typing,
      change: (patch) => void (this.options = patched(this.options, patch)),
      report: (path, problem) => (this.refusal = problem ? { path, problem } : undefined),
      type: (path) => (this.typing = path),
      leave: () => (this.typing = this.refusal?.path),
    });
    const formats = Object.entries(IMAGE_FORMATS).map(([value, { title }]) => ({ value, label: title }));
    const size = { min: SIZE_LIMITS.least, max: SIZE_LIMITS.most, step: 1 };
    return html`<div class="form">
      ${fields.choice("Format", "format", formats)} ${fields.number("Width", "width", size)}
      ${fields.number("Height", "height", size)}
      ${fields.onlyIf(this.options.format !== "svg").number("Resolution (dpi)", "dpi", { min: DPI_LIMITS.least, max: DPI_LIMITS.most, step: 1 })}
      <p class="wide hint" role="status">${this.refusal?.problem ?? this.outcome()}</p>
    </div>`;
  }

  private outcome(): string {
    const { options } = this;
    const printed = [options.width, options.height]
      .map((size) => (size * CENTIMETRES_PER_PIXEL).toFixed(1))
      .join(" × ");
    try {
      return `${printed} cm in print${options.format === "svg" ? "" : `, ${pixelsOf(options, options.dpi).join(" × ")} pixels`}`;
    } catch (error) {
      return asSentence(messageOf(error));
    }
  }
}

defineElement("plotter-export", ExportForm);

export function openExport(
  { dialogs, files, notify }: UiContext,
  chart: Chart,
  width: number,
  height: number,
): void {
  const form = new ExportForm();
  form.options = { format: "png", width, height, dpi: 300 };
  const stem =
    chart.title?.text
      ?.replace(/[^\p{L}\p{N}-]+/gu, " ")
      .trim()
      .slice(0, 60) || `Chart ${chart.id}`;
  const name = () => `${stem}.${form.options.format}`;
  const image = () => {
    if (form.refusal) throw new Error(form.refusal.problem);
    return imageOf(chart, form.options);
  };
  const save = async () => {
    const content = await image();
    const path = await files.pickSave({
      title: "Save chart",
      name: name(),
      extensions: [form.options.format],
    });
    if (path === undefined) return false;
    await files.write(path, content);
    notify(`Saved ${path}`, { kind: "success" });
    return true;
  };
  dialogs.open({
    title: "Export chart",
    content: form,
    width: 400,
    buttons: [
      { label: "Cancel" },
      { label: "Save to Files…", run: save },
      { label: "Download", primary: true, run: async () => files.download(name(), await image()) },
    ],
  });
}
