import { BehaviorSubject } from "rxjs";
import type { Theme, UiContext } from "retort-workbench/ui";

const KEY = "preferences";
const VERSION = 1;

/** The parts of a script that have a style of their own, and the design token that colours each by default. */
export const PARTS = {
  keyword: { label: "Keywords", token: "syntax-keyword" },
  library: { label: "Library names", token: "accent-text" },
  call: { label: "Calls", token: "syntax-function" },
  name: { label: "Other names", token: "text" },
  string: { label: "Strings", token: "syntax-string" },
  number: { label: "Numbers", token: "syntax-number" },
  comment: { label: "Comments", token: "syntax-comment" },
  operator: { label: "Operators", token: "text" },
};

export type Part = keyof typeof PARTS;

export interface PartStyle {
  color?: string;
  background?: string;
  bold?: boolean;
  italic?: boolean;
}

export interface Preferences {
  /** A font family. Empty for the workbench's own. */
  font: string;
  size: number;
  indent: number;
  wrap: boolean;
  closeBrackets: boolean;
  /** What the user has changed. A colour that suits one theme seldom suits the other. */
  styles: Record<Theme, Partial<Record<Part, PartStyle>>>;
}

export const DEFAULTS: Preferences = {
  font: "",
  size: 13,
  indent: 2,
  wrap: false,
  closeBrackets: true,
  styles: { light: {}, dark: {} },
};

export async function loadPreferences({ storage }: UiContext): Promise<BehaviorSubject<Preferences>> {
  const stored = await storage.get<Preferences & { version: number }>(KEY);
  return new BehaviorSubject(stored?.version === VERSION ? { ...DEFAULTS, ...stored } : DEFAULTS);
}

export function storePreferences({ storage }: UiContext, preferences: Preferences): Promise<void> {
  return storage.set(KEY, { ...preferences, version: VERSION });
}

export function fontFamily({ font }: Preferences, fallback = "var(--retort-mono)"): string {
  const name = font.replace(/[^\p{L}\d _-]/gu, "").trim();
  return name === "" ? fallback : `"${name}", ${fallback}`;
}

/** The CSS of one part of a script. */
export function styleOf(part: Part, { styles }: Preferences, theme: Theme): Record<string, string> {
  const { color, background, bold, italic } = styles[theme][part] ?? {};
  return {
    color: color ?? `var(--retort-${PARTS[part].token})`,
    ...(background && { "background-color": background }),
    ...(bold && { "font-weight": "bold" }),
    ...(italic && { "font-style": "italic" }),
  };
}

/** A CSS colour, design tokens and all, as #rrggbb. */
export function resolveColour(colour: string, inside: Element | ShadowRoot): string {
  const probe = inside.appendChild(document.createElement("span"));
  probe.style.color = colour;
  const canvas = new OffscreenCanvas(1, 1).getContext("2d")!;
  canvas.fillStyle = getComputedStyle(probe).color;
  probe.remove();
  canvas.fillRect(0, 0, 1, 1);
  const channels = [...canvas.getImageData(0, 0, 1, 1).data].slice(0, 3);
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}
