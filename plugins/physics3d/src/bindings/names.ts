import { Quat } from "../math/quat.ts";
import { Vec2, Vec3 } from "../math/vectors.ts";

/** What an error calls a value that has come from Lua. */
export function typeNameOf(value: unknown): string {
  if (value === undefined) return "nil";
  if (typeof value !== "object" || value === null) return typeof value;
  if (value instanceof Vec2) return "vec2";
  if (value instanceof Vec3) return "vec3";
  if (value instanceof Quat) return "quat";
  if ("luaType" in value) return String(value.luaType);
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype ? "table" : "userdata";
}
