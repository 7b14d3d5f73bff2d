import { MAX_FONT_SIZE, hexColor, type Format } from "../model/format.ts";

type Reader = (value: unknown, key: string) => Format;

function color(value: unknown, key: string): string | undefined {
  if (value === "none") return undefined;
  if (typeof value === "string" && /^#[\da-f]{6}$/i.test(value)) return value.toLowerCase();
  const components =
    typeof value === "string" && /^\s*(\d+)\s+(\d+)\s+(\d+)\s*$/.exec(value)?.slice(1).map(Number);
  if (components && components.every((component) => component <= 255)) return hexColor(components);
  throw new Error(`${key} must be "R G B", each from 0 to 255, or "#rrggbb"`);
}

/** The first word turns the format off. */
function word<T extends string>(value: unknown, key: string, off: string, ...others: T[]): T | undefined {
  if (value === off) return undefined;
  if (others.includes(value as T)) return value as T;
  throw new Error(`${key} must be one of ${[off, ...others].map((choice) => `"${choice}"`).join(", ")}`);
}

function text(value: unknown, key: string): string {
  if (typeof value !== "string" || value.length > 255)
    throw new Error(`${key} must be a string of at most 255 characters`);
  return value;
}

const foreground: Reader = (value, key) => ({ color: color(value, key) });
const background: Reader = (value, key) => ({ fill: color(value, key) });
const style: Reader = (value, key) => ({ italic: Boolean(word(value, key, "normal", "italic")) });

const READERS: Record<string, Reader> = {
  fgcolor: foreground,
  fgcolour: foreground,
  bgcolor: background,
  bgcolour: background,
  style,
  italic: style,
  weight: (value, key) => ({ bold: Boolean(word(value, key, "normal", "bold")) }),
  underline: (value, key) => ({ underline: Boolean(word(value, key, "none", "single")) }),
  align: (value, key) => ({ align: word(value, key, "auto", "left", "center", "right") }),
  valign: (value, key) => ({ valign: word(value, key, "auto", "top", "center", "bottom") }),
  border: (value, key) => ({ border: word(value, key, "none", "top", "bottom", "both", "all") }),
  font: (value, key) => ({ font: text(value, key) }),
  format: (value, key) => ({ number: text(value, key) }),
  size(value) {
    if (typeof value === "number" && value >= 1 && value <= MAX_FONT_SIZE) return { size: value };
    throw new Error(`size must be a number of points from 1 to ${MAX_FONT_SIZE}`);
  },
};

/** The patch that a Lua table such as `{weight = "bold"}` asks for. */
export function patchFromLua(fields: object): Format {
  const patch: Format = {};
  for (const [key, value] of Object.entries(fields)) {
    if (!Object.hasOwn(READERS, key))
      throw new Error(`"${key}" is not a cell format; expected value, ${Object.keys(READERS).join(", ")}`);
    Object.assign(patch, READERS[key](value, key));
  }
  return patch;
}

function componentsOf(hex: string | undefined): string | undefined {
  return hex && [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)).join(" ");
}

/** The table that would set a format. */
export function formatToLua(format: Format): Record<string, unknown> {
  const { align, valign, border, font, size } = format;
  return {
    fgcolor: componentsOf(format.color),
    bgcolor: componentsOf(format.fill),
    style: format.italic && "italic",
    weight: format.bold && "bold",
    underline: format.underline && "single",
    format: format.number,
    align,
    valign,
    border,
    font,
    size,
  };
}
