import type { Disposable, Lua, LuaReference } from "retort-workbench";
import type { Vec3 } from "../math/vectors.ts";
import { World, type Library } from "../simulation/world.ts";

const FEWEST_TO_COLLECT = 16;

/** Makes worlds, and loads Rapier for the first. */
export class Worlds implements Disposable {
  private library?: Library;
  private living: World[] = [];
  private collectGarbage?: LuaReference;
  private lastId = 0;
  private collectAt = FEWEST_TO_COLLECT;

  constructor(lua: Lua) {
    lua.expose({ useCollector: (collect: LuaReference) => void (this.collectGarbage = collect) });
  }

  create(gravity?: Vec3): World | Promise<World> {
    if (!this.library) return this.load().then(() => this.create(gravity));
    if (this.living.length >= this.collectAt) this.collect();
    const world = new World(this.library, ++this.lastId);
    world.gravity = gravity ?? world.gravity;
    this.living.push(world);
    return world;
  }

  dispose(): void {
    for (const world of this.living) world.destroy();
  }

  private async load(): Promise<void> {
    const library = await import("@dimforge/rapier3d-compat");
    await library.init();
    this.library = library;
  }

  /** Lua sees only a few bytes of a world, so a loop could make thousands before it collected any. */
  private collect(): void {
    const survivors = () => this.living.filter((world) => !world.destroyed);
    if (survivors().length > this.collectAt / 2) this.collectGarbage?.call();
    this.living = survivors();
    this.collectAt = Math.max(FEWEST_TO_COLLECT, 2 * this.living.length);
  }
}
