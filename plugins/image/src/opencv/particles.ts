import { PLANES, type Colourimeter, type Light } from "../colour/colourimeter.ts";
import type { Raster } from "../raster.ts";
import { invert, thresholdMat } from "./filters.ts";
import type { Job, Mat } from "./library.ts";

const MAX_PARTICLES = 1_000_000;
export const COLUMNS = ["area", "perimeter", "x", "y", "circularity", ...PLANES] as const;

export interface ParticleOptions {
  threshold?: number;
  objects: "auto" | "dark" | "light";
  minArea: number;
  maxArea: number;
  /** Keeps the objects that touch the image's edge. */
  border: boolean;
  mask?: Raster;
  /** The length of a pixel. */
  scale: number;
  light: Light;
}

interface Outline {
  label: number;
  perimeter: number;
  /** The place of its top left pixel. */
  start: number;
}

export interface Particles {
  threshold: number;
  /** One row of `COLUMNS` for each object, in the order of their top left pixels. */
  rows: number[][];
}

/** Whether most of the image's edge is set. */
function fillsBorder({ data, rows, cols }: Mat): boolean {
  let sum = 0;
  for (let col = 0; col < cols; col++) sum += data[col] + data[(rows - 1) * cols + col];
  for (let row = 0; row < rows; row++) sum += data[row * cols] + data[(row + 1) * cols - 1];
  return sum > 255 * (rows + cols);
}

/**
 * The outer outlines, from the top down. A contour joins the centres of the edge's pixels: straightening it
 * within a pixel removes the staircase, and moving any closed curve out by half a pixel adds π.
 */
function outlines(job: Job, mask: Mat, labels: Mat, isWanted: (label: number) => boolean): Outline[] {
  const { cv } = job;
  const contours = job.own(new cv.MatVector());
  const hierarchy = job.make((result) =>
    cv.findContours(mask, contours, result, cv.RETR_CCOMP, cv.CHAIN_APPROX_SIMPLE),
  );
  const straightened = job.own(new cv.Mat());
  const found: Outline[] = [];
  for (let i = 0; i < contours.size(); i++) {
    const isHole = hierarchy.data32S[4 * i + 3] >= 0;
    if (isHole) continue;
    job.checkStop();
    const contour = contours.get(i);
    try {
      const start = contour.data32S[1] * mask.cols + contour.data32S[0];
      const label = labels.data32S[start];
      if (!isWanted(label)) continue;
      const tolerance = Math.min(1, cv.arcLength(contour, true) / 40);
      cv.approxPolyDP(contour, straightened, tolerance, true);
      found.push({ label, perimeter: cv.arcLength(straightened, true) + Math.PI, start });
    } finally {
      contour.delete();
    }
  }
  return found.sort((a, b) => a.start - b.start);
}

function colourSums(
  meter: Colourimeter,
  raster: Raster,
  light: Light,
  labels: Int32Array,
  count: number,
): Float64Array[] {
  const sums = PLANES.map(() => new Float64Array(count));
  for (const [planes, offset] of meter.planes(raster, [{ start: 0, length: labels.length }], light))
    planes.forEach((values, plane) => {
      for (let i = 0; i < values.length; i++) sums[plane][labels[offset + i]] += values[i];
    });
  return sums;
}

export function findParticles(
  job: Job,
  meter: Colourimeter,
  raster: Raster,
  options: ParticleOptions,
): Particles {
  const { cv } = job;
  const { objects, scale } = options;
  const { mask: bright, level } = thresholdMat(
    job,
    options.mask ?? raster,
    options.threshold ?? (options.mask && 0),
  );
  const isDark = objects === "auto" ? !options.mask && fillsBorder(bright) : objects === "dark";
  const mask = isDark ? invert(job, bright) : bright;

  const [labels, boxes, centres] = [0, 1, 2].map(() => job.own(new cv.Mat()));
  const count = cv.connectedComponentsWithStats(mask, labels, boxes, centres, 8, cv.CV_32S);
  if (count - 1 > MAX_PARTICLES)
    throw new Error(`there are more than ${MAX_PARTICLES} objects; blur the image first`);
  const boxOf = (label: number) => boxes.data32S.subarray(5 * label, 5 * label + 5);
  const found = outlines(job, mask, labels, (label) => {
    const [left, top, width, height, pixels] = boxOf(label);
    const area = pixels * scale ** 2;
    const touches =
      left === 0 || top === 0 || left + width === raster.width || top + height === raster.height;
    return area >= options.minArea && area <= options.maxArea && (options.border || !touches);
  });
  const sums = colourSums(meter, raster, options.light, labels.data32S, count);

  const rows = found.map(({ label, perimeter }) => {
    const pixels = boxOf(label)[4];
    const [x, y] = centres.data64F.subarray(2 * label, 2 * label + 2);
    const circularity = Math.min(1, (4 * Math.PI * pixels) / perimeter ** 2);
    const colours = sums.map((sum) => sum[label] / pixels);
    return [pixels * scale ** 2, perimeter * scale, x + 1, y + 1, circularity, ...colours];
  });
  return { threshold: level, rows };
}
