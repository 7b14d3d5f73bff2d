import { Mesh } from "../simulation/mesh.ts";
import { integer, tuple } from "./checks.ts";
import { typeNameOf } from "./names.ts";
import { partsOf, type TupleType } from "./tuples.ts";
import { VEC2, VEC3 } from "./vectors.ts";

const FIELDS = ["vertices", "indices", "uvs"];
/** As for the sizes of other shapes. */
const FURTHEST_VERTEX = 1e6;

/** A list with no holes skipped, so that a nil in it is reported. */
function listOf(value: unknown, name: string): unknown[] {
  if (!Array.isArray(value)) throw new Error(`the mesh's ${name} must be a list, got ${typeNameOf(value)}`);
  return Array.from(value);
}

function flatten<T>(type: TupleType<T>, list: unknown, name: string): number[] {
  return listOf(list, name).flatMap((item, i) => partsOf(type, tuple(type, item, `${name}[${i + 1}]`)));
}

function readIndices(indices: unknown, vertexCount: number): Uint32Array {
  const check = integer(1, vertexCount);
  const flat = listOf(indices, "indices").flatMap((item, i) => {
    const name = `indices[${i + 1}]`;
    if (!Array.isArray(item)) return check(item, name);
    if (item.length !== 3) throw new Error(`${name} must have 3 corners, got ${item.length}`);
    return Array.from(item, (corner) => check(corner, `a corner of ${name}`));
  });
  return Uint32Array.from(flat, (index) => index - 1);
}

/** Reads `{vertices = …, indices = …, uvs = …}`, or just a list of vertices. */
export function readMesh(given: object, convex: boolean): Mesh {
  if ("luaType" in given) throw new Error("the mesh must be a plain table, with no metatable");
  const fields: Record<string, unknown> = Array.isArray(given) ? { vertices: given } : { ...given };
  const unknown = Object.keys(fields).find((key) => !FIELDS.includes(key));
  if (unknown) throw new Error(`a mesh has vertices, indices and uvs, but no "${unknown.slice(0, 60)}"`);

  const vertices = Float32Array.from(flatten(VEC3, fields.vertices, "vertices"));
  const count = vertices.length / 3;
  if (count < 3) throw new Error(`a mesh needs at least 3 vertices, got ${count}`);
  if (vertices.some((part) => Math.abs(part) > FURTHEST_VERTEX))
    throw new Error("a mesh's vertices must lie within ±1e6");

  const inOrder = () => Uint32Array.from({ length: convex ? 0 : count }, (_, i) => i);
  const indices = fields.indices === undefined ? inOrder() : readIndices(fields.indices, count);
  if (indices.length % 3 !== 0 || (indices.length === 0 && !convex)) {
    const name = fields.indices === undefined ? "vertices" : "indices";
    throw new Error(`a mesh needs three ${name} for each triangle, got ${indices.length}`);
  }

  const uvs = fields.uvs === undefined ? undefined : Float64Array.from(flatten(VEC2, fields.uvs, "uvs"));
  if (uvs && uvs.length !== 2 * count)
    throw new Error(`a mesh needs one of uvs for each of its ${count} vertices, got ${uvs.length / 2}`);

  const mesh = new Mesh(vertices, indices, uvs);
  if (convex && !mesh.spansSpace())
    throw new Error("the vertices of a convex mesh must not all lie in one plane");
  return mesh;
}
