import type { Series } from "./schema.ts";

export interface Theme {
  dark: boolean;
  background: string;
  text: string;
  axis: string;
  grid: string;
  palette: readonly string[];
}

/** Okabe and Ito's colours, which readers with any common form of colour blindness can tell apart. */
export const LIGHT: Theme = {
  dark: false,
  background: "#ffffff",
  text: "#1f2328",
  axis: "#59636e",
  grid: "#e6e8eb",
  palette: ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"],
};

export const DARK: Theme = {
  dark: true,
  background: "#181c23",
  text: "#e2e5e9",
  axis: "#9aa3ad",
  grid: "#2b313c",
  palette: ["#3d9bd9", "#ee7a22", "#19b88b", "#d98cb7", "#f0e442", "#a5d8f5", "#ffffff"],
};

const NAMED: Record<string, string> = {
  black: "#000000",
  white: "#ffffff",
  gray: "#808080",
  grey: "#808080",
  red: "#ff0000",
  green: "#008000",
  blue: "#0000ff",
  yellow: "#ffff00",
  orange: "#ffa500",
  purple: "#800080",
  brown: "#a52a2a",
  cyan: "#00ffff",
  magenta: "#ff00ff",
};

function toHex(channels: number[]): string {
  return `#${channels.map((value) => Math.round(value).toString(16).padStart(2, "0")).join("")}`;
}

export function channelsOf(color: string): number[] {
  return [1, 3, 5].map((start) => parseInt(color.slice(start, start + 2), 16));
}

/** "#rrggbb" for "R G B", "#rrggbb", "#rgb" or a common name. */
export function parseColor(text: string): string | undefined {
  const word = text.trim().toLowerCase();
  if (Object.hasOwn(NAMED, word)) return NAMED[word];
  if (/^#[0-9a-f]{6}$/.test(word)) return word;
  if (/^#[0-9a-f]{3}$/.test(word)) return word.replace(/\w/g, "$&$&");
  if (!/^[\d.]+([ ,]+[\d.]+){2}$/.test(word)) return undefined;
  const channels = word.split(/[ ,]+/).map(Number);
  return channels.every((value) => value <= 255) ? toHex(channels) : undefined;
}

/**
 * A colour that was chosen for white paper, as a theme shows it. On a dark ground greys are mirrored, so that
 * black stays strong and faint guides stay faint, and the darkest colours are lifted.
 */
export function shown(color: string, theme: Theme): string {
  if (!theme.dark) return color;
  const channels = channelsOf(color);
  const [red, green, blue] = channels;
  const brightness = (0.2126 * red + 0.7152 * green + 0.0722 * blue) / 255;
  if (Math.max(...channels) - Math.min(...channels) < 24) {
    const ground = channelsOf(theme.background);
    return toHex(ground.map((value) => value + (240 - value) * (1 - brightness)));
  }
  const lift = Math.max(0, 0.42 - brightness) / (1 - Math.min(brightness, 0.42));
  return toHex(channels.map((value) => value + (255 - value) * lift));
}

/** A chosen colour as the theme shows it, or else the theme's own. */
export function colorOr(color: string | undefined, fallback: string, theme: Theme): string {
  return color ? shown(color, theme) : fallback;
}

/** What any part of a series that has no colour of its own is drawn in. */
export function colorOf({ fill, line, marker, slot }: Series, theme: Theme): string {
  return colorOr(fill ?? line?.color ?? marker?.fill, theme.palette[slot % theme.palette.length], theme);
}
