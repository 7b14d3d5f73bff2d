import { Quat } from "./quat.ts";
import { Vec3, ZERO, type Triple } from "./vectors.ts";

/** Where a set of local axes lies in the world. */
export class Pose {
  constructor(
    readonly position: Vec3 = ZERO,
    readonly rotation = new Quat(),
  ) {}

  worldPoint(local: Triple): Vec3 {
    return this.rotation.rotate(local).plus(this.position);
  }

  localPoint(world: Triple): Vec3 {
    return this.localVector(Vec3.from(world).minus(this.position));
  }

  localVector(world: Triple): Vec3 {
    return this.rotation.conjugate().rotate(world);
  }

  worldPose(local: Pose): Pose {
    return new Pose(this.worldPoint(local.position), this.rotation.times(local.rotation));
  }

  localPose(world: Pose): Pose {
    return new Pose(this.localPoint(world.position), this.rotation.conjugate().times(world.rotation));
  }
}
