import { bytesOf, type Frame } from "./frames.ts";

/** Frames within a budget. When it is full it keeps every other one, so it always spans the first to the last. */
export class Reel {
  frames: Frame[] = [];
  private bytes = 0;
  private stride = 1;
  /** How many frames have come since the last that is here to stay. */
  private skipped = 0;

  constructor(
    private readonly mostFrames: number,
    private readonly mostBytes: number,
  ) {}

  add(frame: Frame): void {
    if (this.skipped > 0) this.bytes -= bytesOf(this.frames.pop()!);
    this.skipped = (this.skipped + 1) % this.stride;
    this.frames.push(frame);
    this.bytes += bytesOf(frame);
    const { length } = this.frames;
    const isFull = length >= this.mostFrames || this.bytes > this.mostBytes;
    // With an odd count, the first and the last frame both survive.
    if (isFull && this.skipped === 0 && length > 2 && length % 2 === 1) this.thin();
  }

  private thin(): void {
    this.frames = this.frames.filter((_, i) => i % 2 === 0);
    this.bytes = this.frames.reduce((sum, frame) => sum + bytesOf(frame), 0);
    this.stride *= 2;
  }
}
