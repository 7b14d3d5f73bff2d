import { css, html, nothing } from "lit";
import { controlStyles, defineElement, icon } from "../../../kernel/ui/index.ts";
import type { Command } from "../host/commands.ts";
import type { UiHost } from "../host/host.ts";
import { keyLabel, stepInList } from "../host/keys.ts";
import { View } from "../host/view.ts";

const MOST_RECENT = 8;

/** Lower is better: a match at the start, then at the start of a word, then anywhere. Infinity is none. */
function rank(text: string, words: string[]): number {
  const ranks = words.map((word) => {
    if (text.startsWith(word)) return 0;
    if (text.includes(` ${word}`)) return 1;
    return text.includes(word) ? 2 : Infinity;
  });
  return ranks.reduce((sum: number, each) => sum + each, 0);
}

/** Finds a command by its title. */
class Palette extends View {
  static override styles = [
    controlStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        height: 100%;
      }
      input {
        height: 34px;
        margin: 10px;
      }
      [role="listbox"] {
        padding: 0 6px 6px;
        overflow: auto;
      }
      [role="option"] {
        display: grid;
        grid-template-columns: 16px auto 1fr auto;
        align-items: center;
        gap: 10px;
        padding: 6px 10px;
        border-radius: var(--retort-radius);
        cursor: default;
      }
      [role="option"]:hover {
        background: var(--retort-hover);
      }
      [role="option"][aria-selected="true"] {
        background: var(--retort-selection);
      }
    `,
  ];

  private results: Command[] = [];
  private chosen = 0;

  constructor(
    host: UiHost,
    private readonly choose: (command: Command) => void,
  ) {
    super(host);
    this.search("");
  }

  protected override render() {
    const found = this.results.length > 0;
    const rows = this.results.map(
      (command, i) =>
        html`<div
          id="option-${i}"
          role="option"
          aria-selected=${i === this.chosen}
          @click=${() => this.choose(command)}
        >
          <span>${icon(command.icon)}</span>
          <span>${command.title}</span>
          <span class="hint">${this.sourceOf(command)}</span>
          <span class="hint">${command.key ? keyLabel(command.key) : nothing}</span>
        </div>`,
    );
    return html`
      <input
        role="combobox"
        aria-label="Search commands"
        aria-controls="matches"
        aria-expanded=${found}
        aria-activedescendant=${found ? `option-${this.chosen}` : nothing}
        placeholder="Type part of a command's name"
        spellcheck="false"
        @input=${(event: Event) => this.search((event.target as HTMLInputElement).value)}
        @keydown=${this.onKey}
      />
      <div id="matches" role="listbox" aria-label="Commands" ?hidden=${!found}>${rows}</div>
      ${found ? nothing : html`<div class="empty" role="status">No command matches.</div>`}
    `;
  }

  protected override updated(): void {
    this.query("[aria-selected='true']")?.scrollIntoView({ block: "nearest" });
  }

  private sourceOf({ plugin }: Command): string {
    const manifest = this.host.plugins.get(plugin)?.manifest;
    return manifest?.name ?? manifest?.id ?? "";
  }

  private search(text: string): void {
    const words = text.toLowerCase().split(/\s+/).filter(Boolean);
    const recent = this.host.session.settings.get<string[]>("recentCommands") ?? [];
    this.results = this.host.commands.all
      .filter(({ hidden, enabled }) => !hidden && enabled !== false)
      .map((command) => ({
        command,
        rank: rank(`${command.title} ${this.sourceOf(command)}`.toLowerCase(), words),
        recency: recent.indexOf(command.id),
      }))
      .filter((match) => match.rank < Infinity)
      .sort(
        (a, b) => a.rank - b.rank || b.recency - a.recency || a.command.title.localeCompare(b.command.title),
      )
      .map(({ command }) => command);
    this.chosen = 0;
    this.requestUpdate();
  }

  private onKey(event: KeyboardEvent): void {
    const { key } = event;
    const next = key.startsWith("Arrow") ? stepInList(key, this.chosen, this.results.length, "y") : undefined;
    if (next !== undefined) this.chosen = next;
    else if (key === "Enter" && this.results.length > 0) this.choose(this.results[this.chosen]);
    else return;
    event.preventDefault();
    this.requestUpdate();
  }
}

defineElement("retort-palette", Palette);

export function openPalette(host: UiHost): void {
  const content = new Palette(host, ({ id }) => {
    dialog.close();
    host.session.settings.update<string[]>("recentCommands", (old = []) =>
      [...old.filter((other) => other !== id), id].slice(-MOST_RECENT),
    );
    host.commands.invoke(id);
  });
  const dialog = host.dialogs.open({ title: "Commands", content, width: 560, height: 440, padded: false });
}
