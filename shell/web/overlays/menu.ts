import { html, nothing, render } from "lit";
import { Check, ChevronRight } from "lucide";
import { icon, type MenuItem, type Menus } from "../../../kernel/ui/index.ts";
import type { CommandRegistry } from "../host/commands.ts";
import { clamp } from "../host/drag.ts";
import { focusedElement, keyLabel, stepInList } from "../host/keys.ts";

type Action = Omit<Extract<MenuItem, { label: string }>, "items"> & { items?: Entry[] };
type Entry = Action | "separator";

/** Fills in commands' items, and drops unknown commands and separators with nothing to separate. */
export function resolveItems(items: MenuItem[], commands: CommandRegistry): Entry[] {
  const entries = items.flatMap((item): Entry[] => {
    if (item === "separator") return [item];
    if (!("command" in item)) return [{ ...item, items: item.items && resolveItems(item.items, commands) }];
    const command = commands.get(item.command);
    const run = () => commands.execute(item.command, ...(item.args ?? []));
    return command ? [{ ...command, label: item.label ?? command.title, run }] : [];
  });
  const last = entries.findLastIndex((entry) => entry !== "separator");
  return entries.filter(
    (entry, i) => entry !== "separator" || (i > 0 && i < last && entries[i - 1] !== entry),
  );
}

/** A popup menu in the browser's top layer, where a small embed cannot clip it. */
export class Menu {
  private readonly list = document.createElement("div");
  private readonly opener = focusedElement();
  private readonly listening = new AbortController();
  private readonly actions: Action[];
  private child?: Menu;
  private childOf?: Action;

  constructor(
    private readonly entries: Entry[],
    private readonly container: ParentNode,
    private readonly report: (error: unknown) => void,
    private readonly parent?: Menu,
  ) {
    this.actions = entries.filter((entry) => entry !== "separator");
  }

  open(at: Parameters<Menus["show"]>[1], takeFocus = true): void {
    const { list } = this;
    Object.assign(list, { className: "menu", role: "menu", popover: "manual", tabIndex: -1 });
    render(
      this.entries.map((entry) => this.draw(entry)),
      list,
    );
    this.container.append(list);
    list.showPopover();
    this.place(at);
    list.addEventListener("keydown", (event) => this.onKey(event));
    list.addEventListener("contextmenu", (event) => event.preventDefault());
    if (takeFocus) (this.rows[0] ?? list).focus({ preventScroll: true });
    if (this.parent) return;

    const { signal } = this.listening;
    const isOurs = (target: EventTarget) => target instanceof Element && target.matches(".menu[popover]");
    const closeIfOutside = (event: Event) => event.composedPath().some(isOurs) || this.close();
    for (const type of ["pointerdown", "wheel"])
      addEventListener(type, closeIfOutside, { signal, capture: true });
    for (const type of ["blur", "resize"]) addEventListener(type, () => this.close(), { signal });
  }

  close(): void {
    this.child?.close();
    const hadFocus = this.list.matches(":focus-within");
    this.listening.abort();
    this.list.remove();
    if (hadFocus) this.opener?.focus({ preventScroll: true });
  }

  private get rows(): HTMLElement[] {
    return [...this.list.querySelectorAll<HTMLElement>(".menu-item")];
  }

  private closeAll(): void {
    if (this.parent) this.parent.closeAll();
    else this.close();
  }

  private place(at: Parameters<Menus["show"]>[1]): void {
    const { offsetWidth: width, offsetHeight: height, style } = this.list;
    const box = at instanceof Element ? at.getBoundingClientRect() : new DOMRect(at.x, at.y);
    let [x, y] = this.parent ? [box.right, box.top - 5] : [box.left, box.bottom];
    if (this.parent && x + width > innerWidth) x = box.left - width;
    if (!this.parent && y + height > innerHeight && box.top > height) y = box.top - height;
    style.left = `${clamp(x, 0, innerWidth - width)}px`;
    style.top = `${clamp(y, 0, innerHeight - height)}px`;
  }

  private openChild(action: Action, takeFocus: boolean): void {
    const row = this.rows[this.actions.indexOf(action)];
    this.child?.close();
    row.focus({ preventScroll: true });
    this.childOf = action;
    if (!action.items || action.enabled === false) return;
    this.child = new Menu(action.items, this.container, this.report, this);
    this.child.open(row, takeFocus);
  }

  private async choose(action: Action): Promise<void> {
    if (action.enabled === false) return;
    if (action.items) return this.openChild(action, true);
    this.closeAll();
    try {
      await action.run?.();
    } catch (error) {
      this.report(error);
    }
  }

  private onKey(event: KeyboardEvent): void {
    event.preventDefault();
    const { key } = event;
    const { rows, actions } = this;
    const at = rows.indexOf(event.target as HTMLElement);
    const starts = (action: Action) =>
      key.length === 1 && action.label.toLowerCase().startsWith(key.toLowerCase());
    const typed = actions.find((action, i) => i > at && starts(action)) ?? actions.find(starts);
    const next = stepInList(key, at, rows.length, "y") ?? (typed && actions.indexOf(typed));
    if (next !== undefined) rows[next].focus();
    else if (key === "Tab") this.closeAll();
    else if (key === "Escape" || (key === "ArrowLeft" && this.parent)) this.close();
    else if (at >= 0 && (key === "Enter" || key === " " || (key === "ArrowRight" && actions[at].items)))
      void this.choose(actions[at]);
  }

  private draw(entry: Entry) {
    if (entry === "separator") return html`<div class="menu-separator" role="separator"></div>`;
    const { label, key, checked, enabled, items } = entry;
    return html`<div
      class="menu-item"
      role=${checked === undefined ? "menuitem" : "menuitemcheckbox"}
      tabindex="-1"
      aria-checked=${checked ?? nothing}
      aria-disabled=${enabled === false ? "true" : nothing}
      aria-haspopup=${items ? "menu" : nothing}
      @pointermove=${() => this.childOf !== entry && this.openChild(entry, false)}
      @click=${() => this.choose(entry)}
    >
      <span class="menu-icon">${icon(checked ? Check : entry.icon)}</span>
      <span class="spacer">${label}</span>
      ${key ? html`<span class="hint" aria-hidden="true">${keyLabel(key)}</span>` : nothing}
      ${items ? icon(ChevronRight) : nothing}
    </div>`;
  }
}
