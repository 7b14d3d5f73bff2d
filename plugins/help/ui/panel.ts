import { html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { ArrowLeft, Copy, House, Play, Terminal } from "lucide";
import type { Declaration } from "retort-workbench";
import { controlStyles, defineElement, icon, type Icon, type UiContext } from "retort-workbench/ui";
import { byName, membersOf, nearMisses, ownerOf, search } from "../src/search.ts";
import { entryList, page, type Library } from "./page.ts";
import { helpStyles } from "./styles.ts";

const MOST_RESULTS = 100;

/** What the panel shows: a topic's page, or else the results of a query, or else the index. */
interface Visit {
  query: string;
  topic?: string;
}

/** The Help panel: a search box over every declaration, and their pages. */
export class HelpPanel extends LitElement {
  static override styles = [controlStyles, helpStyles];

  private declared: Declaration[] = [];
  private added: Declaration[] = [];
  private visit: Visit = { query: "" };
  private readonly earlier: Visit[] = [];

  constructor(private readonly context: UiContext) {
    super();
    const { engine, scope } = context;
    // A run may have called help.add. Asking fails only if the engine restarts meanwhile.
    scope.add(engine.busy$.subscribe((busy) => busy || this.load().catch(() => undefined)));
  }

  /** Shows a name's page, or searches for it if it has none. */
  show(topic: string): void {
    this.go({ query: "", topic });
  }

  override focus(): void {
    void this.updateComplete.then(() => this.renderRoot.querySelector("input")?.focus());
  }

  private get library(): Library {
    const all = [...new Map([...this.declared, ...this.added].map((it) => [it.name, it])).values()];
    return { all, open: (topic) => void this.follow(topic) };
  }

  private async load(): Promise<void> {
    const { engine } = this.context;
    this.declared = await engine.declarations();
    this.requestUpdate();
    this.added = await engine.request<Declaration[]>("added");
    this.requestUpdate();
  }

  private go(visit: Visit, remember = true): void {
    if (remember) this.earlier.push(this.visit);
    this.visit = visit;
    this.requestUpdate();
    this.renderRoot?.querySelector(".body")?.scrollTo(0, 0);
  }

  /** The link that had the keyboard is gone, so the new heading takes it. */
  private async follow(topic: string): Promise<void> {
    this.go({ query: this.visit.query, topic });
    await this.updateComplete;
    this.renderRoot.querySelector("h2")?.focus();
  }

  private onKey(event: KeyboardEvent): void {
    const stops = [...this.renderRoot.querySelectorAll<HTMLElement>("input, .entry")];
    const at = stops.indexOf(event.target as HTMLElement);
    const step = Number(event.key === "ArrowDown") - Number(event.key === "ArrowUp");
    if (at === 0 && event.key === "Enter" && !this.visit.topic) stops[1]?.click();
    else if (at >= 0 && step !== 0) stops[at + step]?.focus();
    else return;
    event.preventDefault();
  }

  protected override render() {
    const button = (label: string, shape: Icon, enabled: boolean, run: () => void) =>
      html`<button class="icon-button" title=${label} aria-label=${label} ?disabled=${!enabled} @click=${run}>
        ${icon(shape)}
      </button>`;
    const { query, topic } = this.visit;
    return html`
      <div class="toolbar">
        ${button("Back", ArrowLeft, this.earlier.length > 0, () => this.go(this.earlier.pop()!, false))}
        ${button("Index", House, Boolean(query || topic), () => this.go({ query: "" }))}
        <input
          type="search"
          aria-label="Search help"
          placeholder="Search names and descriptions"
          spellcheck="false"
          .value=${live(query)}
          @keydown=${this.onKey}
          @input=${(event: Event) => this.go({ query: (event.target as HTMLInputElement).value }, Boolean(topic))}
        />
      </div>
      <div class="body" role="region" aria-label="Help page" tabindex="0" @keydown=${this.onKey}>
        ${this.drawBody()}
      </div>
    `;
  }

  private drawBody() {
    const { library, visit } = this;
    const { topic, query } = visit;
    if (library.all.length === 0) return html`<p class="empty">Waiting for the engine…</p>`;
    const exists =
      topic && (library.all.some(({ name }) => name === topic) || membersOf(topic, library.all).length > 0);
    if (exists) return page(topic, library, (code) => this.drawActions(code));
    const words = (topic ?? query).trim();
    return words === "" ? this.drawIndex(library) : this.drawResults(words, library);
  }

  private drawResults(query: string, library: Library) {
    const found = search(query, library.all);
    const shown = found.length > 0 ? found : nearMisses(query, library.all);
    const count = `${found.length} ${found.length === 1 ? "page" : "pages"}`;
    const none = `There is no help on "${query}".${shown.length > 0 ? " Did you mean:" : ""}`;
    return html`<p class="hint" role="status">${found.length > 0 ? count : none}</p>
      ${entryList(shown.slice(0, MOST_RESULTS), library)}`;
  }

  private drawIndex(library: Library) {
    const { all } = library;
    const types = all.filter(({ kind }) => kind === "type").sort(byName);
    const owners = new Set(all.map(({ name }) => ownerOf(name).split(".")[0]));
    const libraries = [...owners].filter((owner) => owner && !all.some(({ name }) => name === owner)).sort();
    const globals = all.filter(({ name, kind }) => kind !== "type" && ownerOf(name) === "").sort(byName);
    const group = (title: string, entries: Declaration[]) =>
      entries.length > 0
        ? html`<h3>${title}</h3>
            ${entryList(entries, library)}`
        : nothing;
    return html`<h3>Libraries</h3>
      <div class="row libraries">
        ${libraries.map((name) => html`<button class="mono" @click=${() => library.open(name)}>${name}</button>`)}
      </div>
      ${group("Your functions", this.added)} ${group("Types", types)} ${group("Globals", globals)}`;
  }

  private drawActions(code: string) {
    const { engine, console, panels, notify } = this.context;
    const run = () => {
      void panels.open("retort.console", { focus: false });
      void engine.run(code, { echo: true, history: true });
    };
    const copy = async () => {
      try {
        await navigator.clipboard.writeText(code);
      } catch {
        notify("The browser refused the clipboard. Select the example and copy it.", { kind: "warning" });
      }
    };
    return html`
      <button @click=${run}>${icon(Play)} Run example</button>
      <button class="quiet" @click=${() => console.insert(code)}>${icon(Terminal)} To console</button>
      <button class="quiet" @click=${copy}>${icon(Copy)} Copy</button>
    `;
  }
}

defineElement("retort-help", HelpPanel);
