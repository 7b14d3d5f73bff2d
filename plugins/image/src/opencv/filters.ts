import { checkSize, fullScale, keepChannels, type Raster } from "../raster.ts";
import type { Job, Mat } from "./library.ts";

/** Luma by the weights of Rec. 601. */
export function greyMat(job: Job, raster: Raster): Mat {
  const { cv } = job;
  if (raster.channels < 3) return job.toMat(keepChannels(raster, 1));
  const code = raster.channels === 3 ? cv.COLOR_RGB2GRAY : cv.COLOR_RGBA2GRAY;
  return job.make((grey) => cv.cvtColor(job.toMat(raster), grey, code));
}

/** Sixteen-bit values are scaled so that the largest is 255: a 12-bit camera uses little of their range. */
function toBytes(job: Job, grey: Mat): { bytes: Mat; step: number } {
  if (grey.depth() === job.cv.CV_8U) return { bytes: grey, step: 1 };
  const step = Math.max(job.cv.minMaxLoc(grey).maxVal / 255, 1);
  return { bytes: job.make((bytes) => grey.convertTo(bytes, job.cv.CV_8U, 1 / step)), step };
}

/** A mask that is 255 where grey is above the level, and that level. Without one, Otsu's method chooses. */
export function thresholdMat(job: Job, raster: Raster, given?: number): { mask: Mat; level: number } {
  const { cv } = job;
  const grey = greyMat(job, raster);
  let level = given ?? 0;
  if (given === undefined) {
    const { bytes, step } = toBytes(job, grey);
    job.make(
      (unused) => (level = Math.floor((cv.threshold(bytes, unused, 0, 255, cv.THRESH_OTSU) + 0.5) * step)),
    );
  } else if (given > fullScale(raster)) {
    throw new Error(`the threshold must be at most ${fullScale(raster)} for this image, got ${given}`);
  }
  const mask = job.make((result) => {
    cv.threshold(grey, result, level, 255, cv.THRESH_BINARY);
    result.convertTo(result, cv.CV_8U);
  });
  return { mask, level };
}

export function invert(job: Job, mask: Mat): Mat {
  return job.make((result) => job.cv.bitwise_not(mask, result));
}

export function resize(job: Job, raster: Raster, width: number, height: number, method?: string): Mat {
  const { cv } = job;
  checkSize(width, height);
  const methods: Record<string, number> = {
    nearest: cv.INTER_NEAREST,
    linear: cv.INTER_LINEAR,
    cubic: cv.INTER_CUBIC,
    area: cv.INTER_AREA,
  };
  const chosen = methods[method ?? (width < raster.width ? "area" : "linear")];
  return job.make((result) => cv.resize(job.toMat(raster), result, new cv.Size(width, height), 0, 0, chosen));
}

/** Anticlockwise, on a canvas that holds all of the result. */
export function rotate(job: Job, raster: Raster, degrees: number): Mat {
  const { cv } = job;
  const [cos, sin] = [Math.cos, Math.sin].map((ratio) => ratio((degrees * Math.PI) / 180));
  const width = Math.ceil(raster.width * Math.abs(cos) + raster.height * Math.abs(sin));
  const height = Math.ceil(raster.width * Math.abs(sin) + raster.height * Math.abs(cos));
  checkSize(width, height);
  const [x, y] = [(raster.width - 1) / 2, (raster.height - 1) / 2];
  const rows = [
    cos,
    sin,
    (width - 1) / 2 - cos * x - sin * y,
    -sin,
    cos,
    (height - 1) / 2 + sin * x - cos * y,
  ];
  const matrix = job.own(cv.matFromArray(2, 3, cv.CV_64F, rows));
  return job.make((result) => cv.warpAffine(job.toMat(raster), result, matrix, new cv.Size(width, height)));
}

export function blur(job: Job, raster: Raster, radius: number, method: string): Mat {
  const { cv } = job;
  const side = 2 * Math.max(Math.round(radius), 1) + 1;
  if (method === "median" && raster.depth === 16 && side > 5)
    throw new Error("the median of a 16-bit image has a radius of at most 2");
  const source = job.toMat(raster);
  return job.make((result) => {
    if (method === "gaussian") cv.GaussianBlur(source, result, new cv.Size(0, 0), radius);
    else if (method === "median") cv.medianBlur(source, result, side);
    else cv.blur(source, result, new cv.Size(side, side));
  });
}

export function morphology(
  job: Job,
  raster: Raster,
  operation: string,
  radius: number,
  element: string,
): Mat {
  const { cv } = job;
  const operations: Record<string, number> = {
    erode: cv.MORPH_ERODE,
    dilate: cv.MORPH_DILATE,
    open: cv.MORPH_OPEN,
    close: cv.MORPH_CLOSE,
    gradient: cv.MORPH_GRADIENT,
    tophat: cv.MORPH_TOPHAT,
    blackhat: cv.MORPH_BLACKHAT,
  };
  const elements: Record<string, number> = {
    disc: cv.MORPH_ELLIPSE,
    square: cv.MORPH_RECT,
    cross: cv.MORPH_CROSS,
  };
  const kernel = job.own(
    cv.getStructuringElement(elements[element], new cv.Size(2 * radius + 1, 2 * radius + 1)),
  );
  return job.make((result) => cv.morphologyEx(job.toMat(raster), result, operations[operation], kernel));
}

export function edges(job: Job, raster: Raster, low: number, high: number): Mat {
  const { bytes } = toBytes(job, greyMat(job, raster));
  return job.make((result) => job.cv.Canny(bytes, result, low, high));
}
