// The colours of a part of an image.
import { Containers, type Matrix } from "../../../std/src/public.ts";
import { PLANES } from "../colour/colourimeter.ts";
import type { Adaptation, Illuminant } from "../colour/illuminants.ts";
import type { Box, Raster } from "../raster.ts";
import { areaOf, MAX_POINTS, spansOf, type Point, type Region } from "../region.ts";
import type { Bindings, Image } from "./image.ts";
import { facts, heading, withSheet, type Rows } from "./sheets.ts";

/** Six Vectors of this length fill half of Lua's memory. */
const MAX_EXPORTED = 20_000_000;

type Optional = number | undefined;
type Selection = [
  shape: Region["shape"] | undefined,
  x: Optional,
  y: Optional,
  width: Optional,
  height: Optional,
  points: Matrix | undefined,
  illuminant: Illuminant,
  adaptation: Adaptation,
];

/** What is left out reaches to the image's edge. */
export function boxIn(
  raster: Raster,
  x = 1,
  y = 1,
  width = raster.width - x + 1,
  height = raster.height - y + 1,
): Box {
  const size = `the image of ${raster.width} × ${raster.height} pixels`;
  if (x > raster.width || y > raster.height) throw new Error(`(${x}, ${y}) is outside ${size}`);
  if (x + width - 1 > raster.width || y + height - 1 > raster.height)
    throw new Error(`${width} × ${height} pixels from (${x}, ${y}) reach outside ${size}`);
  return { left: x - 1, top: y - 1, width, height };
}

function regionOf(raster: Raster, [given, x, y, width, height, points]: Selection): Region {
  const shape = given ?? (points ? "polygon" : "rectangle");
  if (shape === "rectangle" || shape === "ellipse") {
    if (points) throw new Error(`the shape "${shape}" takes x, y, width and height, not points`);
    return { shape, ...boxIn(raster, x, y, width, height) };
  }
  if (!points || (x ?? y ?? width ?? height) !== undefined)
    throw new Error(`the shape "${shape}" takes points, not x, y, width and height`);
  const { rows, cols, data } = points;
  if (cols !== 2 || rows < 3 || rows > MAX_POINTS || !data.every((value) => Math.abs(value) < 1e9))
    throw new Error(`points must be 3 to ${MAX_POINTS} pairs {x, y} of finite numbers`);
  return {
    shape,
    points: Array.from({ length: rows }, (_, i): Point => [data[2 * i] - 0.5, data[2 * i + 1] - 0.5]),
  };
}

export function defineRegions({ context, meter }: Bindings): void {
  const { lua, services } = context;

  function select(raster: Raster, selection: Selection) {
    const [illuminant, adaptation] = [selection[6], selection[7]];
    const region = regionOf(raster, selection);
    const spans = spansOf(region, raster);
    const area = areaOf(spans);
    if (area === 0) throw new Error("the shape covers no pixel of the image");
    const shape = region.shape.replace(/^./, (initial) => initial.toUpperCase());
    return {
      spans,
      area,
      light: meter.light(illuminant, adaptation),
      about: { shape, illuminant, area: BigInt(area) },
    };
  }

  lua.define("Image:colors", ({ raster }: Image, ...selection: Selection) => {
    const { spans, area, light, about } = select(raster, selection);
    if (area > MAX_EXPORTED)
      throw new Error(`at most ${MAX_EXPORTED} pixels can become Vectors, got ${area}; use stats`);
    const vectors = PLANES.map(() => services.get(Containers).vector(area));
    for (const [planes, offset] of meter.planes(raster, spans, light))
      planes.forEach((values, i) => vectors[i].data.set(values, offset));
    return { ...about, ...Object.fromEntries(PLANES.map((name, i) => [name, vectors[i]])) };
  });

  lua.define(
    "Image:stats",
    (image: Image, ...args: [...Selection, scale: Optional, unit: string, sheet: boolean | string]) => {
      const [scale, unit, sheet] = [args[8], args[9], args[10]];
      const { spans, area, light, about } = select(image.raster, args.slice(0, 8) as Selection);
      const summaries = meter.summarise(image.raster, spans, light);
      const scaled = scale === undefined ? undefined : area * scale ** 2;
      const report = (): Rows => [
        ...facts({
          File: image.name,
          ...(image.pages > 1 && { Page: image.page }),
          Shape: about.shape,
          Illuminant: about.illuminant,
          "Area (pixels)": area,
          ...(scaled !== undefined && { [`Area (${unit}²)`]: scaled }),
        }),
        [],
        heading(["", "Min", "Mean", "Max", "Stdev"]),
        ...summaries.map(({ min, mean, max, stdev }, i) => [
          { value: PLANES[i], bold: true },
          ...[min, mean, max, stdev].map((value, col) => ({
            value,
            number: i < 3 && col % 2 === 0 ? "0" : "0.00",
          })),
        ]),
      ];
      const result = {
        ...about,
        scaledarea: scaled,
        ...Object.fromEntries(PLANES.map((name, i) => [name, summaries[i]])),
      };
      return withSheet(context, sheet, report, result);
    },
  );
}
