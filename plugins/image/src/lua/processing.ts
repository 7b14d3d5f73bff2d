import { multiple } from "retort-workbench";
import type { Illuminant } from "../colour/illuminants.ts";
import * as filters from "../opencv/filters.ts";
import { OpenCv, type Job, type Mat } from "../opencv/library.ts";
import { COLUMNS, findParticles, type ParticleOptions } from "../opencv/particles.ts";
import { crop, orient, type Raster } from "../raster.ts";
import type { Bindings, Image } from "./image.ts";
import { boxIn } from "./regions.ts";
import { facts, heading, withSheet, type Rows } from "./sheets.ts";

/** The EXIF orientations that turn an image anticlockwise by 0, 90, 180 and 270 degrees. */
const QUARTER_TURNS = [1, 8, 3, 6];

type ParticleArguments = [
  threshold: number | undefined,
  objects: ParticleOptions["objects"],
  minArea: number,
  maxArea: number | undefined,
  border: boolean,
  mask: Image | undefined,
  illuminant: Illuminant,
  scale: number | undefined,
  unit: string,
  sheet: boolean | string,
];

export function defineProcessing({ context, host, meter, defineMaker }: Bindings): void {
  const opencv = new OpenCv(host);

  function defineFilter<Args extends unknown[]>(
    name: string,
    filter: (job: Job, raster: Raster, ...args: Args) => Mat,
  ): void {
    defineMaker(`Image:${name}`, (image: Image, ...args: unknown[]) =>
      image.derive(
        opencv.run((job) => job.toRaster(filter(job, image.raster, ...(args as Args)))),
        name,
      ),
    );
  }

  defineFilter("grey", filters.greyMat);
  defineFilter("gray", filters.greyMat);
  defineFilter("blur", filters.blur);
  defineFilter("morphology", filters.morphology);
  defineFilter("edges", filters.edges);
  defineFilter("resize", (job, raster, width?: number, height?: number, method?: string) => {
    const factor = width ? width / raster.width : height && height / raster.height;
    if (!factor) throw new Error("give a width, a height or both");
    const inProportion = (side: number) => Math.max(1, Math.round(side * factor));
    return filters.resize(
      job,
      raster,
      width ?? inProportion(raster.width),
      height ?? inProportion(raster.height),
      method,
    );
  });

  defineMaker("Image:crop", (image: Image, ...box: number[]) =>
    image.derive(crop(image.raster, boxIn(image.raster, ...box)), "crop"),
  );
  defineMaker("Image:rotate", (image: Image, angle: number) => {
    const degrees = ((angle % 360) + 360) % 360;
    const turned =
      degrees % 90 === 0
        ? orient(image.raster, QUARTER_TURNS[degrees / 90])
        : opencv.run((job) => job.toRaster(filters.rotate(job, image.raster, degrees)));
    return image.derive(turned, "rotate");
  });
  defineMaker("Image:threshold", (image: Image, given: number | undefined, invert: boolean) =>
    opencv.run((job) => {
      const { mask, level } = filters.thresholdMat(job, image.raster, given);
      return multiple(
        image.derive(job.toRaster(invert ? filters.invert(job, mask) : mask), "threshold"),
        level,
      );
    }),
  );

  context.lua.define("Image:particles", ({ raster, name }: Image, ...args: ParticleArguments) => {
    const [threshold, objects, minArea, maxArea = Infinity, border, mask, illuminant, scale, unit, sheet] =
      args;
    if (mask && (mask.raster.width !== raster.width || mask.raster.height !== raster.height))
      throw new Error("the mask and the image differ in size");
    const options = {
      threshold,
      objects,
      minArea,
      maxArea,
      border,
      mask: mask?.raster,
      scale: scale ?? 1,
      light: meter.light(illuminant),
    };
    const { rows, threshold: level } = opencv.run((job) => findParticles(job, meter, raster, options));

    const length = scale === undefined ? "px" : unit;
    const report = (): Rows => [
      ...facts({ File: name, Illuminant: illuminant, Threshold: level, Count: rows.length }),
      [],
      heading([
        "Object",
        `Area (${length}²)`,
        `Perimeter (${length})`,
        "x (px)",
        "y (px)",
        "Circularity",
        ...COLUMNS.slice(5),
      ]),
      ...rows.map((row, i) => [i + 1, ...row.map((value) => Number(value.toPrecision(6)))]),
    ];
    const columns = COLUMNS.map((key, i) => [key, Float64Array.from(rows, (row) => row[i])]);
    return withSheet(context, sheet, report, {
      count: BigInt(rows.length),
      threshold: level,
      ...Object.fromEntries(columns),
    });
  });
}
