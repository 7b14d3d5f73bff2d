// What the user can do to one chart, for its menus, its toolbar and its view to call.
import { isLuaName } from "retort-workbench";
import type { DialogHandle, DialogOptions } from "retort-workbench/ui";
import { SCREEN_DPI } from "../src/export/raster.ts";
import { DEFAULT_TRENDLINE } from "../src/model/defaults.ts";
import type { AxisName, Chart, Series } from "../src/model/schema.ts";
import { valueAt, type Patch } from "../src/model/store.ts";
import { FormatForm, type Format } from "./dialogs/format-form.ts";
import { axisFormat, fontFormat, LEGEND_FORMAT, ruleFormat } from "./dialogs/formats.ts";
import { SeriesDataForm } from "./dialogs/series-data.ts";
import { seriesFormat, trendFormat } from "./dialogs/series-formats.ts";
import type { SeriesType } from "./selection.ts";
import type { Session } from "./session.ts";
import type { ChartView } from "./view/chart-view.ts";
import type { Target } from "./view/targets.ts";
import { zoomed } from "./view/zoom.ts";

export class ChartEditor {
  /** The type that "Add series" offers first. */
  seriesType: SeriesType = "scatter";
  private dialog?: DialogHandle;

  constructor(
    readonly session: Session,
    readonly id: number,
    private readonly view: ChartView,
  ) {}

  get chart(): Chart {
    return this.session.store.get(this.id)!;
  }

  /** As on the screen, and as it is exported. */
  get size(): { width: number; height: number } {
    return {
      width: Math.max(this.view.layout?.width ?? 640, 100),
      height: Math.max(this.view.layout?.height ?? 480, 100),
    };
  }

  series(key: string | undefined): Series | undefined {
    return this.chart.series.find((series) => series.key === key);
  }

  set(patch: Patch, series?: string): void {
    this.session.format(this.id, patch, series);
  }

  format(target: Target): void {
    const series = "series" in target ? this.series(target.series) : undefined;
    if (target.kind === "axis") this.openAxis(target.axis);
    else if (target.kind === "legend") this.open(LEGEND_FORMAT);
    else if (target.kind === "rule") this.open(ruleFormat(target.index));
    else if (target.kind === "title" || target.kind === "note") this.open(fontFormat(target.path));
    else if (series && target.kind === "series") this.open(seriesFormat(series, () => this.chart));
    else if (series?.trendline) this.open(trendFormat(series.key));
  }

  remove(target: Target): void {
    this.view.selected = undefined;
    if (target.kind === "series")
      this.session.history.apply({ type: "remove", id: this.id, series: target.series });
    else if (target.kind === "trendline") this.set({ trendline: undefined }, target.series);
    else if (target.kind === "equation")
      this.set({ "trendline.showEquation": false, "trendline.showRSquared": false }, target.series);
    else if (target.kind === "legend") this.set({ "legend.position": "none" });
    else if (target.kind === "rule") this.set({ [`rules.${target.index}`]: undefined });
    else if ("path" in target) this.set({ [target.path]: undefined });
  }

  open<T extends Chart | Series>(format: Format<T>): void {
    const form = new FormatForm(this.session, this.id, format, () => dialog.close());
    const dialog = this.show({
      title: format.title,
      content: form,
      buttons: [{ label: "Close", primary: true }],
    });
  }

  openAxis(name: AxisName): void {
    this.open(axisFormat(name, () => this.size));
  }

  /** Adds a title and lets the user type it, or takes it away. */
  toggleTitle(path: string, placeholder: string): void {
    const isShown = valueAt(this.chart, `${path}.text`);
    this.set(isShown ? { [path]: undefined } : { [`${path}.text`]: placeholder });
    if (!isShown) this.editText(path);
  }

  editText(path: string): void {
    // A menu gives the keyboard back as it closes.
    requestAnimationFrame(() => this.view.editText(path));
  }

  /** Updates a series, or else adds one. */
  editData(series?: Series): void {
    const form = new SeriesDataForm(this.session, this.id, series, this.seriesType);
    const buttons = [{ label: "Cancel" }, { label: "OK", primary: true, run: () => form.submit() }];
    this.show({ title: series ? "Update series" : "Add series", content: form, buttons, aside: true });
  }

  addTrendline({ key }: Series): void {
    this.set({ trendline: DEFAULT_TRENDLINE }, key);
    this.open(trendFormat(key));
  }

  async exportTrendline({ key }: Series): Promise<void> {
    const { dialogs, engine } = this.session.context;
    const validate = async (name: string) => {
      if (!isLuaName(name))
        return "A Lua name has letters, digits and underscores, starts with no digit, and is no keyword.";
      const { output } = await engine.run(`print(${name} ~= nil)`, { quiet: true });
      return output.trim() === "true" ? `${name} is already in use.` : undefined;
    };
    const name = await dialogs.prompt({
      title: "Export equation as a Lua function",
      label: "Name",
      accept: "Export",
      validate,
    });
    const place = this.session.store.get(this.id)?.series.findIndex((series) => series.key === key) ?? -1;
    if (name && place >= 0)
      await engine.run(`${name} = std.trendline(${this.id}, ${place + 1})`, { echo: true, history: true });
  }

  async export(): Promise<void> {
    const { openExport } = await import("./dialogs/export.ts");
    openExport(this.session.context, zoomed(this.chart, this.view.zoom), this.size.width, this.size.height);
  }

  /** At twice the screen's resolution, so that it is sharp in a document. */
  async copy(): Promise<void> {
    if (!navigator.clipboard?.write)
      throw new Error("This page may not use the clipboard. Export the chart instead.");
    const options = { format: "png", ...this.size, dpi: 2 * SCREEN_DPI } as const;
    const image = import("./images.ts").then(({ imageOf }) =>
      imageOf(zoomed(this.chart, this.view.zoom), options),
    );
    await navigator.clipboard.write([new ClipboardItem({ "image/png": image })]);
    this.session.context.notify("Copied the chart.", { kind: "success" });
  }

  closeDialog(): void {
    this.dialog?.close();
  }

  /** A chart has one window at a time, which leaves the chart and the sheets usable. */
  private show(options: DialogOptions): DialogHandle {
    this.closeDialog();
    this.dialog = this.session.context.dialogs.open({ ...options, modal: false, width: 380 });
    return this.dialog;
  }
}
