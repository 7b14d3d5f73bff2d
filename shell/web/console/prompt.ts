import { css, html, nothing } from "lit";
import type { Completion, Completions } from "../../../kernel/index.ts";
import { controlStyles, defineElement } from "../../../kernel/ui/index.ts";
import { clamp } from "../host/drag.ts";
import type { UiHost } from "../host/host.ts";
import { View } from "../host/view.ts";
import type { History } from "./history.ts";
import { signature, suggestionList, suggestionStyles, type Suggestions } from "./suggestions.ts";
import { endsInText, highlight, isUnfinished, nesting, syntaxStyles } from "./syntax.ts";

/** Typing opens the completions after a dot or colon, or the second letter of a name. */
const WORTH_COMPLETING = /(?:(?:^|[^\w.])[A-Za-z_](?:\w+|[\w.]*[.:]\w*)|[)}][.:]\w*)$/;
const INDENT = "  ";

/** The console's input: a text area over a coloured copy of its text, with history and completion. */
export class Prompt extends View {
  static override styles = [
    controlStyles,
    syntaxStyles,
    suggestionStyles,
    css`
      :host {
        display: block;
      }
      .scroller {
        max-height: var(--prompt-height, 12em);
        overflow: auto;
      }
      .field {
        position: relative;
      }
      .copy,
      textarea {
        width: 100%;
        margin: 0;
        padding: 8px 0;
        border: none;
        font: inherit;
        white-space: pre-wrap;
        overflow-wrap: anywhere;
      }
      textarea {
        position: absolute;
        inset: 0;
        height: 100%;
        overflow: hidden;
        background: none;
        color: transparent;
        caret-color: var(--retort-text);
        resize: none;
      }
      textarea:focus-visible {
        outline: none;
      }
      textarea::selection {
        background: color-mix(in srgb, var(--retort-accent-text) 30%, transparent);
      }
      .call {
        padding-top: 6px;
        overflow: hidden;
        font-family: var(--retort-font);
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      .call b {
        color: var(--retort-accent-text);
      }
    `,
  ];

  private readonly input = Object.assign(document.createElement("textarea"), {
    ariaLabel: "Lua command",
    ariaAutoComplete: "list",
    placeholder: "Type Lua and press Enter",
    spellcheck: false,
    autocapitalize: "off",
    autocomplete: "off",
  });
  private suggestions?: Suggestions;
  private call?: Completions["call"];
  /** Counts edits, so that an answer about older text is dropped. */
  private revision = 0;

  constructor(
    host: UiHost,
    private readonly history: History,
    private readonly submit: (code: string) => void,
  ) {
    super(host);
    const { input } = this;
    input.addEventListener("input", () => this.onInput());
    input.addEventListener("keydown", (event) => this.onKey(event) && event.preventDefault());
    input.addEventListener("keyup", ({ key }) => /^(Arrow|Home|End)/.test(key) && this.ask());
    for (const type of ["blur", "click"]) input.addEventListener(type, () => this.closeSuggestions());
  }

  set text(text: string) {
    this.input.value = text;
    this.closeSuggestions();
  }

  override focus(): void {
    if (this.hasUpdated) this.input.focus({ preventScroll: true });
    else void this.updateComplete.then(() => this.focus());
  }

  protected override render() {
    const { suggestions, input } = this;
    const call = input.matches(":focus") && !suggestions ? this.call : undefined;
    const hint = call && html`${signature(call.declaration, call.parameter)} ${call.declaration.summary}`;
    return html`
      ${hint ? html`<div class="call hint">${hint}</div>` : nothing}
      <div class="scroller">
        <div class="field">
          <pre class="copy" aria-hidden="true">${highlight(input.value)}${"\n"}</pre>
          ${input}
        </div>
      </div>
      <div class="popup" popover="manual" @mousedown=${(event: Event) => event.preventDefault()}>
        ${suggestions ? suggestionList(suggestions, (option) => this.accept(option)) : nothing}
      </div>
    `;
  }

  protected override updated(): void {
    const { suggestions, input } = this;
    const popup = this.query(".popup")!;
    if (this.isConnected) popup.togglePopover(suggestions !== undefined);
    if (!suggestions) {
      for (const name of ["aria-controls", "aria-activedescendant"]) input.removeAttribute(name);
      return;
    }
    input.setAttribute("aria-controls", "suggestions");
    input.setAttribute("aria-activedescendant", `option-${suggestions.chosen}`);
    const box = this.query(".scroller")!.getBoundingClientRect();
    const column = suggestions.from - input.value.lastIndexOf("\n", suggestions.from - 1) - 1;
    const left =
      box.left + Math.min(box.width, column * parseFloat(getComputedStyle(input).fontSize) * 0.6) - 37;
    popup.style.left = `${clamp(left, 0, innerWidth - popup.offsetWidth)}px`;
    popup.style.top = `${box.top > popup.offsetHeight ? box.top - popup.offsetHeight : box.bottom}px`;
    this.query("[aria-selected='true']")?.scrollIntoView({ block: "nearest" });
  }

  private get beforeCaret(): string {
    return this.input.value.slice(0, this.input.selectionStart);
  }

  private onInput(): void {
    const shown = this.suggestions;
    this.history.rest();
    this.closeSuggestions();
    if (!WORTH_COMPLETING.test(this.beforeCaret.slice(-200)) || endsInText(this.beforeCaret))
      return void this.ask();
    // Narrowed here at once, so that the list does not flicker while the engine is asked.
    const word = this.beforeCaret.slice(shown?.from);
    const options = shown?.options.filter(({ name }) => name.startsWith(word)) ?? [];
    if (shown && options.length > 0) this.suggestions = { ...shown, options, chosen: 0, deliberate: false };
    void this.suggest(false);
  }

  private closeSuggestions(): void {
    this.revision++;
    this.suggestions = undefined;
    if (this.beforeCaret === "") this.call = undefined;
    this.requestUpdate();
  }

  /** Updates the hint about the open call. Undefined if the text has changed before the answer came. */
  private async ask(): Promise<Completions | undefined> {
    const { beforeCaret } = this;
    if (beforeCaret === "") return undefined;
    // It fails only when the engine restarts meanwhile.
    const answer = await this.host.session.engine.complete(beforeCaret).catch(() => undefined);
    if (beforeCaret !== this.beforeCaret) return undefined;
    this.call = answer?.call;
    this.requestUpdate();
    return answer;
  }

  private async suggest(deliberate: boolean): Promise<void> {
    const { revision, beforeCaret } = this;
    const answer = await this.ask();
    if (!answer || revision !== this.revision) return;
    const { from, options } = answer;
    if (deliberate && options.length === 1) return this.replace(from, options[0].insert ?? options[0].name);
    const isTypedOut = options.length === 1 && options[0].name === beforeCaret.slice(from);
    this.suggestions =
      options.length > 0 && !isTypedOut ? { from, options, chosen: 0, deliberate } : undefined;
    this.requestUpdate();
  }

  private accept({ name, insert }: Completion): void {
    this.replace(this.suggestions!.from, insert ?? name);
  }

  /** Replaces the text from a position to the caret. */
  private replace(from: number, text: string): void {
    this.input.setSelectionRange(from, this.input.selectionEnd);
    // Unlike setRangeText, this keeps the browser's undo history and scrolls to the caret.
    document.execCommand("insertText", false, text);
    this.closeSuggestions();
  }

  /** Returns whether the key has been dealt with. */
  private onKey(event: KeyboardEvent): boolean {
    const { key, ctrlKey, shiftKey } = event;
    if (event.isComposing || event.altKey || /^(Shift|Control|Meta)$/.test(key)) return false;
    if (this.suggestions && !shiftKey && this.onSuggestionKey(key, this.suggestions)) return true;
    if (/^(Arrow|Home|End|Escape)/.test(key)) this.closeSuggestions();
    if (key === "Enter") return this.onEnter(event);
    if (key === "ArrowUp" || key === "ArrowDown") return !shiftKey && this.browse(key === "ArrowUp" ? 1 : -1);
    if ((key === " " && ctrlKey) || (key === "Tab" && !shiftKey && /[\w.:{]$/.test(this.beforeCaret))) {
      void this.suggest(true);
      return true;
    }
    if (key !== "Escape" || this.input.value === "") return false;
    this.history.rest();
    this.input.select();
    return document.execCommand("delete");
  }

  private onSuggestionKey(key: string, suggestions: Suggestions): boolean {
    const { options, chosen, deliberate } = suggestions;
    const step = key === "ArrowUp" ? -1 : Number(key === "ArrowDown");
    if (step) {
      this.revision++;
      this.suggestions = {
        ...suggestions,
        chosen: (chosen + step + options.length) % options.length,
        deliberate: true,
      };
      this.requestUpdate();
    } else if (key === "Tab" || (key === "Enter" && deliberate)) this.accept(options[chosen]);
    else if (key === "Escape") this.closeSuggestions();
    else return false;
    return true;
  }

  private onEnter({ shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const code = this.input.value;
    if (shiftKey || (isUnfinished(code) && !ctrlKey && !metaKey)) {
      const depth = endsInText(`${this.beforeCaret}\n`) ? 0 : clamp(nesting(this.beforeCaret), 0, 10);
      this.replace(this.input.selectionStart, `\n${INDENT.repeat(depth)}`);
    } else {
      this.text = "";
      if (code.trim() !== "") this.submit(code);
    }
    return true;
  }

  /** The arrows reach the history from the first or last line, and go on through it until the text is edited. */
  private browse(direction: 1 | -1): boolean {
    const { value, selectionEnd } = this.input;
    const beyond = direction === 1 ? this.beforeCaret : value.slice(selectionEnd);
    if (beyond.includes("\n") && !(this.history.isBrowsing && selectionEnd === value.length)) return false;
    const entry = this.history.step(direction, value);
    if (entry !== undefined) this.text = entry;
    return entry !== undefined;
  }
}

defineElement("retort-prompt", Prompt);
