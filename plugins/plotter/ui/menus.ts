// The menus of a chart: those of its toolbar, and one for whatever is right-clicked.
import { Copy, Download, Plus, Trash2 } from "lucide";
import type { MenuItem } from "retort-workbench/ui";
import { AXIS_NAMES } from "../src/model/defaults.ts";
import { seriesOn } from "../src/model/extent.ts";
import type { AxisName, Chart, Series } from "../src/model/schema.ts";
import { valueAt } from "../src/model/store.ts";
import { completePoints, trendProblem } from "../src/model/trend.ts";
import { AXIS_TITLES, fontFormat, gridFormat, LEGEND_FORMAT, LEGEND_POSITIONS } from "./dialogs/formats.ts";
import type { ChartEditor } from "./editor.ts";
import type { Movable, Target } from "./view/targets.ts";

const MOST_LISTED = 30;

function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

function axesOf(chart: Chart): AxisName[] {
  return AXIS_NAMES.filter((name) => name !== "y2" || seriesOn(chart, name).length > 0);
}

function deleteItem(editor: ChartEditor, target: Target, label = "Delete"): MenuItem {
  return { label, icon: Trash2, run: () => editor.remove(target) };
}

function trendItems(editor: ChartEditor, series: Series): MenuItem[] {
  if (!series.trendline) {
    const canFit = !series.labels && !trendProblem(completePoints(series), { type: "linear", degree: 2 });
    return [{ label: "Add trendline…", enabled: canFit, run: () => editor.addTrendline(series) }];
  }
  const target = { kind: "trendline", series: series.key } as const;
  return [
    { label: "Format trendline…", run: () => editor.format(target) },
    {
      label: "Export equation as a Lua function…",
      enabled: Boolean(series.trendline.fit),
      run: () => editor.exportTrendline(series),
    },
    deleteItem(editor, target, "Delete trendline"),
  ];
}

function seriesItems(editor: ChartEditor, series: Series): MenuItem[] {
  const target = { kind: "series", series: series.key } as const;
  return [
    { label: "Format series…", run: () => editor.format(target) },
    { label: "Update series…", run: () => editor.editData(series) },
    deleteItem(editor, target, "Delete series"),
    ...(series.kind === "xy" ? ["separator" as const, ...trendItems(editor, series)] : []),
  ];
}

function addItem(editor: ChartEditor): MenuItem {
  return {
    label: "Add series…",
    icon: Plus,
    enabled: Boolean(editor.session.workbooks),
    run: () => editor.editData(),
  };
}

function movableItems(editor: ChartEditor, target: Movable): MenuItem[] {
  const { kind, path, series } = target;
  const isMoved = valueAt(editor.series(series) ?? editor.chart, `${path}.offset`) !== undefined;
  const own = {
    title: { label: "Edit text", run: () => editor.editText(path) },
    note: { label: "Edit text", run: () => editor.editText(path) },
    legend: { label: "Format legend…", run: () => editor.format(target) },
    equation: { label: "Format trendline…", run: () => editor.format(target) },
  };
  return [
    own[kind],
    { label: "Font…", run: () => editor.open(fontFormat(path, series)) },
    {
      label: "Reset position",
      enabled: isMoved,
      run: () => editor.set({ [`${path}.offset`]: undefined }, series),
    },
    deleteItem(editor, target),
  ];
}

export function seriesMenu(editor: ChartEditor): MenuItem[] {
  const { series: all } = editor.chart;
  const listed = all
    .toSorted((a, b) => Number(a.inLegend === false) - Number(b.inLegend === false))
    .slice(0, MOST_LISTED);
  const items = listed.map((series) => ({
    label: series.name.slice(0, 60),
    items: seriesItems(editor, series),
  }));
  return all.length > 0 ? [addItem(editor), "separator", ...items] : [addItem(editor)];
}

export function formatMenu(editor: ChartEditor): MenuItem[] {
  return [
    ...axesOf(editor.chart).map((name) => ({
      label: `${capitalised(AXIS_TITLES[name])}…`,
      run: () => editor.openAxis(name),
    })),
    "separator",
    { label: "Horizontal gridlines…", run: () => editor.open(gridFormat("y")) },
    { label: "Vertical gridlines…", run: () => editor.open(gridFormat("x")) },
    "separator",
    { label: "Legend…", run: () => editor.open(LEGEND_FORMAT) },
  ];
}

export function elementsMenu(editor: ChartEditor): MenuItem[] {
  const { chart } = editor;
  const title = (label: string, path: string): MenuItem => {
    return {
      label,
      checked: Boolean(valueAt(chart, `${path}.text`)),
      run: () => editor.toggleTitle(path, label),
    };
  };
  const positions = Object.entries(LEGEND_POSITIONS).map(([position, label]) => ({
    label,
    checked: chart.legend.position === position,
    run: () => editor.set({ "legend.position": position, "legend.offset": undefined }),
  }));
  return [
    title("Chart title", "title"),
    ...axesOf(chart).map((name) => title(`${capitalised(AXIS_TITLES[name])} title`, `axes.${name}.title`)),
    "separator",
    { label: "Legend", items: positions },
  ];
}

export function contextMenu(editor: ChartEditor, target: Target): MenuItem[] {
  const series = "series" in target ? editor.series(target.series) : undefined;
  if ("box" in target) return movableItems(editor, target);
  if (series) return (target.kind === "series" ? seriesItems : trendItems)(editor, series);
  if (target.kind === "axis")
    return [{ label: `Format ${AXIS_TITLES[target.axis]}…`, run: () => editor.format(target) }];
  if (target.kind === "rule")
    return [{ label: "Format line…", run: () => editor.format(target) }, deleteItem(editor, target)];
  if (editor.chart.series.length === 0) return [addItem(editor)];
  return [
    addItem(editor),
    { label: "Format", items: formatMenu(editor) },
    { label: "Elements", items: elementsMenu(editor) },
    "separator",
    { label: "Copy", icon: Copy, key: "Mod+C", run: () => editor.copy() },
    { label: "Export…", icon: Download, run: () => editor.export() },
  ];
}
