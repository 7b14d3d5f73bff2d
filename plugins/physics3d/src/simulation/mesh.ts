import { Box } from "../math/box.ts";
import { Vec2, Vec3 } from "../math/vectors.ts";

/** How far a point may lie from a triangle that it is said to be on, as a share of the mesh's size. */
const ON_SURFACE = 1e-3;
const LARGEST_GROUP = 8;
/** A hull that is thinner than this share of its width is flat, as far as single precision can tell. */
const THINNEST_HULL = 1e-5;

export interface SurfacePoint {
  triangle: number;
  /** The weights of the triangle's second and third corners. */
  barycentric: Vec2;
  uv: Vec2;
}

/** A run of triangles, and the box around them. */
interface Group {
  box: Box;
  first: number;
  end: number;
  halves?: [Group, Group];
}

/** Triangles, as flat lists: three coordinates and two of `uvs` to a vertex, and three indices to a triangle. */
export class Mesh {
  private tree?: Group;

  constructor(
    readonly vertices: Float32Array,
    readonly indices: Uint32Array,
    private readonly uvs?: Float64Array,
  ) {}

  get triangleCount(): number {
    return this.indices.length / 3;
  }

  /** Whether it encloses a volume: every edge is also an edge of another triangle, in the other direction. */
  isClosed(): boolean {
    const count = this.vertices.length / 3;
    const firstAt = new Map<string, number>();
    const places = Array.from({ length: count }, (_, vertex) => {
      const key = this.vertices.subarray(3 * vertex, 3 * vertex + 3).join();
      if (!firstAt.has(key)) firstAt.set(key, vertex);
      return firstAt.get(key)!;
    });
    const balance = new Map<number, number>();
    for (const [start, end] of this.edges()) {
      const [from, to] = [places[start], places[end]];
      const key = Math.min(from, to) * count + Math.max(from, to);
      balance.set(key, (balance.get(key) ?? 0) + Math.sign(to - from));
    }
    return [...balance.values()].every((sum) => sum === 0);
  }

  /** Whether the vertices do not all lie in one plane. */
  spansSpace(): boolean {
    const origin = Vec3.at(this.vertices, 0);
    const furthest = (measure: (offset: Vec3) => number) => {
      let best = new Vec3();
      for (let i = 3; i < this.vertices.length; i += 3) {
        const offset = Vec3.at(this.vertices, i).minus(origin);
        if (measure(offset) > measure(best)) best = offset;
      }
      return best;
    };
    const along = furthest((offset) => offset.length);
    const normal = along.cross(furthest((offset) => along.cross(offset).length));
    const height = Math.abs(normal.dot(furthest((offset) => Math.abs(normal.dot(offset)))));
    return height > THINNEST_HULL * normal.length * along.length;
  }

  /** The three edges of each triangle, as pairs of vertex numbers. */
  *edges(): Generator<[number, number]> {
    const { indices } = this;
    for (let i = 0; i < indices.length; i++) yield [indices[i], indices[i % 3 === 2 ? i - 2 : i + 1]];
  }

  /** Finds the triangle that a point is on, which Rapier's casts do not tell. */
  locate(point: Vec3): SurfacePoint | undefined {
    if (this.triangleCount === 0) return undefined;
    this.tree ??= this.group(0, this.triangleCount);
    const tolerance = ON_SURFACE * (this.tree.box.radius + this.tree.box.centre.length);
    let nearest: { triangle: number; weights: number[]; miss: number } | undefined;
    const groups = [this.tree];
    for (const { box, first, end, halves } of groups) {
      if (!box.contains(point, tolerance)) continue;
      if (halves) groups.push(...halves);
      for (let triangle = first; !halves && triangle < end; triangle++) {
        const found = this.project(triangle, point);
        if (found.miss < (nearest?.miss ?? tolerance)) nearest = { triangle, ...found };
      }
    }
    return nearest && this.surfacePoint(nearest.triangle, nearest.weights);
  }

  /** Triangles that are listed together nearly always lie together, so they are not sorted. */
  private group(first: number, end: number): Group {
    const box = new Box();
    for (let i = 3 * first; i < 3 * end; i++) box.include(this.vertices, 3 * this.indices[i]);
    if (end - first <= LARGEST_GROUP) return { box, first, end };
    const middle = (first + end) >> 1;
    return { box, first, end, halves: [this.group(first, middle), this.group(middle, end)] };
  }

  /** The corners' weights at the foot of a point, and how far the point is from the triangle. */
  private project(triangle: number, point: Vec3): { weights: number[]; miss: number } {
    const [a, b, c] = [0, 1, 2].map((corner) =>
      Vec3.at(this.vertices, 3 * this.indices[3 * triangle + corner]),
    );
    const [ab, ac, offset] = [b.minus(a), c.minus(a), point.minus(a)];
    const normal = ab.cross(ac);
    const scale = normal.dot(normal);
    const [u, v] = [offset.cross(ac).dot(normal) / scale, ab.cross(offset).dot(normal) / scale];
    const inside = [1 - u - v, u, v].map((weight) => Math.max(0, weight));
    const weights = inside.map((weight) => weight / (inside[0] + inside[1] + inside[2]));
    return { weights, miss: offset.minus(ab.times(weights[1])).minus(ac.times(weights[2])).length };
  }

  private surfacePoint(triangle: number, weights: number[]): SurfacePoint {
    const { uvs, indices } = this;
    const barycentric = new Vec2(weights[1], weights[2]);
    if (!uvs) return { triangle, barycentric, uv: barycentric };
    const blend = (axis: number) =>
      weights.reduce(
        (sum, weight, corner) => sum + weight * uvs[2 * indices[3 * triangle + corner] + axis],
        0,
      );
    return { triangle, barycentric, uv: new Vec2(blend(0), blend(1)) };
  }
}
