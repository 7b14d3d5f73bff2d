import type { DialogHandle, UiContext } from "retort-workbench/ui";
import type { WorkbookService } from "../../../workbook/ui/public.ts";
import type { Batch, Change, WidgetEvent, WidgetTree } from "../../src/iup/messages.ts";
import { itemsOf } from "./menus.ts";
import { Widget } from "./model.ts";
import { WidgetWindow } from "./window.ts";

const EDITS = new Set<WidgetEvent["type"]>(["toggle", "type", "slide", "choose"]);

/** The open IUP dialogs, kept in step with their widgets in Lua. */
export class Desktop {
  private readonly widgets = new Map<number, Widget>();
  private readonly windows = new Map<Widget, { content: WidgetWindow; handle: DialogHandle }>();
  /** Each widget's last edit. Until Lua has taken it, it outranks what Lua says. */
  private readonly edits = new Map<number, WidgetEvent>();
  private serial = 0;
  /** Where a popup menu opens. */
  private pointer = { x: 100, y: 100 };

  constructor(
    private readonly context: UiContext,
    private readonly workbooks: WorkbookService | undefined,
  ) {}

  apply({ changes, seen }: Batch): void {
    for (const change of changes) {
      if (change.type === "tree") this.replace(change.tree);
      else if (change.type === "error") this.report(change.message);
      else this.change(change, this.widgets.get(change.id));
    }
    for (const { id, serial, value } of this.edits.values()) {
      if (serial > seen) this.widgets.get(id)?.set("value", value);
      else this.edits.delete(id);
    }
    for (const [dialog, { content, handle }] of this.windows) {
      handle.update({ title: dialog.get("title") || "Dialog" });
      content.requestUpdate();
    }
  }

  closeAll(): void {
    for (const dialog of this.windows.keys()) this.hide(dialog);
  }

  private send(details: Omit<WidgetEvent, "serial">): void {
    const event = { ...details, serial: ++this.serial };
    if (EDITS.has(event.type)) {
      this.widgets.get(event.id)?.set("value", event.value);
      this.edits.set(event.id, event);
    }
    this.context.engine.emit("iup.event", event);
  }

  private change(change: Extract<Change, { id: number }>, widget: Widget | undefined): void {
    if (!widget) return;
    if (change.type === "attribute") widget.set(change.name, change.value);
    else if (change.type === "show") this.show(widget, change.modal);
    else if (change.type === "hide") this.hide(widget);
    else if (change.type === "menu") this.popUp(widget);
    else void this.windows.get(widget.enclosing("dialog")!)?.content.focusWidget(widget.id);
  }

  private replace(tree: WidgetTree): void {
    const known = this.widgets.get(tree.id);
    if (known) this.forget(known);
    known?.replace(tree);
    for (const widget of (known ?? new Widget(tree)).all()) this.widgets.set(widget.id, widget);
  }

  private forget(root: Widget): void {
    for (const { id } of root.all()) this.widgets.delete(id);
  }

  private show(dialog: Widget, modal: boolean): void {
    if (this.windows.has(dialog)) return this.windows.get(dialog)!.handle.focus();
    const content = new WidgetWindow(this.context, dialog, this.workbooks, (event) => this.send(event));
    content.addEventListener("pointerdown", ({ x, y }) => (this.pointer = { x, y }));
    content.addEventListener("focusin", () => {
      for (const other of this.windows.values()) if (other.content !== content) other.content.follower.stop();
    });
    const handle = this.context.dialogs.open({
      title: dialog.get("title") || "Dialog",
      content,
      modal,
      aside: [...dialog.all()].some((widget) => widget.get("control") === "range"),
      padded: false,
      resizable: dialog.keyword("resize") !== "NO",
      canClose() {
        content.send(dialog, "close");
        return false;
      },
    });
    this.windows.set(dialog, { content, handle });
  }

  private hide(dialog: Widget): void {
    const open = this.windows.get(dialog);
    open?.content.follower.dispose();
    open?.handle.close();
    this.windows.delete(dialog);
    this.forget(dialog);
  }

  private popUp(menu: Widget): void {
    const press = ({ id }: Widget) => this.send({ type: "press", id, dialog: 0 });
    this.context.menus.show(itemsOf(menu, press), this.pointer);
  }

  private report(message: string): void {
    this.context.console.print(`ERROR: ${message}`, "stderr");
    this.context.notify(message, { kind: "error" });
  }
}
