import { Subject } from "rxjs";
import { Extent } from "../src/view/extent.ts";
import type { Frame } from "../src/view/frames.ts";
import { Reel } from "../src/view/reel.ts";

const MOST_FRAMES = 10_000;
const MOST_BYTES = 100e6;
/** How long a frame shows if no time passed before the next, and the longest that any shows, in seconds. */
const UNTIMED_FRAME = 1 / 60;
const LONGEST_FRAME = 1;

/** The drawn frames of one world, and the place in them. */
export class Playback {
  readonly changes$ = new Subject<void>();
  extent = new Extent();
  index = 0;
  speed = 1;

  private reel = new Reel(MOST_FRAMES, MOST_BYTES);
  private isPaused = false;
  /** The simulated seconds for which the present frame has shown. */
  private shownFor = 0;

  get count(): number {
    return this.reel.frames.length;
  }

  get frame(): Frame | undefined {
    return this.reel.frames[this.index];
  }

  /** At the last frame it waits for more, and does not count as playing. */
  get isPlaying(): boolean {
    return !this.isPaused && this.index < this.count - 1;
  }

  clear(): void {
    this.reel = new Reel(MOST_FRAMES, MOST_BYTES);
    this.extent = new Extent();
    this.seek(0);
  }

  /** With `playNow`, it skips to the first of these frames and plays from there. */
  add(frames: Frame[], playNow: boolean): void {
    const place = playNow ? frames[0] : this.frame!;
    for (const frame of frames) {
      this.reel.add(frame);
      this.extent.add(frame);
    }
    // The reel may have dropped that frame to make room.
    const kept = this.reel.frames.indexOf(place);
    this.index = kept >= 0 ? kept : this.reel.frames.findIndex(({ time }) => time >= place.time);
    if (playNow) [this.isPaused, this.shownFor] = [false, 0];
    this.changes$.next();
  }

  seek(index: number): void {
    [this.index, this.isPaused, this.shownFor] = [index, true, 0];
    this.changes$.next();
  }

  toggle(): void {
    this.isPaused = this.isPlaying;
    if (this.index === this.count - 1) this.index = 0;
    this.changes$.next();
  }

  advance(seconds: number): void {
    const { frames } = this.reel;
    this.shownFor += seconds * this.speed;
    while (this.isPlaying) {
      const duration = Math.min(
        frames[this.index + 1].time - frames[this.index].time || UNTIMED_FRAME,
        LONGEST_FRAME,
      );
      if (this.shownFor < duration) break;
      this.shownFor -= duration;
      this.index++;
    }
    if (!this.isPlaying) this.shownFor = 0;
    this.changes$.next();
  }
}
