// Bar charts, histograms and box plots.
import { isVector, type Vector } from "../../../std/src/public.ts";
import { MOST_NUMBERED, needFew, NO_UPRIGHT_GRID, positions, type SeriesDraft } from "../model/defaults.ts";
import type { Plotter } from "../plotter.ts";
import { errorBarsOf, groupsOf, labelsOf, needLength, needValues, numbersOf, type Errors } from "./data.ts";
import { columnsIn, copyOfRanges } from "./ranges.ts";
import { readColor } from "./options.ts";
import { settingsPatch, type Settings } from "./settings.ts";

type Style = [color: string | undefined, legend: boolean | undefined, chart: number | undefined, ...Settings];

function edgesOf(bins: Vector): Float64Array {
  const edges = bins.data.slice();
  if (
    edges.length < 2 ||
    !edges.every((edge, i) => Number.isFinite(edge) && (i === 0 || edge > edges[i - 1]))
  )
    throw new Error("the edges of the bins must be two or more finite numbers in ascending order");
  return edges;
}

export function defineSummaryPlots(plotter: Plotter): void {
  const { charts, statistics } = plotter;
  const { lua } = plotter.context;

  function place(drafts: SeriesDraft[], [color, inLegend, chart, ...settings]: Style, opening = {}) {
    const fill = readColor(color, "color");
    const series = drafts.map((draft) => ({ ...draft, fill, inLegend }));
    return charts.plot(chart, {
      series,
      patch: settingsPatch(settings),
      opening: { ...NO_UPRIGHT_GRID, ...opening },
    });
  }

  lua.define(
    "std.bar",
    (xs: unknown, ys: unknown, name: string | string[] | undefined, yerr: Errors, ...style: Style) => {
      const sources = columnsIn(ys).map((column) => copyOfRanges(plotter, xs, column));
      const columns = sources.flatMap(({ y }) => groupsOf(y, "y"));
      const given = sources[0].x;
      const count = columns[0]?.length;
      if (!count) throw new Error("y is empty");
      needFew(columns.length, "series");
      needFew(count * columns.length, "bars");
      const numbers = count <= MOST_NUMBERED ? Array.from(positions(count), String) : undefined;
      const labels = xs === undefined ? numbers : labelsOf(given, "x");
      const x = labels || xs === undefined ? positions(labels?.length ?? count) : numbersOf(given, "x");
      needLength(x, "x", count, "y");
      const names = typeof name === "string" ? [name] : labelsOf(name, "name", true);
      if (names && names.length !== columns.length)
        throw new Error(
          `name must list one name for each of the ${columns.length} columns of y, got ${names.length}`,
        );
      const errors =
        columns.length > 1 && typeof yerr === "object" ? groupsOf(yerr, "yerr") : columns.map(() => yerr);
      if (errors.length !== columns.length) throw new Error("yerr must have as many columns as y");
      const drafts = columns.map((y, i): SeriesDraft => {
        const yError = errorBarsOf(errors[i], y, "y");
        return {
          kind: "bar",
          x,
          y,
          labels,
          xDates: sources[0].dates?.xDates,
          name: names?.[i],
          yError,
          cells: yError ? undefined : sources[i]?.cells,
        };
      });
      return place(drafts, style);
    },
  );

  lua.define(
    "std.histogram",
    (
      data: unknown,
      bins: number | Vector | undefined,
      name: string | undefined,
      density: boolean,
      ...style: Style
    ) => {
      const source = copyOfRanges(plotter, undefined, data);
      const values = numbersOf(source.y, "x");
      const cells =
        source.cells && !density && !isVector(bins)
          ? { ...source.cells, bins: bins || undefined }
          : undefined;
      needValues(values, "x");
      const points = statistics.histogram(
        values,
        isVector(bins) ? edgesOf(bins) : bins || undefined,
        density,
      );
      return place([{ kind: "histogram", ...points, name, cells, xDates: source.dates?.yDates }], style, {
        "axes.y.title.text": density ? "Density" : "Count",
      });
    },
  );

  lua.define("std.boxplot", (data: unknown, names: unknown, name: string | undefined, ...style: Style) => {
    const isList = Array.isArray(data) && typeof data[0] === "object";
    // A list that ends with a call of std.tovector also holds its second result.
    const parts = isList ? data.slice(0, typeof data.at(-1) === "number" ? -1 : undefined) : columnsIn(data);
    const copies = parts.map((part) => copyOfRanges(plotter, undefined, part).y);
    const groups = groupsOf(copies.length === 1 ? copies[0] : copies, "x");
    if (groups.length === 0) throw new Error("x is empty");
    needFew(groups.length, "boxes");
    groups.forEach((group, i) => needValues(group, groups.length > 1 ? `group ${i + 1}` : "x"));
    const x = positions(groups.length);
    const labels = labelsOf(names, "labels", true) ?? Array.from(x, String);
    if (labels.length !== groups.length)
      throw new Error(`labels must name each of the ${groups.length} groups, got ${labels.length}`);
    const boxes = groups.map((group) => statistics.box(group)!);
    return place(
      [{ kind: "box", x, y: Float64Array.from(boxes, ({ median }) => median), labels, boxes, name }],
      style,
    );
  });
}
