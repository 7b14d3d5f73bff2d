// One axis: its ticks and labels, and the room that they need.
import type { Theme } from "../model/colors.ts";
import type { Axis } from "../model/schema.ts";
import type { Bounds } from "./bounds.ts";
import { dateTicks } from "./date-ticks.ts";
import type { TextStyle } from "./painter.ts";
import { Scale } from "./scale.ts";
import { lineHeightOf, shortened, TextBlock, textStyle, widthOf, wrapped } from "./text.ts";
import { linearTicks, logTicks, type Ticks } from "./ticks.ts";

export const TICK_LENGTH = 5;
/** From an axis to its labels. */
export const LABEL_DISTANCE = TICK_LENGTH + 3;
const SLANT = 40;

export interface AxisLabels {
  ticks: Ticks;
  labels: { value: number; block: TextBlock }[];
  angle: number;
  /** How far the labels reach from the axis. */
  depth: number;
  /** How far a label may reach past the start and the end of the axis. */
  overhang: [number, number];
}

export interface AxisRequest {
  axis: Axis;
  bounds: Bounds;
  dates: boolean;
  /** In pixels. */
  length: number;
  theme: Theme;
}

function ticksOf({ axis, bounds, dates }: AxisRequest, count: number): Ticks {
  if (axis.log) return logTicks(...bounds, count);
  return (dates ? dateTicks : linearTicks)(...bounds, count, axis.unit);
}

/** A second line is left out if the label shown before has the same. */
function blockOf({ labels }: Ticks, index: number, before: number, style: TextStyle): TextBlock {
  const [first, second] = labels[index].split("\n");
  const isNew = second !== undefined && second !== labels[before]?.split("\n")[1];
  return new TextBlock(isNew ? [first, second] : [first], style, true);
}

/** Drops labels evenly until each has `room`. */
function spaced(
  ticks: Ticks,
  blocks: (i: number, before: number) => TextBlock,
  room: number,
  scale: Scale,
): AxisLabels["labels"] {
  const { values } = ticks;
  const gap = Math.abs(scale.pixelOf(values.at(-1)!) - scale.pixelOf(values.at(-2)!));
  const stride = gap < room ? Math.ceil(room / gap) : 1;
  return values.flatMap((value, i) => (i % stride === 0 ? [{ value, block: blocks(i, i - stride) }] : []));
}

function prepare({ axis, bounds, length, theme }: AxisRequest): { style: TextStyle; scale: Scale } {
  const [from, to] = axis.reversed ? [length, 0] : [0, length];
  return { style: textStyle(axis.font, theme, 12), scale: new Scale(...bounds, axis.log ?? false, from, to) };
}

function widest(texts: string[], style: TextStyle): number {
  return texts.reduce((most, text) => Math.max(most, widthOf(text, style)), 0);
}

function overhangOf(
  labels: AxisLabels["labels"],
  scale: Scale,
  before: number,
  after: number,
): [number, number] {
  const reach = (past: (pixel: number, width: number) => number) =>
    Math.max(0, ...labels.map(({ value, block }) => past(scale.pixelOf(value), block.width)));
  return [reach((at, width) => before * width - at), reach((at, width) => at + after * width - scale.length)];
}

export function verticalLabels(request: AxisRequest): AxisLabels {
  const { style, scale } = prepare(request);
  const ticks = ticksOf(request, Math.max(3, Math.min(request.length / (3.2 * style.size), 10)));
  const labels = spaced(ticks, (i, before) => blockOf(ticks, i, before, style), lineHeightOf(style), scale);
  return {
    ticks,
    labels,
    angle: 0,
    depth: LABEL_DISTANCE + Math.max(0, ...labels.map(({ block }) => block.width)),
    overhang: [0, 0],
  };
}

export function horizontalLabels(request: AxisRequest): AxisLabels {
  const { style, scale } = prepare(request);
  let count = Math.max(3, Math.min(request.length / (5 * style.size), 12));
  let ticks = ticksOf(request, count);
  const lines = () => ticks.labels.flatMap((label) => label.split("\n"));
  const room = () => widest(lines(), style) + style.size;
  while (count > 3 && ticks.values.length * room() > request.length) ticks = ticksOf(request, (count /= 1.4));
  const labels = spaced(ticks, (i, before) => blockOf(ticks, i, before, style), room(), scale);
  const depth = TICK_LENGTH + 1 + Math.max(lineHeightOf(style), ...labels.map(({ block }) => block.height));
  return { ticks, labels, angle: 0, depth, overhang: overhangOf(labels, scale, 0.5, 0.5) };
}

/** Names that do not fit side by side, even on two lines, are slanted. */
export function categoryLabels(request: AxisRequest, categories: string[], mostDepth: number): AxisLabels {
  const { style, scale } = prepare(request);
  const values = categories.map((_, i) => i + 1).filter((value) => scale.includes(value));
  const ticks = { values, labels: values.map((value) => categories[value - 1]), minor: [] };
  const room = Math.abs(scale.pixelOf(2) - scale.pixelOf(1)) - 6;
  const fits = (text: string) => !wrapped(text, style, room, 2).some((line) => line.endsWith("…"));
  const isLevel = ticks.labels.every(fits) || ticks.labels.every((text) => text.length <= 4);
  const sine = Math.sin((SLANT * Math.PI) / 180);
  const block = (i: number) => {
    const text = ticks.labels[i];
    const lines = isLevel
      ? wrapped(text, style, Math.max(room, 4 * style.size), 2)
      : [shortened(text, style, mostDepth / sine)];
    return new TextBlock(lines, style);
  };
  const levelRoom = Math.min(widest(ticks.labels, style) + 6, Math.max(room, 3 * style.size));
  const labels = spaced(ticks, block, isLevel ? levelRoom : style.size / sine, scale);
  const depths = labels.map(({ block: { width, height } }) =>
    isLevel ? height : width * sine + height * 0.7,
  );
  return {
    ticks: { ...ticks, values: labels.map(({ value }) => value) },
    labels,
    angle: isLevel ? 0 : SLANT,
    depth: TICK_LENGTH + 1 + Math.max(0, ...depths),
    overhang: isLevel ? [0, 0] : overhangOf(labels, scale, Math.cos((SLANT * Math.PI) / 180), 0),
  };
}
