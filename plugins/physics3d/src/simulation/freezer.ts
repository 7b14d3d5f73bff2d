import type { ImpulseJoint } from "@dimforge/rapier3d-compat";
import { AXES, Vec3, ZERO } from "../math/vectors.ts";
import type { Body } from "./body.ts";
import { motor, setDrive } from "./drives.ts";

/** The flags are for x, y and z, and then for turning about each. */
const ROTATION_SHIFT = 3;
const AXIS_COUNT = 6;

function freeAxes(flags: number): [boolean, boolean, boolean] {
  return [!(flags & 1), !(flags & 2), !(flags & 4)];
}

function withoutFrozen({ x, y, z }: Vec3, flags: number): Vec3 {
  return new Vec3(flags & 1 ? 0 : x, flags & 2 ? 0 : y, flags & 4 ? 0 : z);
}

/**
 * Holds a body's frozen axes. Rapier's way is an infinite mass along them, with which its joints give wrong results
 * or none. So a body that has joints is held by brakes against the ground instead.
 */
export class Freezer {
  flags = 0;
  private brakes?: ImpulseJoint;

  constructor(private readonly body: Body) {}

  /** To be called after a change to the flags, the joints, the centre of mass or `enabled`. */
  apply(): void {
    const { raw, world, joints, enabled } = this.body;
    if (this.brakes) world.raw.removeImpulseJoint(this.brakes, true);
    this.brakes = undefined;
    const byMass = joints.size > 0 ? 0 : this.flags;
    raw.setEnabledTranslations(...freeAxes(byMass), false);
    raw.setEnabledRotations(...freeAxes(byMass >> ROTATION_SHIFT), false);
    if (byMass === this.flags || !enabled) return;

    const free = world.library.JointData.generic(ZERO, raw.localCom(), AXES[0], 0 as number);
    this.brakes = world.raw.createImpulseJoint(free, world.ground, raw, true);
    for (let axis = 0; axis < AXIS_COUNT; axis++)
      if (this.flags & (1 << axis)) setDrive(world, this.brakes, axis, motor(0));
  }

  /** Takes the frozen parts out of the velocities. */
  trimVelocities(): void {
    if (this.flags === 0) return;
    const { raw, linearVelocity, angularVelocity } = this.body;
    raw.setLinvel(withoutFrozen(linearVelocity, this.flags), false);
    raw.setAngvel(withoutFrozen(angularVelocity, this.flags >> ROTATION_SHIFT), false);
  }
}
