import type { PluginContext } from "retort-workbench";
import { defineBody } from "./bindings/body.ts";
import { defineColliders } from "./bindings/collider.ts";
import { defineDrawing } from "./bindings/draw.ts";
import { defineJoints } from "./bindings/joint.ts";
import { defineQuat } from "./bindings/quat.ts";
import { defineVectors } from "./bindings/vectors.ts";
import { defineWorld } from "./bindings/world.ts";
import { Worlds } from "./bindings/worlds.ts";

export function activate(context: PluginContext): void {
  const { lua, scope } = context;
  defineVectors(context);
  defineQuat(context);
  defineDrawing(context, defineWorld(lua, scope.add(new Worlds(lua))));
  const bodyMethod = defineBody(lua);
  defineColliders(lua, bodyMethod);
  defineJoints(lua, bodyMethod);
}
