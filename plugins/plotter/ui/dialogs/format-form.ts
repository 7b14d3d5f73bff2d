// The window in which part of a chart is formatted: tabs of fields that take effect at once.
import { css, html, LitElement, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { controlStyles, defineElement } from "retort-workbench/ui";
import type { Subscription } from "rxjs";
import type { Chart, Series } from "../../src/model/schema.ts";
import { patched, type Patch } from "../../src/model/store.ts";
import type { Session } from "../session.ts";
import { Fields } from "./fields.ts";

export interface Format<Target extends Chart | Series> {
  title: string;
  /** The key of the series that is formatted. Without one it is the chart. */
  series?: string;
  tabs: Record<string, (fields: Fields, target: Target) => unknown>;
  /** Whether there is still something to format. */
  exists?(target: Target): boolean;
  /** Adds whatever else a change must bring with it. */
  complete?(patch: Patch, target: Target): Patch;
  /** What would be wrong with the result of a change. */
  problem?(result: Target, patch: Patch): string | undefined;
}

export const formStyles = css`
  :host {
    display: block;
  }
  [role="tablist"] {
    margin: -6px 0 12px;
  }
  .form .row > :is(select, input:not([type="color"])) {
    flex: 1;
    width: 0;
  }
  .radios {
    display: grid;
    grid-template-columns: repeat(3, auto);
    gap: 6px 12px;
  }
  p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  p[role="alert"]:not(:empty) {
    margin-top: 10px;
  }
`;

export function asSentence(problem: string): string {
  return problem[0].toUpperCase() + problem.slice(1).replace(/\.?$/, ".");
}

export class FormatForm<Target extends Chart | Series> extends LitElement {
  static override properties = { tab: { state: true }, refusal: { state: true }, typing: { state: true } };
  static override styles = [controlStyles, formStyles];

  declare private tab: string;
  declare private refusal?: { path: string; problem: string };
  declare private typing?: string;
  private subscription?: Subscription;

  /** @param gone Is told when what the form shows has been deleted. */
  constructor(
    private readonly session: Session,
    private readonly chartId: number,
    private readonly format: Format<Target>,
    private readonly gone: () => void,
  ) {
    super();
    this.tab = Object.keys(format.tabs)[0];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.subscription = this.session.store.changes$.subscribe(() =>
      this.target ? this.requestUpdate() : this.gone(),
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.subscription?.unsubscribe();
  }

  protected override render() {
    const { target, format, refusal, tab } = this;
    if (!target) return nothing;
    const fields = new Fields({
      target,
      refused: refusal?.path,
      typing: this.typing,
      change: (patch) => this.change(patch),
      report: (path, problem) => (this.refusal = problem ? { path, problem } : undefined),
      type: (path) => (this.typing = path),
      // A refused entry stays in view beside its reason.
      leave: () => (this.typing = this.refusal?.path),
    });
    const hasTabs = Object.keys(format.tabs).length > 1;
    return html`${hasTabs ? this.renderTabs() : nothing}
      ${keyed(tab, html`<div class="form" role=${hasTabs ? "tabpanel" : "group"} aria-label=${tab}>${format.tabs[tab](fields, target)}</div>`)}
      <p class="error-text" role="alert">${refusal ? asSentence(refusal.problem) : nothing}</p>`;
  }

  private renderTabs() {
    const names = Object.keys(this.format.tabs);
    const choose = (name: string) => {
      this.tab = name;
      this.refusal = this.typing = undefined;
    };
    const step = ({ key }: KeyboardEvent) => {
      const by = { ArrowLeft: -1, ArrowRight: 1 }[key];
      if (!by) return;
      const index = (names.indexOf(this.tab) + by + names.length) % names.length;
      choose(names[index]);
      this.renderRoot.querySelectorAll<HTMLElement>("[role=tab]")[index].focus();
    };
    return html`<div role="tablist" @keydown=${step}>
      ${names.map(
        (name) =>
          html`<button
            role="tab"
            aria-selected=${name === this.tab}
            tabindex=${name === this.tab ? 0 : -1}
            @click=${() => choose(name)}
          >
            ${name}
          </button>`,
      )}
    </div>`;
  }

  private get target(): Target | undefined {
    const { series: key, exists } = this.format;
    const chart = this.session.store.get(this.chartId);
    const target = (key === undefined ? chart : chart?.series.find((series) => series.key === key)) as
      Target | undefined;
    return target && (exists?.(target) ?? true) ? target : undefined;
  }

  private change(given: Patch): string | undefined {
    const { format, target } = this;
    if (!target) return undefined;
    const patch = format.complete?.(given, target) ?? given;
    const problem = format.problem?.(patched(target, patch), patch);
    if (!problem) this.session.format(this.chartId, patch, format.series);
    // Resetting a field that is being typed in must show.
    if (Object.values(given).includes(undefined)) this.typing = undefined;
    return problem;
  }
}

defineElement("plotter-format", FormatForm);
