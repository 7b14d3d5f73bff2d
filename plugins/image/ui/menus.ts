import { Copy, Crop, Grip, Ruler, Save, Settings2, Sheet, Trash2, Variable } from "lucide";
import type { Dialogs, MenuItem } from "retort-workbench/ui";
import type { Analysis } from "./analysis.ts";
import { editProperties, setScale } from "./dialogs/properties.ts";
import type { Picture } from "./picture.ts";
import { moved, type Shape } from "./shapes.ts";

export interface Subject {
  dialogs: Dialogs;
  picture: Picture;
  analysis: Analysis;
}

const PROCESSES = {
  Grey: "grey()",
  Blur: "blur(2)",
  Threshold: "threshold()",
  Edges: "edges()",
  "Rotate left": "rotate(90)",
  "Rotate right": "rotate(-90)",
};

function colourItems({ analysis }: Subject, shape?: Shape): MenuItem[] {
  return [
    {
      label: "Color Statistics to Worksheet",
      icon: Sheet,
      enabled: analysis.hasSheets,
      run: () => analysis.statistics(shape),
    },
    { label: "Color Values to Workspace…", icon: Variable, run: () => analysis.values(shape) },
  ];
}

function particlesItem({ analysis }: Subject): MenuItem {
  return {
    label: "Measure Particles…",
    icon: Grip,
    enabled: analysis.hasSheets,
    run: () => analysis.particles(),
  };
}

function scaleItems({ dialogs, picture }: Subject, ruler: Shape): MenuItem[] {
  return [
    { label: "Set Scale…", icon: Ruler, run: () => setScale(dialogs, picture, ruler) },
    {
      label: "Remove Scale",
      enabled: picture.marks.scale !== undefined,
      run: () => picture.commit({ scale: undefined }),
    },
  ];
}

function duplicate(picture: Picture, shape: Shape): void {
  const { raster } = picture;
  const step = Math.ceil(Math.max(raster.width, raster.height) / 40);
  const { id } = picture.newShape(shape.kind, shape.points);
  picture.put({ ...moved(shape, step, step, raster), id, label: undefined });
}

/** For the selected shape, or else for the whole image. */
export function analysisMenu(subject: Subject): MenuItem[] {
  const { dialogs, picture, analysis } = subject;
  const shape = picture.selected;
  if (!shape) return [...colourItems(subject), "separator", particlesItem(subject)];
  const crop = { label: "Crop to Shape", icon: Crop, run: () => analysis.crop(shape) };
  return [
    ...(shape.kind === "ruler" ? scaleItems(subject, shape) : [...colourItems(subject, shape), crop]),
    "separator",
    { label: "Duplicate", icon: Copy, run: () => duplicate(picture, shape) },
    { label: "Delete Shape", icon: Trash2, key: "Delete", run: () => picture.remove(shape) },
    { label: "Properties…", icon: Settings2, run: () => editProperties(dialogs, picture, shape) },
  ];
}

export function imageMenu(subject: Subject): MenuItem[] {
  const { analysis } = subject;
  return [
    { command: "image.open" },
    { command: "image.camera" },
    { label: "Save as…", icon: Save, run: () => analysis.save() },
    "separator",
    ...Object.entries(PROCESSES).map(([label, call]) => ({ label, run: () => analysis.process(call) })),
    "separator",
    particlesItem(subject),
  ];
}
