import { hexColor } from "../../model/format.ts";
import type { Attributes, Package } from "./package.ts";

/** The default palette of ECMA-376, 18.8.27, from index 8. The first eight repeat its start. */
const INDEXED =
  `000000 ffffff ff0000 00ff00 0000ff ffff00 ff00ff 00ffff 800000 008000 000080 808000 800080 008080
  c0c0c0 808080 9999ff 993366 ffffcc ccffff 660066 ff8080 0066cc ccccff 000080 ff00ff ffff00 00ffff 800080 800000
  008080 0000ff 00ccff ccffff ccffcc ffff99 99ccff ff99cc cc99ff ffcc99 3366ff 33cccc 99cc00 ffcc00 ff9900 ff6600
  666699 969696 003366 339966 003300 333300 993300 993366 333399 333333`.split(/\s+/);

const THEME_ORDER = "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(
  " ",
);

export async function readTheme(file: Package, path: string): Promise<string[]> {
  const colors: string[] = [];
  await file.visit(path, {
    open(_, { val, lastClr }, within) {
      if (within.at(-2) === "clrScheme") colors[THEME_ORDER.indexOf(within.at(-1)!)] ??= lastClr ?? val ?? "";
    },
  });
  return colors;
}

/** Mixing with white or black changes the lightness by the tint, as Excel does, and keeps the hue. */
function tinted(hex: string, tint: number): string {
  const components = [0, 2, 4].map((at) => parseInt(hex.slice(at, at + 2), 16));
  return hexColor(components.map((part) => Math.round(part + tint * (tint > 0 ? 255 - part : part))));
}

/** "#rrggbb", or undefined for an automatic colour. */
export function colorOf(
  { rgb, theme, indexed, tint }: Attributes,
  themeColors: string[],
): string | undefined {
  const index = Number(indexed);
  const hex = rgb?.slice(-6) ?? themeColors[Number(theme)] ?? INDEXED[index < 8 ? index : index - 8];
  return hex && tinted(hex, Number(tint ?? 0));
}
