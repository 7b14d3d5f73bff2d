import { Vec3 } from "../math/vectors.ts";

/** About y from the +z side, and above the horizon, in radians. */
export interface Angles {
  yaw: number;
  pitch: number;
}

/** Looks at `target` from `distance` away, with y up. */
export interface Camera extends Angles {
  target: Vec3;
  distance: number;
}

/** Of a picture, in pixels. */
export interface Size {
  width: number;
  height: number;
}

export const HOME: Angles = { yaw: 0.5, pitch: 0.35 };
/** Half of the angle that the shorter side of the picture takes in. */
const HALF_VIEW = 0.3;

/** The pixels that a metre takes up, a metre from the eye. */
export function focalLength(width: number, height: number): number {
  return Math.min(width, height) / 2 / Math.tan(HALF_VIEW);
}

/** The camera's own axes. It looks along the opposite of `back`. */
export function axesOf({ yaw, pitch }: Angles): { right: Vec3; up: Vec3; back: Vec3 } {
  const right = new Vec3(Math.cos(yaw), 0, -Math.sin(yaw));
  const back = new Vec3(Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch), Math.cos(yaw) * Math.cos(pitch));
  return { right, up: back.cross(right), back };
}
