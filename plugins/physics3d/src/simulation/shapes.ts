import type { ColliderDesc } from "@dimforge/rapier3d-compat";
import { furthestOf, type Vec3 } from "../math/vectors.ts";
import type { Mesh } from "./mesh.ts";
import type { Library } from "./world.ts";

/** Round shapes lie along y. A capsule's height is that of its straight part. */
export type Shape =
  | { kind: "sphere"; radius: number }
  | { kind: "box"; half: Vec3 }
  | { kind: "capsule" | "cylinder" | "cone"; radius: number; height: number }
  | { kind: "mesh"; mesh: Mesh; convex: boolean };

export function describeShape({ ColliderDesc }: Library, shape: Shape): ColliderDesc {
  switch (shape.kind) {
    case "sphere":
      return ColliderDesc.ball(shape.radius);
    case "box":
      return ColliderDesc.cuboid(shape.half.x, shape.half.y, shape.half.z);
    case "mesh": {
      const { vertices, indices } = shape.mesh;
      return shape.convex ? ColliderDesc.convexHull(vertices)! : ColliderDesc.trimesh(vertices, indices);
    }
    default:
      return ColliderDesc[shape.kind](shape.height / 2, shape.radius);
  }
}

/** The radius of a ball about the origin that holds the shape. */
export function reachOf(shape: Shape): number {
  switch (shape.kind) {
    case "sphere":
      return shape.radius;
    case "box":
      return shape.half.length;
    case "mesh":
      return furthestOf(shape.mesh.vertices);
    default:
      return shape.radius + shape.height / 2;
  }
}
