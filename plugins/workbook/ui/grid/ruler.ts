import { LIMITS, type Axis } from "../../src/model/area.ts";
import { lastAtMost } from "../../src/model/runs.ts";
import { DEFAULT_SIZE, type Sheet } from "../../src/model/sheet.ts";

/** Converts between a sheet's rows, or columns, and pixels from its start. It is a copy: make one for each frame. */
export class Ruler {
  private readonly starts: number[];
  private readonly sizes: number[];
  private readonly offsets = [0];

  constructor(
    sheet: Sheet,
    private readonly axis: Axis,
    /** A size that is being dragged. */
    trial?: { index: number; size: number },
  ) {
    const { starts, values } = sheet.sizes[axis];
    this.starts = [...starts];
    this.sizes = values.map((size) => size || DEFAULT_SIZE[axis]);
    if (trial) {
      const run = lastAtMost(starts, trial.index);
      this.starts.splice(run + 1, 0, trial.index, trial.index + 1);
      this.sizes.splice(run + 1, 0, trial.size, this.sizes[run]);
    }
    for (let i = 1; i < this.starts.length; i++)
      this.offsets.push(this.offsets[i - 1] + (this.starts[i] - this.starts[i - 1]) * this.sizes[i - 1]);
  }

  offset(index: number): number {
    const run = lastAtMost(this.starts, index);
    return this.offsets[run] + (index - this.starts[run]) * this.sizes[run];
  }

  size(index: number): number {
    return this.sizes[lastAtMost(this.starts, index)];
  }

  indexAt(offset: number): number {
    const run = lastAtMost(this.offsets, offset);
    const index = this.starts[run] + Math.floor((offset - this.offsets[run]) / this.sizes[run]);
    return Math.min(Math.max(index, 0), LIMITS[this.axis] - 1);
  }
}
