import { html, LitElement, nothing, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { ifDefined } from "lit/directives/if-defined.js";
import { ref } from "lit/directives/ref.js";
import { repeat } from "lit/directives/repeat.js";
import { controlStyles, defineElement, type UiContext } from "retort-workbench/ui";
import { SHEETS_PANEL, type WorkbookService } from "../../../workbook/ui/public.ts";
import type { WidgetEvent } from "../../src/iup/messages.ts";
import { fieldStyles, SelectionFollower } from "../controls/index.ts";
import { applyStyle } from "./layout.ts";
import { leaves, type Surface } from "./leaves.ts";
import { itemsOf } from "./menus.ts";
import type { Widget } from "./model.ts";
import { widgetStyles } from "./styles.ts";

/** IUP's ten letters for the state of the keys and the mouse. */
function statusOf(event: MouseEvent): string {
  const held = (bit: number) => (event.buttons & bit) !== 0;
  const flags = [event.shiftKey, event.ctrlKey, held(1), held(4), held(2), event.detail === 2, event.altKey];
  return flags.reduce((status, isSet, i) => status + (isSet ? "SC123DA"[i] : " "), "").padEnd(10);
}

/** The content of one `iup.dialog`. */
export class WidgetWindow extends LitElement implements Surface {
  static override styles = [controlStyles, fieldStyles, widgetStyles];

  readonly follower: SelectionFollower;

  constructor(
    private readonly context: UiContext,
    private readonly dialog: Widget,
    workbooks: WorkbookService | undefined,
    private readonly tell: (event: Omit<WidgetEvent, "serial">) => void,
  ) {
    super();
    this.follower = new SelectionFollower(workbooks, () => this.requestUpdate());
  }

  readonly send: Surface["send"] = ({ id }, type, details) => {
    this.tell({ ...details, type, id, dialog: this.dialog.id });
    this.requestUpdate();
  };

  readonly followSelection = (box: Widget): void => {
    if (this.context.has("workbook")) void this.context.panels.open(SHEETS_PANEL, { focus: false });
    this.follower.follow(box.id, (value) => this.send(box, "type", { value }));
  };

  async focusWidget(id: number): Promise<void> {
    this.requestUpdate();
    await this.updateComplete;
    const selector = `[data-id="${id}"] :is(input, textarea, select, button)`;
    this.renderRoot.querySelector<HTMLElement>(selector)?.focus();
  }

  override render(): TemplateResult {
    return html`${this.menuBar()}${this.draw(this.dialog)}`;
  }

  protected override firstUpdated(): void {
    // Otherwise the selection on a report's new sheet would replace the address of the data.
    this.renderRoot.addEventListener("focusin", ({ target }) => {
      if (!(target as Element).closest(".range")) this.follower.stop();
    });
  }

  private menuBar() {
    const { menu } = this.dialog;
    if (!menu) return nothing;
    const press = (item: Widget) => this.send(item, "press");
    const open = (entry: Widget, { currentTarget }: Event) =>
      entry.class === "submenu"
        ? this.context.menus.show(itemsOf(entry.children[0], press), currentTarget as Element)
        : press(entry);
    const entries = menu.children.map(
      (entry) =>
        html`<button
          class="quiet"
          ?disabled=${!entry.isActive}
          @click=${(event: Event) => open(entry, event)}
        >
          ${entry.caption()}
        </button>`,
    );
    return html`<div class="toolbar">${entries}</div>`;
  }

  private draw(widget: Widget): TemplateResult {
    const listensTo = (callback: string) => widget.get(callback) !== undefined;
    const onMouse = listensTo("button_cb") ? (event: MouseEvent) => this.sendMouse(widget, event) : nothing;
    const hearsFocus = listensTo("getfocus_cb") || listensTo("hint");
    const classes = {
      widget: true,
      [widget.class]: true,
      rule: widget.class === "separator" || widget.get("separator") !== undefined,
      wraps: widget.isOn("wordwrap"),
      inactive: !widget.isActive,
    };
    return html`<div
      class=${classMap(classes)}
      data-id=${widget.id}
      title=${ifDefined(widget.class === "label" ? widget.get("tip") : undefined)}
      ${ref((element) => applyStyle(element as HTMLElement | undefined, widget))}
      @mousedown=${onMouse}
      @mouseup=${onMouse}
      @contextmenu=${listensTo("button_cb") ? (event: Event) => event.preventDefault() : nothing}
      @dblclick=${listensTo("dblclick_cb") ? () => this.send(widget, "open") : nothing}
      @focusin=${hearsFocus ? () => this.sendFocus(widget) : nothing}
      @focusout=${listensTo("killfocus_cb") ? () => this.send(widget, "blur") : nothing}
    >
      ${this.content(widget)}
    </div>`;
  }

  private content(widget: Widget): unknown {
    const paint = leaves[widget.class];
    if (paint) return paint(widget, this);
    if (widget.class === "tabs") return html`${this.tabList(widget)}${this.pages(widget)}`;
    if (widget.class === "zbox") return this.pages(widget);
    const children = repeat(
      widget.children,
      (child) => child.id,
      (child) => this.draw(child),
    );
    if (widget.class !== "frame") return children;
    const legend = widget.caption() ? html`<legend>${widget.caption()}</legend>` : nothing;
    return html`<fieldset>${legend}${children}</fieldset>`;
  }

  private tabList(tabs: Widget): TemplateResult {
    const current = Number(tabs.get("valuepos"));
    const choose = (position: number) => {
      if (position === current) return;
      tabs.set("valuepos", String(position));
      this.send(tabs, "tab", { value: String(position) });
    };
    const onKey = ({ key, currentTarget }: KeyboardEvent) => {
      const next = current + ({ ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0);
      if (!tabs.children[next]) return;
      choose(next);
      ((currentTarget as Element).children[next] as HTMLElement).focus();
    };
    const tab = (page: Widget, position: number) =>
      html`<button
        role="tab"
        aria-selected=${position === current}
        tabindex=${position === current ? 0 : -1}
        @click=${() => choose(position)}
      >
        ${tabs.caption(`tabtitle${position}`) || page.caption("tabtitle") || `Page ${position + 1}`}
      </button>`;
    return html`<div role="tablist" @keydown=${onKey}>${tabs.children.map(tab)}</div>`;
  }

  /** All pages lie on top of each other, so that the window keeps the size of the largest. */
  private pages(widget: Widget): TemplateResult {
    const current = Number(widget.get("valuepos"));
    const pages = repeat(
      widget.children,
      (page) => page.id,
      (page, position) => html`<div class="page" ?inert=${position !== current}>${this.draw(page)}</div>`,
    );
    return html`<div class="pages">${pages}</div>`;
  }

  private sendFocus(widget: Widget): void {
    // The hint goes at once, so that typing need not wait for Lua.
    if (widget.get("hint") !== undefined) {
      for (const name of ["hint", "value", "fgcolor"]) widget.set(name, undefined);
    }
    this.send(widget, "focus");
  }

  private sendMouse(widget: Widget, event: MouseEvent): void {
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    const numbers = [event.button, Number(event.type === "mousedown"), event.x - left, event.y - top];
    this.send(widget, "mouse", { numbers, value: statusOf(event) });
  }
}
defineElement("gui-widget-window", WidgetWindow);
