// The shapes over an image, as SVG in the screen's pixels.
import { nothing, svg, type TemplateResult } from "lit";
import type { Point } from "../../src/region.ts";
import type { Picture } from "../picture.ts";
import { boundsOf, clamp, distance, handlesOf, type Shape } from "../shapes.ts";

const TICK = 6;
const CAPTION_GAP = 9;
const HANDLE_RADIUS = 4.5;

function rulerPath([from, to]: Point[]): string {
  const length = distance(from, to) || 1;
  const [dx, dy] = [(TICK * (from[1] - to[1])) / length, (TICK * (to[0] - from[0])) / length];
  const ticks = [from, to].map(([x, y]) => `M${x - dx},${y - dy}L${x + dx},${y + dy}`);
  return `M${from}L${to}${ticks.join("")}`;
}

function pathOf(shape: Shape, isOpen: boolean): string {
  const { left, top, width, height } = boundsOf(shape);
  if (shape.kind === "ruler") return rulerPath(shape.points);
  if (shape.kind === "rectangle") return `M${left},${top}h${width}v${height}h${-width}Z`;
  if (shape.kind !== "ellipse") return `M${shape.points.join("L")}${isOpen ? "" : "Z"}`;
  const half = `a${width / 2},${height / 2} 0 0 0`;
  return `M${left},${top + height / 2}${half} ${width},0${half} ${-width},0Z`;
}

/** Above a region, and beside a ruler's middle. `room` is the image's width. */
function caption(shape: Shape, text: string, room: number): TemplateResult {
  const { left, top, width, height } = boundsOf(shape);
  const half = Math.min(0.32 * shape.fontSize * text.length, room / 2);
  let [x, y] = [left + width / 2, top - CAPTION_GAP];
  if (shape.kind === "ruler" && height > width / 2) {
    const offset = half + 2 * CAPTION_GAP;
    [x, y] = [x + offset + half > room ? x - offset : x + offset, top + height / 2];
  } else if (shape.kind === "ruler") {
    y += height / 2 - Math.min(height / 2, (half * height) / (width || 1));
  }
  [x, y] = [clamp(x, half, room - half), Math.max(y, shape.fontSize)];
  return svg`<text x=${x} y=${y} font-family=${shape.font} font-size=${shape.fontSize} fill=${shape.color}>${text}</text>`;
}

/** The selected shape's outline stays open while it is being drawn. */
export function overlay(picture: Picture, zoom: number, isDrawing: boolean): TemplateResult {
  const { selected } = picture;
  const onScreen = (shape: Shape): Shape => ({
    ...shape,
    points: shape.points.map(([x, y]) => [x * zoom, y * zoom]),
  });
  const outlines = picture.shapes.map((shape) => {
    const drawn = onScreen(shape);
    const path = pathOf(drawn, isDrawing && shape === selected);
    const text = shape.kind === "ruler" ? picture.lengthOf(shape) : shape.label;
    return svg`<g data-shape=${shape.id}>
      <path class="halo" d=${path} stroke-width=${shape.thickness + 2} />
      <path class="line" d=${path} stroke=${shape.color} stroke-width=${shape.thickness} />
      <path class="target" d=${path} />
      ${text ? caption(drawn, text, picture.raster.width * zoom) : nothing}
    </g>`;
  });
  const hasHandles = selected && (!isDrawing || selected.kind === "polygon");
  const handles = (hasHandles ? handlesOf(onScreen(selected)) : []).map(
    ([x, y], index) => svg`<circle data-handle=${index} cx=${x} cy=${y} r=${HANDLE_RADIUS} />`,
  );
  return svg`${outlines}${handles}`;
}
