import { css, html, LitElement } from "lit";
import { controlStyles, defineElement } from "retort-workbench/ui";
import type { Picture } from "../src/view/project.ts";
import { Orbit } from "./orbit.ts";
import { paint } from "./paint.ts";
import type { Playback } from "./playback.ts";

const RADIANS_PER_PIXEL = 0.008;
/** What an arrow key stands for. */
const KEY_PIXELS = 20;
const KEY_ZOOM = 1.2;
const WHEEL_PIXELS_PER_DOUBLING = 400;
const PIXELS_PER_WHEEL_LINE = 30;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The canvas, and the pointer and keys that move its camera. */
export class Viewport extends LitElement {
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles = [
    controlStyles,
    css`
      :host {
        display: block;
        position: relative;
      }
      canvas {
        position: absolute;
        width: 100%;
        height: 100%;
        cursor: grab;
        touch-action: none;
      }
      canvas:active {
        cursor: grabbing;
      }
      canvas:focus-visible {
        outline-offset: -2px;
      }
    `,
  ];

  readonly orbit = new Orbit(
    () => this.playback.extent,
    () => ({ width: this.clientWidth, height: this.clientHeight }),
  );
  private readonly resizing = new ResizeObserver(() => this.requestUpdate());
  private pointer?: { x: number; y: number };

  constructor(private readonly playback: Playback) {
    super();
  }

  get picture(): Picture | undefined {
    const { frame } = this.playback;
    const { clientWidth: width, clientHeight: height } = this;
    return frame && width > 0 && height > 0 ? { frame, camera: this.orbit.camera, width, height } : undefined;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizing.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
  }

  override render() {
    return html`<canvas
      role="img"
      tabindex="0"
      aria-label="The bodies as wireframes. Arrow keys turn the view, with Shift they move it, and plus and minus zoom."
      @pointerdown=${this.grab}
      @pointermove=${this.drag}
      @lostpointercapture=${() => (this.pointer = undefined)}
      @contextmenu=${(event: Event) => event.preventDefault()}
      @wheel=${{ handleEvent: (event: WheelEvent) => this.wheel(event), passive: false }}
      @keydown=${this.press}
    ></canvas>`;
  }

  protected override updated(): void {
    const { picture } = this;
    if (picture) paint(this.renderRoot.querySelector("canvas")!, picture);
  }

  private grab(event: PointerEvent): void {
    if (!event.isPrimary) return;
    (event.target as Element).setPointerCapture(event.pointerId);
    this.pointer = { x: event.clientX, y: event.clientY };
  }

  private drag({ clientX: x, clientY: y, shiftKey, buttons, isPrimary }: PointerEvent): void {
    if (!this.pointer || !isPrimary) return;
    this.move(x - this.pointer.x, y - this.pointer.y, shiftKey || buttons > 1);
    this.pointer = { x, y };
  }

  private move(right: number, down: number, pans: boolean): void {
    if (pans) this.orbit.pan(right, down);
    else this.orbit.turn(right * RADIANS_PER_PIXEL, down * RADIANS_PER_PIXEL);
    this.requestUpdate();
  }

  private wheel(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    this.orbit.zoom(2 ** (-pixels / WHEEL_PIXELS_PER_DOUBLING));
    this.requestUpdate();
  }

  private press(event: KeyboardEvent): void {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (key in ARROWS) this.move(KEY_PIXELS * ARROWS[key][0], KEY_PIXELS * ARROWS[key][1], event.shiftKey);
    else if (key === "+" || key === "=") this.orbit.zoom(KEY_ZOOM);
    else if (key === "-") this.orbit.zoom(1 / KEY_ZOOM);
    else if (key === "Home") this.orbit.reset();
    else if (key === " ") this.playback.toggle();
    else return;
    event.preventDefault();
    this.requestUpdate();
  }
}

defineElement("physics3d-viewport", Viewport);
