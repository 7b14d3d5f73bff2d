// IUP's layout attributes as CSS.
import type { Widget } from "./model.ts";

type Style = Record<string, string | undefined>;
type Direction = "HORIZONTAL" | "VERTICAL";

/** SIZE counts in quarters of a character's width and eighths of its height. */
const UNIT = { x: 1.75, y: 2 };
const DEFAULT_GAP = 6;
const ALIGNMENTS: Style = { ACENTER: "center", ARIGHT: "end", ABOTTOM: "end" };

/** The two numbers of "10x20", either of which may be missing. */
function pairOf(text: string | undefined): (number | undefined)[] {
  const parts = (text ?? "").split(/x/i);
  return [parts[0], parts[1]].map((part) => (Number(part) > 0 ? Number(part) : undefined));
}

function pixels(value: number | undefined): string | undefined {
  return value === undefined || Number.isNaN(value) ? undefined : `${value}px`;
}

/** In pixels. */
function sizeOf(widget: Widget): { width?: number; height?: number } {
  const [x, y] = pairOf(widget.get("size"));
  const [width = x && x * UNIT.x, height = y && y * UNIT.y] = pairOf(widget.get("rastersize"));
  return { width, height };
}

/** A container takes up spare room if something inside it does. */
function expands(widget: Widget, direction: Direction): boolean {
  const wish = widget.keyword("expand");
  if (wish) return wish === "YES" || wish.startsWith(direction);
  if (widget.class === "fill") return widget.parent?.class === (direction === "VERTICAL" ? "vbox" : "hbox");
  return widget.children.some((child) => expands(child, direction));
}

function channelsOf(colour: string | undefined): number[] | undefined {
  const hex = /^#(..)(..)(..)$/.exec(colour ?? "")?.slice(1);
  const channels = hex?.map((part) => parseInt(part, 16)) ?? colour?.trim().split(/\s+/).map(Number);
  return channels?.length === 3 && channels.every(Number.isFinite) ? channels : undefined;
}

/** Apps choose their colours for a light window, so plain black and white follow the theme. */
function coloursOf(widget: Widget): Style {
  if (widget.get("control") === "number" || widget.get("hint") !== undefined) return {};
  const [text, fill] = [channelsOf(widget.get("fgcolor")), channelsOf(widget.get("bgcolor"))];
  const ink = text?.some((channel) => channel > 0) ? `rgb(${text.join(" ")})` : undefined;
  if (!fill || fill.every((channel) => channel === 255))
    return { "--retort-text": ink && `light-dark(${ink}, color-mix(in srgb, ${ink} 55%, white))` };
  const isLight = 0.3 * fill[0] + 0.59 * fill[1] + 0.11 * fill[2] > 110;
  const background = `rgb(${fill.join(" ")})`;
  return {
    background,
    "--retort-background": background,
    "--retort-surface": background,
    "--retort-text": ink ?? (isLight ? "black" : "white"),
  };
}

function placeOf(widget: Widget): Style {
  const parent = widget.parent?.class;
  const [wide, tall] = [expands(widget, "HORIZONTAL"), expands(widget, "VERTICAL")];
  const [along, across] = parent === "hbox" ? [wide, tall] : [tall, wide];
  if (parent !== "hbox" && parent !== "vbox") return {};
  const isRule = widget.class === "separator" || widget.get("separator") !== undefined;
  return { flex: along ? "1 1 auto" : "none", alignSelf: across || isRule ? "stretch" : undefined };
}

function gridOf(widget: Widget): Style {
  const isVertical = widget.keyword("orientation") === "VERTICAL";
  const count = Math.min(Math.floor(Number(widget.get("numdiv"))) || Infinity, widget.children.length) || 1;
  const columns = isVertical ? Math.ceil(widget.children.length / count) || 1 : Math.max(count, 1);
  const columnOf = (index: number) => (isVertical ? Math.floor(index / count) : index % columns);
  const grows = (column: number) =>
    widget.isOn("homogeneouscol") ||
    widget.children.some((child, index) => columnOf(index) === column && expands(child, "HORIZONTAL"));
  const tracks = Array.from({ length: columns }, (_, column) => (grows(column) ? "1fr" : "max-content"));
  const gap = (name: string, unit: number) =>
    pixels(Number(widget.get(`c${name}`)) * unit || Number(widget.get(name) ?? DEFAULT_GAP));
  return {
    gridTemplateColumns: tracks.join(" "),
    gridTemplateRows: isVertical ? `repeat(${count}, auto)` : undefined,
    gridAutoFlow: isVertical ? "column" : undefined,
    // Rows get half of the gap asked for, because these controls are taller than a desktop's.
    rowGap: gap("gaplin", UNIT.y / 2),
    columnGap: gap("gapcol", UNIT.x),
  };
}

function boxOf(widget: Widget): Style {
  if (!["hbox", "vbox", "gridbox"].includes(widget.class)) return {};
  const [x = 0, y = 0] = pairOf(widget.get("nmargin") ?? widget.inherited("margin"));
  const padding = `${y}px ${x}px`;
  if (widget.class === "gridbox") return { padding, ...gridOf(widget) };
  const isRowOfControls = widget.class === "hbox" && widget.children.every((it) => it.children.length === 0);
  return {
    padding,
    gap: pixels(Number(widget.get("ngap") ?? widget.inherited("gap") ?? DEFAULT_GAP)),
    alignItems: ALIGNMENTS[widget.keyword("alignment") ?? ""] ?? (isRowOfControls ? "center" : "start"),
  };
}

function styleOf(widget: Widget): Style {
  const { width, height } = sizeOf(widget);
  const font = `${widget.get("font")} ${widget.get("fontstyle")}`;
  const isHidden = widget.class !== "dialog" && /^(NO|OFF)$/.test(widget.keyword("visible") ?? "");
  return {
    minWidth: pixels(width),
    minHeight: pixels(height),
    "--width": pixels(width ?? 8 * Number(widget.get("visiblecolumns")) + 18) ?? "initial",
    "--lines": Number(widget.get("visiblelines")) > 0 ? widget.get("visiblelines") : undefined,
    visibility: isHidden ? "hidden" : undefined,
    fontWeight: /bold/i.test(font) ? "600" : undefined,
    fontStyle: /italic/i.test(font) ? "italic" : undefined,
    justifyContent: widget.class === "label" ? ALIGNMENTS[widget.keyword("alignment") ?? ""] : undefined,
    ...placeOf(widget),
    ...boxOf(widget),
    ...coloursOf(widget),
  };
}

/** Styles the element around a widget, a property at a time, which a strict Content-Security-Policy allows. */
export function applyStyle(element: HTMLElement | undefined, widget: Widget): void {
  if (!element) return;
  element.removeAttribute("style");
  for (const [name, value] of Object.entries(styleOf(widget))) {
    const property = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    if (value !== undefined) element.style.setProperty(property, value);
  }
}
