// Commands that plot pairs of numbers.
import type { Plotter } from "../plotter.ts";
import { DEFAULT_LINE, DEFAULT_MARKER, positions, type SeriesDraft } from "../model/defaults.ts";
import { errorBarsOf, labelsOf, needLength, needValues, numbersOf, type Errors } from "./data.ts";
import { copyOfRanges } from "./ranges.ts";
import { readLine, readMarker, readTrendline, type Table } from "./options.ts";
import { settingsPatch, type Settings } from "./settings.ts";

type Vertical = "y" | "y2";
type Placing = [legend: boolean | undefined, axis: Vertical, chart: number | undefined, ...Settings];

const CURVE = { ...DEFAULT_LINE, width: 2 };

export function definePointPlots(plotter: Plotter): void {
  const { charts, statistics } = plotter;
  const { lua } = plotter.context;

  function place(
    draft: Omit<SeriesDraft, "kind">,
    [inLegend, axis, chart, ...settings]: Placing,
    opening = {},
  ) {
    if (!draft.marker?.size && !draft.line?.width)
      throw new Error("a series needs a marker or a line that is wider than zero");
    const series: SeriesDraft = { ...draft, kind: "xy", inLegend, axis };
    return charts.plot(chart, { series: [series], patch: settingsPatch(settings, axis), opening });
  }

  function scatter(
    xs: unknown,
    ys: unknown,
    name: string | undefined,
    markerTable: Table,
    lineTable: Table,
    trendTable: Table,
    xerr: Errors,
    yerr: Errors,
    ...placing: Placing
  ) {
    const columns = copyOfRanges(plotter, xs, ys);
    const labels = labelsOf(columns.x, "x");
    const x = labels ? positions(labels.length) : numbersOf(columns.x, "x");
    const y = numbersOf(columns.y, "y");
    needLength(x, "x", y.length, "y");
    if (y.length === 0) throw new Error("x and y are empty");
    const line = readLine(lineTable);
    const marker = readMarker(markerTable ?? !line);
    const trendline = readTrendline(trendTable);
    if (trendline && labels) throw new Error("a trendline needs numbers for x");
    if (trendline) trendline.fit = statistics.fit({ x, y }, trendline);
    const [xError, yError] = [errorBarsOf(xerr, x, "x"), errorBarsOf(yerr, y, "y")];
    const cells = xError || yError ? undefined : columns.cells;
    const draft = { x, y, labels, name, marker, line, trendline, xError, yError, cells };
    return place({ ...draft, ...columns.dates }, placing);
  }

  lua.define("std.scatter", scatter);
  lua.define("std.plot", scatter);

  lua.expose({
    plotCurve(
      x: number[],
      y: number[],
      min: number | undefined,
      max: number | undefined,
      name: string | undefined,
      line: Table,
      ...placing: Placing
    ) {
      const draft = {
        x: Float64Array.from(x),
        y: Float64Array.from(y),
        name,
        line: readLine(line ?? true, CURVE),
      };
      const axis = `axes.${placing[1]}`;
      return place(draft, placing, { [`${axis}.min`]: min, [`${axis}.max`]: max });
    },
  });

  lua.define(
    "std.qqnorm",
    (
      data: unknown,
      name: string | undefined,
      markerTable: Table,
      lineTable: Table,
      chart: number | undefined,
      ...settings: Settings
    ) => {
      const values = numbersOf(copyOfRanges(plotter, undefined, data).y, "x");
      needValues(values, "x");
      const { x, y, slope, intercept } = statistics.normalPlot(values);
      const marker = markerTable ? readMarker(markerTable) : { ...DEFAULT_MARKER, size: 3 };
      const line = readLine(lineTable ?? true, { width: 1, style: "dash" });
      return charts.plot(chart, {
        series: [{ kind: "xy", x, y, name, marker }],
        rule: line && { y: intercept, slope, line },
        opening: { "axes.x.title.text": "Normal quantiles", "axes.y.title.text": "Sample quantiles" },
        patch: settingsPatch(settings),
      });
    },
  );
}
