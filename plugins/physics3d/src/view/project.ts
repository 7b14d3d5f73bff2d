import { Pose } from "../math/pose.ts";
import { axesOf, focalLength, type Camera, type Size } from "./camera.ts";
import { poseAt, ROLES, type Frame, type Role } from "./frames.ts";

export interface Picture extends Size {
  frame: Frame;
  camera: Camera;
}

/** Takes lines in pixels from the top left corner. A canvas's Path2D is one. */
export interface Pen {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
}

/** Lines are cut off this near to the eye, as a share of its distance from the target. */
const NEAR = 0.01;

/** Draws a frame in perspective, each figure with the pen of its role. */
export function project({ frame, camera, width, height }: Picture, penOf: (role: Role) => Pen): void {
  const { right, up, back } = axesOf(camera);
  const eye = camera.target.plus(back.times(camera.distance));
  const focal = focalLength(width, height);
  const near = NEAR * camera.distance;

  function trace(segments: Float32Array, pose: Pose, pen: Pen): void {
    // Each gives one of the camera's coordinates of the point that starts at an index.
    const [across, upward, depth] = [right, up, back.times(-1)].map((axis) => {
      const { x, y, z } = pose.localVector(axis);
      const shift = pose.position.minus(eye).dot(axis);
      return (i: number) => x * segments[i] + y * segments[i + 1] + z * segments[i + 2] + shift;
    });
    let [lastX, lastY] = [NaN, NaN];
    for (let start = 0; start < segments.length; start += 6) {
      const [from, to] = [depth(start), depth(start + 3)];
      if (!(from > near || to > near)) continue;
      const crossing = (near - from) / (to - from);
      for (let end = 0; end < 2; end++) {
        const t = (end ? to : from) > near ? end : crossing;
        const scale = focal / (from * (1 - t) + to * t);
        const x = width / 2 + scale * (across(start) * (1 - t) + across(start + 3) * t);
        const y = height / 2 - scale * (upward(start) * (1 - t) + upward(start + 3) * t);
        if (end) pen.lineTo(x, y);
        else if (x !== lastX || y !== lastY) pen.moveTo(x, y);
        lastX = x;
        lastY = y;
      }
    }
  }

  frame.outlines.forEach((outline, figure) =>
    trace(outline, poseAt(frame, figure), penOf(ROLES[frame.roles[figure]])),
  );
  if (frame.links.length > 0) trace(frame.links, new Pose(), penOf("joint"));
}
