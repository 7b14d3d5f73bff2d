import { Box } from "../math/box.ts";
import { furthestOf, Vec3 } from "../math/vectors.ts";
import { axesOf, focalLength, type Angles, type Camera, type Size } from "./camera.ts";
import { poseAt, POSE_SIZE, ROLES, type Frame } from "./frames.ts";

/** A floor that is this much larger than all that moves is left to run out of the picture. */
const LARGEST_SCENERY = 4;
const MARGIN = 1.1;

const reaches = new WeakMap<Float32Array, number>();

/** How far an outline extends from its own origin. */
function reachOf(outline: Float32Array): number {
  if (!reaches.has(outline)) reaches.set(outline, furthestOf(outline));
  return reaches.get(outline)!;
}

/** The space that some frames take up. */
export class Extent {
  private readonly moving = new Box();
  private readonly all = new Box();
  private readonly measured = new WeakSet<Float32Array>();

  add(frame: Frame): this {
    const { outlines, poses, roles, links } = frame;
    outlines.forEach((outline, figure) => {
      if (ROLES[roles[figure]] === "static") this.addScenery(frame, figure);
      else
        for (const box of [this.moving, this.all]) box.include(poses, POSE_SIZE * figure, reachOf(outline));
    });
    for (let i = 0; i < links.length; i += 3)
      for (const box of [this.moving, this.all]) box.include(links, i);
    return this;
  }

  /** Where a camera that looks from these angles just sees it all, in a picture of this size. */
  view(angles: Angles, { width, height }: Size): Pick<Camera, "target" | "distance"> {
    const { moving, all } = this;
    const isDwarfed = moving.radius > 0 && all.radius > LARGEST_SCENERY * moving.radius;
    const { centre, corners, radius } = isDwarfed ? moving : all;
    if (radius === 0) return { target: centre, distance: 1 };
    const { right, up, back } = axesOf(angles);
    const focal = focalLength(width, height) * (isDwarfed ? 2 * MARGIN : MARGIN);
    const needed = corners.map((corner) => {
      const offset = corner.minus(centre);
      const share = Math.max(Math.abs(offset.dot(right)) / width, Math.abs(offset.dot(up)) / height);
      return offset.dot(back) + 2 * focal * share;
    });
    return { target: centre, distance: Math.max(MARGIN * radius, ...needed) };
  }

  /** Point by point, because a ball around a floor would be far too tall. */
  private addScenery(frame: Frame, figure: number): void {
    const outline = frame.outlines[figure];
    if (this.measured.has(outline)) return;
    this.measured.add(outline);
    const pose = poseAt(frame, figure);
    for (let i = 0; i < outline.length; i += 3) {
      const { x, y, z } = pose.worldPoint(Vec3.at(outline, i));
      this.all.include([x, y, z], 0);
    }
  }
}
