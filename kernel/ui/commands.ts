import type { Disposable } from "../disposable.ts";
import type { Contributions } from "../schema/contributions.ts";
import type { Icon } from "./elements.ts";

export interface CommandState {
  enabled?: boolean;
  /** Makes the command's button a toggle. */
  checked?: boolean;
}

type Handler = (...args: never[]) => unknown;

export interface Commands {
  /** Implements a command that the manifest declares. What a user's click makes it throw is shown to them. */
  handle(id: string, handler: Handler): Disposable;
  /** Declares and implements a command at run time. Its id must start with this plugin's. */
  add(
    command: { id: string; title: string; icon?: Icon; key?: string; panel?: string; hidden?: boolean },
    handler: Handler,
  ): Disposable;
  /** Runs any plugin's command, activating the plugin first. */
  execute<Result = unknown>(id: string, ...args: unknown[]): Promise<Result>;
  has(id: string): boolean;
  /** Changes the given parts of a command's state. */
  setState(id: string, state: CommandState): void;
}

/** As under `contributes.ribbon`. A menu's icon is a URL here. */
export type RibbonGroup = Omit<Contributions["ribbon"][number], "order"> & { order?: number };

export interface Ribbon {
  /** Makes the element of a `control` item. It is asked for when the item's tab is first shown. */
  provide(control: string, create: () => HTMLElement): Disposable;
  add(group: RibbonGroup): Disposable;
  /** Brings a tab to the front. */
  select(tab: string): void;
}

export type MenuItem =
  | "separator"
  /** Takes its label, icon, shortcut and state from the command. */
  | { command: string; args?: unknown[]; label?: string }
  | {
      label: string;
      icon?: Icon;
      /** A shortcut to show, such as "Mod+C". It is not bound. */
      key?: string;
      enabled?: boolean;
      checked?: boolean;
      run?(): unknown;
      /** A submenu. */
      items?: MenuItem[];
    };

export interface Menus {
  /** Opens a menu at a mouse event (whose default is prevented), under an element, or at a viewport point. */
  show(items: MenuItem[], at: MouseEvent | Element | { x: number; y: number }): void;
  /** The items that manifests add to a named menu under `contributes.menus`, each to be run with `args`. */
  contributed(menu: string, ...args: unknown[]): MenuItem[];
}
