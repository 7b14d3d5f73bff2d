// What can be formatted about a chart as a whole: axes, gridlines, the legend, text and reference lines.
import { html, nothing } from "lit";
import { isoText } from "../../../workbook/ui/public.ts";
import { isDrawable } from "../../src/draw/bounds.ts";
import { layOut, type Layout } from "../../src/draw/layout.ts";
import { LIGHT } from "../../src/model/colors.ts";
import { axisProblem, limitsProblem, logProblem, seriesOn, showsDates } from "../../src/model/extent.ts";
import { general } from "../../src/model/numbers.ts";
import type { AxisName, Chart, Series } from "../../src/model/schema.ts";
import { valueAt } from "../../src/model/store.ts";
import { MOST_TICKS } from "../../src/draw/ticks.ts";
import type { Fields } from "./fields.ts";
import { asSentence, type Format } from "./format-form.ts";

export const AXIS_TITLES: Record<AxisName, string> = {
  x: "horizontal axis",
  y: "vertical axis",
  y2: "second vertical axis",
};

export const LEGEND_POSITIONS = {
  auto: "Automatic",
  none: "None",
  top: "Above",
  bottom: "Below",
  right: "Right",
  topleft: "Inside, top left",
  topright: "Inside, top right",
  bottomleft: "Inside, bottom left",
  bottomright: "Inside, bottom right",
};

/** A thickness of zero hides the line and disables the rest. */
export function lineFields(fields: Fields, path: string, color: string) {
  const drawn = fields.onlyIf(fields.get(`${path}.width`));
  return [
    fields.number("Thickness", `${path}.width`, { min: 0, max: 50, step: 0.5, fallback: 0 }),
    drawn.color("Colour", `${path}.color`, color),
    drawn.choice("Style", `${path}.style`, { solid: "Solid", dash: "Dashed", dot: "Dotted" }, "solid"),
  ];
}

export function fontFields(fields: Fields, owner: string) {
  const path = `${owner}.font`;
  const size = owner === "title" ? 15 : owner.endsWith(".title") ? 13 : 12;
  return [
    fields.choice(
      "Font",
      `${path}.family`,
      { sans: "Sans serif (Arial)", serif: "Serif (Times)", mono: "Monospaced (Courier)" },
      "sans",
    ),
    fields.number("Size", `${path}.size`, { min: 4, max: 96, step: 1, fallback: size }),
    fields.color("Colour", `${path}.color`, LIGHT.text),
    fields.check("Bold", `${path}.bold`, owner === "title"),
    fields.check("Italic", `${path}.italic`),
  ];
}

export function fontFormat(path: string, series?: string): Format<Chart | Series> {
  return {
    title: "Font",
    series,
    exists: (target) => valueAt(target, path) !== undefined,
    tabs: { Font: (fields) => fontFields(fields, path) },
  };
}

function scaleFields(fields: Fields, { chart, axes, slots }: Layout, name: AxisName) {
  const path = `axes.${name}`;
  const { scale, ticks } = axes[name] ?? axes.y;
  const { log } = chart.axes[name];
  const noLog = seriesOn(chart, name)
    .map((series) => logProblem(series, name))
    .find(Boolean);
  const isNumeric = name !== "x" || slots.categories.length === 0;
  const hasDates = showsDates(chart, name);
  const other = name === "x" ? "y" : "x";
  const limit = (label: string, key: "min" | "max") =>
    hasDates
      ? fields.date(label, `${path}.${key}`, isoText(scale[key]) ?? "")
      : fields.number(label, `${path}.${key}`, { automatic: general(scale[key]) });
  return [
    limit("Minimum", "min"),
    limit("Maximum", "max"),
    fields.onlyIf(!log && isNumeric).number(hasDates ? "Major unit (days)" : "Major unit", `${path}.unit`, {
      automatic: ticks.unit ? general(ticks.unit) : "",
    }),
    showsDates(chart, other)
      ? fields.date(`Crosses at ${other} =`, `${path}.crossing`, "the edge")
      : fields.number(`Crosses at ${other} =`, `${path}.crossing`, { automatic: "the edge" }),
    fields.onlyIf(log || !noLog).check("Logarithmic scale", `${path}.log`),
    noLog ? html`<p class="wide hint">${asSentence(noLog)}</p>` : nothing,
    fields.check("Values in reverse order", `${path}.reversed`),
  ];
}

/** @param size Of the chart on the screen, on which its automatic ticks depend. */
export function axisFormat(name: AxisName, size: () => { width: number; height: number }): Format<Chart> {
  const path = `axes.${name}`;
  const layoutOf = (chart: Chart) => layOut(chart, size().width, size().height, LIGHT);
  return {
    title: `Format ${AXIS_TITLES[name]}`,
    tabs: {
      Scale: (fields, chart) => scaleFields(fields, layoutOf(chart), name),
      Gridlines: (fields) => lineFields(fields, `${path}.grid`, LIGHT.grid),
      Labels: (fields) => fontFields(fields, path),
    },
    problem(chart, patch) {
      const { min, max, unit, log } = chart.axes[name];
      if (`${path}.log` in patch) return axisProblem(chart, name);
      if (unit !== undefined && unit <= 0) return "the major unit must be positive";
      const isTooNarrow = min !== undefined && max !== undefined && !isDrawable([min, max], log);
      const problem =
        limitsProblem(chart, name) ?? (isTooNarrow ? "the limits are too close together" : undefined);
      if (problem || !unit || log || !(`${path}.unit` in patch)) return problem;
      return layoutOf(chart).axes[name]?.ticks.unit === unit
        ? undefined
        : `that would make more than ${MOST_TICKS} ticks`;
    },
  };
}

export function gridFormat(first: "x" | "y"): Format<Chart> {
  const tab = (name: "x" | "y") => ({
    [name === "x" ? "Vertical" : "Horizontal"]: (fields: Fields) =>
      lineFields(fields, `axes.${name}.grid`, LIGHT.grid),
  });
  return { title: "Format gridlines", tabs: { ...tab(first), ...tab(first === "x" ? "y" : "x") } };
}

export const LEGEND_FORMAT: Format<Chart> = {
  title: "Format legend",
  tabs: {
    Legend: (fields) => [
      fields.choice("Position", "legend.position", LEGEND_POSITIONS),
      fontFields(fields, "legend"),
    ],
  },
  complete: (patch) => ("legend.position" in patch ? { ...patch, "legend.offset": undefined } : patch),
};

export function ruleFormat(index: number): Format<Chart> {
  const path = `rules.${index}`;
  return {
    title: "Format reference line",
    exists: ({ rules }) => index < rules.length,
    tabs: {
      Line: (fields) => [
        fields.text("Label", `${path}.label`),
        lineFields(fields, `${path}.line`, LIGHT.axis),
      ],
    },
  };
}
