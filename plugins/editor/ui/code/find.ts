import {
  closeSearchPanel,
  findNext,
  findPrevious,
  getSearchQuery,
  openSearchPanel,
  replaceAll,
  replaceNext,
  search,
  SearchQuery,
  setSearchQuery,
} from "@codemirror/search";
import { StateEffect, type Extension } from "@codemirror/state";
import { EditorView, type Panel, type ViewUpdate } from "@codemirror/view";
import { html, nothing, render } from "lit";
import { live } from "lit/directives/live.js";
import { ArrowDown, ArrowUp, CaseSensitive, ChevronDown, ChevronRight, Regex, WholeWord, X } from "lucide";
import { icon, type Icon } from "retort-workbench/ui";

const MOST_COUNTED = 10_000;

const showReplace = StateEffect.define<boolean>();

type Options = Partial<ConstructorParameters<typeof SearchQuery>[0]>;

function button(label: string, shape: Icon, run: () => unknown, pressed?: boolean) {
  return html`<button
    class="icon-button"
    title=${label}
    aria-label=${label}
    aria-pressed=${pressed ?? nothing}
    @click=${run}
  >
    ${icon(shape)}
  </button>`;
}

/** The find and replace bar, which counts the matches. */
class FindBar implements Panel {
  readonly dom = Object.assign(document.createElement("div"), { className: "find", role: "search" });
  readonly top = true;
  private replacing = false;
  private matches: { from: number; to: number }[] = [];

  constructor(private readonly view: EditorView) {
    this.dom.addEventListener("keydown", (event) => this.onKey(event));
    this.count();
    this.draw();
  }

  mount(): void {
    this.dom.querySelector("input")!.select();
  }

  update({ docChanged, selectionSet, startState, transactions }: ViewUpdate): void {
    const isNewQuery = getSearchQuery(startState) !== this.query;
    const mode = transactions.flatMap(({ effects }) => effects).find((effect) => effect.is(showReplace));
    if (mode) this.replacing = mode.value;
    if (docChanged || isNewQuery) this.count();
    if (docChanged || isNewQuery || selectionSet || mode) this.draw();
  }

  private get query(): SearchQuery {
    return getSearchQuery(this.view.state);
  }

  private count(): void {
    this.matches = [];
    if (!this.query.valid) return;
    const cursor = this.query.getCursor(this.view.state);
    for (let step = cursor.next(); !step.done && this.matches.length < MOST_COUNTED; step = cursor.next())
      this.matches.push({ from: step.value.from, to: step.value.to });
  }

  private get tally(): string {
    const { matches, query } = this;
    if (query.search === "") return "";
    if (matches.length === 0) return query.valid ? "No matches" : "Not a valid pattern";
    const { from, to } = this.view.state.selection.main;
    const place = matches.findIndex((match) => match.from === from && match.to === to) + 1;
    const total = `${matches.length}${matches.length === MOST_COUNTED ? "+" : ""}`;
    return place > 0 ? `${place} of ${total}` : `${total} found`;
  }

  /** Changes the query, and selects the first match from the cursor on. */
  private change(changes: Options): void {
    const { view } = this;
    const { search: text, replace, caseSensitive, wholeWord, regexp } = this.query;
    const options = { search: text, replace, caseSensitive, wholeWord, regexp, ...changes };
    // Otherwise the \n of a Lua string could not be searched for.
    view.dispatch({ effects: setSearchQuery.of(new SearchQuery({ ...options, literal: !options.regexp })) });
    const nearest =
      this.matches.find(({ from }) => from >= view.state.selection.main.from) ?? this.matches[0];
    if (nearest)
      view.dispatch({ selection: { anchor: nearest.from, head: nearest.to }, scrollIntoView: true });
  }

  private onKey(event: KeyboardEvent): void {
    const { key, shiftKey, target, ctrlKey, metaKey, isComposing } = event;
    const field = target instanceof HTMLInputElement ? target.name : undefined;
    if (isComposing || ctrlKey || metaKey) return;
    if (key === "Escape") closeSearchPanel(this.view);
    else if (key === "Enter" && field === "replace") replaceNext(this.view);
    else if ((key === "Enter" && field) || key === "F3") (shiftKey ? findPrevious : findNext)(this.view);
    else return;
    event.preventDefault();
  }

  private draw(): void {
    const { view, query, replacing } = this;
    const none = this.matches.length === 0;
    const field = (name: "search" | "replace", label: string) =>
      html`<input
        class="mono"
        name=${name}
        aria-label=${label}
        placeholder=${label}
        spellcheck="false"
        autocomplete="off"
        main-field=${name === "search" ? "true" : nothing}
        .value=${live(query[name])}
        @input=${(event: Event) => this.change({ [name]: (event.target as HTMLInputElement).value })}
      />`;
    const option = (name: "caseSensitive" | "wholeWord" | "regexp", label: string, shape: Icon) =>
      button(label, shape, () => this.change({ [name]: !query[name] }), query[name]);
    const toggle = () => view.dispatch({ effects: showReplace.of(!replacing) });
    render(
      html`${button(replacing ? "Hide replace" : "Show replace", replacing ? ChevronDown : ChevronRight, toggle)}
        ${field("search", "Find")}
        <div class="row">
          ${option("caseSensitive", "Match case", CaseSensitive)}
          ${option("wholeWord", "Whole words", WholeWord)} ${option("regexp", "Regular expression", Regex)}
          <span class="hint tally" role="status">${this.tally}</span>
          ${button("Previous match", ArrowUp, () => findPrevious(view))}
          ${button("Next match", ArrowDown, () => findNext(view))}
          <span class="spacer"></span>
          ${button("Close find", X, () => closeSearchPanel(view))}
        </div>
        ${
          replacing
            ? html`<span></span>${field("replace", "Replace with")}
                <div class="row replacers">
                  <button ?disabled=${none} @click=${() => replaceNext(view)}>Replace</button>
                  <button ?disabled=${none} @click=${() => replaceAll(view)}>Replace all</button>
                </div>`
            : nothing
        }`,
      this.dom,
    );
  }
}

export const findBar: Extension = search({
  literal: true,
  createPanel: (view) => new FindBar(view),
  scrollToMatch: (range) => EditorView.scrollIntoView(range, { yMargin: 40 }),
});

export function openFind(view: EditorView, replacing: boolean): void {
  openSearchPanel(view);
  view.dispatch({ effects: showReplace.of(replacing) });
  const field = view.dom.querySelector<HTMLInputElement>("[main-field]")!;
  field.focus();
  field.select();
}
