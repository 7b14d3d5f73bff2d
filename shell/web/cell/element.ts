import { html, nothing, render } from "lit";
import { Play, RotateCcw, Square } from "lucide";
import { BehaviorSubject } from "rxjs";
import { messageOf, Scope } from "../../../kernel/index.ts";
import { controlStyles, icon, type RunResult } from "../../../kernel/ui/index.ts";
import { syntaxStyles } from "../console/syntax.ts";
import { Transcript, transcriptStyles } from "../console/transcript.ts";
import type { UiHost } from "../host/host.ts";
import { followTheme, themeStyles, useAccent, type ThemeChoice } from "../host/theme.ts";
import { containKeys, dispatch } from "../workbench/events.ts";
import { CodeEditor } from "./editor.ts";
import { Edit } from "./edits.ts";
import { hasDialog, holdOverlays } from "./overlay-room.ts";
import { pageTheme } from "./page-theme.ts";
import { SharedEngine, type Member } from "./shared-engine.ts";
import { dedent } from "./source.ts";
import { cellStyles } from "./styles.ts";

const STYLES = [controlStyles, themeStyles, syntaxStyles, transcriptStyles, cellStyles];
const box = (className: string) => Object.assign(document.createElement("div"), { className });

/** `<retort-cell>`: one editable, runnable snippet. docs/embedding.md lists its attributes and events. */
export class CellElement extends HTMLElement {
  static readonly observedAttributes = ["engine", "distribution", "theme", "readonly"];

  readonly #stage = box("themed");
  readonly #source = box("source");
  readonly #actions = box("actions");
  readonly #advice = box("advice");
  readonly #shelf = box("panels");
  readonly #editor = new CodeEditor({ edited: () => this.#keepEdit(), submit: () => this.#press() });
  readonly #transcript: Transcript = new Transcript(
    (text) => text,
    () => this.#transcript.element.scrollTo({ top: this.#transcript.element.scrollHeight }),
  );
  readonly #themeChoice$ = new BehaviorSubject<ThemeChoice>("auto");
  readonly #member: Member = {
    element: this,
    shelf: this.#shelf,
    hasRun: () => this.#hasRun,
    press: () => this.#press(),
    show: (line) => this.#transcript.add(line),
    lead: (host) => this.#lead(host),
    forget: () => this.#forget(),
  };
  /** Both are unset while the element is out of the page. */
  #scope?: Scope;
  #shared?: SharedEngine;
  #leading?: { host: UiHost; scope: Scope };
  /** The code as the page gives it. */
  #original = "";
  #edit?: Edit;
  #loading: Promise<unknown> = Promise.resolve();
  #runs = 0;
  #hasRun = false;
  #pageTheme: ThemeChoice = "auto";

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = STYLES.map((styles) => styles.styleSheet!);
    const output = Object.assign(this.#transcript.element, {
      className: "output",
      role: "log",
      ariaLabel: "Output",
    });
    this.#source.append(this.#editor.element, this.#actions);
    this.#stage.append(this.#source, output, this.#advice, this.#shelf);
    root.append(this.#stage);
    containKeys(root);
    this.#shelf.addEventListener("pointerdown", () => this.#shared?.attend(this.#member), { capture: true });
    new MutationObserver(() => this.#readText()).observe(this, {
      childList: true,
      characterData: true,
      subtree: true,
    });
  }

  /** The code in the editor. */
  get code(): string {
    return this.#editor.text;
  }

  set code(code: string) {
    this.#editor.text = code;
    this.#drawActions();
  }

  /** Starts the engine, which otherwise waits for the first run. Resolves when Lua can run. */
  get ready(): Promise<void> {
    return this.#use((shared) => shared.ready(this.#member));
  }

  /** Runs the cell's code, or other code, and shows the output. A Lua error resolves too, with `ok` false. */
  async run(code?: string): Promise<RunResult> {
    this.#runs++;
    this.#hasRun = true;
    this.#transcript.clear();
    this.#transcript.element.tabIndex = 0;
    render(nothing, this.#advice);
    this.#drawActions();
    try {
      // A stored edit may still be on its way.
      const source = code ?? this.#loading.then(() => this.code);
      const result = await this.#use((shared) => shared.run(this.#member, source));
      if (/\bnil\b/.test(result.error ?? "")) this.#offerSkippedCells();
      return result;
    } catch (error) {
      this.#showFailure(messageOf(error));
      throw error;
    } finally {
      this.#runs--;
      this.#drawActions();
    }
  }

  /** Stops the engine's present run and those that wait. */
  stop(): void {
    this.#shared?.stop();
  }

  /** A copy of a global's value, once earlier runs have ended. A Vector arrives as a Float64Array. */
  get(name: string): Promise<unknown> {
    return this.#use((shared) => shared.ask(this.#member, (engine) => engine.get(name)));
  }

  /** Sets a global, once earlier runs have ended. A Float64Array becomes a Vector. */
  async set(name: string, value: unknown): Promise<void> {
    const copy = structuredClone(value);
    return this.#use((shared) => shared.ask(this.#member, (engine) => engine.set(name, copy)));
  }

  /** Restores the page's code, and ends the engine with its variables and files. */
  async reset(): Promise<void> {
    this.code = this.#original;
    this.#shared?.end();
    await this.#edit?.save(this.#original);
  }

  override focus(): void {
    this.#editor.input.focus();
  }

  connectedCallback(): void {
    if (this.#scope) return;
    this.#scope = new Scope();
    this.#scope.add(
      pageTheme(this).subscribe((theme) => {
        this.#pageTheme = theme;
        this.#chooseTheme();
      }),
    );
    this.#scope.add(followTheme(this, this.#themeChoice$));
    this.#join();
    this.#readText();
    this.#drawActions();
    if (this.hasAttribute("autorun")) this.#press();
  }

  disconnectedCallback(): void {
    // An element that is only being moved is back by then, and keeps its engine.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#leave();
      this.#scope?.dispose();
      this.#scope = undefined;
    });
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === "theme") this.#chooseTheme();
    else if (name === "readonly") this.#editor.input.readOnly = value !== null;
    else if (this.#scope && old !== value) this.#join();
  }

  #join(): void {
    this.#leave();
    const distribution = this.getAttribute("distribution") ?? undefined;
    const shared = SharedEngine.join(this.#member, this.getAttribute("engine") ?? "", distribution);
    this.#shared = shared;
    void shared.accent.then((colour) => shared === this.#shared && useAccent(this, colour));
  }

  #chooseTheme(): void {
    this.#themeChoice$.next((this.getAttribute("theme") ?? this.#pageTheme) as ThemeChoice);
  }

  /** A name that is nil is often one that a cell further up would have set. */
  #offerSkippedCells(): void {
    const skipped = () => this.#shared?.skippedBefore(this.#member) ?? [];
    const { length } = skipped();
    if (length === 0) return;
    const catchUp = () => {
      for (const member of [...skipped(), this.#member]) member.press();
      this.#actions.querySelector<HTMLElement>("button:last-of-type")?.focus();
    };
    const offer = html`<div class="row" role="status">
      <span class="spacer hint"
        >${length === 1 ? "A cell above has" : `${length} cells above have`} not been run.</span
      >
      <button @click=${catchUp}>Run from the top</button>
    </div>`;
    render(offer, this.#advice);
  }

  #leave(): void {
    if (this.#runs > 0) this.stop();
    this.#shared?.leave(this.#member);
    this.#shared = undefined;
    this.#forget();
  }

  async #use<T>(work: (shared: SharedEngine) => Promise<T>): Promise<T> {
    if (!this.#shared) throw new Error("the cell is not in a page");
    return work(this.#shared);
  }

  #press(): void {
    // A failure shows in the output.
    this.run().catch(() => undefined);
  }

  #readText(): void {
    const original = dedent(this.textContent ?? "");
    if (!this.isConnected || (this.#edit && original === this.#original)) return;
    // Code that a script set before the cell had any text of its own stays.
    if (this.#edit || this.code === "") this.code = original;
    this.#original = original;
    const edit = new Edit(this.#storageKey, this.id || this.#ordinal, original);
    this.#edit = edit;
    this.#drawActions();
    this.#loading = edit.load().then(
      (code) => {
        const isUntouched = edit === this.#edit && this.code === original;
        if (code !== undefined && isUntouched && !this.hasAttribute("readonly")) this.code = code;
      },
      (error: unknown) => this.#showFailure(`Your edit could not be read: ${messageOf(error)}`),
    );
  }

  get #storageKey(): string {
    return this.getAttribute("storage-key") || location.pathname.replace(/\/index\.html$/, "/");
  }

  /** The cell's place among those with the same code. */
  get #ordinal(): string {
    const cells = [...(this.getRootNode() as ParentNode).querySelectorAll(this.localName)];
    return String(cells.filter((cell) => dedent(cell.textContent ?? "") === this.#original).indexOf(this));
  }

  #keepEdit(): void {
    this.#drawActions();
    this.#edit?.save(this.code).catch((error: unknown) => {
      this.#showFailure(`Your edit could not be kept: ${messageOf(error)}`);
    });
  }

  #showFailure(message: string): void {
    this.#transcript.add({ kind: "error", text: message });
    dispatch(this, "retort-error", { message });
  }

  #lead(host: UiHost): void {
    const { overlays, theme$ } = host;
    if (this.#leading?.host !== host) {
      this.#leading?.scope.dispose();
      const scope = new Scope();
      scope.add(holdOverlays(overlays, this.#stage, [this.#source, this.#shelf]));
      scope.add(followTheme(this, this.#themeChoice$, theme$));
      this.#leading = { host, scope };
    }
    // An open dialog stays where the user has it.
    const canMove = !overlays.element.isConnected || !hasDialog(overlays);
    if (canMove && overlays.element.parentNode !== this.#stage) this.#stage.append(overlays.element);
  }

  #forget(): void {
    this.#leading?.scope.dispose();
    this.#leading = undefined;
    this.#hasRun = false;
    this.#transcript.clear();
    this.#transcript.element.removeAttribute("tabindex");
    this.#shelf.replaceChildren();
    render(nothing, this.#advice);
    this.#drawActions();
  }

  #drawActions(): void {
    const busy = this.#runs > 0;
    const reset = html`<button
      class="icon-button"
      aria-label="Reset"
      title="Restore the code, and clear Lua's variables"
      @click=${() => this.reset().catch((error: unknown) => this.#showFailure(messageOf(error)))}
    >
      ${icon(RotateCcw)}
    </button>`;
    // One button for both, so that it keeps the keyboard.
    const main = html`<button
      class=${busy ? "danger" : "primary"}
      title=${busy ? nothing : "Shift+Enter"}
      @click=${() => (busy ? this.stop() : this.#press())}
    >
      ${icon(busy ? Square : Play)} ${busy ? "Stop" : "Run"}
    </button>`;
    render(html`${this.#hasRun || this.code !== this.#original ? reset : nothing}${main}`, this.#actions);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "retort-cell": CellElement;
  }
}
