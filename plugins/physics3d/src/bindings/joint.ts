import type { Lua } from "retort-workbench";
import { AXES, type Vec3 } from "../math/vectors.ts";
import { frameAt, separateEnds, sharedEnds } from "../simulation/anchors.ts";
import type { Body } from "../simulation/body.ts";
import { motor, spring } from "../simulation/drives.ts";
import { Joint, type JointAxis, type JointKind } from "../simulation/joint.ts";
import { direction, flag, number, vector } from "./checks.ts";
import { defineObject, type DefineMethod } from "./objects.ts";

/** The arguments of any form of any joint: an anchor in the world, or else one in each body. */
interface Placement {
  other?: Body;
  anchor?: Vec3;
  axis?: Vec3;
  anchorA?: Vec3;
  axisA?: Vec3;
  anchorB?: Vec3;
  axisB?: Vec3;
}

function checkPartner(body: Body, other: Body): void {
  if (other.destroyed) throw new Error("the other body has been destroyed");
  if (other === body) throw new Error("a body cannot be joined to itself");
  if (other.world !== body.world) throw new Error("the two bodies are in different worlds");
}

function join(kind: JointKind, body: Body, placement: Placement): Joint {
  const { other, anchor, axis = AXES[0], anchorA, axisA = AXES[0], anchorB, axisB } = placement;
  if (other) checkPartner(body, other);
  if (!anchorA && !anchorB) {
    const frame = frameAt(vector(anchor, "anchor"), direction(axis, "axis"));
    return new Joint(kind, ...sharedEnds(body, other, frame));
  }
  if (anchor || !other) throw new Error("give either anchor, or other with anchorA and anchorB");
  const frame = frameAt(vector(anchorA, "anchorA"), direction(axisA, "axisA"));
  const otherAxis = axisB && direction(axisB, "axisB");
  return new Joint(kind, ...separateEnds(body, frame, other, vector(anchorB, "anchorB"), otherAxis));
}

export function defineJoints(lua: Lua, bodyMethod: DefineMethod<Body>): void {
  const method = defineObject(lua, {
    noun: "joint",
    class: Joint,
    owner: (joint) => joint.body.world,
    readOnly: ["kind", "body", "other", "anchor", "angle", "translation"],
    writable: { collideConnected: flag, swingLimit: number(0.001, Math.PI) },
    describe: (joint) => joint.kind,
  });
  method("setLimits", (joint, lower?: number, upper?: number, axis?: JointAxis) =>
    joint.setLimits(lower, upper, axis),
  );
  method("setMotor", (joint, speed: number, maxForce?: number, axis?: JointAxis) =>
    joint.drive(motor(speed, maxForce), axis),
  );
  method("setSpring", (joint, stiffness: number, damping: number, target: number, axis?: JointAxis) =>
    joint.drive(spring(stiffness, damping, target), axis),
  );

  for (const kind of ["hinge", "slider", "coneTwist", "generic"] as const) {
    bodyMethod(
      kind,
      (body, other?: Body, ...[anchor, axis, anchorA, axisA, anchorB, axisB]: (Vec3 | undefined)[]) =>
        join(kind, body, { other, anchor, axis, anchorA, axisA, anchorB, axisB }),
    );
  }
  bodyMethod("ballSocket", (body, other?: Body, anchor?: Vec3, anchorA?: Vec3, anchorB?: Vec3) =>
    join("ballSocket", body, { other, anchor, anchorA, anchorB }),
  );
  bodyMethod("weld", (body, other?: Body) => join("weld", body, { other, anchor: body.position }));
}
