// Wireframes of shapes, as line segments of six numbers each.
import { AXES, Vec3 } from "../math/vectors.ts";
import type { Collider } from "../simulation/collider.ts";
import { Mesh } from "../simulation/mesh.ts";

type Point = [number, number, number];

const CIRCLE_SEGMENTS = 24;
const QUARTERS = [0, 1, 2, 3].map((quarter) => (quarter * Math.PI) / 2);

function path(points: Point[]): number[] {
  return points.slice(1).flatMap((point, i) => [...points[i], ...point]);
}

/** Part of a circle, as distances from the y axis and heights. */
function arc(radius: number, y: number, from: number, to: number): [number, number][] {
  const count = Math.round((CIRCLE_SEGMENTS * (to - from)) / (2 * Math.PI));
  return Array.from({ length: count + 1 }, (_, i) => {
    const angle = from + ((to - from) * i) / count;
    return [radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

/** A solid of revolution: its profile in four directions, and a ring at each of some heights. */
function revolved(profile: [number, number][], radius: number, rings: number[]): number[] {
  const circle = arc(radius, 0, 0, 2 * Math.PI);
  return [
    ...QUARTERS.flatMap((angle) =>
      path(profile.map(([out, y]) => [out * Math.cos(angle), y, out * Math.sin(angle)])),
    ),
    ...rings.flatMap((y) => path(circle.map(([x, z]) => [x, y, z]))),
  ];
}

function box({ x, y, z }: Vec3): number[] {
  const corner = (bits: number): Point => [bits & 1 ? x : -x, bits & 2 ? y : -y, bits & 4 ? z : -z];
  return Array.from({ length: 8 }, (_, bits) =>
    [1, 2, 4].filter((bit) => !(bits & bit)).flatMap((bit) => path([corner(bits), corner(bits | bit)])),
  ).flat();
}

function meshEdges(mesh: Mesh): number[] {
  const seen = new Set<number>();
  const segments: number[] = [];
  for (const ends of mesh.edges()) {
    const key = Math.min(...ends) * mesh.vertices.length + Math.max(...ends);
    if (seen.has(key)) continue;
    seen.add(key);
    for (const { x, y, z } of ends.map((vertex) => Vec3.at(mesh.vertices, 3 * vertex)))
      segments.push(x, y, z);
  }
  return segments;
}

function segmentsOf({ geometry, raw }: Collider): number[] {
  if (geometry.kind === "box") return box(geometry.half);
  if (geometry.kind === "mesh")
    return meshEdges(geometry.convex ? new Mesh(raw.vertices(), raw.indices()!) : geometry.mesh);
  const { radius } = geometry;
  if (geometry.kind === "sphere") return revolved(arc(radius, 0, -Math.PI / 2, Math.PI / 2), radius, [0]);
  const top = geometry.height / 2;
  const rim = (y: number): [number, number] => [radius, y];
  if (geometry.kind === "cone") return revolved([rim(-top), [0, top]], radius, [-top]);
  if (geometry.kind === "cylinder") return revolved([rim(-top), rim(top)], radius, [-top, top]);
  return revolved([...arc(radius, -top, -Math.PI / 2, 0), ...arc(radius, top, 0, Math.PI / 2)], radius, [
    -top,
    top,
  ]);
}

const outlines = new WeakMap<Collider, Float32Array>();

export function outlineOf(collider: Collider): Float32Array {
  if (!outlines.has(collider)) outlines.set(collider, Float32Array.from(segmentsOf(collider)));
  return outlines.get(collider)!;
}

const ARM = 0.05;
/** A small cross, for a body that has no collider. */
export const POINT_OUTLINE = Float32Array.from(
  AXES.flatMap((axis) => [axis.times(-ARM), axis.times(ARM)]).flatMap(({ x, y, z }) => [x, y, z]),
);
