import { css, html, LitElement } from "lit";
import { live } from "lit/directives/live.js";
import { Download, Pause, Play, Scan } from "lucide";
import { controlStyles, defineElement, icon, type Icon, type UiContext } from "retort-workbench/ui";
import { merge, type Subscription } from "rxjs";
import { ROLES, type Frame } from "../src/view/frames.ts";
import { toSvg } from "../src/view/svg.ts";
import { TOKENS } from "./paint.ts";
import type { Playback } from "./playback.ts";
import { Viewport } from "./viewport.ts";

const SPEEDS = [0.01, 0.1, 0.25, 1, 4, 20];
/** In seconds. After a spell in a hidden tab, playing carries on where it was. */
const LONGEST_TICK = 0.25;

function button(label: string, picture: Icon, click: () => void, disabled = false) {
  return html`<button
    class="icon-button"
    aria-label=${label}
    title=${label}
    ?disabled=${disabled}
    @click=${click}
  >
    ${icon(picture)}
  </button>`;
}

function legend({ roles, links }: Frame) {
  const shown = ROLES.filter((role, i) => (role === "joint" ? links.length > 0 : roles.includes(i)));
  return shown.map(
    (role) => html`<span class="key" .style=${`--key: var(--retort-${TOKENS[role]})`}>${role}</span>`,
  );
}

export class ScenePanel extends LitElement {
  static override styles = [
    controlStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        height: 100%;
      }
      .view {
        display: grid;
        flex: 1;
        min-height: 0;
      }
      input {
        flex: 1;
        min-width: 60px;
      }
      .time {
        min-width: 4.5em;
        margin-right: 8px;
        text-align: right;
        white-space: nowrap;
        font-variant-numeric: tabular-nums;
      }
      .footer {
        flex-wrap: wrap;
        gap: 2px 12px;
        padding: 4px 10px;
        border-top: 1px solid var(--retort-border);
      }
      .key::before {
        content: "";
        display: inline-block;
        width: 12px;
        margin-right: 5px;
        vertical-align: middle;
        border-top: 2px solid var(--key);
      }
    `,
  ];

  readonly viewport: Viewport;
  private watching?: Subscription;
  private isTicking = false;

  constructor(
    private readonly context: UiContext,
    private readonly playback: Playback,
  ) {
    super();
    this.viewport = new Viewport(playback);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.watching = merge(this.playback.changes$, this.context.theme$).subscribe(() => this.requestUpdate());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.watching?.unsubscribe();
  }

  override focus(): void {
    this.viewport.focus();
  }

  override render() {
    const { playback } = this;
    const { frame, count, index, isPlaying } = playback;
    if (!frame)
      return html`<p class="empty">Call <code>world:draw()</code> to show a physics3d world here.</p>`;
    const time = `${frame.time.toFixed(3)} s`;
    return html`
      <div class="toolbar">
        ${button(isPlaying ? "Pause" : "Play", isPlaying ? Pause : Play, () => playback.toggle(), count < 2)}
        <input
          type="range"
          aria-label="Frame"
          aria-valuetext=${time}
          max=${count - 1}
          .value=${live(String(index))}
          ?disabled=${count < 2}
          @input=${(event: Event) => playback.seek((event.target as HTMLInputElement).valueAsNumber)}
        />
        <span class="time" role="timer">${time}</span>
        <select aria-label="Speed" title="Speed" @change=${this.changeSpeed}>
          ${SPEEDS.map((speed) => html`<option value=${speed} ?selected=${speed === playback.speed}>${speed}×</option>`)}
        </select>
        ${button("Reset the view", Scan, this.resetView)}
        ${button("Download as SVG", Download, this.download)}
      </div>
      <div class="view">${this.viewport}</div>
      <div class="row footer hint">
        ${legend(frame)}
        <span class="spacer"></span>
        <span>Drag to turn, Shift+drag to move, scroll to zoom</span>
      </div>
    `;
  }

  protected override updated(): void {
    this.viewport.requestUpdate();
    if (this.playback.isPlaying && !this.isTicking) this.tick(performance.now());
  }

  private tick(before: number): void {
    this.isTicking = this.playback.isPlaying && this.isConnected;
    if (!this.isTicking) return;
    requestAnimationFrame((now) => {
      this.playback.advance(Math.max(0, Math.min((now - before) / 1000, LONGEST_TICK)));
      this.tick(now);
    });
  }

  private changeSpeed(event: Event): void {
    this.playback.speed = Number((event.target as HTMLSelectElement).value);
  }

  private resetView(): void {
    this.viewport.orbit.reset();
    this.requestUpdate();
  }

  private download(): void {
    const { picture } = this.viewport;
    if (picture) this.context.files.download("scene.svg", toSvg(picture));
  }
}

defineElement("physics3d-panel", ScenePanel);
