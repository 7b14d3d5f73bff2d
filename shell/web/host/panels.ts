import { BehaviorSubject, distinctUntilChanged, Subject } from "rxjs";
import { disposable, messageOf, type Disposable } from "../../../kernel/index.ts";
import type { Icon, PanelArea, PanelHandle, PanelOptions } from "../../../kernel/ui/index.ts";

export interface Panel {
  readonly id: string;
  title: string;
  icon?: Icon;
  tooltip?: string;
  modified?: boolean;
  area: PanelArea;
  /** Unset until a declared panel is first shown. */
  element?: HTMLElement;
  /** Why there is no element. */
  failure?: string;
  readonly declared?: Declared;
  readonly visible$: BehaviorSubject<boolean>;
  canClose?(): boolean | Promise<boolean>;
  onClosed?(): void;
}

interface Declared {
  plugin: string;
  area: PanelArea;
  visible: boolean;
  order: number;
  create?(): HTMLElement;
  loading?: Promise<void>;
}

/** The stored form of where panels are. Ids of plugins that are absent are ignored. */
export interface Arrangement {
  /** The declared panels that are open, in the order of their tabs. */
  open: string[];
  closed: string[];
  front: Partial<Record<PanelArea, string>>;
  /** Where the user has put a panel, or a kind of panel. */
  placed: Record<string, PanelArea>;
}

const kindOf = (id: string) => id.split(":")[0];

/** Which panels there are, and where. The dock draws them. */
export class PanelRegistry {
  readonly changes$ = new Subject<void>();
  /** Asks whoever draws the panels to uncover one, and perhaps to give it the keyboard. */
  readonly reveal$ = new Subject<{ panel: Panel; focus: boolean }>();
  readonly active$ = new BehaviorSubject<string | undefined>(undefined);
  /** In the order of their tabs. */
  opened: Panel[] = [];

  private readonly panels = new Map<string, Panel>();
  private front: Arrangement["front"] = {};
  private placed: Arrangement["placed"] = {};
  /** Most recently shown last. */
  private recent: Panel[] = [];

  constructor(private readonly activate: (plugin: string) => Promise<unknown> | void) {}

  get all(): Panel[] {
    return [...this.panels.values()];
  }

  get(id: string): Panel | undefined {
    return this.panels.get(id);
  }

  tabsIn(area: PanelArea): Panel[] {
    return this.opened.filter((panel) => panel.area === area);
  }

  frontOf(area: PanelArea): Panel | undefined {
    const tabs = this.tabsIn(area);
    const lastShown = this.recent.findLast((panel) => tabs.includes(panel));
    return tabs.find(({ id }) => id === this.front[area]) ?? lastShown ?? tabs[0];
  }

  declare({ id, title, icon, ...declared }: Pick<Panel, "id" | "title" | "icon"> & Declared): void {
    this.register({ id, title, icon, area: declared.area, declared, visible$: new BehaviorSubject(false) });
  }

  provide(plugin: string, id: string, create: () => HTMLElement): Disposable {
    const declared = this.panels.get(id)?.declared;
    if (declared?.plugin !== plugin) throw new Error(`the manifest of "${plugin}" declares no panel ${id}`);
    declared.create = create;
    return disposable(() => delete declared.create);
  }

  create({ focus, background, area = "main", ...options }: PanelOptions): PanelHandle {
    const placed = this.placed[kindOf(options.id)] ?? area;
    const panel: Panel = { ...options, area: placed, visible$: new BehaviorSubject(false) };
    this.register(panel);
    const closed = new Promise<void>((resolve) => (panel.onClosed = resolve));
    this.opened.push(panel);
    if (background) this.changed();
    else void this.show(panel, focus);
    return {
      id: panel.id,
      closed,
      visible$: panel.visible$.pipe(distinctUntilChanged()),
      update: (changes) => this.update(panel, changes),
      show: (how) => void (this.opened.includes(panel) && this.show(panel, how?.focus)),
      close: () => this.close(panel),
      dispose: () => this.remove(panel),
    };
  }

  find(id: string): Panel {
    const panel = this.panels.get(id);
    if (!panel) throw new Error(`there is no panel ${id}`);
    return panel;
  }

  update(panel: Panel, changes: Parameters<PanelHandle["update"]>[0]): void {
    Object.assign(panel, changes);
    this.changes$.next();
  }

  async show(panel: Panel, focus = true): Promise<void> {
    if (!this.opened.includes(panel)) this.opened.push(panel);
    this.front[panel.area] = panel.id;
    this.recent = [...this.recent.filter((other) => other !== panel), panel];
    if (focus) this.setActive(panel.id);
    this.changed();
    if (!panel.element) await this.load(panel);
    this.reveal$.next({ panel, focus });
  }

  /** Closes a panel if it agrees. */
  async close(panel: Panel): Promise<boolean> {
    if (panel.canClose && !(await panel.canClose())) return false;
    this.remove(panel);
    return true;
  }

  /** Puts a panel in an area, before another tab or else last. */
  move(panel: Panel, area: PanelArea, before?: Panel): void {
    if (before === panel) return;
    this.opened = this.opened.filter((other) => other !== panel);
    this.opened.splice(before ? this.opened.indexOf(before) : this.opened.length, 0, panel);
    panel.area = area;
    this.placed[kindOf(panel.id)] = area;
    void this.show(panel);
  }

  setActive(id: string | undefined): void {
    if (this.active$.value !== id) this.active$.next(id);
  }

  get arrangement(): Arrangement {
    const declared = (panels: Panel[]) => panels.filter((panel) => panel.declared).map(({ id }) => id);
    const open = declared(this.opened);
    const closed = declared(this.all).filter((id) => !open.includes(id));
    return { open, closed, front: { ...this.front }, placed: { ...this.placed } };
  }

  /** Lays the declared panels out as stored, or as their manifests say. `only` settles which are open. */
  arrange(stored?: Arrangement, only?: string[]): void {
    const { open = [], closed = [], front = {}, placed = {} } = stored ?? {};
    const isOpen = ({ id, declared }: Panel) =>
      only ? only.includes(id) : open.includes(id) || (declared!.visible && !closed.includes(id));
    const position = ({ id }: Panel) => (open.includes(id) ? open.indexOf(id) : open.length);
    const declared = this.all.filter((panel) => panel.declared);
    declared.sort((a, b) => position(a) - position(b) || a.declared!.order - b.declared!.order);
    for (const panel of declared) panel.area = placed[panel.id] ?? panel.declared!.area;
    this.opened = [...declared.filter(isOpen), ...this.opened.filter((panel) => !panel.declared)];
    this.front = { ...front };
    this.placed = { ...placed };
    this.recent = [];
    this.changed();
  }

  private register(panel: Panel): void {
    if (this.panels.has(panel.id)) throw new Error(`there is already a panel ${panel.id}`);
    this.panels.set(panel.id, panel);
  }

  private remove(panel: Panel): void {
    if (!this.opened.includes(panel)) return;
    this.opened = this.opened.filter((other) => other !== panel);
    this.recent = this.recent.filter((other) => other !== panel);
    if (this.active$.value === panel.id) this.setActive((this.frontOf(panel.area) ?? this.recent.at(-1))?.id);
    this.changed();
    if (panel.declared) return;
    this.panels.delete(panel.id);
    panel.visible$.complete();
    panel.onClosed?.();
  }

  private changed(): void {
    for (const panel of this.panels.values()) {
      const visible = this.frontOf(panel.area) === panel;
      if (visible) void this.load(panel);
      if (visible !== panel.visible$.value) panel.visible$.next(visible);
    }
    this.changes$.next();
  }

  private async load(panel: Panel): Promise<void> {
    const { declared } = panel;
    if (!declared) return;
    const make = async () => {
      try {
        if (!declared.create) await this.activate(declared.plugin);
        if (!declared.create) throw new Error(`the plugin "${declared.plugin}" does not provide ${panel.id}`);
        panel.element = declared.create();
      } catch (error) {
        panel.failure = messageOf(error);
      }
      this.changes$.next();
    };
    // Deferred, so that an element which opens its own panel as it is made does not start a second one.
    await (declared.loading ??= Promise.resolve().then(make));
  }
}
