import { html, nothing } from "lit";
import type { Dialogs } from "retort-workbench/ui";
import type { Picture } from "../picture.ts";
import { boundsOf, distance, FONTS, isBoxed, KINDS, snap, type Shape, type Size } from "../shapes.ts";
import { ask, choiceField, numberField, textField, type Values } from "./form.ts";

function boxFields(shape: Shape, image: Size) {
  const { left, top, width, height } = boundsOf(shape);
  const [across, down] = [image.width, image.height].map((max) => ({ min: 1, max, step: 1 }));
  return html`${numberField("First column", "x", left + 1, across)}
  ${numberField("First row", "y", top + 1, down)} ${numberField("Width", "width", width, across)}
  ${numberField("Height", "height", height, down)}`;
}

function fontFields({ font, fontSize }: Shape) {
  return html`${choiceField("Font", "font", font, FONTS)}
  ${numberField("Font size", "fontSize", fontSize, { min: 8, max: 72 })}`;
}

function edited(shape: Shape, values: Values, image: Size): Shape {
  const styled = { ...shape, color: values.color, thickness: Number(values.thickness) };
  if (shape.kind === "ruler")
    return { ...styled, font: values.font as Shape["font"], fontSize: Number(values.fontSize) };
  if (!isBoxed(shape)) return styled;
  const [left, top] = [Number(values.x) - 1, Number(values.y) - 1];
  return {
    ...styled,
    points: [
      [left, top],
      snap(shape.kind, [left + Number(values.width), top + Number(values.height)], image),
    ],
  };
}

/** Changes show at once, and Cancel takes them back. */
export async function editProperties(dialogs: Dialogs, picture: Picture, shape: Shape): Promise<void> {
  const accepted = await ask(dialogs, {
    title: `${KINDS[shape.kind]} properties`,
    fields: html`${textField("Line colour", "color", shape.color, "color")}
    ${numberField("Line thickness", "thickness", shape.thickness, { min: 0.5, max: 20 })}
    ${shape.kind === "ruler" ? fontFields(shape) : nothing}
    ${isBoxed(shape) ? boxFields(shape, picture.raster) : nothing}`,
    changed: (values) => picture.preview(edited(shape, values, picture.raster)),
  });
  if (accepted) picture.commit();
  else picture.revert();
}

export async function setScale(dialogs: Dialogs, picture: Picture, { points }: Shape): Promise<void> {
  const pixels = distance(points[0], points[1]);
  const values = await ask(dialogs, {
    title: "Set scale",
    fields: html`<span class="wide">The ruler is ${Number(pixels.toFixed(2))} pixels long.</span>
      ${numberField("Real length", "length", "", { min: 1e-12, max: 1e12 })}
      ${textField("Unit", "unit", picture.marks.scale?.unit ?? "mm")}`,
  });
  if (values) picture.commit({ scale: { length: Number(values.length) / pixels, unit: values.unit.trim() } });
}
