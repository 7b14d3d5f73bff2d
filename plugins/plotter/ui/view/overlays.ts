// What is shown over the canvas and never exported: the values under the mouse and the mark of what is selected.
import { css, html, nothing } from "lit";
import { planeOf, type Layout } from "../../src/draw/layout.ts";
import { centresOf } from "../../src/draw/project.ts";
import { grown, type Rect } from "../../src/draw/painter.ts";
import { bodiesOf, trendRunsOf } from "../../src/draw/series.ts";
import { colorOf } from "../../src/model/colors.ts";
import { general, typeset } from "../../src/model/numbers.ts";
import { isoText } from "../../../workbook/ui/public.ts";
import { axisAreaOf, type Datum, type Target } from "./targets.ts";

const MOST_HANDLES = 24;

export const overlayStyles = css`
  .tip,
  .ring,
  .handle,
  .frame {
    position: absolute;
    pointer-events: none;
  }
  .tip {
    max-width: 50%;
    padding: 4px 8px;
    border: 1px solid var(--retort-border);
    border-radius: var(--retort-radius);
    background: var(--retort-surface);
    box-shadow: var(--retort-shadow);
    font-size: 12px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .tip div {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .tip div:first-child {
    font-weight: 600;
  }
  .ring {
    border: 2px solid;
    border-radius: 50%;
  }
  .handle {
    border: 1px solid var(--retort-muted);
  }
  .frame {
    border: 1px dashed var(--retort-accent-text);
    border-radius: 3px;
  }
`;

export function placedAt({ left, top, width, height }: Rect): string {
  return `left:${left}px;top:${top}px;width:${width}px;height:${height}px;`;
}

function around(x: number, y: number, reach: number): Rect {
  return grown({ left: x, top: y, width: 0, height: 0 }, reach);
}

function valuesOf({ series, index }: Datum): string[] {
  const show = (value: number, isDate = false) =>
    (isDate && isoText(value)) || typeset(general(value, Number.isInteger(value) ? 15 : 6));
  const { kind, x, y, labels, boxes, xDates, yDates } = series;
  if (kind === "histogram")
    return [`${show(x[index], xDates)} to ${show(x[index + 1], xDates)}`, show(y[index])];
  const place = labels?.[index] ?? `x = ${show(x[index], xDates)}`;
  if (!boxes) return [place, `y = ${show(y[index], yDates)}`];
  const { low, q1, median, q3, high } = boxes[index];
  const rows = {
    "Upper whisker": high,
    "Upper quartile": q3,
    Median: median,
    "Lower quartile": q1,
    "Lower whisker": low,
  };
  return [
    ...(place === series.name ? [] : [place]),
    ...Object.entries(rows).map(([name, value]) => `${name}: ${show(value)}`),
  ];
}

export function tooltip(layout: Layout, datum: Datum | undefined) {
  if (!datum) return nothing;
  const { x, y, series } = datum;
  const across = x < layout.width / 2 ? `left:${x + 12}px` : `right:${layout.width - x + 12}px`;
  const down = y < layout.height / 2 ? `top:${y + 12}px` : `bottom:${layout.height - y + 12}px`;
  const ring = `${placedAt(around(x, y, (series.marker?.size ?? 1) + 4))}color:${colorOf(series, layout.theme)}`;
  return html`${series.kind === "xy" ? html`<div class="ring" .style=${ring}></div>` : nothing}
    <div class="tip" role="tooltip" .style=${`${across};${down}`}>
      ${[series.name, ...valuesOf(datum)].map((line) => html`<div>${line}</div>`)}
    </div>`;
}

function handlesOf(layout: Layout, kind: string, key: string): Rect[] {
  const series = layout.chart.series.find((candidate) => candidate.key === key);
  if (!series) return [];
  const points =
    kind === "trendline"
      ? trendRunsOf(layout, series).flatMap((run) => [...run.slice(0, 2), ...run.slice(-2)])
      : series.kind === "xy"
        ? centresOf({ x: layout.slots.xOf(series), y: series.y }, planeOf(layout, series), true)
        : bodiesOf(layout, series).flatMap(({ left, top, width, height }) =>
            height > 0 ? [left + width / 2, top] : [],
          );
  const stride = Math.ceil(points.length / 2 / MOST_HANDLES);
  // Around a marker, not on it, so that changes to it can be seen.
  const reach = 4 + (kind === "series" ? (series.marker?.size ?? 0) : 0);
  const handles: Rect[] = [];
  for (let i = 0; i < points.length; i += 2 * stride) handles.push(around(points[i], points[i + 1], reach));
  return handles;
}

export function selectionMarks(layout: Layout, target: Target | undefined) {
  if (target?.kind === "series" || target?.kind === "trendline")
    return handlesOf(layout, target.kind, target.series).map(
      (box) => html`<div class="handle" .style=${placedAt(box)}></div>`,
    );
  const area = target?.kind === "axis" && axisAreaOf(layout, target.axis);
  return area ? html`<div class="frame" .style=${placedAt(grown(area, 2))}></div>` : nothing;
}
