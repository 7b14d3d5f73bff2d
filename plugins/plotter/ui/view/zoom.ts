// Zooming and panning change what is seen, never the chart's own limits.
import { isDrawable, type Bounds } from "../../src/draw/bounds.ts";
import type { Layout } from "../../src/draw/layout.ts";
import type { Rect } from "../../src/draw/painter.ts";
import { AXIS_NAMES } from "../../src/model/defaults.ts";
import type { AxisName, Chart } from "../../src/model/schema.ts";

export type Zoom = Partial<Record<AxisName, Bounds>>;

export function zoomed(chart: Chart, zoom: Zoom | undefined): Chart {
  const axes = { ...chart.axes };
  for (const name of AXIS_NAMES) {
    const bounds = zoom?.[name];
    if (bounds) axes[name] = { ...axes[name], min: bounds[0], max: bounds[1], unit: undefined };
  }
  return { ...chart, axes };
}

/** What fills the plot once an area of it, or around it, has been brought to its size. */
export function zoomTo({ axes }: Layout, area: Rect): Zoom {
  const zoom: Zoom = {};
  for (const name of AXIS_NAMES) {
    const scale = axes[name]?.scale;
    if (!scale) continue;
    const ends = name === "x" ? [area.left, area.left + area.width] : [area.top, area.top + area.height];
    const bounds = ends.map((pixel) => scale.valueAt(pixel)).sort((a, b) => a - b) as Bounds;
    zoom[name] = isDrawable(bounds, scale.log) ? bounds : [scale.min, scale.max];
  }
  return zoom;
}

/** A factor above one enlarges, about a point that is by default the middle. */
export function zoomBy(layout: Layout, factor: number, about?: [number, number]): Zoom {
  const { left, top, width, height } = layout.plot;
  const [x, y] = about ?? [left + width / 2, top + height / 2];
  return zoomTo(layout, {
    left: x - (x - left) / factor,
    top: y - (y - top) / factor,
    width: width / factor,
    height: height / factor,
  });
}

/** Moves the data by so many pixels. */
export function panBy(layout: Layout, dx: number, dy: number): Zoom {
  const { plot } = layout;
  return zoomTo(layout, { ...plot, left: plot.left - dx, top: plot.top - dy });
}
