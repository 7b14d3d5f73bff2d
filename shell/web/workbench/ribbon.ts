import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ChevronDown, ChevronUp, FlaskRound, Search, Square } from "lucide";
import { controlStyles, defineElement, icon, type Icon } from "../../../kernel/ui/index.ts";
import { keyLabel, stepInList } from "../host/keys.ts";
import type { RibbonItem } from "../host/ribbon.ts";
import { View } from "../host/view.ts";
import { urlIn } from "../session/fetching.ts";
import { ribbonStyles } from "./ribbon-styles.ts";

type Placed = { item: RibbonItem; plugin: string };
type Size = "large" | "small" | "icons" | "control";

interface Button {
  label: string;
  icon?: Icon;
  tooltip?: string;
  enabled?: boolean;
  checked?: boolean;
  hasMenu?: boolean;
  run(button: Element): void;
}

function sizeOf(item: RibbonItem): Size {
  if (typeof item === "string") return "large";
  if ("control" in item) return "control";
  return item.size === "icon" ? "icons" : (item.size ?? "large");
}

/** Neighbours of one size are laid out together. */
function runsOf(items: Placed[]): { size: Size; items: Placed[] }[] {
  const runs: ReturnType<typeof runsOf> = [];
  for (const placed of items) {
    const size = sizeOf(placed.item);
    if (runs.at(-1)?.size !== size) runs.push({ size, items: [] });
    runs.at(-1)!.items.push(placed);
  }
  return runs;
}

/** The title bar and the ribbon. */
export class Ribbon extends View {
  static override styles = [controlStyles, ribbonStyles];

  private collapsed = this.host.session.settings.get<boolean>("ribbonCollapsed") ?? false;

  private readonly resizing = new ResizeObserver(() => requestAnimationFrame(() => this.fit()));

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizing.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
  }

  override focus(): void {
    this.query("[role='tab'][aria-selected='true']")?.focus();
  }

  protected override watched() {
    return [this.host.ribbon.changes$, this.host.commands.changes$];
  }

  protected override render() {
    const { ribbon, commands, session } = this.host;
    const { title, logo, url } = session.site;
    const { tabs } = ribbon;
    const selected = tabs.includes(ribbon.selected) ? ribbon.selected : tabs[0];
    const groups = this.collapsed ? [] : [...ribbon.groupsOn(selected)];
    const theme = commands.get("retort.toggleTheme")!;
    const collapseLabel = this.collapsed ? "Expand the ribbon" : "Collapse the ribbon";
    return html`
      <div class="top">
        <div class="brand">
          ${logo ? html`<img alt="" src=${urlIn(url, logo)} />` : html`<div class="mark">${icon(FlaskRound)}</div>`}
          <span>${title}</span>
        </div>
        <div role="tablist" aria-label="Ribbon" @keydown=${this.onTabKey}>
          ${tabs.map((tab) => this.drawTab(tab, tab === selected))}
        </div>
        <span class="spacer"></span>
        <button class="search" title="Search commands" @click=${() => commands.invoke("retort.palette")}>
          ${icon(Search)}<span class="spacer">Search commands</span
          ><kbd aria-hidden="true">${keyLabel("Mod+K")}</kbd>
        </button>
        <button
          class="icon-button"
          aria-label=${theme.title}
          title=${theme.title}
          @click=${() => commands.invoke(theme.id)}
        >
          ${icon(theme.icon)}
        </button>
        <button
          class="icon-button"
          aria-label=${collapseLabel}
          title=${collapseLabel}
          @click=${() => this.setCollapsed(!this.collapsed)}
        >
          ${icon(this.collapsed ? ChevronDown : ChevronUp)}
        </button>
      </div>
      <div
        class="page"
        role="tabpanel"
        aria-label=${selected}
        ?hidden=${this.collapsed}
        @keydown=${this.onItemKey}
      >
        ${keyed(
          selected,
          groups.map(([name, items]) => this.drawGroup(name, items)),
        )}
      </div>
    `;
  }

  /** Each group is one stop for Tab. The arrow keys reach every button. */
  protected override updated(): void {
    for (const group of this.queryAll(".group")) {
      const buttons = group.querySelectorAll<HTMLElement>("button.item:enabled");
      buttons.forEach((button, i) => (button.tabIndex = i === 0 ? 0 : -1));
    }
    // By then plugins' controls have drawn themselves.
    requestAnimationFrame(() => this.fit());
  }

  /** Shrinks groups from the right until the tab fits: first to stacks of three, then to bare icons. */
  private fit(): void {
    const page = this.query(".page");
    const groups = this.queryAll(".group").reverse();
    for (const group of groups) delete group.dataset.fit;
    for (const fit of ["stacked", "bare"]) {
      for (const group of groups) {
        if (page!.scrollWidth <= page!.clientWidth) return;
        const { offsetWidth: before, dataset } = group;
        const previous = dataset.fit ?? "";
        dataset.fit = fit;
        if (group.offsetWidth >= before) dataset.fit = previous;
      }
    }
  }

  private setCollapsed(collapsed: boolean): void {
    if (collapsed !== this.collapsed) this.host.session.settings.set("ribbonCollapsed", collapsed);
    this.collapsed = collapsed;
    this.requestUpdate();
  }

  private drawTab(tab: string, isSelected: boolean) {
    const select = () => {
      this.host.ribbon.select(tab);
      this.setCollapsed(false);
    };
    return html`<button
      role="tab"
      aria-selected=${isSelected}
      tabindex=${isSelected ? 0 : -1}
      @click=${select}
    >
      ${tab}
    </button>`;
  }

  private drawGroup(name: string, items: Placed[]) {
    const runs = runsOf(items).map(({ size, items: members }) => {
      const columns = members.length > 3 ? Math.ceil(members.length / 2) : members.length;
      return html`<div class="run ${size}" .style=${`--columns: ${columns}`}>
        ${members.map((placed) => this.drawItem(placed, size))}
      </div>`;
    });
    return html`<div class="group" role="toolbar" aria-label=${name}>
      <div class="items">${runs}</div>
      <div class="hint" aria-hidden="true">${name}</div>
    </div>`;
  }

  private drawItem({ item, plugin }: Placed, size: Size) {
    if (typeof item !== "string" && "control" in item)
      return html`<div role="group" aria-label=${item.label}>
        ${this.host.ribbon.control(plugin, item.control)}
      </div>`;
    const button = this.buttonFor(item);
    if (!button) return nothing;
    const { label, tooltip, enabled, checked, hasMenu, run } = button;
    const text = html`<span class="label">${label}${hasMenu ? icon(ChevronDown) : nothing}</span>`;
    // A click leaves the keyboard in the panel that the command is about.
    return html`<button
      class="item"
      title=${tooltip ?? label}
      aria-label=${label}
      aria-pressed=${checked ?? nothing}
      aria-haspopup=${hasMenu ? "menu" : nothing}
      ?disabled=${enabled === false}
      @mousedown=${(event: Event) => event.preventDefault()}
      @click=${(event: Event) => run(event.currentTarget as Element)}
    >
      ${icon(button.icon ?? Square)}${size === "icons" ? nothing : text}
    </button>`;
  }

  private buttonFor(item: Exclude<RibbonItem, { control: string }>): Button | undefined {
    const { commands, menus } = this.host;
    if (typeof item === "string") return this.buttonFor({ command: item });
    if ("menu" in item) {
      const entries = item.menu.map((command) => ({ command }));
      return { ...item, hasMenu: true, run: (button) => menus.show(entries, button) };
    }
    const command = commands.get(item.command);
    if (!command) return undefined;
    const { id, title, key } = command;
    const tooltip = key ? `${title} (${keyLabel(key)})` : title;
    return { ...command, label: item.label ?? title, tooltip, run: () => commands.invoke(id) };
  }

  private onTabKey(event: KeyboardEvent): void {
    this.stepAmong("[role='tab']", event)?.click();
  }

  private onItemKey(event: KeyboardEvent): void {
    this.stepAmong("button.item:enabled", event);
  }

  private stepAmong(selector: string, event: KeyboardEvent): HTMLElement | undefined {
    const stops = this.queryAll(selector);
    const at = stops.indexOf(event.target as HTMLElement);
    const next = stepInList(event.key, at, stops.length, "x") ?? stepInList(event.key, at, stops.length, "y");
    if (at < 0 || next === undefined) return undefined;
    event.preventDefault();
    stops[next].focus();
    return stops[next];
  }
}

defineElement("retort-ribbon", Ribbon);
