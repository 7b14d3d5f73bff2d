import { Subject } from "rxjs";
import { disposable, type Disposable } from "../../../kernel/index.ts";
import type { RibbonGroup } from "../../../kernel/ui/index.ts";

export type RibbonItem = RibbonGroup["items"][number];

const FIRST_TABS = ["Home", "Workbook", "Apps"];
const LAST_TAB = "View";
const DEFAULT_ORDER = 100;

/** The ribbon's tabs, groups and controls, from all plugins. */
export class RibbonRegistry {
  readonly changes$ = new Subject<void>();
  selected = FIRST_TABS[0];
  private groups: (RibbonGroup & { plugin: string })[] = [];
  private readonly makers = new Map<string, () => HTMLElement>();
  private readonly controls = new Map<string, HTMLElement | undefined>();

  constructor(
    private readonly activate: (plugin: string) => Promise<unknown> | void,
    private readonly report: (error: unknown) => void,
  ) {}

  get tabs(): string[] {
    const used = new Set(this.groups.map(({ tab }) => tab));
    const tabs = [...new Set([...FIRST_TABS.filter((tab) => used.has(tab)), ...used])];
    return tabs.sort((a, b) => Number(a === LAST_TAB) - Number(b === LAST_TAB));
  }

  /** A tab's groups in order, with those of one name merged. */
  groupsOn(tab: string): Map<string, { item: RibbonItem; plugin: string }[]> {
    const sorted = this.groups
      .filter((group) => group.tab === tab)
      .sort((a, b) => (a.order ?? DEFAULT_ORDER) - (b.order ?? DEFAULT_ORDER));
    const merged = new Map<string, { item: RibbonItem; plugin: string }[]>();
    for (const { group, items, plugin } of sorted)
      merged.set(group, [...(merged.get(group) ?? []), ...items.map((item) => ({ item, plugin }))]);
    return merged;
  }

  add(plugin: string, group: RibbonGroup): Disposable {
    const entry = { ...group, plugin };
    this.groups.push(entry);
    this.changes$.next();
    return disposable(() => {
      this.groups = this.groups.filter((other) => other !== entry);
      this.changes$.next();
    });
  }

  provide(control: string, create: () => HTMLElement): Disposable {
    this.makers.set(control, create);
    return disposable(() => {
      this.makers.delete(control);
      this.controls.delete(control);
    });
  }

  select(tab: string): void {
    this.selected = tab;
    this.changes$.next();
  }

  /** A control's element. The first call starts to make it, and `changes$` says when it is there. */
  control(plugin: string, id: string): HTMLElement | undefined {
    if (!this.controls.has(id)) {
      this.controls.set(id, undefined);
      this.make(plugin, id).catch(this.report);
    }
    return this.controls.get(id);
  }

  private async make(plugin: string, id: string): Promise<void> {
    await this.activate(plugin);
    const create = this.makers.get(id);
    if (!create) throw new Error(`the plugin "${plugin}" does not provide the control ${id}`);
    this.controls.set(id, create());
    this.changes$.next();
  }
}
