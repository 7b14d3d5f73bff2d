import type { Disposable } from "../disposable.ts";
import type { Content } from "./elements.ts";

export interface DialogButton {
  label: string;
  /** What `closed` resolves to. The default is the label. */
  value?: string;
  /** Enter presses the primary button. */
  primary?: boolean;
  danger?: boolean;
  disabled?: boolean;
  /** Runs first. Returning false keeps the dialog open; so does throwing, and the error is shown in it. */
  run?(): unknown;
}

export interface DialogOptions {
  title: string;
  /** The first control marked `autofocus` gets the keyboard, or else the first control. */
  content: Content;
  buttons?: DialogButton[];
  /** The default is true, which blocks the workbench, but never the page around it. */
  modal?: boolean;
  /** In CSS pixels, and never more than the workbench has. The default fits the content. */
  width?: number;
  height?: number;
  resizable?: boolean;
  /** Opens near the right edge, not in the middle, to leave the main area in view. */
  aside?: boolean;
  /** False lets the content reach the window's edges. */
  padded?: boolean;
  /** Asked when the user presses Escape or the close button. False keeps the dialog open. */
  canClose?(): boolean | Promise<boolean>;
}

/** A movable window. Disposing closes it without asking. */
export interface DialogHandle extends Disposable {
  /** The value of the button that closed it, or undefined if it was dismissed. */
  readonly closed: Promise<string | undefined>;
  update(changes: Partial<Pick<DialogOptions, "title" | "content" | "buttons" | "width" | "height">>): void;
  focus(): void;
  close(value?: string): void;
}

export interface PromptOptions {
  title: string;
  label: string;
  value?: string;
  /** The primary button's label. */
  accept?: string;
  /** Returns what is wrong with a value, if anything. */
  validate?(value: string): string | undefined | Promise<string | undefined>;
}

export interface Dialogs {
  open(options: DialogOptions): DialogHandle;
  message(message: Content, options?: { title?: string }): Promise<void>;
  confirm(
    message: Content,
    options?: { title?: string; accept?: string; danger?: boolean },
  ): Promise<boolean>;
  /** Resolves to undefined if the user cancels. */
  prompt(options: PromptOptions): Promise<string | undefined>;
}
