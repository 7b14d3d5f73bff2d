// A chart as plain data. Other files import only the types, so that valibot loads only to read stored charts.
import * as v from "valibot";

const number = v.pipe(v.number(), v.finite());
const pixels = v.pipe(number, v.minValue(0), v.maxValue(200));
const column = v.custom<Float64Array>((value) => value instanceof Float64Array);
/** Where a colour is missing, the theme supplies it. */
const color = v.optional(v.pipe(v.string(), v.regex(/^#[0-9a-f]{6}$/)));
const opacity = v.optional(v.pipe(number, v.minValue(0), v.maxValue(1)));

const font = v.object({
  family: v.optional(v.picklist(["sans", "serif", "mono"])),
  size: v.optional(pixels),
  bold: v.optional(v.boolean()),
  italic: v.optional(v.boolean()),
  color,
});

/** How far the user has dragged something, as fractions of the chart's width and height. */
const offset = v.optional(v.tuple([number, number]));

const title = v.object({ text: v.optional(v.string()), font: v.optional(font), offset });

const line = v.object({
  color,
  width: pixels,
  style: v.picklist(["solid", "dash", "dot"]),
  smooth: v.optional(v.boolean()),
  opacity,
});

const marker = v.object({
  type: v.picklist(["c", "s", "t", "d"]),
  /** The radius. */
  size: pixels,
  fill: color,
  lineColor: color,
  lineWidth: pixels,
  opacity,
});

const trendType = v.picklist(["linear", "exp", "log", "pow", "poly"]);

/** Every type is a polynomial once logarithms are taken of y (exp), x (log) or both (pow). */
const fit = v.object({
  type: trendType,
  /** Of that polynomial, the highest power first. */
  coefficients: v.array(number),
  /** The same in (x - centre) / scale, which can be evaluated without cancellation. */
  centred: v.object({ centre: number, scale: number, coefficients: v.array(number) }),
  rSquared: v.optional(number),
});

const trendline = v.object({
  type: trendType,
  degree: v.picklist([2, 3, 4, 5, 6, 7]),
  intercept: v.optional(number),
  name: v.optional(v.string()),
  line,
  showEquation: v.optional(v.boolean()),
  showRSquared: v.optional(v.boolean()),
  font: v.optional(font),
  offset,
  /** Missing while the data cannot be fitted. */
  fit: v.optional(fit),
});

const errorBars = v.optional(v.object({ low: column, high: column }));

const box = v.object({
  low: number,
  q1: number,
  median: number,
  q3: number,
  high: number,
  outliers: column,
});

const index = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 ** 20));
const range = v.object({
  book: v.string(),
  sheet: v.string(),
  top: index,
  left: index,
  bottom: index,
  right: index,
});

/** The cells that a series follows. */
const cells = v.object({
  x: v.optional(range),
  y: range,
  name: v.optional(range),
  /** How many bins a histogram makes of them. */
  bins: v.optional(v.pipe(index, v.minValue(1))),
});

const series = v.object({
  key: v.string(),
  /** A histogram's x holds the edges of its bins, one more than y. A box's y is its median. */
  kind: v.picklist(["xy", "bar", "histogram", "box"]),
  name: v.string(),
  /** Its place in the palette. */
  slot: v.pipe(v.number(), v.integer(), v.minValue(0)),
  x: column,
  y: column,
  /** The column holds a spreadsheet's serial numbers of dates or times. */
  xDates: v.optional(v.boolean()),
  yDates: v.optional(v.boolean()),
  /** Categories, which stand in for x. */
  labels: v.optional(v.array(v.string())),
  boxes: v.optional(v.array(box)),
  xError: errorBars,
  yError: errorBars,
  axis: v.optional(v.picklist(["y", "y2"])),
  /** If missing, the series is listed unless it is alone and has its default name. */
  inLegend: v.optional(v.boolean()),
  marker: v.optional(marker),
  line: v.optional(line),
  /** Of bars and boxes. */
  fill: color,
  opacity,
  trendline: v.optional(trendline),
  cells: v.optional(cells),
});

function hasMatchingColumns({
  kind,
  x,
  y,
  labels,
  boxes,
  xError,
  yError,
}: v.InferOutput<typeof series>): boolean {
  const others = [labels, boxes, xError?.low, xError?.high, yError?.low, yError?.high];
  return (
    x.length === y.length + Number(kind === "histogram") &&
    others.every((other) => !other || other.length === y.length)
  );
}

const axis = v.object({
  title: v.optional(title),
  log: v.optional(v.boolean()),
  reversed: v.optional(v.boolean()),
  min: v.optional(number),
  max: v.optional(number),
  /** The distance between labelled ticks. */
  unit: v.optional(v.pipe(number, v.gtValue(0))),
  /** The value on the other axis at which this one crosses it. */
  crossing: v.optional(number),
  grid: line,
  font: v.optional(font),
});

const note = v.object({
  x: number,
  y: number,
  text: v.string(),
  position: v.picklist(["above", "below", "left", "right", "center"]),
  /** In degrees, anticlockwise. */
  angle: v.optional(number),
  axis: v.optional(v.picklist(["y", "y2"])),
  font: v.optional(font),
  offset,
});

/** A reference line: upright at `x`, or else y + slope·x. */
const rule = v.object({
  x: v.optional(number),
  y: v.optional(number),
  slope: v.optional(number),
  axis: v.optional(v.picklist(["y", "y2"])),
  label: v.optional(v.string()),
  line,
});

const legend = v.object({
  position: v.picklist([
    "auto",
    "none",
    "top",
    "bottom",
    "right",
    "topleft",
    "topright",
    "bottomleft",
    "bottomright",
  ]),
  font: v.optional(font),
  offset,
});

export const chartSchema = v.object({
  id: v.pipe(v.number(), v.safeInteger(), v.minValue(1)),
  /** The open workbook that it is saved with, and the name of its part there. */
  home: v.optional(v.object({ book: v.string(), part: v.string() })),
  title: v.optional(title),
  axes: v.object({ x: axis, y: axis, y2: axis }),
  legend,
  series: v.array(v.pipe(series, v.check(hasMatchingColumns, "a series has columns of unequal length"))),
  notes: v.array(note),
  rules: v.array(rule),
});

export type Chart = v.InferOutput<typeof chartSchema>;
export type Series = v.InferOutput<typeof series>;
export type Axis = v.InferOutput<typeof axis>;
export type AxisName = keyof Chart["axes"];
export type Font = v.InferOutput<typeof font>;
export type Title = v.InferOutput<typeof title>;
export type Line = v.InferOutput<typeof line>;
export type Marker = v.InferOutput<typeof marker>;
export type Trendline = v.InferOutput<typeof trendline>;
export type TrendType = v.InferOutput<typeof trendType>;
export type Fit = v.InferOutput<typeof fit>;
export type Box = v.InferOutput<typeof box>;
export type Cells = v.InferOutput<typeof cells>;
export type Note = v.InferOutput<typeof note>;
export type Rule = v.InferOutput<typeof rule>;
export type Legend = v.InferOutput<typeof legend>;
