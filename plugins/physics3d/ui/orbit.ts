import { axesOf, focalLength, HOME, type Camera, type Size } from "../src/view/camera.ts";
import type { Extent } from "../src/view/extent.ts";

const CLOSEST = 1e-6;
const FURTHEST = 1e13;

/** A camera that keeps the whole scene in view, until the user pans or zooms. */
export class Orbit {
  private yaw = HOME.yaw;
  private pitch = HOME.pitch;
  private chosen?: Pick<Camera, "target" | "distance">;

  constructor(
    private readonly extent: () => Extent,
    private readonly size: () => Size,
  ) {}

  get camera(): Camera {
    return { ...(this.chosen ?? this.extent().view(HOME, this.size())), yaw: this.yaw, pitch: this.pitch };
  }

  /** Turns the scene to the right and downwards, in radians. */
  turn(right: number, down: number): void {
    this.yaw -= right;
    this.pitch = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, this.pitch + down));
  }

  /** Moves the scene, by pixels. */
  pan(across: number, down: number): void {
    const { camera } = this;
    const { right, up } = axesOf(camera);
    const { width, height } = this.size();
    const metres = camera.distance / focalLength(width, height);
    const target = camera.target.minus(right.times(across * metres)).plus(up.times(down * metres));
    this.chosen = { target, distance: camera.distance };
  }

  /** A factor above 1 makes the scene larger. */
  zoom(factor: number): void {
    const { target, distance } = this.camera;
    this.chosen = { target, distance: Math.max(CLOSEST, Math.min(FURTHEST, distance / factor)) };
  }

  /** Takes in the whole scene again, from the same side. */
  fit(): void {
    this.chosen = undefined;
  }

  reset(): void {
    Object.assign(this, HOME);
    this.fit();
  }
}
