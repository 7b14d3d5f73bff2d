import type { Disposable } from "../disposable.ts";
import type { Content, Icon } from "./elements.ts";

export interface NotifyOptions {
  /** The default is "info". */
  kind?: "info" | "success" | "warning" | "error";
  actions?: { label: string; run(): unknown }[];
}

export interface Progress {
  /** Aborted when the user cancels. The work should then return or throw soon. */
  readonly signal: AbortSignal;
  /** `fraction` runs from 0 to 1. Without one the bar shows only that work goes on. */
  report(fraction?: number, message?: string): void;
}

export interface StatusOptions {
  /** An item with an empty string and no icon is hidden. */
  content: Content;
  icon?: Icon;
  tooltip?: string;
  /** The default is "right". */
  side?: "left" | "right";
  /** Runs on a click. */
  command?: string;
  /** Shows the item only while this panel, or a panel of this kind, is the active one. */
  panel?: string;
}

export interface StatusItem extends Disposable {
  update(changes: Partial<StatusOptions>): void;
}
