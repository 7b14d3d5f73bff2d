import { css, html } from "lit";
import { FolderOpen, Play, Search, Terminal } from "lucide";
import type { Contributions } from "../../../kernel/index.ts";
import { controlStyles, defineElement, icon, type Icon } from "../../../kernel/ui/index.ts";
import { keyLabel } from "../host/keys.ts";
import { View } from "../host/view.ts";

type Sample = Contributions["samples"][number];

/** Plain Lua, so that every distribution has something to try. */
const OWN_SAMPLE: Sample = {
  title: "A first calculation",
  description: "Radioactive decay over three half-lives, in plain Lua.",
  order: 1000,
  code: `half_life = 5730
for years = 0, 3 * half_life, half_life // 2 do
  print(string.format("%6d years: %5.1f%% left", years, 100 * 0.5 ^ (years / half_life)))
end`,
};

/** The first thing that a new user sees. */
export class Welcome extends View {
  static override styles = [
    controlStyles,
    css`
      :host {
        display: block;
        overflow: auto;
      }
      .sheet {
        max-width: 900px;
        margin: 0 auto;
        padding: 24px 28px;
      }
      h2 {
        margin: 0;
        font-size: 1.75em;
        font-weight: 650;
        letter-spacing: -0.01em;
      }
      p {
        margin: 4px 0 14px;
        color: var(--retort-muted);
        font-size: 1.08em;
      }
      h3 {
        margin: 22px 0 8px;
        font-size: 1em;
        font-weight: 600;
      }
      .row {
        flex-wrap: wrap;
      }
      .samples {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(230px, 1fr));
        gap: 10px;
      }
      .samples button {
        align-items: flex-start;
        justify-content: flex-start;
        gap: 12px;
        padding: 12px;
        border-color: var(--retort-border);
        border-radius: calc(var(--retort-radius) + 3px);
        text-align: left;
        white-space: normal;
      }
      .samples button:hover:enabled {
        border-color: var(--retort-accent-text);
        background: var(--retort-surface);
      }
      .badge {
        --icon-size: 20px;
        display: flex;
        padding: 8px;
        border-radius: 8px;
        background: var(--retort-selection);
        color: var(--retort-accent-text);
      }
      strong {
        display: block;
        font-weight: 600;
      }
    `,
  ];

  protected override render() {
    const { title, description } = this.host.session.site;
    const samples = [...this.host.samples, OWN_SAMPLE]
      .filter(({ needs = [] }) => needs.every((id) => this.host.has(id)))
      .sort((a, b) => a.order - b.order);
    return html`<div class="sheet">
      <h2>Welcome to ${title}</h2>
      <p>
        ${description ?? "A scientific workbench scripted in Lua. Your data and files stay in this browser."}
      </p>
      <div class="row">
        ${this.drawAction("retort.open", "Open a file", FolderOpen)}
        ${this.drawAction("retort.focusConsole", "Go to the console", Terminal)}
        ${this.drawAction("retort.palette", "Find a command", Search)}
        ${this.host.pasteTable ? html`<span class="hint">Or paste a table.</span>` : ""}
      </div>
      <h3>Try a sample</h3>
      <div class="samples">${samples.map((sample) => this.drawSample(sample))}</div>
    </div>`;
  }

  private drawAction(id: string, label: string, shape: Icon) {
    const { commands } = this.host;
    return html`<button @click=${() => commands.invoke(id)}>
      ${icon(shape)} ${label} <span class="hint">${keyLabel(commands.get(id)?.key ?? "")}</span>
    </button>`;
  }

  private drawSample(sample: Sample) {
    return html`<button @click=${() => this.run(sample)}>
      <span class="badge">${icon(sample.icon ?? Play)}</span>
      <span><strong>${sample.title}</strong><span class="hint">${sample.description}</span></span>
    </button>`;
  }

  private run(sample: Sample): void {
    const { commands, session } = this.host;
    if ("command" in sample) return commands.invoke(sample.command);
    commands.invoke("retort.focusConsole");
    void session.engine.run(sample.code.trimEnd(), { echo: true, history: true });
  }
}

defineElement("retort-welcome", Welcome);
