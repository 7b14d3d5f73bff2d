// A viewport in which shapes are drawn and edited, by pointer and by keyboard.
import { svg, type TemplateResult } from "lit";
import { defineElement } from "retort-workbench/ui";
import type { Point } from "../../src/region.ts";
import type { Picture } from "../picture.ts";
import { handlesOf, isEmpty, moved, snap, withHandleAt, type Kind, type Shape } from "../shapes.ts";
import { drawing, moving, resizing, type Gesture } from "./gestures.ts";
import { overlay } from "./overlay.ts";
import { Viewport } from "./viewport.ts";

export interface StageListener {
  /** The pixel under the pointer, counted from 0. */
  point(pixel: Point | undefined): void;
  menu(at: MouseEvent): void;
  properties(shape: Shape): void;
}

export const TOOL_KEYS: Record<Kind, string> = {
  rectangle: "R",
  ellipse: "E",
  polygon: "P",
  freehand: "F",
  ruler: "L",
};
const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOM_STEP = 1.25;
/** How far a pointer may slip during a click, in the screen's pixels. */
const SLIP = 3;

export class Stage extends Viewport {
  /** Undefined selects, moves and pans. */
  tool?: Kind;
  private gesture?: Gesture;
  /** The press that is being dragged. */
  private press?: { event: PointerEvent; hasMoved: boolean; scroll?: Point };

  constructor(
    picture: Picture,
    private readonly listener: StageListener,
  ) {
    super(picture);
  }

  setTool(tool: Kind | undefined): void {
    this.abandon();
    this.tool = tool;
    this.changed();
  }

  protected override firstUpdated(): void {
    const { scroller, listener } = this;
    scroller.addEventListener("pointerdown", (event) => this.onPress(event));
    scroller.addEventListener("pointermove", (event) => this.onMove(event));
    scroller.addEventListener("pointerup", (event) => this.onRelease(event));
    scroller.addEventListener("pointercancel", () => this.abandon());
    scroller.addEventListener("blur", () => this.gesture && this.finish());
    scroller.addEventListener("pointerleave", () => listener.point(undefined));
    scroller.addEventListener("contextmenu", (event) => this.onMenu(event));
    scroller.addEventListener("keydown", (event) => this.onKey(event) && event.preventDefault());
  }

  protected renderOverlay(): TemplateResult {
    const isDrawing = this.tool !== undefined && this.gesture !== undefined;
    return svg`<g class=${this.tool ? "armed" : ""}>${overlay(this.picture, this.zoom, isDrawing)}</g>`;
  }

  private onPress(event: PointerEvent): void {
    const { picture, scroller, tool } = this;
    const isOnScrollbar =
      event.target === scroller &&
      (event.offsetX >= scroller.clientWidth || event.offsetY >= scroller.clientHeight);
    if (isOnScrollbar || !event.isPrimary) return;
    const target = event.target as SVGElement;
    const { handle } = target.dataset;
    const id = Number(target.closest<SVGElement>("[data-shape]")?.dataset.shape);
    if (!tool && handle === undefined && event.button !== 1)
      picture.select(picture.shapes.find((shape) => shape.id === id));
    if (event.button > 1) return;

    const [at, shape] = [this.pointAt(event), picture.selected];
    scroller.setPointerCapture(event.pointerId);
    this.press = { event, hasMoved: false };
    if (event.button === 0 && tool) this.gesture ??= drawing(picture, tool, at, () => this.zoom);
    else if (event.button === 0 && shape)
      this.gesture = handle ? resizing(picture, shape, Number(handle)) : moving(picture, shape, at);
    else this.press.scroll = [scroller.scrollLeft, scroller.scrollTop];
  }

  private onMove(event: PointerEvent): void {
    const { press } = this;
    const at = this.pointAt(event);
    const { width, height } = this.picture.raster;
    const [x, y] = at.map(Math.floor);
    this.listener.point(x >= 0 && y >= 0 && x < width && y < height ? [x, y] : undefined);
    if (press) {
      const [dx, dy] = [event.clientX - press.event.clientX, event.clientY - press.event.clientY];
      press.hasMoved ||= Math.hypot(dx, dy) > SLIP;
      if (press.scroll) this.scroller.scrollTo(press.scroll[0] - dx, press.scroll[1] - dy);
      if (press.scroll || !press.hasMoved) return;
    }
    this.gesture?.move(at);
  }

  private onRelease(event: PointerEvent): void {
    const { press } = this;
    this.press = undefined;
    if (press && !press.scroll && this.gesture?.release(this.pointAt(event))) this.finish();
  }

  /** A click that drew nothing leaves the tool in hand. */
  private finish(): void {
    const { picture } = this;
    this.gesture?.finish?.();
    if (!picture.selected || isEmpty(picture.selected)) return this.abandon();
    this.gesture = this.tool = this.press = undefined;
    picture.commit();
  }

  private abandon(): void {
    this.gesture = this.press = undefined;
    this.picture.revert();
  }

  private onMenu(event: MouseEvent): void {
    event.preventDefault();
    if (this.gesture) this.finish();
    this.listener.menu(event);
  }

  /** Says whether the key was used. */
  private onKey(event: KeyboardEvent): boolean {
    const { picture, gesture } = this;
    const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
    if (key === "Escape") {
      if (!this.tool && !gesture) picture.select(undefined);
      this.setTool(undefined);
      return true;
    }
    if (gesture) {
      if (key === "Enter") this.finish();
      else if (key === "Backspace") gesture.retract?.();
      return key === "Enter" || key === "Backspace";
    }
    if (event.ctrlKey || event.metaKey) {
      if (key === "Y" || (key === "Z" && event.shiftKey)) picture.redo();
      else if (key === "Z") picture.undo();
      return key === "Y" || key === "Z";
    }
    return this.onShapeKey(event) || (!event.altKey && this.onViewKey(key));
  }

  private onShapeKey({ key, shiftKey, altKey }: KeyboardEvent): boolean {
    const { picture, tool } = this;
    const { selected: shape, shapes, raster } = picture;
    if (key === "Enter" && tool) this.placeInMiddle(tool);
    else if (key === "Tab") {
      const next = shapes[shapes.indexOf(shape!) + (shiftKey ? -1 : 1)];
      picture.select(next);
      return next !== undefined;
    } else if (!shape) return false;
    else if (key === "Delete" || key === "Backspace") picture.remove(shape);
    else if (key === "Enter") this.listener.properties(shape);
    else if (key in ARROWS) {
      const [dx, dy] = ARROWS[key].map((step) => (shiftKey ? 10 : 1) * step);
      const handle = shape.kind === "ruler" ? 1 : 2;
      const [x, y] = handlesOf(shape)[handle];
      const edited = altKey
        ? withHandleAt(shape, handle, [x + dx, y + dy], raster)
        : moved(shape, dx, dy, raster);
      if (!isEmpty(edited)) picture.put(edited);
    } else return false;
    return true;
  }

  private onViewKey(key: string): boolean {
    const tool = (Object.keys(TOOL_KEYS) as Kind[]).find((kind) => TOOL_KEYS[kind] === key);
    const zooms: Record<string, number | undefined> = {
      "+": this.zoom * ZOOM_STEP,
      "=": this.zoom * ZOOM_STEP,
      "-": this.zoom / ZOOM_STEP,
      "0": undefined,
      "1": 1,
    };
    if (tool) this.setTool(tool);
    else if (key in zooms) this.setZoom(zooms[key]);
    return tool !== undefined || key in zooms;
  }

  /** Gives someone without a pointer a shape to move and resize. */
  private placeInMiddle(kind: Kind): void {
    const { picture } = this;
    const { raster } = picture;
    const [x, y] = this.pointAt(this.middle);
    const half = Math.max(1, 40 / this.zoom);
    const corners: Point[] = [
      [x - half, y - half],
      [x + half, y + half],
      [x - half, y + half],
    ];
    const points = corners.slice(0, kind === "polygon" || kind === "freehand" ? 3 : 2);
    picture.preview(
      picture.newShape(
        kind,
        points.map((point) => snap(kind, point, raster)),
      ),
    );
    this.finish();
  }
}

defineElement("image-stage", Stage);
