import type { Format } from "../../src/model/format.ts";

const TOKENS = {
  background: "background",
  header: "surface",
  selectedHeader: "selection",
  line: "border",
  strongLine: "control-border",
  text: "text",
  muted: "muted",
  accent: "accent-text",
} as const;

/** The theme's colours, as a canvas can use them. */
export type Palette = Record<keyof typeof TOKENS, string> & { font: string; isDark: boolean };

/** What cells look like on paper, and so in a copied image. */
export const PAPER: Omit<Palette, "font"> = {
  background: "#ffffff",
  header: "#ffffff",
  selectedHeader: "#ffffff",
  line: "#d9dee5",
  strongLine: "#aeb6c2",
  text: "#000000",
  muted: "#000000",
  accent: "#000000",
  isDark: false,
};

/** The size of text that has none of its own: 13 pixels. */
export const DEFAULT_POINTS = 9.75;

function lightnessOf([red, green, blue]: number[]): number {
  return (0.299 * red + 0.587 * green + 0.114 * blue) / 255;
}

function componentsOf(hex: string): number[] {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
}

/** Reads the design tokens through an element that is in the page. */
export function readPalette(probe: HTMLElement): Palette {
  const entries = Object.entries(TOKENS).map(([name, token]) => {
    probe.style.color = `var(--retort-${token})`;
    return [name, getComputedStyle(probe).color];
  });
  const colors = Object.fromEntries(entries) as Record<keyof typeof TOKENS, string>;
  const isDark = lightnessOf(colors.background.match(/[\d.]+/g)?.map(Number) ?? [255, 255, 255]) < 0.5;
  return { ...colors, font: getComputedStyle(probe).fontFamily || "sans-serif", isDark };
}

/** Keeps text legible where only one of its colour and its background was chosen. */
export function inkOf({ color, fill }: Format, palette: Palette): string {
  if (fill) return color ?? (lightnessOf(componentsOf(fill)) > 0.5 ? "#111418" : "#ffffff");
  if (!color) return palette.text;
  const components = componentsOf(color);
  const lift = palette.isDark ? 0.62 - lightnessOf(components) : 0;
  return lift > 0
    ? `rgb(${components.map((part) => Math.round(part + (255 - part) * lift * 1.2)).join(" ")})`
    : color;
}

export function pixelsOf(format: Format): number {
  return ((format.size ?? DEFAULT_POINTS) * 4) / 3;
}

export function fontOf(format: Format, palette: Pick<Palette, "font">): string {
  const family = format.font ? `"${format.font.replace(/["\\\p{Cc}]/gu, "")}", ` : "";
  return `${format.italic ? "italic " : ""}${format.bold ? "700 " : ""}${pixelsOf(format)}px ${family}${palette.font}`;
}
