// Plain SVG 1.1 with live text, which drawing programs and word processors can edit.
import { drawChart } from "../draw/chart.ts";
import type { Layout } from "../draw/layout.ts";
import {
  cornersOf,
  type MarkerStyle,
  type Painter,
  type Points,
  type Rect,
  type Stroke,
  type TextRun,
} from "../draw/painter.ts";
import { FONT_FAMILIES } from "../draw/text.ts";

type Attributes = Record<string, string | number | undefined | false>;

function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}

function short(value: number): number {
  return Math.round(value * 100) / 100;
}

function opening(name: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) => {
    if (value === undefined || value === false) return [];
    return [` ${key}="${typeof value === "number" ? short(value) : escaped(value)}"`];
  });
  return `<${name}${pairs.join("")}`;
}

function pathThrough(points: Points): string {
  return `M${points.map(short).join(" ")}`;
}

function unlessOpaque(opacity = 1): number | undefined {
  return opacity < 1 ? opacity : undefined;
}

class SvgPainter implements Painter {
  readonly parts: string[] = [];
  readonly clips = new Map<string, Rect>();

  lines(runs: Points[], { color, width, dashes, opacity }: Stroke): void {
    if (runs.length === 0) return;
    const path = opening("path", {
      fill: "none",
      stroke: color,
      "stroke-width": width,
      "stroke-dasharray": dashes?.map(short).join(" "),
      "stroke-opacity": unlessOpaque(opacity),
    });
    this.parts.push(`${path} d="${runs.map(pathThrough).join("")}"/>`);
  }

  rects(rects: Rect[], fill: string, opacity?: number): void {
    this.group({ fill, "fill-opacity": unlessOpaque(opacity) }, () => {
      for (const { left, top, width, height } of rects)
        this.parts.push(`${opening("rect", { x: left, y: top, width, height })}/>`);
    });
  }

  markers(centres: Points, style: MarkerStyle): void {
    const { fill, lineColor, lineWidth, size } = style;
    const corners = cornersOf(style);
    const opacity = unlessOpaque(style.opacity);
    const outline = lineWidth > 0 && {
      stroke: lineColor,
      "stroke-width": lineWidth,
      "stroke-opacity": opacity,
    };
    this.group({ fill, "fill-opacity": opacity, ...outline }, () => {
      for (let i = 0; i < centres.length; i += 2) {
        const shifted = corners?.map((value, j) => value + centres[i + (j % 2)]);
        if (shifted) this.parts.push(`<path d="${pathThrough(shifted)}Z"/>`);
        else
          this.parts.push(
            `<circle cx="${short(centres[i])}" cy="${short(centres[i + 1])}" r="${short(size)}"/>`,
          );
      }
    });
  }

  text({ text, x, y, anchor, angle, style }: TextRun): void {
    const tag = opening("text", {
      x,
      y,
      transform: angle ? `rotate(${short(-angle)} ${short(x)} ${short(y)})` : undefined,
      "text-anchor": anchor !== "start" && anchor,
      "font-family": style.family !== "sans" && FONT_FAMILIES[style.family],
      "font-size": style.size,
      "font-weight": style.bold && "bold",
      "font-style": style.italic && "italic",
      fill: style.color,
    });
    this.parts.push(`${tag}>${escaped(text)}</text>`);
  }

  clipped(area: Rect, draw: () => void): void {
    // Named after its geometry, so that charts inlined in one page cannot take each other's.
    const id = `clip-${[area.left, area.top, area.width, area.height].map(short).join("-")}`;
    this.clips.set(id, area);
    this.group({ "clip-path": `url(#${id})` }, draw);
  }

  private group(attributes: Attributes, draw: () => void): void {
    const length = this.parts.push(`${opening("g", attributes)}>`);
    draw();
    if (this.parts.length === length) this.parts.pop();
    else this.parts.push("</g>");
  }
}

export function toSvg(layout: Layout): string {
  const { chart, width, height } = layout;
  const painter = new SvgPainter();
  drawChart(painter, layout);
  const root = opening("svg", {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "font-family": FONT_FAMILIES.sans,
    "stroke-linejoin": "round",
    "xml:space": "preserve",
  });
  const clips = [...painter.clips].map(([id, area]) => {
    const rect = opening("rect", { x: area.left, y: area.top, width: area.width, height: area.height });
    return `<clipPath id="${id}">${rect}/></clipPath>`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `${root}>`,
    `<title>${escaped(chart.title?.text || `Chart ${chart.id}`)}</title>`,
    `<defs>${clips.join("")}</defs>`,
    painter.parts.join("\n"),
    "</svg>\n",
  ].join("\n");
}
