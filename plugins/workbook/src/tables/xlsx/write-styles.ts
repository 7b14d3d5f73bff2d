import { PLAIN, type Format } from "../../model/format.ts";
import { escapeText } from "../../sswb/layout.ts";

const FIRST_CUSTOM_CODE = 164;
const SIDES = {
  top: ["top"],
  bottom: ["bottom"],
  both: ["top", "bottom"],
  all: ["left", "right", "top", "bottom"],
};

/** Numbers distinct items in the order in which they come. */
class List {
  private readonly places = new Map<string, number>();

  constructor(...first: string[]) {
    for (const item of first) this.place(item);
  }

  place(item: string): number {
    if (!this.places.has(item)) this.places.set(item, this.places.size);
    return this.places.get(item)!;
  }

  xml(name: string, element = (item: string, _place: number) => item): string {
    const items = [...this.places.keys()].map(element);
    return items.length > 0 ? `<${name} count="${items.length}">${items.join("")}</${name}>` : "";
  }
}

function rgb(color: string): string {
  return `rgb="FF${color.slice(1).toUpperCase()}"`;
}

function fontXml({ bold, italic, underline, size = 11, color, font = "Calibri" }: Format): string {
  const looks = [
    bold && "<b/>",
    italic && "<i/>",
    underline && "<u/>",
    `<sz val="${size}"/>`,
    color && `<color ${rgb(color)}/>`,
  ];
  return `<font>${looks.filter(Boolean).join("")}<name val="${escapeText(font)}"/></font>`;
}

function fillXml(pattern: string, color?: string): string {
  return `<fill><patternFill patternType="${pattern}">${color ? `<fgColor ${rgb(color)}/>` : ""}</patternFill></fill>`;
}

function borderXml({ border }: Format): string {
  const drawn = border ? SIDES[border] : [];
  const sides = SIDES.all.map((side) => (drawn.includes(side) ? `<${side} style="thin"/>` : `<${side}/>`));
  return `<border>${sides.join("")}<diagonal/></border>`;
}

/** Gathers the formats of a workbook's cells. */
export class Styles {
  private readonly numbers = new Map<Format, number>();
  private readonly codes = new List();
  private readonly fonts = new List();
  /** Excel keeps the first two for itself. */
  private readonly fills = new List(fillXml("none"), fillXml("gray125"));
  private readonly borders = new List();
  private readonly styles = new List();

  constructor() {
    this.numberOf(PLAIN);
  }

  numberOf(format: Format): number {
    if (!this.numbers.has(format)) this.numbers.set(format, this.styles.place(this.styleXml(format)));
    return this.numbers.get(format)!;
  }

  xml(): string {
    const code = (item: string, place: number) =>
      `<numFmt numFmtId="${FIRST_CUSTOM_CODE + place}" formatCode="${escapeText(item)}"/>`;
    return [
      this.codes.xml("numFmts", code),
      this.fonts.xml("fonts"),
      this.fills.xml("fills"),
      this.borders.xml("borders"),
      '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
      this.styles.xml("cellXfs"),
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
    ].join("");
  }

  private styleXml(format: Format): string {
    const { number, fill, align, valign } = format;
    const ids = [
      `numFmtId="${number ? FIRST_CUSTOM_CODE + this.codes.place(number) : 0}"`,
      `fontId="${this.fonts.place(fontXml(format))}"`,
      `fillId="${fill ? this.fills.place(fillXml("solid", fill)) : 0}"`,
      `borderId="${this.borders.place(borderXml(format))}"`,
    ];
    const applied = ["NumberFormat", "Font", "Fill", "Border", "Alignment"].map((part) => `apply${part}="1"`);
    const placing = [align && `horizontal="${align}"`, valign && `vertical="${valign}"`].filter(Boolean);
    const alignment = placing.length > 0 ? `<alignment ${placing.join(" ")}/>` : "";
    return `<xf ${ids.join(" ")} xfId="0" ${applied.join(" ")}>${alignment}</xf>`;
  }
}
