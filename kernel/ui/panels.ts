import type { Observable } from "rxjs";
import type { Disposable } from "../disposable.ts";
import type { Contributions } from "../schema/contributions.ts";
import type { Icon } from "./elements.ts";

/** "beside" is the second half of the main area. The user can move a panel to any area. */
export type PanelArea = Contributions["panels"][number]["area"];

export interface PanelOptions {
  /** `<kind>:<instance>`, such as "editor.script:/fit.lua". A kind opens where the user last put one. */
  id: string;
  title: string;
  icon?: Icon;
  /** The default is "main". */
  area?: PanelArea;
  /** It is stretched over the panel, stays connected until the panel closes, and gets `focus()`. */
  element: HTMLElement;
  /** False shows the panel but leaves the keyboard where it is. */
  focus?: boolean;
  /** Opens the tab behind the one in front, as when restoring documents. */
  background?: boolean;
  /** Asked before the user closes the panel. False keeps it open. */
  canClose?(): boolean | Promise<boolean>;
}

/** Disposing closes the panel without asking. */
export interface PanelHandle extends Disposable {
  readonly id: string;
  /** `modified` marks the tab with a dot. */
  update(changes: { title?: string; icon?: Icon; tooltip?: string; modified?: boolean }): void;
  /** Brings the panel to the front, and gives it the keyboard unless `focus` is false. */
  show(options?: { focus?: boolean }): void;
  /** Closes the panel if `canClose` allows, and says whether it did. */
  close(): Promise<boolean>;
  /** Whether the panel is in front in its area: the present state at once, then each change. */
  readonly visible$: Observable<boolean>;
  readonly closed: Promise<void>;
}

export interface Panels {
  /** Makes the element of a panel that the manifest declares, on first showing. Closing only hides it. */
  provide(id: string, create: () => HTMLElement): Disposable;
  /** Opens a panel that is not declared, such as one tab for each chart. Its id must not be in use. */
  create(options: PanelOptions): PanelHandle;
  /** Shows any plugin's panel, and gives it the keyboard unless `focus` is false. */
  open(id: string, options?: { focus?: boolean }): Promise<void>;
  close(id: string): Promise<boolean>;
  /** Changes the tab of a declared panel. */
  update(id: string, changes: Parameters<PanelHandle["update"]>[0]): void;
  /** The id of the panel that last had the keyboard: the present one at once, then each change. */
  readonly active$: Observable<string | undefined>;
}
