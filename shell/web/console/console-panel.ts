import { css, html, nothing } from "lit";
import { ChevronRight, CircleStop, Copy, Ellipsis } from "lucide";
import { controlStyles, defineElement, icon, type MenuItem } from "../../../kernel/ui/index.ts";
import { linkPositions } from "../files/links.ts";
import type { UiHost } from "../host/host.ts";
import { View } from "../host/view.ts";
import { History } from "./history.ts";
import { Prompt } from "./prompt.ts";
import { syntaxStyles } from "./syntax.ts";
import { Transcript, transcriptStyles } from "./transcript.ts";

/** The console. It records from the start, whether or not its panel is open. */
export class ConsolePanel extends View {
  static override styles = [
    controlStyles,
    syntaxStyles,
    transcriptStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        container-type: size;
        font-family: var(--retort-mono);
        line-height: 1.45;
      }
      .log {
        flex: 1;
        padding: 4px 0 8px;
        overflow: auto;
      }
      .waiting {
        color: var(--retort-muted);
      }
      .entry {
        --prompt-height: 55cqh;
        display: flex;
        align-items: flex-end;
        gap: 4px;
        padding: 0 4px 0 8px;
        border-top: 1px solid var(--retort-border);
        color: var(--retort-muted);
      }
      .entry:focus-within {
        border-color: var(--retort-accent-text);
        color: var(--retort-accent-text);
      }
      .entry > .icon {
        margin-bottom: 9px;
      }
      .entry > .icon + * {
        flex: 1;
        min-width: 0;
        color: var(--retort-text);
      }
      .entry > button {
        margin-bottom: 3px;
        font-family: var(--retort-font);
      }
      .entry > .stop {
        color: var(--retort-danger);
      }
    `,
  ];

  readonly history = new History(this.host.session.settings);
  readonly prompt = new Prompt(this.host, this.history, (code) => this.run(code));
  readonly transcript = new Transcript(
    (text) => linkPositions(text, this.host),
    () => this.follow(),
  );
  private busy = false;
  /** False while the user has scrolled up to read. */
  private following = true;
  private lastTop = 0;
  private readonly resizing = new ResizeObserver(() => this.follow());

  constructor(host: UiHost) {
    super(host);
    const { engine } = host.session;
    host.scope.add(() => this.resizing.disconnect());
    host.scope.add(engine.lines$.subscribe((line) => this.transcript.add(line)));
    host.scope.add(engine.history$.subscribe((code) => this.history.add(code)));
    host.scope.add(engine.busy$.subscribe((busy) => (this.busy = busy)));
    this.transcript.add({ kind: "note", text: "Lua 5.4. Tab completes a name, and ↑ recalls a command." });
  }

  override focus(): void {
    this.prompt.focus();
  }

  protected override watched() {
    const { engine } = this.host.session;
    return [engine.busy$, engine.waiting$, this.host.commands.changes$];
  }

  protected override firstUpdated(): void {
    this.resizing.observe(this.query(".log")!);
  }

  protected override updated(): void {
    this.follow();
  }

  protected override render() {
    const { session, commands, menus } = this.host;
    const waiting = session.engine.waiting$.value.map(
      (code) => html`<div class="block input waiting" .textContent=${code}></div>`,
    );
    const stop = html`<button class="quiet stop" @click=${this.stop}>${icon(CircleStop)} Stop</button>`;
    return html`
      <div
        class="log ${commands.get("retort.timestamps")?.checked ? "timestamps" : ""}"
        role="log"
        aria-label="Console output"
        tabindex="0"
        @scroll=${this.onScroll}
        @click=${() => getSelection()?.toString() || this.focus()}
      >
        ${this.transcript.element}${waiting}
      </div>
      <div class="entry" @keydown=${this.onKey}>
        ${icon(ChevronRight)} ${this.prompt} ${this.busy ? stop : nothing}
        <button
          class="icon-button"
          aria-label="Console actions"
          title="Console actions"
          @click=${(event: Event) => menus.show(this.menu(), event.currentTarget as Element)}
        >
          ${icon(Ellipsis)}
        </button>
      </div>
    `;
  }

  private menu(): MenuItem[] {
    return [
      { label: "Copy all", icon: Copy, run: () => navigator.clipboard.writeText(this.transcript.text) },
      { command: "retort.timestamps" },
      "separator",
      { command: "retort.clearConsole" },
      { command: "retort.clearHistory" },
    ];
  }

  private run(code: string): void {
    this.following = true;
    void this.host.session.engine.run(code, { echo: true, history: true });
  }

  private stop(): void {
    this.host.session.engine.stop();
    this.focus();
  }

  /** Ctrl+C stops, as in a terminal, unless there is something to copy. */
  private onKey(event: KeyboardEvent): void {
    const { selectionStart, selectionEnd } = event.composedPath()[0] as HTMLTextAreaElement;
    if (this.busy && event.ctrlKey && event.key === "c" && selectionStart === selectionEnd) this.stop();
  }

  private onScroll({ target }: Event): void {
    const { scrollTop, scrollHeight, clientHeight } = target as HTMLElement;
    if (scrollTop + clientHeight >= scrollHeight - 4) this.following = true;
    else if (scrollTop < this.lastTop) this.following = false;
    this.lastTop = scrollTop;
  }

  private follow(): void {
    const log = this.query(".log");
    const height = log?.scrollHeight ?? 0;
    if (!log || !this.following) return;
    log.scrollTop = height;
    this.lastTop = log.scrollTop;
  }
}

defineElement("retort-console", ConsolePanel);
