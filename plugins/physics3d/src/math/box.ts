import { Vec3, ZERO } from "./vectors.ts";

/** A box along the axes that grows around points. */
export class Box {
  private readonly low = [Infinity, Infinity, Infinity];
  private readonly high = [-Infinity, -Infinity, -Infinity];

  get radius(): number {
    return this.low[0] > this.high[0] ? 0 : Vec3.at(this.high, 0).minus(Vec3.at(this.low, 0)).length / 2;
  }

  get centre(): Vec3 {
    return this.radius > 0 ? Vec3.at(this.high, 0).plus(Vec3.at(this.low, 0)).times(0.5) : ZERO;
  }

  get corners(): Vec3[] {
    const partsAt = (bits: number) =>
      [0, 1, 2].map((axis) => (bits & (1 << axis) ? this.high : this.low)[axis]);
    return Array.from({ length: 8 }, (_, bits) => Vec3.at(partsAt(bits), 0));
  }

  include(numbers: ArrayLike<number>, offset: number, margin = 0): void {
    for (let axis = 0; axis < 3; axis++) {
      this.low[axis] = Math.min(this.low[axis], numbers[offset + axis] - margin);
      this.high[axis] = Math.max(this.high[axis], numbers[offset + axis] + margin);
    }
  }

  contains({ x, y, z }: Vec3, margin: number): boolean {
    return [x, y, z].every(
      (part, axis) => part >= this.low[axis] - margin && part <= this.high[axis] + margin,
    );
  }
}
