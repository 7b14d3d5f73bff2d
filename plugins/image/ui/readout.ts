// The line under an image: the pixel under the pointer, the selected shape, and the image's size.
import { css, html, LitElement, nothing } from "lit";
import { defineElement, type UiEngine } from "retort-workbench/ui";
import type { LabRequest } from "../src/messages.ts";
import { fullScale, rgbAt } from "../src/raster.ts";
import type { Point } from "../src/region.ts";
import { rounded, type Picture } from "./picture.ts";

export class Readout extends LitElement {
  static override properties = { pixel: { state: true }, hint: { state: true }, lab: { state: true } };
  static override styles = css`
    :host {
      display: flex;
      flex: none;
      align-items: center;
      gap: 14px;
      height: 26px;
      padding: 0 10px;
      overflow: hidden;
      border-top: 1px solid var(--retort-border);
      font-size: 0.92em;
      font-variant-numeric: tabular-nums;
      white-space: nowrap;
    }
    .swatch {
      flex: none;
      width: 12px;
      height: 12px;
      margin-right: -6px;
      border: 1px solid var(--retort-control-border);
      border-radius: 3px;
    }
    .position {
      min-width: 12ch;
    }
    .rgb {
      min-width: 16ch;
    }
    .lab {
      min-width: 20ch;
    }
    .stale {
      visibility: hidden;
      transition: visibility 0s 150ms;
    }
    .key,
    .image,
    .hint {
      color: var(--retort-muted);
    }
    .position,
    .rgb,
    .lab {
      flex: none;
    }
    .shape,
    .hint,
    .image {
      overflow: hidden;
      text-overflow: ellipsis;
    }
    .image {
      flex-shrink: 1000;
      margin-left: auto;
    }
  `;

  declare pixel?: Point;
  /** How to use the tool in hand. */
  declare hint?: string;
  declare private lab?: { asked: string; values: number[] };
  private isAsking = false;

  constructor(
    private readonly engine: UiEngine,
    private readonly picture: Picture,
  ) {
    super();
    picture.changes$.subscribe(() => this.requestUpdate());
  }

  protected override render() {
    const { picture, pixel, hint } = this;
    const {
      raster,
      selected,
      marks: { scale },
    } = picture;
    const channels = `${raster.channels} channel${raster.channels > 1 ? "s" : ""}`;
    const scaled = scale ? `, ${rounded(scale.length)} ${scale.unit}/px` : "";
    return html`${pixel ? this.renderPixel(pixel) : nothing}
      <span class="shape" role="status" ?hidden=${!selected}
        >${selected ? picture.describe(selected) : nothing}</span
      >
      ${hint ? html`<span class="hint">${hint}</span>` : nothing}
      <span class="image"
        >${raster.width} × ${raster.height}, ${channels}, ${raster.depth} bits${scaled}</span
      >`;
  }

  private renderPixel([x, y]: Point) {
    const { raster, marks } = this.picture;
    if (x >= raster.width || y >= raster.height) return nothing;
    const stored = rgbAt(raster, x, y);
    const rgb = stored.map((value) => (255 * value) / fullScale(raster));
    const isCurrent = this.askForLab({ rgb, illuminant: marks.illuminant });
    const lab = this.lab?.values.map((value) => value.toFixed(2)).join(", ");
    return html`<span class="swatch" .style=${`background: rgb(${rgb})`}></span>
      <span class="position"><span class="key">x</span> ${x + 1} <span class="key">y</span> ${y + 1}</span>
      <span class="rgb"><span class="key">sRGB</span> ${stored.join(", ")}</span>
      <span class="lab ${isCurrent ? "" : "stale"}"><span class="key">Lab</span> ${lab}</span>`;
  }

  /** Says whether `lab` is already the answer. The engine gives it within a frame, unless a script keeps it busy. */
  private askForLab(request: LabRequest): boolean {
    const asked = JSON.stringify(request);
    if (this.lab?.asked === asked) return true;
    if (!this.isAsking) {
      this.isAsking = true;
      this.engine
        .request<number[]>("lab", request)
        .finally(() => (this.isAsking = false))
        .then((values) => (this.lab = { asked, values }))
        // The engine was restarted, and the next movement asks again.
        .catch(() => undefined);
    }
    return false;
  }
}

defineElement("image-readout", Readout);
