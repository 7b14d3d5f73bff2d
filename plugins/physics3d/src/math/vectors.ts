export interface Triple {
  x: number;
  y: number;
  z: number;
}

export class Vec2 {
  constructor(
    readonly x = 0,
    readonly y = 0,
  ) {}
}

export class Vec3 {
  constructor(
    readonly x = 0,
    readonly y = 0,
    readonly z = 0,
  ) {}

  static from({ x, y, z }: Triple): Vec3 {
    return new Vec3(x, y, z);
  }

  /** The three numbers of a flat list that start at `offset`. */
  static at(numbers: ArrayLike<number>, offset: number): Vec3 {
    return new Vec3(numbers[offset], numbers[offset + 1], numbers[offset + 2]);
  }

  get length(): number {
    return Math.hypot(this.x, this.y, this.z);
  }

  plus({ x, y, z }: Triple): Vec3 {
    return new Vec3(this.x + x, this.y + y, this.z + z);
  }

  minus({ x, y, z }: Triple): Vec3 {
    return new Vec3(this.x - x, this.y - y, this.z - z);
  }

  times(factor: number): Vec3 {
    return new Vec3(this.x * factor, this.y * factor, this.z * factor);
  }

  dot({ x, y, z }: Triple): number {
    return this.x * x + this.y * y + this.z * z;
  }

  cross({ x, y, z }: Triple): Vec3 {
    return new Vec3(this.y * z - this.z * y, this.z * x - this.x * z, this.x * y - this.y * x);
  }

  /** The unit vector along this one, which an error calls `name`. */
  direction(name = "the vector"): Vec3 {
    const { length } = this;
    if (!(length > 0 && length < Infinity)) throw new Error(`${name} must be finite and not zero`);
    return new Vec3(this.x / length, this.y / length, this.z / length);
  }

  /** From both sine and cosine, so that it is accurate near 0 and pi. */
  angleTo(other: Vec3): number {
    const [a, b] = [this.direction(), other.direction("the other vector")];
    return Math.atan2(a.cross(b).length, a.dot(b));
  }
}

export const ZERO = new Vec3();
export const AXES = [new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1)] as const;

/** The greatest distance from the origin among a flat list of points. */
export function furthestOf(points: ArrayLike<number>): number {
  let furthest = 0;
  for (let i = 0; i < points.length; i += 3) furthest = Math.max(furthest, Vec3.at(points, i).length);
  return furthest;
}
