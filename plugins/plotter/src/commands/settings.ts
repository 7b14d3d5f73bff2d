// The arguments that format a chart as a whole, in the order that help/*.yaml declares them.
import { isVector, type Vector } from "../../../std/src/public.ts";
import type { AxisName } from "../model/schema.ts";
import type { Patch } from "../model/store.ts";

type Limits = object | Vector | boolean;

/** What every plotting command ends with. */
export type Settings = [
  title?: string,
  xlabel?: string,
  ylabel?: string,
  xlim?: Limits,
  ylim?: Limits,
  xlog?: boolean,
  ylog?: boolean,
];

/** What `std.figure` and `std.setchart` add to those. */
export type FurtherSettings = [
  y2label?: string,
  y2lim?: Limits,
  y2log?: boolean,
  legend?: string | boolean,
  grid?: string | boolean,
  xunit?: number,
  yunit?: number,
  xcross?: number,
  ycross?: number,
  xreverse?: boolean,
  yreverse?: boolean,
];

/** Either end may be left out, to follow the data. */
function limitsPatch(axis: AxisName, name: string, limits?: Limits): Patch {
  if (limits === undefined) return {};
  const entries = isVector(limits) ? [...limits.data.subarray(0, 3)] : limits;
  const {
    1: first,
    2: second,
    min = first,
    max = second,
    ...others
  }: Record<string, unknown> = Array.isArray(entries)
    ? Object.fromEntries(entries.flatMap((value, i) => [[i + 1, value]]))
    : { ...(entries as object) };
  const isLimit = (value: unknown) => value === undefined || Number.isFinite(value);
  if (limits === true || Object.keys(others).length > 0 || !isLimit(min) || !isLimit(max))
    throw new Error(`${name} must be {min, max} with finite numbers, or false for automatic limits`);
  return { [`axes.${axis}.min`]: min, [`axes.${axis}.max`]: max };
}

function given(patch: Patch): Patch {
  return Object.fromEntries(Object.entries(patch).filter(([, value]) => value !== undefined));
}

/** @param vertical The axis that the arguments for y apply to. */
export function settingsPatch(
  [title, xlabel, ylabel, xlim, ylim, xlog, ylog]: Settings,
  vertical: AxisName = "y",
): Patch {
  return {
    ...given({
      "title.text": title,
      "axes.x.title.text": xlabel,
      "axes.x.log": xlog,
      [`axes.${vertical}.title.text`]: ylabel,
      [`axes.${vertical}.log`]: ylog,
    }),
    ...limitsPatch("x", "xlim", xlim),
    ...limitsPatch(vertical, "ylim", ylim),
  };
}

export function allSettingsPatch(all: [...Required<Settings>, ...FurtherSettings]): Patch {
  const [y2label, y2lim, y2log, legend, grid, xunit, yunit, xcross, ycross, xreverse, yreverse] = all.slice(
    7,
  ) as FurtherSettings;
  const gridWidth = (axis: string) =>
    grid === undefined ? undefined : Number(grid === true || grid === axis);
  return {
    ...settingsPatch(all.slice(0, 7) as Settings),
    ...limitsPatch("y2", "y2lim", y2lim),
    ...given({
      "axes.y2.title.text": y2label,
      "axes.y2.log": y2log,
      "legend.position": typeof legend === "boolean" ? (legend ? "top" : "none") : legend,
      "axes.x.grid.width": gridWidth("x"),
      "axes.y.grid.width": gridWidth("y"),
      "axes.x.unit": xunit,
      "axes.y.unit": yunit,
      // The x axis lies at a value of y, and the reverse.
      "axes.y.crossing": xcross,
      "axes.x.crossing": ycross,
      "axes.x.reversed": xreverse,
      "axes.y.reversed": yreverse,
    }),
  };
}
