// A long line that keeps crossing itself mostly paints over its own ink, which would take a painter many seconds.
import type { Points, Rect } from "./painter.ts";

/** Fewer points than this are drawn as they are. */
const CROWDED = 30_000;
/** How many segments must have passed through a pixel for it to count as solid. */
const SOLID = 6;

/** The runs of a line, less the segments that lie wholly on what is already solid. */
export function withoutHidden(runs: Points[], area: Rect, isDashed = false): Points[] {
  if (runs.reduce((sum, run) => sum + run.length, 0) < 2 * CROWDED) return runs;
  const solid = isDashed ? 2 * SOLID : SOLID;
  const columns = Math.ceil(area.width) + 2;
  const passes = new Uint8ClampedArray(columns * (Math.ceil(area.height) + 2));

  /** Inks a segment unless it would change nothing, and says whether it did. */
  function ink(x: number, y: number, dx: number, dy: number): boolean {
    const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy))) || 1;
    const [across, down] = [dx / steps, dy / steps];
    const cellAt = (step: number) => ((y + step * down) | 0) * columns + ((x + step * across) | 0);
    // A long segment that shows does so for more than a few pixels, unless at its tip.
    const stride = 1 + (steps >> 4);
    let shows = passes[cellAt(steps)] < solid;
    for (let step = 0; step < steps && !shows; step += stride) shows = passes[cellAt(step)] < solid;
    if (!shows) return false;
    // A pixel that the segment starts in was counted as the last one entered it.
    for (let step = 1; step <= steps; step++) if (cellAt(step) !== cellAt(step - 1)) passes[cellAt(step)]++;
    return true;
  }

  const kept: Points[] = [];
  for (const run of runs) {
    if (run.length === 2) kept.push(run);
    let open: Points | undefined;
    for (let i = 2; i < run.length; i += 2) {
      const [x, y] = [run[i - 2], run[i - 1]];
      if (!ink(x - area.left, y - area.top, run[i] - x, run[i + 1] - y)) open = undefined;
      else if (open) open.push(run[i], run[i + 1]);
      else kept.push((open = [x, y, run[i], run[i + 1]]));
    }
  }
  return kept;
}
