import { BehaviorSubject, Subject } from "rxjs";
import { disposable, messageOf, Scope, type Contributions, type Disposable } from "../../../kernel/index.ts";
import { appsOf, controlsOfApps } from "../../../kernel/apps.ts";
import { resolvePlugins } from "../../../kernel/resolve.ts";
import type { Dialogs, Menus, Theme, UiFiles } from "../../../kernel/ui/index.ts";
import { pageFiles } from "../files/page-files.ts";
import { Overlays } from "../overlays/overlays.ts";
import { standardDialogs } from "../overlays/standard-dialogs.ts";
import { PluginFiles } from "../session/plugin-files.ts";
import type { Session } from "../session/session.ts";
import { CommandRegistry } from "./commands.ts";
import { createContext } from "./context.ts";
import { explainNewBuild } from "./new-build.ts";
import { PanelRegistry } from "./panels.ts";
import { RibbonRegistry } from "./ribbon.ts";
import { StatusRegistry } from "./status.ts";
import { UiPlugin } from "./ui-plugin.ts";

/** A copy of some contributions in which each icon is a URL. */
function withIconUrls(contributions: Contributions, files: PluginFiles): Contributions {
  return JSON.parse(JSON.stringify(contributions), (key, value: unknown) =>
    key === "icon" && typeof value === "string" ? files.iconUrl(value) : value,
  );
}

/**
 * Runs the UI modules of a session's plugins, and holds what they contribute. Apart from `overlays` it draws
 * nothing, so that both the workbench and a single cell can be built on it.
 */
export class UiHost implements Disposable {
  readonly scope = new Scope();
  /** The plugins that can work, each after its dependencies. */
  readonly plugins = new Map<string, UiPlugin>();
  readonly theme$ = new BehaviorSubject<Theme>("light");
  /** Text that a plugin wants in the prompt. */
  readonly promptText$ = new Subject<string>();
  readonly documentChanges$ = new Subject<{ source: string; detail?: unknown }>();

  /** Tells the user of a failure. Cancelled work is none. */
  readonly report = (error: unknown): void => {
    if ((error as Error | undefined)?.name === "AbortError") return;
    const message = messageOf(error);
    this.overlays.notify(
      message.replace(/^the |^there /, (word) => `T${word.slice(1)}`),
      { kind: "error" },
    );
    this.errors$.next(message);
  };
  private readonly activate = (id: string) => this.plugins.get(id)?.activate();

  readonly commands: CommandRegistry = new CommandRegistry({
    activate: this.activate,
    report: this.report,
    runLua: (code) => this.session.engine.run(code, { echo: true }),
  });
  readonly panels = new PanelRegistry(this.activate);
  readonly ribbon = new RibbonRegistry(this.activate, this.report);
  readonly status = new StatusRegistry();
  /** Dialogs, menus and notifications. Its `element` belongs last in a positioned container. */
  readonly overlays: Overlays = new Overlays(this.commands, this.report);
  readonly dialogs: Dialogs = standardDialogs((options) => this.overlays.openDialog(options));
  readonly files: UiFiles;
  readonly fileTypes: Contributions["fileTypes"] = [];
  readonly samples: Contributions["samples"] = [];
  readonly menus: Menus = {
    show: (items, at) => this.overlays.showMenu(items, at),
    contributed: (name, ...args) =>
      this.menuItems
        .filter(({ menu }) => menu === name)
        .map(({ command, label }) => ({ command, label, args })),
  };

  private readonly menuItems: Contributions["menus"] = [];
  private readonly errors$ = new Subject<string>();
  /** The command that takes a pasted table, if a plugin has one. */
  pasteTable?: string;
  private readonly guards = new Set<() => boolean>();
  private readonly deliveries = new Set<Promise<unknown>>();

  constructor(readonly session: Session) {
    this.files = pageFiles(this);
    this.scope.add(this.overlays);
    const { usable, problems } = resolvePlugins(session.plugins.map(({ manifest }) => manifest));
    for (const problem of problems.values()) this.report(problem);
    const appHost = usable.find(({ contributes }) => contributes.appHost)?.contributes.appHost;
    for (const manifest of usable) {
      const files = this.scope.add(new PluginFiles(session.plugins.find((it) => it.manifest === manifest)!));
      const plugin = new UiPlugin(files, (activated) => createContext(this, activated));
      this.plugins.set(manifest.id, plugin);
      this.scope.add(plugin.scope);
      try {
        const contributes = withIconUrls(manifest.contributes, files);
        this.contribute(manifest.id, contributes);
        if (appHost)
          this.contributeControls(manifest.id, controlsOfApps(manifest.id, appsOf({ contributes }), appHost));
      } catch (error) {
        this.report(`The plugin "${manifest.id}" clashes with another: ${messageOf(error)}`);
      }
    }
    this.listenToSession();
  }

  /** Starts the engine, and the UI modules that start with the page. */
  async start(): Promise<void> {
    const ready = this.session.engine.start();
    const eager = [...this.plugins.values()].filter(({ manifest }) => manifest.uiStartup);
    await Promise.all([ready, ...eager.map((plugin) => plugin.activate()?.catch(this.report))]);
  }

  has(id: string): boolean {
    const inEngine = this.session.engine.plugins$.value.find((status) => status.id === id);
    return this.plugins.has(id) && this.plugins.get(id)?.state !== "failed" && inEngine?.state !== "failed";
  }

  guardUnload(wouldLoseWork: () => boolean): Disposable {
    const ask = (event: BeforeUnloadEvent) => wouldLoseWork() && event.preventDefault();
    addEventListener("beforeunload", ask);
    this.guards.add(wouldLoseWork);
    return disposable(() => {
      removeEventListener("beforeunload", ask);
      this.guards.delete(wouldLoseWork);
    });
  }

  /** Whether ending the session now would lose something. */
  get hasUnsaved(): boolean {
    return [...this.guards].some((wouldLoseWork) => wouldLoseWork());
  }

  dispose(): void {
    this.scope.dispose();
  }

  private contributeControls(plugin: string, controls: Pick<Contributions, "commands" | "ribbon">): void {
    for (const command of controls.commands) this.commands.add({ ...command, plugin });
    for (const group of controls.ribbon) this.ribbon.add(plugin, group);
  }

  private contribute(plugin: string, contributions: Contributions): void {
    this.contributeControls(plugin, contributions);
    for (const panel of contributions.panels) this.panels.declare({ ...panel, plugin });
    this.pasteTable ??= contributions.pasteTable;
    this.fileTypes.push(...contributions.fileTypes);
    this.samples.push(...contributions.samples);
    this.menuItems.push(...contributions.menus);
  }

  private listenToSession(): void {
    const { engine, folder, warnings } = this.session;
    engine.connection.prepare = (id) => {
      const activation = this.activate(id);
      if (activation) this.trackDelivery(activation);
      return activation;
    };
    engine.delivered = () => Promise.all(this.deliveries);

    for (const warning of warnings) this.overlays.notify(warning, { kind: "warning" });
    this.scope.add(folder.problems$.subscribe(this.report));
    this.scope.add(engine.lines$.subscribe(({ kind, text }) => kind === "error" && this.errors$.next(text)));
    this.scope.add(explainNewBuild(this, this.errors$));
    this.scope.add(this.guardUnload(() => folder.hasUnsaved));
    this.scope.add(
      engine.plugins$.subscribe((statuses) => {
        for (const { id, error } of statuses) {
          const plugin = this.plugins.get(id);
          if (!error || !plugin || plugin.error) continue;
          plugin.error = error;
          this.report(error);
        }
      }),
    );
  }

  /** A run's result waits for this, so that the chart which the run asked for is there by then. */
  private trackDelivery(activation: Promise<void>): void {
    const delivery: Promise<unknown> = activation
      .catch(() => undefined)
      .then(() => new Promise((resolve) => setTimeout(resolve)))
      .then(() => this.deliveries.delete(delivery));
    this.deliveries.add(delivery);
  }
}
