import type { Pose } from "../math/pose.ts";
import type { Joint } from "../simulation/joint.ts";
import type { World } from "../simulation/world.ts";
import { ROLES, type Frame } from "./frames.ts";
import { outlineOf, POINT_OUTLINE } from "./outlines.ts";

/** From each moving body to its anchor, and between the two anchors. */
function linksOf({ body, other, anchor, otherAnchor }: Joint): number[] {
  const points = [body.position, anchor, anchor, otherAnchor];
  if (other && other.kind !== "static") points.push(otherAnchor, other.position);
  return points.flatMap(({ x, y, z }) => [x, y, z]);
}

export function capture(world: World): Frame {
  const outlines: Float32Array[] = [];
  const poses: number[] = [];
  const roles: number[] = [];

  for (const body of world.bodies) {
    if (!body.enabled) continue;
    const { pose, colliders, kind } = body;
    const role = ROLES.indexOf(kind === "dynamic" && !body.awake ? "asleep" : kind);
    const add = (outline: Float32Array, { position, rotation }: Pose) => {
      outlines.push(outline);
      poses.push(position.x, position.y, position.z, rotation.w, rotation.x, rotation.y, rotation.z);
      roles.push(role);
    };
    for (const collider of colliders) add(outlineOf(collider), pose.worldPose(collider.placement));
    if (colliders.size === 0) add(POINT_OUTLINE, pose);
  }

  return {
    time: world.time,
    outlines,
    poses: Float32Array.from(poses),
    roles: Uint8Array.from(roles),
    links: Float32Array.from([...world.joints].flatMap(linksOf)),
  };
}
