import assert from "node:assert/strict";
import * as rapier from "@dimforge/rapier3d-compat";
import { createEngine, show } from "../support/engine.js";
import { bestOf } from "./timing.js";

const STEPS = 2;
const ROUNDS = 100;

/** A thousand boxes in ten layers. Neither side lets them sleep, and both take 16 substeps. */
const SCENES = [
  { name: "resting in stacks", gravity: -9.81, height: 0.5 },
  { name: "apart, with no gravity", gravity: 0, height: 2 },
];

function positionsOf({ height }) {
  return Array.from({ length: 1000 }, (_, i) => [
    2 * (i % 10),
    height * (1 + 2 * Math.floor(i / 100)),
    2 * (Math.floor(i / 10) % 10),
  ]);
}

function directWorld(scene) {
  const { ColliderDesc, RigidBodyDesc } = rapier;
  const world = new rapier.World({ x: 0, y: scene.gravity, z: 0 });
  world.numSolverIterations = 16;
  const floor = world.createRigidBody(RigidBodyDesc.fixed().setTranslation(0, -1, 0));
  world.createCollider(ColliderDesc.cuboid(50, 1, 50), floor);
  for (const position of positionsOf(scene)) {
    const description = RigidBodyDesc.dynamic().setCanSleep(false);
    world.createCollider(
      ColliderDesc.cuboid(0.5, 0.5, 0.5),
      world.createRigidBody(description.setTranslation(...position)),
    );
  }
  return world;
}

const SETUP = `
  world = physics3d.world(vec3(0, gravity, 0))
  world:body(STATIC, 0, -1, 0):box(50, 1, 50)
  for _, position in ipairs(positions) do
    top = world:body(DYNAMIC, position)
    top:box(0.5, 0.5, 0.5)
  end`;

export default async function* measure() {
  await rapier.init();
  const engine = await createEngine();
  for (const scene of SCENES) {
    const world = directWorld(scene);
    engine.set("gravity", scene.gravity);
    engine.set("positions", positionsOf(scene));
    await show(engine, SETUP);

    // In turn, so that both sides meet the same load on the machine.
    let [direct, fromLua] = [Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      const stepDirectly = () => Array.from({ length: STEPS }, () => world.step());
      direct = Math.min(direct, await bestOf(1, stepDirectly));
      fromLua = Math.min(
        fromLua,
        await bestOf(1, () => show(engine, `for _ = 1, ${STEPS} do world:step() end`)),
      );
    }
    const expected = world.bodies.getAll().at(-1).translation().y;
    assert.ok(Math.abs(Number(await show(engine, "top.position.y")) - expected) < 0.01);
    world.free();

    yield { name: `1,000 boxes ${scene.name}: a step from Lua`, value: fromLua / STEPS, unit: "ms" };
    yield { name: "  against Rapier called directly", value: fromLua / direct, unit: "times", atMost: 1.2 };
  }
  await engine.dispose();
}
