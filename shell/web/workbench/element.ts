import { css } from "lit";
import { BehaviorSubject } from "rxjs";
import { messageOf, Scope } from "../../../kernel/index.ts";
import { controlStyles, type RunResult } from "../../../kernel/ui/index.ts";
import { followTheme, themeStyles, useAccent, type ThemeChoice } from "../host/theme.ts";
import type { EngineClient } from "../session/engine-client.ts";
import { Session } from "../session/session.ts";
import { openDatabase } from "../storage/database.ts";
import { claimStorageKey } from "../storage/key.ts";
import { containKeys, dispatch, forwardEvents } from "./events.ts";
import { Workbench, workbenchStyles } from "./workbench.ts";

const elementStyles = css`
  :host {
    display: block;
    height: 640px;
  }
  :host([hidden]) {
    display: none;
  }
  .themed {
    position: relative;
    display: grid;
    height: 100%;
    overflow: clip;
    border-radius: inherit;
    background: var(--retort-chrome);
    isolation: isolate;
  }
`;

/** A promise with its own resolvers. Nobody need be listening when it fails. */
function deferred() {
  let settle!: (outcome: Promise<void>) => void;
  const promise = new Promise<void>((resolve) => (settle = resolve));
  promise.catch(() => undefined);
  return { promise, settle };
}

/** `<retort-workbench>`: the whole application. docs/workbench.md lists its attributes and events. */
export class WorkbenchElement extends HTMLElement {
  static readonly observedAttributes = ["distribution", "storage-key", "panels", "ribbon", "theme"];

  readonly #stage = Object.assign(document.createElement("div"), { className: "themed" });
  readonly #themeChoice$ = new BehaviorSubject<ThemeChoice>("auto");
  #readiness = deferred();
  /** All that belongs to the present start. Unset while the element is out of the page. */
  #scope?: Scope;
  #storageKey = "";
  #workbench?: Workbench;
  /** What the previous start was still storing, which the next must find. */
  #lastSaves?: Promise<void>;

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [controlStyles, themeStyles, elementStyles, workbenchStyles].map(
      (it) => it.styleSheet!,
    );
    root.append(this.#stage);
    containKeys(root);
  }

  /** Resolves when Lua can run, and fails if the workbench cannot start. */
  get ready(): Promise<void> {
    return this.#readiness.promise;
  }

  /** Runs code as if it were typed at the console. A Lua error resolves too, with `ok` false. */
  async run(code: string): Promise<RunResult> {
    return (await this.#engine()).run(code, { echo: true });
  }

  stop(): void {
    // After any `run` that was called before it, which waits for the engine in the same way.
    this.#engine().then(
      (engine) => engine.stop(),
      () => undefined,
    );
  }

  /** A copy of a global's value, once earlier runs have ended. A Vector arrives as a Float64Array. */
  async get(name: string): Promise<unknown> {
    return (await this.#engine()).whenIdle((engine) => engine.get(name));
  }

  /** Sets a global, once earlier runs have ended. A Float64Array becomes a Vector. */
  async set(name: string, value: unknown): Promise<void> {
    const copy = structuredClone(value);
    return (await this.#engine()).whenIdle((engine) => engine.set(name, copy));
  }

  /** Erases all that is kept under the element's storage key, and starts afresh. */
  async reset(): Promise<void> {
    const key = this.#storageKey;
    if (!this.#scope) throw new Error("the workbench is not in a page");
    await this.#restart(async () => {
      const database = await openDatabase(key);
      await database.clear().finally(() => database.close());
    });
  }

  override focus(): void {
    this.#workbench?.focus();
  }

  connectedCallback(): void {
    if (!this.#scope) this.#start();
  }

  disconnectedCallback(): void {
    // An element that is only being moved is back by then, and keeps its worker.
    queueMicrotask(() => this.isConnected || this.#end());
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (!this.#scope || old === value) return;
    if (name === "theme") this.#themeChoice$.next((value ?? "auto") as ThemeChoice);
    else if (name === "panels") this.#workbench?.showPanels(value);
    else if (name === "ribbon") this.#workbench?.showRibbon(value !== "none");
    // A failure shows in the element, and in `ready`.
    else this.#restart().catch(() => undefined);
  }

  async #engine(): Promise<EngineClient> {
    if (!this.isConnected) throw new Error("the workbench is not in a page");
    await this.ready;
    if (!this.#workbench) throw new Error("the workbench has been closed");
    return this.#workbench.session.engine;
  }

  #restart(first?: () => Promise<void>): Promise<void> {
    this.#end();
    this.#start(first);
    return this.ready;
  }

  #start(first?: () => Promise<void>): void {
    const scope = new Scope();
    this.#scope = scope;
    this.#storageKey = scope.add(claimStorageKey(this)).key;
    this.#themeChoice$.next((this.getAttribute("theme") ?? "auto") as ThemeChoice);
    scope.add(followTheme(this, this.#themeChoice$));
    this.#showMessage("Starting…", "status");
    const opening = this.#open(scope, first).catch((error: unknown) => {
      // Whoever waits for a start that has been replaced waits for the new one.
      if (scope !== this.#scope && this.#scope) return this.ready;
      if (scope === this.#scope) this.#showFailure(messageOf(error));
      throw error;
    });
    this.#readiness.settle(opening);
  }

  async #open(scope: Scope, first?: () => Promise<void>): Promise<void> {
    await this.#lastSaves;
    await first?.();
    const session = await Session.open({
      storageKey: this.#storageKey,
      distribution: this.getAttribute("distribution") ?? undefined,
    });
    if (scope !== this.#scope) {
      session.dispose();
      throw new Error("the workbench was removed from the page");
    }
    const workbench = new Workbench(session, {
      reload: () => this.#restart(),
      reset: () => this.reset(),
      chooseTheme: (choice) => {
        session.settings.set("theme", choice);
        this.#themeChoice$.next(choice);
      },
    });
    this.#workbench = scope.add(workbench);
    useAccent(this, session.site.themeColor);
    if (!this.hasAttribute("theme")) this.#themeChoice$.next(session.settings.get("theme") ?? "auto");
    scope.add(followTheme(this, this.#themeChoice$, workbench.host.theme$));
    forwardEvents(workbench.host, this);
    workbench.showRibbon(this.getAttribute("ribbon") !== "none");
    workbench.showPanels(this.getAttribute("panels"));
    this.#stage.replaceChildren(workbench.element);
    if (this.autofocus) workbench.focus();
    await workbench.start();
  }

  #end(): void {
    const scope = this.#scope;
    if (!scope) return;
    const folder = this.#workbench?.session.folder;
    this.#scope = undefined;
    this.#workbench = undefined;
    this.#readiness = deferred();
    scope.dispose();
    this.#lastSaves = folder?.settled() ?? this.#lastSaves;
  }

  #showFailure(cause: string): void {
    const message = `The workbench could not start. ${cause}`;
    this.#showMessage(message, "alert");
    dispatch(this, "retort-error", { message });
  }

  #showMessage(textContent: string, role: string): void {
    this.#stage.replaceChildren(
      Object.assign(document.createElement("p"), { className: "empty", textContent, role }),
    );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "retort-workbench": WorkbenchElement;
  }
}
