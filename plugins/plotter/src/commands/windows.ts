// Commands that open, choose, annotate and read charts.
import type { Chart, Note, Series } from "../model/schema.ts";
import { equationAsText } from "../model/trend.ts";
import type { Plotter } from "../plotter.ts";
import { readColor, readLine, type Table } from "./options.ts";
import { allSettingsPatch } from "./settings.ts";

type AllSettings = Parameters<typeof allSettingsPatch>[0];
type Vertical = "y" | "y2";

function seriesWithTrend({ id, series: all }: Chart, which?: number | string): Series {
  if (which === undefined) {
    const first = all.find(({ trendline }) => trendline);
    if (!first) throw new Error(`chart ${id} has no trendline`);
    return first;
  }
  const series = typeof which === "number" ? all[which - 1] : all.find(({ name }) => name === which);
  if (!series)
    throw new Error(`chart ${id} has no series ${typeof which === "number" ? which : `named "${which}"`}`);
  if (!series.trendline) throw new Error(`"${series.name}" has no trendline`);
  return series;
}

export function defineWindows({ context: { lua }, charts, statistics }: Plotter): void {
  lua.define(
    "std.holdon",
    (id?: number) => void (charts.held = charts.current(id ?? charts.list().at(-1)?.id).id),
  );
  lua.define("std.holdoff", () => void (charts.held = undefined));
  lua.define("std.figure", (...settings: AllSettings) => charts.open({ patch: allSettingsPatch(settings) }));
  lua.define("std.setchart", (id: number | undefined, ...settings: AllSettings) => {
    charts.draw(charts.current(id), { patch: allSettingsPatch(settings) });
  });
  lua.define("std.closechart", (id?: number) => charts.apply({ type: "close", id: charts.current(id).id }));
  lua.define("std.charts", () => charts.list().map(({ id }) => BigInt(id)));

  lua.define("std.chartdata", (id?: number) =>
    charts
      .current(id)
      .series.map(({ name, kind, x, y, labels, boxes }) => ({ name, kind, x, y, labels, boxes })),
  );

  lua.define(
    "std.annotate",
    (
      x: number,
      y: number,
      text: string,
      position: Note["position"],
      color: string | undefined,
      size: number,
      angle: number,
      axis: Vertical,
      id?: number,
    ) => {
      const font = { size, color: readColor(color, "color") };
      charts.draw(charts.current(id), { note: { x, y, text, position, angle, axis, font } });
    },
  );

  lua.define(
    "std.refline",
    (
      x: number | undefined,
      y: number | undefined,
      slope: number | undefined,
      label: string | undefined,
      table: Table,
      axis: Vertical,
      id?: number,
    ) => {
      if ((x === undefined) === (y === undefined && slope === undefined))
        throw new Error("give x for an upright line, or else y, slope or both");
      const line = readLine(table ?? true, { width: 1, style: "dash" })!;
      charts.draw(charts.current(id), {
        rule: { x, y: x === undefined ? (y ?? 0) : undefined, slope, label, axis, line },
      });
    },
  );

  lua.expose({
    trendOf(id?: number, which?: number | string) {
      const series = seriesWithTrend(charts.current(id), which);
      const fit = series.trendline!.fit ?? statistics.fit(series, series.trendline!);
      return { ...fit, equation: equationAsText(fit) };
    },
  });
}
