// Text is measured from a table, so that a chart is laid out alike wherever it is drawn.
import { colorOr, type Theme } from "../model/colors.ts";
import type { Font } from "../model/schema.ts";
import type { Rect, TextRun, TextStyle } from "./painter.ts";

export const FONT_FAMILIES = {
  sans: "Arial, Helvetica, 'Liberation Sans', Arimo, sans-serif",
  serif: "'Times New Roman', Times, 'Liberation Serif', serif",
  mono: "'Courier New', 'Liberation Mono', monospace",
};

const LINE_HEIGHT = 1.3;
const EXPONENT = 0.75;
/** From the middle of a line to its baseline, in ems. */
const BASELINE = 0.35;

/** Arimo's advance widths from the space to the tilde, in thousandths of an em. Arial and Helvetica share them. */
const ASCII_WIDTHS = [
  278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556,
  556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278,
  500, 667, 556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469,
  556, 333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500,
  278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
];

function advanceOf(character: string): number {
  const code = character.codePointAt(0)!;
  if (code < 127) return ASCII_WIDTHS[code - 32] ?? 0;
  if (/\p{M}/u.test(character)) return 0;
  if (/[°·¹²³\u2070-\u209f]/.test(character)) return 345;
  return code >= 0x2e80 || /[…—‰]/.test(character) ? 1000 : /\p{Lu}/u.test(character) ? 720 : 584;
}

export function widthOf(text: string, { family, size, bold }: TextStyle): number {
  let width = 0;
  for (const character of text) width += Math.max(advanceOf(character), family === "mono" ? 600 : 0);
  return (width / 1000) * size * (bold && family !== "mono" ? 1.075 : 1);
}

export function lineHeightOf({ size }: TextStyle): number {
  return size * LINE_HEIGHT;
}

export function textStyle(font: Font | undefined, theme: Theme, size: number, bold = false): TextStyle {
  const color = colorOr(font?.color, theme.text, theme);
  return { family: "sans", size, bold, italic: false, ...font, color };
}

/** Characters that XML cannot hold become spaces. */
function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
}

/** One line that is no wider than `room`. */
export function shortened(text: string, style: TextStyle, room: number): string {
  const whole = printable(text.slice(0, 1000));
  if (widthOf(whole, style) <= room) return whole;
  let kept = "";
  let width = widthOf("…", style);
  for (const character of whole) {
    width += widthOf(character, style);
    if (width > room) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}

/** Breaks text at its line ends and between words. What does not fit in `mostLines` is cut short. */
export function wrapped(text: string, style: TextStyle, room: number, mostLines: number): string[] {
  const lines: string[] = [];
  for (const paragraph of text.slice(0, 2000).split(/\r?\n/)) {
    const [first, ...words] = paragraph.split(" ");
    lines.push(first);
    for (const word of words) {
      const longer = `${lines.at(-1)} ${word}`;
      if (widthOf(longer, style) <= room) lines[lines.length - 1] = longer;
      else lines.push(word);
    }
  }
  if (lines.length > mostLines) lines.push(lines.splice(mostLines - 1).join(" "));
  return lines.map((line) => shortened(line, style, room));
}

/** Lines of text, ready to be placed. */
export class TextBlock {
  readonly width: number;
  readonly height: number;

  /** @param raises Whether what follows a caret is an exponent. Never for the user's own text. */
  constructor(
    readonly lines: string[],
    readonly style: TextStyle,
    private readonly raises = false,
  ) {
    this.width = Math.max(0, ...lines.map((line) => this.widthsOf(line).reduce((sum, width) => sum + width)));
    this.height = lines.length * lineHeightOf(style);
  }

  /** With `anchor` at x and its middle at y, turned about that point. */
  runsAt(x: number, y: number, anchor: TextRun["anchor"], angle = 0): TextRun[] {
    const { style } = this;
    const turn = (angle * Math.PI) / 180;
    const at = (along: number, down: number) => ({
      x: x + along * Math.cos(turn) + down * Math.sin(turn),
      y: y + down * Math.cos(turn) - along * Math.sin(turn),
    });
    return this.lines.flatMap((line, i): TextRun[] => {
      const down = (i + 0.5) * lineHeightOf(style) - this.height / 2 + BASELINE * style.size;
      const [text, exponent] = this.piecesOf(line);
      if (!exponent) return [{ text, ...at(0, down), anchor, angle, style }];
      // The two meet at one point, so that they touch in any font.
      const [baseWidth, exponentWidth] = this.widthsOf(line);
      const joint = { start: baseWidth, middle: (baseWidth - exponentWidth) / 2, end: -exponentWidth }[
        anchor
      ];
      const small = { ...style, size: EXPONENT * style.size };
      return [
        { text, ...at(joint, down), anchor: "end", angle, style },
        { text: exponent, ...at(joint, down - 0.4 * style.size), anchor: "start", angle, style: small },
      ];
    });
  }

  /** The upright rectangle around `runsAt`. */
  boxAt(x: number, y: number, anchor: TextRun["anchor"], angle = 0): Rect {
    const cos = Math.cos((angle * Math.PI) / 180);
    const sin = Math.sin((angle * Math.PI) / 180);
    const toMiddle = { start: 0.5, middle: 0, end: -0.5 }[anchor] * this.width;
    const width = Math.abs(this.width * cos) + Math.abs(this.height * sin);
    const height = Math.abs(this.width * sin) + Math.abs(this.height * cos);
    return { left: x + toMiddle * cos - width / 2, top: y - toMiddle * sin - height / 2, width, height };
  }

  private piecesOf(line: string): string[] {
    return this.raises ? line.split("^") : [line];
  }

  private widthsOf(line: string): number[] {
    return this.piecesOf(line).map((piece, i) => widthOf(piece, this.style) * (i > 0 ? EXPONENT : 1));
  }
}
