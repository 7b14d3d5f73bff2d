// Turns data into as few pixel positions as will look the same.
import { smoothed, type Columns } from "./curves.ts";
import { contains, grown, type Points, type Rect } from "./painter.ts";
import type { Scale } from "./scale.ts";

/** Where columns of data are drawn. */
export interface Plane {
  x: Scale;
  y: Scale;
  area: Rect;
}

/** Above this many points a series is thinned, and is too dense to need smoothing. */
const DENSE = 4000;
/** In pixels. Finer than a dot at 300 dpi. */
const GRAIN = 0.25;
/** How far, in pixels, a line is followed past the edge, so that a thick one is cut cleanly. */
export const OVERRUN = 20;

/** Gathers a run of points. Of those that follow each other in one narrow strip it keeps the extremes. */
class Run {
  points: Points = [];
  private strip = NaN;
  private x = 0;
  private first = 0;
  private low = 0;
  private high = 0;
  private last = 0;

  constructor(private readonly thins: boolean) {}

  add(x: number, y: number): void {
    const strip = this.thins ? Math.floor(x / GRAIN) : NaN;
    if (strip !== this.strip) {
      this.leaveStrip();
      this.push(x, y);
      this.strip = strip;
      this.first = this.low = this.high = y;
    } else if (y < this.low) {
      this.low = y;
    } else if (y > this.high) {
      this.high = y;
    }
    this.x = x;
    this.last = y;
  }

  /** Gives the points so far, and starts afresh. */
  take(): Points {
    this.leaveStrip();
    const { points } = this;
    this.points = [];
    this.strip = NaN;
    return points;
  }

  private leaveStrip(): void {
    if (Number.isNaN(this.strip)) return;
    const rising = this.first < this.last;
    this.push(this.x, rising ? this.low : this.high);
    this.push(this.x, rising ? this.high : this.low);
    this.push(this.x, this.last);
  }

  private push(x: number, y: number): void {
    const { points } = this;
    const least = this.thins ? GRAIN / 2 : 1e-6;
    const end = points.length;
    if (end === 0 || Math.abs(x - points[end - 2]) > least || Math.abs(y - points[end - 1]) > least)
      points.push(x, y);
  }
}

/** The fractions of a segment between which it is inside a rectangle (Liang and Barsky). */
function insidePart(x: number, y: number, dx: number, dy: number, area: Rect): [number, number] {
  const across = [(area.left - x) / dx, (area.left + area.width - x) / dx];
  const down = [(area.top - y) / dy, (area.top + area.height - y) / dy];
  return [
    Math.max(0, Math.min(...across), Math.min(...down)),
    Math.min(1, Math.max(...across), Math.max(...down)),
  ];
}

/** The parts of a run inside an area. Painters fail on far coordinates, and spend long on dashes that are not seen. */
function clipped(points: Points, area: Rect): Points[] {
  const parts: Points[] = [];
  let open: Points | undefined;
  if (contains(area, points[0], points[1])) parts.push((open = points.slice(0, 2)));
  for (let i = 2; i < points.length; i += 2) {
    if (open && contains(area, points[i], points[i + 1])) {
      open.push(points[i], points[i + 1]);
      continue;
    }
    const [x, y] = [points[i - 2], points[i - 1]];
    const [dx, dy] = [points[i] - x, points[i + 1] - y];
    const [enter, leave] = insidePart(x, y, dx, dy, area);
    if (enter <= leave) {
      if (!open) parts.push((open = [x + enter * dx, y + enter * dy]));
      open.push(x + leave * dx, y + leave * dy);
    }
    if (!(enter <= leave) || leave < 1) open = undefined;
  }
  return parts;
}

/** The visible runs of a line. A value that cannot be drawn leaves a gap, so a run may be a single point. */
export function runsOf({ x, y }: Columns, plane: Plane, smooth = false): Points[] {
  const run = new Run(y.length > DENSE);
  const area = grown(plane.area, OVERRUN);
  const runs: Points[] = [];
  const finish = () => {
    const points = run.take();
    for (const part of clipped(smooth && y.length <= DENSE ? smoothed(points) : points, area))
      runs.push(part);
  };
  for (let i = 0; i < y.length; i++) {
    const across = plane.x.pixelOf(x[i]);
    const down = plane.y.pixelOf(y[i]);
    if (Number.isFinite(across + down)) run.add(across, down);
    else if (run.points.length > 0) finish();
  }
  finish();
  return runs;
}

/** The visible points. Where there are many and they are opaque, those that would hide each other are left out. */
export function centresOf({ x, y }: Columns, plane: Plane, opaque: boolean): Points {
  const area = grown(plane.area, 0.5);
  const columns = Math.ceil(2 * area.width) + 1;
  const taken =
    opaque && y.length > DENSE ? new Uint8Array(columns * Math.ceil(2 * area.height + 1)) : undefined;
  const centres: Points = [];
  for (let i = 0; i < y.length; i++) {
    const across = plane.x.pixelOf(x[i]);
    const down = plane.y.pixelOf(y[i]);
    if (!contains(area, across, down)) continue;
    if (taken) {
      const cell = Math.floor(2 * (down - area.top)) * columns + Math.floor(2 * (across - area.left));
      if (taken[cell]) continue;
      taken[cell] = 1;
    }
    centres.push(across, down);
  }
  return centres;
}
