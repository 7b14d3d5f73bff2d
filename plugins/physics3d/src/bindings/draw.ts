import type { PluginContext } from "retort-workbench";
import type { World } from "../simulation/world.ts";
import { HOME } from "../view/camera.ts";
import { capture } from "../view/capture.ts";
import { Extent } from "../view/extent.ts";
import { BatchWriter, type Batch } from "../view/frames.ts";
import { Reel } from "../view/reel.ts";
import { toSvg } from "../view/svg.ts";
import type { DefineMethod } from "./objects.ts";

/** What one message to the page may hold. A tight loop draws faster than the page could take frames in. */
const BATCH_FRAMES = 2000;
const BATCH_BYTES = 8e6;

export function defineDrawing({ lua, page, files, scope }: PluginContext, method: DefineMethod<World>): void {
  const writer = new BatchWriter();
  let waiting: { world: number; reel: Reel } | undefined;
  let startsRun = true;

  function send(): void {
    if (!waiting) return;
    const batch: Batch = { world: waiting.world, startsRun, ...writer.write(waiting.reel.frames) };
    page.emit("frames", batch);
    [waiting, startsRun] = [undefined, false];
  }
  scope.add(lua.pulse$.subscribe(send));
  scope.add(
    lua.busy$.subscribe(() => {
      send();
      startsRun = true;
    }),
  );

  function show(world: World): void {
    if (!page.attached) return;
    // The page keeps the frames of one world, so those of another would be dropped there.
    if (waiting?.world !== world.id) waiting = { world: world.id, reel: new Reel(BATCH_FRAMES, BATCH_BYTES) };
    waiting.reel.add(capture(world));
  }

  method(
    "draw",
    (world, path: string | undefined, width: number, height: number, yaw?: number, pitch?: number) => {
      if (path === undefined) return show(world);
      if (!/\.svg$/i.test(path))
        throw new Error(`the file's name must end in .svg, got "${path.slice(0, 80)}"`);
      const frame = capture(world);
      const angles = { yaw: yaw ?? HOME.yaw, pitch: pitch ?? HOME.pitch };
      const camera = { ...angles, ...new Extent().add(frame).view(angles, { width, height }) };
      files.write(path, new TextEncoder().encode(toSvg({ frame, camera, width, height })));
    },
  );
}
