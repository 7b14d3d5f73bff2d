// What `world:draw()` records, and how it crosses to the page.
import { Pose } from "../math/pose.ts";
import { Quat } from "../math/quat.ts";
import { Vec3 } from "../math/vectors.ts";

/** What a figure is, which decides its colour. */
export const ROLES = ["static", "kinematic", "dynamic", "asleep", "joint"] as const;
export type Role = (typeof ROLES)[number];

/** A position, then a rotation as w, x, y, z. */
export const POSE_SIZE = 7;

/** One picture of a world. Each collider is a figure: an outline in a pose. */
export interface Frame<Outline = Float32Array> {
  time: number;
  /** Line segments in the figure's own axes, six numbers each. Frames share them. */
  outlines: Outline[];
  poses: Float32Array;
  /** Indices into ROLES. */
  roles: Uint8Array;
  /** The segments that show joints, in the world's axes. */
  links: Float32Array;
}

/** Frames whose outlines go by number, because a mesh is too large to send again and again. */
export interface Batch {
  world: number;
  /** Whether these are the first frames of a run of Lua. */
  startsRun: boolean;
  frames: Frame<number>[];
  /** The outlines that the batch before did not use. */
  added: Map<number, Float32Array>;
}

export function poseAt({ poses }: Frame, figure: number): Pose {
  const start = POSE_SIZE * figure;
  return new Pose(Vec3.at(poses, start), new Quat(...poses.subarray(start + 3, start + POSE_SIZE)));
}

export function bytesOf({ outlines, poses, links }: Frame): number {
  return 8 * outlines.length + poses.byteLength + links.byteLength;
}

/** The engine's end. */
export class BatchWriter {
  private known = new Map<Float32Array, number>();
  private lastNumber = 0;

  write(frames: Frame[]): Pick<Batch, "frames" | "added"> {
    const added: Batch["added"] = new Map();
    const used = new Map<Float32Array, number>();
    const numberOf = (outline: Float32Array) => {
      let number = used.get(outline) ?? this.known.get(outline);
      if (number === undefined) added.set((number = ++this.lastNumber), outline);
      used.set(outline, number);
      return number;
    };
    const numbered = frames.map((frame) => ({ ...frame, outlines: frame.outlines.map(numberOf) }));
    this.known = used;
    return { frames: numbered, added };
  }
}

/** The page's end. */
export class BatchReader {
  private known = new Map<number, Float32Array>();

  read({ frames, added }: Batch): Frame[] {
    const used = new Map<number, Float32Array>();
    const outlineOf = (number: number) => {
      const outline = added.get(number) ?? this.known.get(number)!;
      used.set(number, outline);
      return outline;
    };
    const read = frames.map((frame) => ({ ...frame, outlines: frame.outlines.map(outlineOf) }));
    this.known = used;
    return read;
  }
}
