import type { Lua } from "retort-workbench";
import { Vec3 } from "../math/vectors.ts";
import { Body, BODY_KINDS } from "../simulation/body.ts";
import { raycast, sphereCast, type Cast } from "../simulation/queries.ts";
import { World } from "../simulation/world.ts";
import { direction, integer, vector } from "./checks.ts";
import { defineObject, type DefineMethod } from "./objects.ts";
import type { Worlds } from "./worlds.ts";

function castOf(origin: Vec3, along: Vec3, distance: number, mask?: number): Cast {
  return { origin: vector(origin, "origin"), direction: direction(along, "direction"), distance, mask };
}

function addBody(world: World, type: number, x: number, y: number, z: number, position?: Vec3): Body {
  const kind = BODY_KINDS[type];
  if (!kind) throw new Error(`type must be STATIC, DYNAMIC or KINEMATIC, got ${type}`);
  return new Body(world, kind, vector(position ?? new Vec3(x, y, z), "the position"));
}

export function defineWorld(lua: Lua, worlds: Worlds): DefineMethod<World> {
  BODY_KINDS.forEach((kind, type) => lua.provide(kind.toUpperCase(), BigInt(type)));
  lua.define("physics3d.world", (gravity?: Vec3) => worlds.create(gravity && vector(gravity, "gravity")));

  const method = defineObject(lua, {
    noun: "world",
    class: World,
    finalize: (world) => world.destroy(),
    readOnly: ["time", "bodies"],
    writable: { gravity: vector, substeps: integer(1, 1000) },
    integers: ["substeps"],
    describe: ({ bodies: { size }, time }) =>
      `${size} ${size === 1 ? "body" : "bodies"} at ${Number(time.toPrecision(7))} s`,
  });
  method("body", addBody);
  method("step", (world, deltaTime: number = 1 / 60) => world.step(deltaTime, () => lua.checkStop()));
  method(
    "raycast",
    (world, origin: Vec3, along: Vec3, distance: number, mask?: number) =>
      raycast(world, castOf(origin, along, distance, mask)) ?? null,
  );
  method(
    "sphereCast",
    (world, origin: Vec3, along: Vec3, distance: number, radius: number, mask?: number) =>
      sphereCast(world, castOf(origin, along, distance, mask), radius) ?? null,
  );
  return method;
}
