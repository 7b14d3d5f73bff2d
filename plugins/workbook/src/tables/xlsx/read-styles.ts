import { intern, type Format } from "../../model/format.ts";
import { colorOf } from "./colors.ts";
import { isOn, type Attributes, type Package } from "./package.ts";

/** ECMA-376, 18.8.30. The short dates, which follow the reader's locale, are shown in the ISO form. */
const BUILT_IN: Record<number, string> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: "yyyy-mm-dd",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "yyyy-mm-dd hh:mm",
  37: "#,##0 ;(#,##0)",
  38: "#,##0 ;[Red](#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;[Red](#,##0.00)",
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mm:ss.0",
  48: "##0.0E+0",
  49: "@",
};

function builtIn(id: number): string | undefined {
  // These differ among East Asian locales, but are dates or times in all of them.
  if (id === 32 || id === 33) return BUILT_IN[21];
  return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? BUILT_IN[14] : BUILT_IN[id];
}

function borderOf(sides: Set<string> | undefined): Format["border"] {
  if (sides?.has("top") && sides.has("bottom")) return sides.size > 2 ? "all" : "both";
  return (["top", "bottom"] as const).find((side) => sides?.has(side));
}

function addToFont(font: Format, name: string, attributes: Attributes, theme: string[]): void {
  const { val = "1" } = attributes;
  if (name === "b") font.bold = isOn(val);
  if (name === "i") font.italic = isOn(val);
  if (name === "u") font.underline = val !== "none";
  if (name === "sz") font.size = Number(val);
  if (name === "name") font.font = val;
  if (name === "color") font.color = colorOf(attributes, theme);
}

/** The format of each style number. What it shares with the default font is left to the theme. */
export async function readStyles(file: Package, path: string, theme: string[]): Promise<Format[]> {
  const codes = new Map<number, string | undefined>();
  const fonts: Format[] = [];
  const fills: { isSolid?: boolean; color?: string }[] = [];
  const borders: Set<string>[] = [];
  const styles: Attributes[] = [];
  await file.visit(path, {
    open(name, attributes, [, section, item, ...deeper]) {
      if (section === "numFmts") codes.set(Number(attributes.numFmtId), attributes.formatCode);
      if (section === "fonts" && !item) fonts.push({});
      if (section === "fonts" && item) addToFont(fonts.at(-1)!, name, attributes, theme);
      if (section === "fills" && !item) fills.push({});
      if (section === "fills" && item && name === "patternFill")
        fills.at(-1)!.isSolid = attributes.patternType === "solid";
      if (section === "fills" && item && name === "fgColor") fills.at(-1)!.color = colorOf(attributes, theme);
      if (section === "borders" && !item) borders.push(new Set());
      if (section === "borders" && item && deeper.length === 0 && (attributes.style ?? "none") !== "none")
        borders.at(-1)!.add(name);
      if (section === "cellXfs" && !item) styles.push({ ...attributes });
      if (section === "cellXfs" && item && name === "alignment") Object.assign(styles.at(-1)!, attributes);
    },
  });

  return styles.map(({ numFmtId, fontId, fillId, borderId, horizontal, vertical }) => {
    const font = { ...fonts[Number(fontId)] };
    const fill = fills[Number(fillId)];
    for (const key of ["font", "size", "color"] as const) if (font[key] === fonts[0]?.[key]) delete font[key];
    const code = codes.get(Number(numFmtId)) ?? builtIn(Number(numFmtId));
    return intern({
      ...font,
      fill: fill?.isSolid ? fill.color : undefined,
      border: borderOf(borders[Number(borderId)]),
      align: horizontal as Format["align"],
      valign: (vertical === "bottom" ? undefined : vertical) as Format["valign"],
      number: /^general$/i.test(code ?? "") ? undefined : code,
    });
  });
}
