import { css, html, nothing } from "lit";
import { BehaviorSubject, of, switchMap, takeWhile, tap, timer } from "rxjs";
import { controlStyles, defineElement, icon, type StatusOptions } from "../../../kernel/ui/index.ts";
import { isOfKind } from "../host/commands.ts";
import type { Task } from "../host/status.ts";
import { View } from "../host/view.ts";

/** A run shorter than this passes without a flicker in the bar. */
const NOTICED_MS = 250;

/** The line at the bottom: the engine's state, work in progress, and plugins' items. */
export class StatusBar extends View {
  static override styles = [
    controlStyles,
    css`
      :host {
        --icon-size: 14px;
        display: flex;
        align-items: center;
        gap: 16px;
        height: 28px;
        padding: 0 12px;
        overflow: hidden;
        color: var(--retort-muted);
        font-size: 12px;
        font-variant-numeric: tabular-nums;
        white-space: nowrap;
      }
      .row {
        gap: 6px;
        min-width: 0;
      }
      .text {
        overflow: hidden;
        text-overflow: ellipsis;
      }
      button.quiet {
        min-height: 24px;
        padding: 0 6px;
        color: inherit;
      }
      button.cancel {
        color: var(--retort-accent-text);
      }
      .light {
        width: 8px;
        height: 8px;
        border-radius: 50%;
        background: var(--retort-success);
      }
      .light.busy {
        background: var(--retort-warning);
      }
      progress {
        width: 110px;
        height: 12px;
        accent-color: var(--retort-accent-text);
      }
    `,
  ];

  readonly started$ = new BehaviorSubject(false);
  /** For how many seconds Lua has been running. Unset when it is not. */
  private seconds?: number;

  protected override watched() {
    const { session, status, panels } = this.host;
    const clock$ = session.engine.busy$.pipe(
      switchMap((busy) => (busy ? timer(NOTICED_MS, 1000) : of(undefined))),
      tap((seconds) => (this.seconds = seconds)),
    );
    return [
      clock$,
      status.changes$,
      panels.active$,
      this.started$.pipe(takeWhile((started) => !started, true)),
    ];
  }

  protected override render() {
    const { status, panels } = this.host;
    const { seconds } = this;
    const items = [...status.items].filter(
      (item) => (item.content || item.icon) && (!item.panel || isOfKind(panels.active$.value, item.panel)),
    );
    const on = (side: string) =>
      items.filter((item) => (item.side ?? "right") === side).map((it) => this.drawItem(it));
    const state = seconds !== undefined ? "Running" : this.started$.value ? "Ready" : "Starting";
    const stop = html`<button class="quiet cancel" @click=${() => this.host.session.engine.stop()}>
      Stop
    </button>`;
    return html`
      <div class="row">
        <span class="light ${state === "Ready" ? "" : "busy"}"></span>
        <span role="status">${state}</span>
        ${seconds ? html`<span>${seconds} s</span>` : nothing} ${seconds === undefined ? nothing : stop}
      </div>
      ${[...status.tasks].map((task) => this.drawTask(task))} ${on("left")}
      <span class="spacer"></span>
      ${on("right")}
    `;
  }

  private drawTask({ title, fraction, message, cancel }: Task) {
    return html`<div class="row">
      <span class="text">${title}</span>
      <progress aria-label=${title} value=${Number.isFinite(fraction) ? fraction : nothing}></progress>
      <span class="text">${message}</span>
      ${cancel ? html`<button class="quiet cancel" @click=${cancel}>Cancel</button>` : nothing}
    </div>`;
  }

  private drawItem({ content, icon: shape, tooltip, command }: StatusOptions) {
    const inside = html`${icon(shape)}<span class="text">${content}</span>`;
    if (!command) return html`<div class="row" title=${tooltip ?? nothing}>${inside}</div>`;
    return html`<button
      class="quiet"
      title=${tooltip ?? nothing}
      @click=${() => this.host.commands.invoke(command)}
    >
      ${inside}
    </button>`;
  }
}

defineElement("retort-status-bar", StatusBar);
