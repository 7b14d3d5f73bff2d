// All that is particular to uPlot, which owns the canvas, the drawing cycle, the crosshair and the zoom rectangle.
// Each series is one of its mode 2, drawn by the code that also draws the exports.
import { unsafeCSS } from "lit";
import uPlot from "uplot";
import styleSheet from "uplot/dist/uPlot.min.css";
import { CanvasPainter } from "../../src/draw/canvas.ts";
import { drawBackdrop, drawForeground } from "../../src/draw/chart.ts";
import type { Layout } from "../../src/draw/layout.ts";
import type { Rect } from "../../src/draw/painter.ts";
import { drawSeries } from "../../src/draw/series.ts";

export const uplotStyles = unsafeCSS(styleSheet);

/** In pixels. A shorter drag is a click. */
const LEAST_DRAG = 6;
/** Data is mapped by the layout's scales, which cope with any range of doubles, so uPlot's span the unit square. */
const UNIT: uPlot.Scale = { time: false, auto: false, range: [0, 1] };

export interface PlotEvents {
  /** Whether a press of the mouse starts a zoom rectangle. */
  maySelect(event: MouseEvent): boolean;
  selected(area: Rect): void;
  drawn(): void;
}

export class PlotAdapter {
  private plot?: uPlot;
  private layout!: Layout;

  constructor(
    private readonly host: HTMLElement,
    private readonly events: PlotEvents,
  ) {}

  show(layout: Layout): void {
    this.layout = layout;
    const { width, height, chart } = layout;
    const columns = chart.series.map((series) => [layout.slots.xOf(series), series.y]);
    // Mode 2 takes its first series for granted, so a last and empty one is always there.
    const data = [null, ...columns, [[], []]] as unknown as uPlot.AlignedData;
    if (this.plot?.series.length !== data.length) {
      this.plot?.destroy();
      this.plot = new uPlot(this.options(), data, this.host);
      return;
    }
    this.plot.setData(data, false);
    this.plot.setSize({ width, height });
  }

  destroy(): void {
    this.plot?.destroy();
    this.plot = undefined;
  }

  private options(): uPlot.Options {
    const { width, height, chart } = this.layout;
    const painter = ({ ctx }: uPlot) => new CanvasPainter(ctx, uPlot.pxRatio);
    const facets = [
      { scale: "x", auto: false },
      { scale: "y", auto: false },
    ];
    const series = { facets, auto: false, paths: () => null, points: { show: false } };
    const padding = (side: (plot: Rect, layout: Layout) => number) => () =>
      side(this.layout.plot, this.layout);
    return {
      mode: 2,
      width,
      height,
      padding: [
        padding(({ top }) => top),
        padding((plot, whole) => whole.width - plot.left - plot.width),
        padding((plot, whole) => whole.height - plot.top - plot.height),
        padding(({ left }) => left),
      ],
      scales: { x: UNIT, y: UNIT },
      axes: [{ show: false }, { show: false }],
      legend: { show: false },
      series: [{}, ...Array.from({ length: chart.series.length + 1 }, () => series)],
      cursor: {
        points: { show: false },
        dataIdx: () => null,
        drag: { x: true, y: true, setScale: false, dist: LEAST_DRAG, uni: 20 },
        bind: {
          mousedown: (_plot, _target, start) => (event) =>
            this.events.maySelect(event) ? start(event) : null,
          dblclick: () => null,
        },
      },
      hooks: {
        drawClear: [(plot) => drawBackdrop(painter(plot), this.layout)],
        drawSeries: [
          (plot, i) => {
            const own = this.layout.chart.series[i - 1];
            if (own) drawSeries(painter(plot), this.layout, own);
          },
        ],
        draw: [(plot) => drawForeground(painter(plot), this.layout), () => this.events.drawn()],
        setSelect: [(plot) => this.finishSelecting(plot)],
      },
    };
  }

  private finishSelecting(plot: uPlot): void {
    const { left, top, width, height } = plot.select;
    if (width === 0 || height === 0) return;
    plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    this.events.selected({
      left: left + this.layout.plot.left,
      top: top + this.layout.plot.top,
      width,
      height,
    });
  }
}
