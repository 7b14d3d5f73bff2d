// One tab's image, with what has been drawn on it.
import { Subject } from "rxjs";
import type { Illuminant } from "../src/colour/illuminants.ts";
import type { Raster } from "../src/raster.ts";
import { areaOf, spansOf, type Point } from "../src/region.ts";
import {
  boundsOf,
  DEFAULT_STYLE,
  distance,
  fits,
  isBoxed,
  KINDS,
  regionOf,
  type Kind,
  type Shape,
} from "./shapes.ts";

const MOST_UNDONE = 100;

export interface Content {
  name: string;
  raster: Raster;
  /** Absent for an image that a script showed, or whose file is gone. */
  path?: string;
  page: number;
  pages: number;
}

export interface Scale {
  /** The length of one pixel. */
  length: number;
  unit: string;
}

export interface Marks {
  shapes: Shape[];
  illuminant: Illuminant;
  scale?: Scale;
}

export function rounded(value: number, digits = 4): string {
  return String(value >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

export class Picture {
  /** Anything that is drawn has changed. */
  readonly changes$ = new Subject<void>();
  /** The marks at the end of each edit. */
  readonly settled$ = new Subject<Marks>();
  private settled: Marks;
  private selectedId?: number;
  private readonly past: Marks[] = [];
  private readonly future: Marks[] = [];

  constructor(
    public content: Content,
    public marks: Marks = { shapes: [], illuminant: "D65" },
  ) {
    this.settled = marks;
  }

  get raster(): Raster {
    return this.content.raster;
  }

  /** Those drawn on a larger page are kept, but not shown. */
  get shapes(): Shape[] {
    return this.marks.shapes.filter((shape) => fits(shape, this.raster));
  }

  get selected(): Shape | undefined {
    return this.shapes.find(({ id }) => id === this.selectedId);
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  setContent(content: Content): void {
    this.content = content;
    this.changes$.next();
  }

  select(shape: Shape | undefined): void {
    this.selectedId = shape?.id;
    this.changes$.next();
  }

  /** A shape in the style of the last one. It is not yet part of the picture. */
  newShape(kind: Kind, points: Point[]): Shape {
    const { shapes } = this.marks;
    const { color, thickness, font, fontSize } = shapes.at(-1) ?? DEFAULT_STYLE;
    return {
      id: 1 + Math.max(0, ...shapes.map(({ id }) => id)),
      kind,
      points,
      color,
      thickness,
      font,
      fontSize,
    };
  }

  /** Adds or replaces a shape and selects it, until `commit` or `revert`. */
  preview(shape: Shape): void {
    const { shapes } = this.marks;
    const index = shapes.findIndex(({ id }) => id === shape.id);
    this.marks = { ...this.marks, shapes: index < 0 ? [...shapes, shape] : shapes.with(index, shape) };
    this.select(shape);
  }

  /** Makes what was previewed, and `changes`, one step that can be undone. */
  commit(changes: Partial<Marks> = {}): void {
    const marks = { ...this.marks, ...changes };
    if (JSON.stringify(marks) === JSON.stringify(this.settled)) return this.revert();
    this.past.push(this.settled);
    this.past.splice(0, this.past.length - MOST_UNDONE);
    this.future.length = 0;
    this.settle(marks);
  }

  revert(): void {
    this.marks = this.settled;
    this.changes$.next();
  }

  put(shape: Shape): void {
    this.preview(shape);
    this.commit();
  }

  remove(shape: Shape): void {
    this.commit({ shapes: this.marks.shapes.filter(({ id }) => id !== shape.id) });
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  /** A ruler's length, in real units if there is a scale. */
  lengthOf({ points }: Shape): string {
    const { length, unit } = this.marks.scale ?? { length: 1, unit: "px" };
    return `${rounded(length * distance(points[0], points[1]), 5)} ${unit}`;
  }

  describe(shape: Shape): string {
    const region = regionOf(shape);
    if (!region) return `Ruler: ${this.lengthOf(shape)}`;
    const { scale } = this.marks;
    const { width, height } = boundsOf(shape);
    const area = areaOf(spansOf(region, this.raster));
    const size = isBoxed(shape) ? ` ${width} × ${height}` : "";
    const scaled = scale ? `, ${rounded(area * scale.length ** 2)} ${scale.unit}²` : "";
    return `${KINDS[shape.kind]}${size}: ${area} pixels${scaled}`;
  }

  private travel(from: Marks[], to: Marks[]): void {
    const marks = from.pop();
    if (!marks) return;
    to.push(this.settled);
    this.settle(marks);
  }

  private settle(marks: Marks): void {
    this.settled = marks;
    this.revert();
    this.settled$.next(marks);
  }
}
