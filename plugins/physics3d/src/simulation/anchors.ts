// The two ends of a new joint. Either way, its angle is zero as the bodies now stand.
import { Pose } from "../math/pose.ts";
import { Quat } from "../math/quat.ts";
import { AXES, type Vec3 } from "../math/vectors.ts";
import type { Body } from "./body.ts";
import type { End } from "./joint.ts";

type Ends = [own: Required<End>, base: End];

/** A frame whose x lies along `axis`. */
export function frameAt(anchor: Vec3, axis: Vec3): Pose {
  return new Pose(anchor, Quat.between(AXES[0], axis));
}

/** Both ends at one place in the world. */
export function sharedEnds(body: Body, other: Body | undefined, frame: Pose): Ends {
  return [
    { body, frame: body.pose.localPose(frame) },
    { body: other, frame: other ? other.pose.localPose(frame) : frame },
  ];
}

/** Each end in its own body's axes. Without `otherAxis`, the other's axis is wherever this one's now points. */
export function separateEnds(
  body: Body,
  frame: Pose,
  other: Body,
  otherAnchor: Vec3,
  otherAxis?: Vec3,
): Ends {
  const seen = other.pose.localPose(body.pose.worldPose(frame)).rotation;
  const rotation = otherAxis ? Quat.between(seen.rotate(AXES[0]), otherAxis).times(seen) : seen;
  return [
    { body, frame },
    { body: other, frame: new Pose(otherAnchor, rotation) },
  ];
}
