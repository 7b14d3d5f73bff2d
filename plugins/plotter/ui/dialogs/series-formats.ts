// What can be formatted about a series and its trendline.
import { html, nothing } from "lit";
import { opacityOf } from "../../src/draw/styles.ts";
import { colorOf, LIGHT } from "../../src/model/colors.ts";
import { DEFAULT_LINE, DEFAULT_MARKER } from "../../src/model/defaults.ts";
import { logProblem, verticalAxisOf } from "../../src/model/extent.ts";
import { general } from "../../src/model/numbers.ts";
import type { Chart, Series, Trendline, TrendType } from "../../src/model/schema.ts";
import type { Patch } from "../../src/model/store.ts";
import {
  completePoints,
  equationAsText,
  HIGHEST_DEGREE,
  takesIntercept,
  TREND_NAMES,
  trendAt,
  trendName,
  trendProblem,
} from "../../src/model/trend.ts";
import type { Fields } from "./fields.ts";
import { asSentence, type Format } from "./format-form.ts";
import { lineFields } from "./formats.ts";

const OPACITY = { min: 1, max: 100, step: 1, percent: true, fallback: 1 };
const MARKER_TYPES = { c: "Circle", s: "Square", t: "Triangle", d: "Diamond" };

function seriesLine(fields: Fields, series: Series) {
  const drawn = fields.onlyIf(series.line?.width);
  return [lineFields(fields, "line", colorOf(series, LIGHT)), drawn.check("Smooth line", "line.smooth")];
}

function seriesMarkers(fields: Fields, series: Series) {
  const { size = 0, fill = colorOf(series, LIGHT) } = series.marker ?? {};
  const drawn = fields.onlyIf(size);
  return [
    fields.number("Size", "marker.size", { min: 0, max: 50, step: 0.5, fallback: 0 }),
    drawn.choice("Type", "marker.type", MARKER_TYPES, "c"),
    drawn.color("Fill colour", "marker.fill", fill),
    drawn.color("Outline colour", "marker.lineColor", fill),
    drawn.number("Outline thickness", "marker.lineWidth", { min: 0, max: size, step: 0.5, fallback: 1 }),
    drawn.number("Opacity (%)", "marker.opacity", OPACITY),
  ];
}

function seriesFill(fields: Fields, series: Series) {
  const bins = { min: 1, max: 10_000, step: 1, automatic: series.y.length };
  return [
    fields.color("Colour", "fill", colorOf(series, LIGHT)),
    fields.number("Opacity (%)", "opacity", { ...OPACITY, fallback: opacityOf(series) }),
    series.kind === "histogram" && series.cells ? fields.number("Bins", "cells.bins", bins) : nothing,
  ];
}

function seriesOptions(fields: Fields) {
  return [
    fields.choice("Vertical axis", "axis", { y: "Left", y2: "Right" }, "y"),
    fields.check("Show in the legend", "inLegend", true),
  ];
}

/** The first change to a missing line or marker makes a whole one. */
function withDefaults(patch: Patch, { line, marker }: Series): Patch {
  if (!line && "line.width" in patch) return { line: { ...DEFAULT_LINE, width: patch["line.width"] } };
  if (!marker && "marker.size" in patch) return { marker: { ...DEFAULT_MARKER, size: patch["marker.size"] } };
  return patch;
}

export function seriesFormat({ key, kind, name, marker }: Series, chart: () => Chart): Format<Series> {
  const points = marker?.size
    ? { Markers: seriesMarkers, Line: seriesLine }
    : { Line: seriesLine, Markers: seriesMarkers };
  return {
    title: `Format ${name}`,
    series: key,
    tabs: { ...(kind === "xy" ? points : { Fill: seriesFill }), Options: seriesOptions },
    complete: withDefaults,
    problem(series, patch) {
      if (kind === "xy" && !series.line?.width && !series.marker?.size)
        return "a series needs a line or markers, so both cannot be zero";
      if (!Number.isInteger(series.cells?.bins ?? 0)) return "the number of bins must be whole";
      const axis = verticalAxisOf(series);
      return "axis" in patch && chart().axes[axis].log ? logProblem(series, axis) : undefined;
    },
  };
}

function trendType(fields: Fields, series: Series) {
  const trendline = series.trendline!;
  const { type, fit } = trendline;
  const points = completePoints(series);
  const problemWith = (changes: Partial<Trendline>) => {
    const problem = trendProblem(points, { ...trendline, ...changes });
    return problem && asSentence(problem);
  };
  const types = (Object.keys(TREND_NAMES) as TrendType[]).map((value) => {
    return {
      value,
      label: TREND_NAMES[value],
      problem: problemWith({ type: value, degree: 2, intercept: undefined }),
    };
  });
  const degrees = Array.from({ length: HIGHEST_DEGREE - 1 }, (_, i) => {
    const degree = (i + 2) as Trendline["degree"];
    return { value: degree, label: String(degree), problem: problemWith({ type: "poly", degree }) };
  });
  const automatic = fit && takesIntercept(type) ? general(trendAt(fit, 0)) : "";
  const summary =
    fit &&
    `${equationAsText(fit)}, R² = ${fit.rSquared === undefined ? "undefined" : general(fit.rSquared, 4)}`;
  return [
    fields.radios("Type", "trendline.type", types),
    fields.onlyIf(type === "poly").choice("Degree", "trendline.degree", degrees),
    fields.onlyIf(takesIntercept(type)).number("Intercept", "trendline.intercept", { automatic }),
    fields.text("Name", "trendline.name", trendName(series, { ...trendline, name: undefined })),
    fields.check("Show the equation on the chart", "trendline.showEquation"),
    fields.check("Show R² on the chart", "trendline.showRSquared"),
    html`<p class="wide hint" role="status">${summary ?? problemWith({}) ?? "Fitting…"}</p>`,
  ];
}

/** A new type drops the intercept or the degree that it cannot have. */
function withFittingOptions(patch: Patch, series: Series): Patch {
  if (!("trendline.type" in patch)) return patch;
  const trendline = { ...series.trendline!, type: patch["trendline.type"] as TrendType };
  const points = completePoints(series);
  if (!trendProblem(points, trendline)) return patch;
  const keepsDegree = !trendProblem(points, { ...trendline, intercept: undefined });
  return { ...patch, "trendline.intercept": undefined, ...(!keepsDegree && { "trendline.degree": 2 }) };
}

export function trendFormat(key: string): Format<Series> {
  return {
    title: "Format trendline",
    series: key,
    exists: ({ trendline }) => trendline !== undefined,
    tabs: {
      Type: trendType,
      Line: (fields, series) => lineFields(fields, "trendline.line", colorOf(series, LIGHT)),
    },
    complete: withFittingOptions,
    problem: (series, patch) =>
      "trendline.intercept" in patch || "trendline.degree" in patch
        ? trendProblem(completePoints(series), series.trendline!)
        : undefined,
  };
}
