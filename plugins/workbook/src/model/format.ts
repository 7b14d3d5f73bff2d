/** How a cell looks. Whatever is absent follows the theme. */
export interface Format {
  font?: string;
  /** In points. */
  size?: number;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  /** The text's colour, as "#rrggbb". */
  color?: string;
  /** The background, as "#rrggbb". */
  fill?: string;
  align?: "left" | "center" | "right";
  valign?: "top" | "center" | "bottom";
  border?: "top" | "bottom" | "both" | "all";
  /** A spreadsheet format code, such as "0.00", "0%" or "yyyy-mm-dd". "@" keeps what is typed as text. */
  number?: string;
}

export const PLAIN: Format = Object.freeze({});
export const MAX_FONT_SIZE = 400;

const isColor = (value: unknown) => typeof value === "string" && /^#[\da-f]{6}$/i.test(value);
const isShortText = (value: unknown) => typeof value === "string" && value.length <= 255;
const isTrue = (value: unknown) => value === true;
const oneOf =
  (...choices: unknown[]) =>
  (value: unknown) =>
    choices.includes(value);

const VALID: Record<keyof Format, (value: unknown) => boolean> = {
  font: isShortText,
  size: (value) => typeof value === "number" && value >= 1 && value <= MAX_FONT_SIZE,
  bold: isTrue,
  italic: isTrue,
  underline: isTrue,
  color: isColor,
  fill: isColor,
  align: oneOf("left", "center", "right"),
  valign: oneOf("top", "center", "bottom"),
  border: oneOf("top", "bottom", "both", "all"),
  number: (value) => isShortText(value) && value !== "General",
};

const KEYS = Object.keys(VALID) as (keyof Format)[];

/** As a patch, takes every format away. */
export const NO_FORMAT: Format = Object.fromEntries(KEYS.map((key) => [key, undefined]));

const byText = new Map<string, Format>([["{}", PLAIN]]);
const interned = new WeakSet<Format>([PLAIN]);

/** The one object that stands for all equal formats, without the fields that are off or invalid. */
export function intern(format: Format): Format {
  if (interned.has(format)) return format;
  const kept = KEYS.filter((key) => format[key] && VALID[key](format[key]));
  const clean: Format = Object.fromEntries(kept.map((key) => [key, format[key]]));
  const text = JSON.stringify(clean);
  if (!byText.has(text)) {
    byText.set(text, Object.freeze(clean));
    interned.add(clean);
  }
  return byText.get(text)!;
}

/** "#rrggbb" from three components of 0 to 255. */
export function hexColor(components: number[]): string {
  return `#${components.map((component) => component.toString(16).padStart(2, "0")).join("")}`;
}
