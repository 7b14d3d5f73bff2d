// What the plotter offers to the UI modules of plugins that depend on it. Charts are made from Lua.
import { token } from "retort-workbench";

export interface ChartService {
  /** The ids of the open charts. */
  ids(): number[];
  /** Brings a chart's panel to the front. */
  show(id: number): void;
  /** The chart for white paper, at a size in pixels that is by default 640 by 480. */
  svg(id: number, size?: { width: number; height: number }): Promise<string>;
}

export const Charts = token<ChartService>("plotter.charts");
