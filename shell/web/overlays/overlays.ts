import { BehaviorSubject } from "rxjs";
import type { Disposable } from "../../../kernel/index.ts";
import {
  controlStyles,
  type DialogHandle,
  type DialogOptions,
  type MenuItem,
  type Menus,
  type NotifyOptions,
} from "../../../kernel/ui/index.ts";
import type { CommandRegistry } from "../host/commands.ts";
import { DialogWindow } from "./dialog-window.ts";
import { Menu, resolveItems } from "./menu.ts";
import { Notifications } from "./notifications.ts";
import { overlayStyles } from "./styles.ts";

/** The layer above the panels: dialogs, menus and notifications. */
export class Overlays implements Disposable {
  readonly element = document.createElement("div");
  /** Whether a modal dialog is open, so that what lies under it should be inert. */
  readonly modal$ = new BehaviorSubject(false);

  private readonly root = this.element.attachShadow({ mode: "open" });
  private readonly notifications: Notifications;
  /** From back to front. */
  private windows: DialogWindow[] = [];
  private menu?: Menu;

  constructor(
    private readonly commands: CommandRegistry,
    private readonly report: (error: unknown) => void,
  ) {
    this.root.adoptedStyleSheets = [controlStyles.styleSheet!, overlayStyles.styleSheet!];
    this.notifications = new Notifications(report);
    this.root.append(this.notifications.element);
  }

  notify(message: string, options: NotifyOptions = {}): Disposable {
    return this.notifications.add(message, options);
  }

  openDialog(options: DialogOptions): DialogHandle {
    this.menu?.close();
    const dialog = new DialogWindow(options, {
      raise: () => this.stack([...this.windows.filter((other) => other !== dialog), dialog]),
      remove: () => this.stack(this.windows.filter((other) => other !== dialog)),
    });
    this.root.append(dialog.layer);
    dialog.open(this.windows.filter(({ modal }) => !modal).length);
    return dialog;
  }

  showMenu(items: MenuItem[], at: Parameters<Menus["show"]>[1]): void {
    if (at instanceof Event) at.preventDefault();
    this.menu?.close();
    this.menu = new Menu(resolveItems(items, this.commands), this.root, this.report);
    this.menu.open(at);
  }

  dispose(): void {
    this.menu?.close();
    for (const dialog of this.windows) dialog.dispose();
    this.element.remove();
  }

  private stack(windows: DialogWindow[]): void {
    this.windows = windows;
    const topModal = windows.findLastIndex(({ modal }) => modal);
    windows.forEach(({ layer }, position) => {
      layer.style.zIndex = String(position + 1);
      layer.inert = position < topModal;
    });
    this.modal$.next(topModal >= 0);
  }
}
