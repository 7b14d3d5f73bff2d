import type { Collider as RawCollider, RayIntersection } from "@dimforge/rapier3d-compat";
import { Quat } from "../math/quat.ts";
import { Vec3, ZERO, type Triple, type Vec2 } from "../math/vectors.ts";
import type { Body } from "./body.ts";
import type { Collider } from "./collider.ts";
import type { World } from "./world.ts";

/** Stands for an endless ray, within single precision. */
const FURTHEST = 1e30;
/** So that rounding cannot make a cast skip a collider that it grazes. */
const REACH_MARGIN = 1.01;
const NO_OTHER_FILTERS = [undefined, undefined, undefined, undefined] as const;

export interface Cast {
  origin: Vec3;
  /** A unit vector. */
  direction: Vec3;
  distance: number;
  mask?: number;
}

export interface RayHit {
  point: Vec3;
  normal: Vec3;
  distance: number;
  fraction: number;
  collider: Collider;
  body: Body;
  triangleIndex?: bigint;
  barycentric?: Vec2;
  uv?: Vec2;
}

interface Contact {
  collider: Collider;
  distance: number;
  point: Vec3;
  normal: Triple;
}

/** The two ways to cast a ray or a sphere: through Rapier's index, and at one collider. */
interface Probe {
  radius: number;
  atIndexed(limit: number, filter?: (collider: RawCollider) => boolean): Contact | null;
  at(collider: Collider, limit: number): Contact | null;
}

function hitOf(cast: Cast, contact: Contact): RayHit {
  const { collider, distance, point } = contact;
  const { geometry, body } = collider;
  // A cast that starts inside a collider has met no surface.
  const normal = Vec3.from(contact.normal).length > 0 ? Vec3.from(contact.normal) : cast.direction.times(-1);
  const hit = { point, normal, distance, fraction: distance / cast.distance, collider, body };
  const onMesh = geometry.kind === "mesh" && geometry.mesh.locate(collider.pose.localPoint(point));
  if (!onMesh) return hit;
  return {
    ...hit,
    triangleIndex: BigInt(onMesh.triangle + 1),
    barycentric: onMesh.barycentric,
    uv: onMesh.uv,
  };
}

/** Puts an unindexed collider where the next step would, and gives its centre. */
function settle(world: World, collider: Collider): Vec3 {
  const { position, rotation } = collider.pose;
  collider.raw.setTranslation(position);
  collider.raw.setRotation(rotation);
  world.unindexed.set(collider, position);
  return position;
}

/** Rapier can index only by stepping, and a step in which no time passes corrupts it. So the rest are tried in turn. */
function firstHit(world: World, cast: Cast, probe: Probe): RayHit | undefined {
  const { colliders, unindexed } = world;
  const { origin, direction, mask } = cast;
  // Rapier's own groups would also ask whether the collider's mask admits the cast.
  const isWanted = ({ body, category }: Collider) =>
    body.enabled && (mask === undefined || (category & mask) !== 0);
  const filter = ({ handle }: RawCollider) =>
    !unindexed.has(colliders.get(handle)!) && isWanted(colliders.get(handle)!);
  const limit = Math.min(cast.distance, FURTHEST);
  let first = probe.atIndexed(limit, mask === undefined && unindexed.size === 0 ? undefined : filter);

  unindexed.forEach((centre, collider) => {
    const aside = (centre ?? settle(world, collider)).minus(origin).cross(direction);
    if (aside.dot(aside) > (REACH_MARGIN * (collider.reach + probe.radius)) ** 2 || !isWanted(collider))
      return;
    first = probe.at(collider, first?.distance ?? limit) ?? first;
  });
  return first ? hitOf(cast, first) : undefined;
}

export function raycast(world: World, cast: Cast): RayHit | undefined {
  const { origin, direction } = cast;
  const ray = new world.library.Ray(origin, direction);
  const contactOf = (collider: Collider, { timeOfImpact: distance, normal }: RayIntersection): Contact => {
    return { collider, distance, normal, point: origin.plus(direction.times(distance)) };
  };
  return firstHit(world, cast, {
    radius: 0,
    atIndexed(limit, filter) {
      const hit = world.raw.castRayAndGetNormal(ray, limit, true, ...NO_OTHER_FILTERS, filter);
      return hit && contactOf(world.colliders.get(hit.collider.handle)!, hit);
    },
    at(collider, limit) {
      const hit = collider.raw.castRayAndGetNormal(ray, limit, true);
      return hit && contactOf(collider, hit);
    },
  });
}

export function sphereCast(world: World, cast: Cast, radius: number): RayHit | undefined {
  const { origin, direction } = cast;
  const [ball, upright] = [new world.library.Ball(radius), new Quat()];
  return firstHit(world, cast, {
    radius,
    atIndexed(limit, filter) {
      const hit = world.raw.castShape(
        origin,
        upright,
        direction,
        ball,
        0,
        limit,
        true,
        ...NO_OTHER_FILTERS,
        filter,
      );
      if (!hit) return null;
      const collider = world.colliders.get(hit.collider.handle)!;
      return { collider, distance: hit.time_of_impact, point: Vec3.from(hit.witness1), normal: hit.normal1 };
    },
    at(collider, limit) {
      const hit = collider.raw.castShape(ZERO, ball, origin, upright, direction, 0, limit, true);
      if (!hit) return null;
      // Unlike the world, a collider answers in its own axes.
      const { pose } = collider;
      const [point, normal] = [pose.worldPoint(hit.witness1), pose.rotation.rotate(hit.normal1)];
      return { collider, distance: hit.time_of_impact, point, normal };
    },
  });
}
