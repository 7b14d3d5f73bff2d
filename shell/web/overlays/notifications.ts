import { html, nothing, render } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from "lucide";
import { disposable, type Disposable } from "../../../kernel/index.ts";
import { icon, type NotifyOptions } from "../../../kernel/ui/index.ts";

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };
const LIFETIME_MS = { info: 6000, success: 4000, warning: 15_000, error: Infinity };
const MOST_SHOWN = 4;

type Notice = Required<NotifyOptions> & { message: string };

/** The messages in the corner. */
export class Notifications {
  readonly element = Object.assign(document.createElement("div"), {
    className: "notices",
    ariaLive: "polite",
  });
  private notices: Notice[] = [];

  constructor(private readonly report: (error: unknown) => void) {}

  add(message: string, { kind = "info", actions = [] }: NotifyOptions): Disposable {
    const notice = { message, kind, actions };
    this.show([...this.notices.filter((other) => other.message !== message), notice]);
    const lifetime = actions.length > 0 ? Infinity : LIFETIME_MS[kind];
    if (lifetime < Infinity) setTimeout(() => this.remove(notice), lifetime);
    return disposable(() => this.remove(notice));
  }

  private remove(notice: Notice): void {
    this.show(this.notices.filter((other) => other !== notice));
  }

  private show(notices: Notice[]): void {
    this.notices = notices;
    const shown = repeat(
      notices.slice(-MOST_SHOWN),
      (notice) => notice,
      (notice) => this.draw(notice),
    );
    render(shown, this.element);
  }

  private async act(notice: Notice, run: () => unknown): Promise<void> {
    this.remove(notice);
    try {
      await run();
    } catch (error) {
      this.report(error);
    }
  }

  private draw(notice: Notice) {
    const { message, kind, actions } = notice;
    const buttons = actions.map(
      ({ label, run }) => html`<button @click=${() => this.act(notice, run)}>${label}</button>`,
    );
    return html`<div class="notice ${kind}" role=${kind === "error" ? "alert" : "status"}>
      ${icon(ICONS[kind])}
      <div class="stack spacer">
        <div class="dialog-message">${message}</div>
        ${buttons.length > 0 ? html`<div class="row">${buttons}</div>` : nothing}
      </div>
      <button class="icon-button" aria-label="Dismiss" @click=${() => this.remove(notice)}>${icon(X)}</button>
    </div>`;
  }
}
