import type { PanelArea } from "../../../kernel/ui/index.ts";

/** Two parts side by side ("x") or one above the other ("y"). One that has no panels gives its room to the other. */
export interface Split {
  name: string;
  axis: "x" | "y";
  parts: [Part, Part];
  /** The first part's share of the room, until the user changes it. */
  share: number;
}

export type Part = Split | PanelArea;

const side: Split = { name: "left areas", axis: "y", parts: ["left", "left-bottom"], share: 0.5 };
const documents: Split = { name: "main areas", axis: "x", parts: ["main", "beside"], share: 0.5 };
const middle: Split = { name: "bottom area", axis: "y", parts: [documents, "bottom"], share: 0.62 };
const work: Split = { name: "right area", axis: "x", parts: [middle, "right"], share: 0.59 };

export const LAYOUT: Split = { name: "left side", axis: "x", parts: [side, work], share: 0.19 };

export const AREA_NAMES: Record<PanelArea, string> = {
  left: "Left",
  "left-bottom": "Lower left",
  main: "Main",
  beside: "Beside main",
  bottom: "Bottom",
  right: "Right",
};

export const AREAS = Object.keys(AREA_NAMES) as PanelArea[];

export function areasIn(part: Part): PanelArea[] {
  return typeof part === "string" ? [part] : part.parts.flatMap(areasIn);
}
