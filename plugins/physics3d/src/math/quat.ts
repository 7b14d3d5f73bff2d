import { AXES, Vec3, type Triple } from "./vectors.ts";

/** A quaternion. Those that stand for rotations have unit length, and their angles are in radians. */
export class Quat {
  constructor(
    readonly w = 1,
    readonly x = 0,
    readonly y = 0,
    readonly z = 0,
  ) {}

  static from({ w, x, y, z }: Triple & { w: number }): Quat {
    return new Quat(w, x, y, z);
  }

  static angleAxis(angle: number, axis: Vec3): Quat {
    const { x, y, z } = axis.direction("axis").times(Math.sin(angle / 2));
    return new Quat(Math.cos(angle / 2), x, y, z);
  }

  /** About the fixed x axis first, then y, then z. */
  static eulerAngles(...angles: [number, number, number]): Quat {
    return angles.reduce((turned, angle, i) => Quat.angleAxis(angle, AXES[i]).times(turned), new Quat());
  }

  /** The shortest turn from one direction to another. */
  static between(from: Vec3, to: Vec3): Quat {
    const [a, b] = [from.direction("from"), to.direction("to")];
    // Unlike a × b, this stays perpendicular to a when the two are nearly opposite.
    const axis = a.cross(a.plus(b));
    const isParallel = axis.length < 1e-15;
    return Quat.angleAxis(a.angleTo(b), isParallel ? a.cross(AXES[Math.abs(a.y) < 0.9 ? 1 : 0]) : axis);
  }

  get length(): number {
    return Math.hypot(this.w, this.x, this.y, this.z);
  }

  /** From 0 to pi. */
  get angle(): number {
    return 2 * Math.atan2(Vec3.from(this).length, Math.abs(this.w));
  }

  get axis(): Vec3 {
    const along = Vec3.from(this).times(this.w < 0 ? -1 : 1);
    return along.length === 0 ? AXES[0] : along.direction("the quat");
  }

  normalized(name = "the quat"): Quat {
    const { w, x, y, z, length } = this;
    if (!(length > 0 && length < Infinity)) throw new Error(`${name} must be finite and not zero`);
    return new Quat(w / length, x / length, y / length, z / length);
  }

  conjugate(): Quat {
    return new Quat(this.w, -this.x, -this.y, -this.z);
  }

  times(other: Quat): Quat {
    const { w, x, y, z } = this;
    return new Quat(
      w * other.w - x * other.x - y * other.y - z * other.z,
      w * other.x + x * other.w + y * other.z - z * other.y,
      w * other.y - x * other.z + y * other.w + z * other.x,
      w * other.z + x * other.y - y * other.x + z * other.w,
    );
  }

  rotate(vector: Triple): Vec3 {
    const along = Vec3.from(this);
    const twice = along.cross(vector).times(2);
    return twice.times(this.w).plus(along.cross(twice)).plus(vector);
  }

  /** Turns at a steady rate, the short way round. */
  slerp(other: Quat, fraction: number): Quat {
    const start = this.normalized();
    const { angle, axis } = start.conjugate().times(other.normalized("the other quat"));
    return start.times(Quat.angleAxis(angle * fraction, axis));
  }
}
