import type { Lua } from "retort-workbench";
import { Vec3, ZERO } from "../math/vectors.ts";
import type { Body } from "../simulation/body.ts";
import { ALL_CATEGORIES, Collider } from "../simulation/collider.ts";
import type { Shape } from "../simulation/shapes.ts";
import { integer, number, rotation, vector } from "./checks.ts";
import { readMesh } from "./mesh.ts";
import { defineObject, type DefineMethod } from "./objects.ts";

function attach(body: Body, shape: Shape, offset: number[]): Collider {
  return new Collider(body, shape, vector(new Vec3(...offset), "the offset"));
}

export function defineColliders(lua: Lua, bodyMethod: DefineMethod<Body>): void {
  defineObject(lua, {
    noun: "collider",
    class: Collider,
    owner: (collider) => collider.body.world,
    readOnly: ["body", "shape", "volume"],
    writable: {
      offset: vector,
      rotation,
      density: number(0),
      friction: number(0),
      restitution: number(0, 1),
      category: integer(0, ALL_CATEGORIES),
      // A mask may be written as a complement, such as ~2, which is negative.
      mask: integer(-(2 ** 32), 2 ** 32 - 1),
    },
    integers: ["category", "mask"],
    describe: (collider) => collider.shape,
  });

  bodyMethod("sphere", (body, radius: number, ...offset: number[]) =>
    attach(body, { kind: "sphere", radius }, offset),
  );
  bodyMethod("box", (body, x: number, y: number, z: number, ...offset: number[]) =>
    attach(body, { kind: "box", half: new Vec3(x, y, z) }, offset),
  );
  for (const kind of ["capsule", "cylinder", "cone"] as const) {
    bodyMethod(kind, (body, radius: number, height: number, ...offset: number[]) =>
      attach(body, { kind, radius, height }, offset),
    );
  }
  bodyMethod(
    "mesh",
    (body, mesh: object, convex: boolean) =>
      new Collider(body, { kind: "mesh", mesh: readMesh(mesh, convex), convex }, ZERO),
  );
}
