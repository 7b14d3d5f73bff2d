// A picture that can be zoomed and scrolled.
import { html, LitElement, type TemplateResult } from "lit";
import type { Point } from "../../src/region.ts";
import type { Picture } from "../picture.ts";
import { clamp } from "../shapes.ts";
import { Pixels } from "./pixels.ts";
import { stageStyles } from "./styles.ts";

const ZOOM = { least: 0.005, most: 64 };
/** Around a fitted image, in the screen's pixels. */
const MARGIN = 12;
const WHEEL_RATE = 0.002;

/** It sends "change" when what a toolbar shows of it may differ. */
export abstract class Viewport extends LitElement {
  static override styles = stageStyles;

  /** Undefined while the image is fitted to the panel. */
  private chosenZoom?: number;
  private paintedAt = "";
  private readonly pixels = new Pixels(() => this.paint());
  private readonly resizing = new ResizeObserver(() => this.changed());

  constructor(protected readonly picture: Picture) {
    super();
    picture.changes$.subscribe(() => this.changed());
    this.addEventListener("wheel", (event) => this.onWheel(event), { passive: false });
  }

  get zoom(): number {
    const { width, height } = this.picture.raster;
    const fitted = Math.min(
      (this.clientWidth - 2 * MARGIN) / width,
      (this.clientHeight - 2 * MARGIN) / height,
    );
    return clamp(this.chosenZoom ?? fitted, ZOOM.least, ZOOM.most);
  }

  get isFitted(): boolean {
    return this.chosenZoom === undefined;
  }

  /** Undefined fits the image. What is at `about`, or else in the middle, stays where it is. */
  setZoom(zoom: number | undefined, about = this.middle): void {
    const [x, y] = this.pointAt(about);
    this.chosenZoom = zoom;
    this.changed();
    this.performUpdate();
    const { left, top } = this.frame;
    this.scroller.scrollBy(left + x * this.zoom - about.clientX, top + y * this.zoom - about.clientY);
    this.paint();
  }

  override focus(): void {
    void this.updateComplete.then(() => this.scroller.focus({ preventScroll: true }));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizing.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
    void this.pixels.load(undefined);
  }

  protected get scroller(): HTMLElement {
    return this.renderRoot.querySelector(".scroller")!;
  }

  protected get middle(): { clientX: number; clientY: number } {
    const { left, top, width, height } = this.getBoundingClientRect();
    return { clientX: left + width / 2, clientY: top + height / 2 };
  }

  /** In the image's pixels. */
  protected pointAt({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top } = this.frame;
    return [(clientX - left) / this.zoom, (clientY - top) / this.zoom];
  }

  protected changed(): void {
    this.requestUpdate();
    this.dispatchEvent(new Event("change"));
  }

  /** The content of the SVG that covers the image. */
  protected abstract renderOverlay(): TemplateResult;

  protected override render() {
    const { name, raster } = this.picture.content;
    const { zoom } = this;
    return html`<div class="backdrop"></div>
      <canvas aria-hidden="true"></canvas>
      <div
        class="scroller ${this.isFitted ? "fitted" : ""}"
        tabindex="0"
        role="application"
        aria-label=${name}
        @scroll=${this.paint}
      >
        <svg width=${raster.width * zoom} height=${raster.height * zoom}>${this.renderOverlay()}</svg>
      </div>`;
  }

  protected override updated(): void {
    // A hidden tab needs no bitmaps.
    void this.pixels.load(this.clientWidth > 0 ? this.picture.raster : undefined);
    if (this.paintedAt !== this.placement) this.paint();
  }

  private get placement(): string {
    const { x, y, width, height } = this.frame;
    return String([x, y, width, height, this.clientWidth, this.clientHeight, devicePixelRatio]);
  }

  private get frame(): DOMRect {
    return this.renderRoot.querySelector("svg")!.getBoundingClientRect();
  }

  private paint(): void {
    const { frame, clientWidth, clientHeight } = this;
    const box = this.getBoundingClientRect();
    const [x, y, ratio] = [frame.left - box.left, frame.top - box.top, devicePixelRatio];
    const canvas = this.renderRoot.querySelector("canvas")!;
    Object.assign(canvas, {
      width: Math.round(clientWidth * ratio),
      height: Math.round(clientHeight * ratio),
    });
    this.pixels.paint(canvas.getContext("2d")!, x * ratio, y * ratio, this.zoom * ratio);
    const insets = [y, box.right - frame.right, box.bottom - frame.bottom, x].map(
      (inset) => `${Math.max(0, inset + 1)}px`,
    );
    this.renderRoot.querySelector<HTMLElement>(".backdrop")!.style.inset = insets.join(" ");
    this.paintedAt = this.placement;
  }

  private onWheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 33 * event.deltaY;
    this.setZoom(this.zoom * Math.exp(-WHEEL_RATE * pixels), event);
  }
}
