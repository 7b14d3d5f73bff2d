import type { Lua } from "retort-workbench";
import type { Vec3 } from "../math/vectors.ts";
import { Body } from "../simulation/body.ts";
import { flag, integer, number, rotation, vector } from "./checks.ts";
import { defineObject, type DefineMethod } from "./objects.ts";
import { textOf } from "./tuples.ts";
import { VEC3 } from "./vectors.ts";

const FREEZE = {
  PositionX: 1,
  PositionY: 2,
  PositionZ: 4,
  RotationX: 8,
  RotationY: 16,
  RotationZ: 32,
  Position: 7,
  Rotation: 56,
  All: 63,
};

export function defineBody(lua: Lua): DefineMethod<Body> {
  for (const [name, bits] of Object.entries(FREEZE)) lua.provide(`physics3d.freeze${name}`, BigInt(bits));

  const method = defineObject(lua, {
    noun: "body",
    class: Body,
    owner: (body) => body.world,
    readOnly: ["world", "type", "colliders", "joints", "centerOfMass", "inertia", "inertiaTensor"],
    writable: {
      position: vector,
      rotation,
      linearVelocity: vector,
      angularVelocity: vector,
      mass: number(1e-12),
      linearDamping: number(0),
      angularDamping: number(0),
      sleepingAllowed: flag,
      awake: flag,
      enabled: flag,
      constraints: integer(0, FREEZE.All),
      bullet: flag,
    },
    integers: ["type", "constraints"],
    describe: (body) => `${body.kind.toUpperCase()} at ${textOf(VEC3, body.position)}`,
  });

  const pointOf = (point?: Vec3) => point && vector(point, "worldPoint");
  method("applyForce", (body, force: Vec3, point?: Vec3) =>
    body.applyForce(vector(force, "force"), pointOf(point)),
  );
  method("applyTorque", (body, torque: Vec3) => body.applyTorque(vector(torque, "torque")));
  method("applyLinearImpulse", (body, impulse: Vec3, point?: Vec3) =>
    body.applyLinearImpulse(vector(impulse, "impulse"), pointOf(point)),
  );
  method("applyAngularImpulse", (body, impulse: Vec3) =>
    body.applyAngularImpulse(vector(impulse, "impulse")),
  );

  method("worldPoint", (body, point: Vec3) => body.pose.worldPoint(point));
  method("localPoint", (body, point: Vec3) => body.pose.localPoint(point));
  method("worldVector", (body, along: Vec3) => body.rotation.rotate(along));
  method("localVector", (body, along: Vec3) => body.pose.localVector(along));
  method("velocityAtWorldPoint", (body, point: Vec3) => body.velocityAt(point));
  method("velocityAtLocalPoint", (body, point: Vec3) => body.velocityAt(body.pose.worldPoint(point)));
  return method;
}
