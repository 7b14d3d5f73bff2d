// What passes between the widgets in Lua and their windows in the page.

/** A file's bytes, each as the character of its number, or rows of RGB or RGBA numbers. */
export type Picture = { file: string } | { width: number; height: number; pixels: number[] };

export interface WidgetTree {
  id: number;
  class: string;
  /** By lower-case name. */
  attributes: Record<string, string | undefined>;
  children: WidgetTree[];
  menu?: WidgetTree;
  image?: Picture;
}

export type Change =
  | { type: "tree"; tree: WidgetTree }
  | { type: "attribute"; id: number; name: string; value?: string }
  | { type: "show"; id: number; modal: boolean }
  | { type: "hide" | "focus" | "menu"; id: number }
  | { type: "error"; message: string };

export interface Batch {
  changes: Change[];
  /** The serial number of the last event that Lua had taken. */
  seen: number;
}

export interface WidgetEvent {
  serial: number;
  type:
    "press" | "toggle" | "type" | "slide" | "choose" | "open" | "tab" | "mouse" | "focus" | "blur" | "close";
  id: number;
  /** The dialog that a callback's `iup.CLOSE` closes. */
  dialog: number;
  value?: string;
  typed?: string;
  /** Of a mouse event: the button counted from 0, 1 if it went down, x and y. */
  numbers?: number[];
}

/** A message with buttons, which is answered by a button's number, or text to edit. */
export type Question = { title: string } & ({ message: string; buttons: string[] } | { text: string });
