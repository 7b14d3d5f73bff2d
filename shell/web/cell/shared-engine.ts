import { disposable, messageOf, Scope, type Disposable } from "../../../kernel/index.ts";
import type { RunResult } from "../../../kernel/ui/index.ts";
import { UiHost } from "../host/host.ts";
import type { EngineClient, Line } from "../session/engine-client.ts";
import { installation, Session } from "../session/session.ts";
import { loadSite } from "../session/site.ts";
import { memoryDatabase } from "../storage/database.ts";
import { forwardEvents } from "../workbench/events.ts";
import { PanelPlacement, type PanelShelf } from "./panels.ts";

/** What an engine needs of a cell. */
export interface Member {
  readonly element: HTMLElement;
  readonly shelf: PanelShelf;
  hasRun(): boolean;
  /** As if the user had pressed Run. */
  press(): void;
  show(line: Line): void;
  /** The cell now stands for the engine: it should hold the dialogs, and give plugins its theme. */
  lead(host: UiHost): void;
  /** The engine has ended, with all that it showed. */
  forget(): void;
}

const STOPPED: RunResult = { ok: false, output: "", error: "stopped", stopped: true };
const engines = new Map<string, SharedEngine>();

/** Cells keep no documents, so they have no reason to hold a reader on the page. */
class CellHost extends UiHost {
  override guardUnload(): Disposable {
    return disposable(() => undefined);
  }
}

interface Running {
  host: UiHost;
  placement: PanelPlacement;
}

/** One engine for several cells. It starts on first use, keeps nothing, and ends when the last cell leaves. */
export class SharedEngine {
  /** The distribution's colour, which cells wear before any has run. The first run reports a failure. */
  readonly accent: Promise<string | undefined>;
  private readonly members = new Set<Member>();
  /** The cell that ran last, which gets the output. */
  private current?: Member;
  private scope = new Scope();
  private starting?: Promise<Running>;
  private queue: Promise<unknown> = Promise.resolve();
  /** Counts Stops, so that a waiting run can tell that it has been dropped. */
  private stops = 0;

  static join(member: Member, name: string, distribution: string | undefined): SharedEngine {
    const key = JSON.stringify([name, distribution]);
    const engine = engines.get(key) ?? new SharedEngine(key, distribution);
    engines.set(key, engine);
    engine.members.add(member);
    return engine;
  }

  private constructor(
    private readonly key: string,
    private readonly distribution: string | undefined,
  ) {
    this.accent = loadSite(distribution ?? installation.url).then(
      ({ themeColor }) => themeColor,
      () => undefined,
    );
  }

  /** The cells above one that have not run yet, from the top. */
  skippedBefore(member: Member): Member[] {
    const isAbove = (a: Member, b: Member) =>
      (a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
    return [...this.members]
      .filter((other) => !other.hasRun() && isAbove(other, member))
      .sort((a, b) => (isAbove(a, b) ? -1 : 1));
  }

  leave(member: Member): void {
    this.members.delete(member);
    if (this.current === member) this.current = undefined;
    if (this.members.size > 0) return;
    engines.delete(this.key);
    this.end();
  }

  /** Starts the engine if need be. */
  async ready(member: Member): Promise<void> {
    await this.start(member);
  }

  /** Runs code in its turn, in place of the member's earlier output. */
  run(member: Member, source: string | Promise<string>): Promise<RunResult> {
    const { stops } = this;
    const isDropped = () => stops !== this.stops || !this.members.has(member);
    return this.inTurn(async () => {
      if (isDropped()) return { ...STOPPED };
      const [code, { host, placement }] = await Promise.all([source, this.start(member)]);
      await host.session.engine.whenIdle(() => placement.clear(member.shelf));
      if (isDropped()) return { ...STOPPED };
      this.current = member;
      member.lead(host);
      // The value of a call that draws a chart is only the chart's number.
      const showsValue = (value: string) => member.shelf.childElementCount === 0 || !/^\d+\n$/.test(value);
      return host.session.engine.run(code, { showsValue });
    }).catch((error: unknown) => (isDropped() ? { ...STOPPED } : Promise.reject(error)));
  }

  /** Asks something of the engine once the earlier runs have ended. */
  ask<T>(member: Member, request: (engine: EngineClient) => Promise<T>): Promise<T> {
    return this.inTurn(async () => (await this.start(member)).host.session.engine.whenIdle(request));
  }

  /** Stops the present run and those that wait. */
  stop(): void {
    this.stops++;
    this.whenStarted(({ host }) => host.session.engine.stop());
  }

  /** The user has turned to a cell, so what its panels open should appear there. */
  attend(member: Member): void {
    this.whenStarted(({ host }) => member.lead(host));
  }

  /** Ends the worker, and forgets its variables and files. The next use starts another. */
  end(): void {
    const { scope } = this;
    this.stops++;
    this.scope = new Scope();
    this.starting = undefined;
    this.current = undefined;
    scope.dispose();
    for (const member of this.members) member.forget();
  }

  private whenStarted(use: (running: Running) => void): void {
    // Whoever started it hears of a failure.
    this.starting?.then(use, () => undefined);
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private start(member: Member): Promise<Running> {
    const { scope } = this;
    if (!this.members.has(member)) return Promise.reject(new Error("the cell is not in a page"));
    this.current ??= member;
    return (this.starting ??= this.open(scope).catch((error: unknown) => {
      // So that the next run tries again.
      if (scope === this.scope) {
        this.starting = undefined;
        this.scope = new Scope();
        scope.dispose();
      }
      throw new Error(`The engine could not start. ${messageOf(error)}`, { cause: error });
    }));
  }

  private async open(scope: Scope): Promise<Running> {
    const storageKey = `cells:${Math.random()}`;
    const session = await Session.open({
      storageKey,
      distribution: this.distribution,
      database: memoryDatabase(),
    });
    if (scope !== this.scope) {
      session.dispose();
      throw new Error("It was closed meanwhile.");
    }
    scope.add(session);
    const host = scope.add(new CellHost(session));
    const placement = scope.add(new PanelPlacement(host.panels, () => this.current?.shelf));
    scope.add(session.engine.lines$.subscribe((line) => this.current?.show(line)));
    forwardEvents(host, { dispatchEvent: (event) => this.current?.element.dispatchEvent(event) ?? true });
    this.current?.lead(host);
    await host.start();
    return { host, placement };
  }
}
