import type { Axis } from "../../src/model/area.ts";
import { AXES } from "./viewport.ts";

/** Browsers cap an element's size, Firefox at about 17 million pixels. A longer sheet scrolls in proportion. */
const MAX_SPACER = 8_000_000;
const LINE_PIXELS = 22;

const NATIVE = {
  row: { position: "scrollTop", client: "clientHeight", length: "height" },
  col: { position: "scrollLeft", client: "clientWidth", length: "width" },
} as const;

/** Native scrollbars for a content of any length. */
export class Scroller {
  /** In pixels of the content. */
  readonly position = { row: 0, col: 0 };
  private readonly lengths = { row: 0, col: 0 };
  /** Where the scrollbars were last seen or put, to tell the user's scrolling from our own. */
  private readonly native = { row: 0, col: 0 };

  constructor(
    private readonly element: HTMLElement,
    private readonly onScroll: () => void,
  ) {
    element.addEventListener("scroll", () => this.follow());
    element.addEventListener("wheel", (event) => this.onWheel(event), { passive: false });
  }

  get size(): Record<Axis, number> {
    return { row: this.element.clientHeight, col: this.element.clientWidth };
  }

  setLength(axis: Axis, length: number): void {
    if (length === this.lengths[axis]) return;
    this.lengths[axis] = length;
    (this.element.firstElementChild as HTMLElement).style[NATIVE[axis].length] =
      `${Math.min(length, MAX_SPACER)}px`;
    this.scrollTo(axis, this.position[axis]);
  }

  scrollTo(axis: Axis, position: number): void {
    const furthest = this.lengths[axis] - this.element[NATIVE[axis].client];
    this.position[axis] = Math.round(Math.max(Math.min(position, furthest), 0));
    this.element[NATIVE[axis].position] = this.position[axis] / this.scale(axis);
    this.native[axis] = this.element[NATIVE[axis].position];
  }

  private scale(axis: Axis): number {
    const client = this.element[NATIVE[axis].client];
    return this.lengths[axis] > MAX_SPACER ? (this.lengths[axis] - client) / (MAX_SPACER - client) : 1;
  }

  private follow(): void {
    // A hidden element loses its position, which is not the user's doing.
    if (this.element.clientHeight === 0) return;
    for (const axis of AXES) {
      const native = this.element[NATIVE[axis].position];
      if (native === this.native[axis]) continue;
      this.native[axis] = native;
      this.position[axis] = Math.max(Math.round(native * this.scale(axis)), 0);
    }
    this.onScroll();
  }

  /** Keeps a turn of the wheel the same number of rows, however long the sheet. */
  private onWheel(event: WheelEvent): void {
    if (this.scale("row") === 1 || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    const unit = [1, LINE_PIXELS, this.element.clientHeight][event.deltaMode];
    this.scrollTo("row", this.position.row + event.deltaY * unit);
    this.scrollTo("col", this.position.col + event.deltaX * unit);
    this.onScroll();
  }
}
