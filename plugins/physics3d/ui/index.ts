import type { UiContext } from "retort-workbench/ui";
import { BatchReader, type Batch } from "../src/view/frames.ts";
import { ScenePanel } from "./panel.ts";
import { Playback } from "./playback.ts";

const PANEL = "physics3d.scene";

export function activate(context: UiContext): void {
  const { engine, panels, scope } = context;
  const playback = new Playback();
  const panel = new ScenePanel(context, playback);
  const reader = new BatchReader();
  let world: number | undefined;

  panels.provide(PANEL, () => panel);
  // A new worker numbers its worlds from 1 again.
  scope.add(engine.started$.subscribe(() => (world = undefined)));

  engine.handle("frames", (batch: Batch) => {
    const isNewWorld = batch.world !== world;
    world = batch.world;
    if (isNewWorld) {
      playback.clear();
      panel.viewport.orbit.fit();
    }
    playback.add(reader.read(batch), isNewWorld || batch.startsRun);
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) playback.seek(playback.count - 1);
    return batch.startsRun ? panels.open(PANEL, { focus: false }) : undefined;
  });
}
