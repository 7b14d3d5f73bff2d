/** Maps values to pixels along one axis. */
export class Scale {
  private readonly origin: number;
  private readonly span: number;
  /** Keeps a span that exceeds the largest double finite. */
  private readonly shrink: number;
  /** Pixels for each unit, or NaN if the axis is not that simple. */
  private readonly slope: number;

  /** @param from The pixel of `min`, and `to` that of `max`. */
  constructor(
    readonly min: number,
    readonly max: number,
    readonly log: boolean,
    readonly from = 0,
    readonly to = 1,
  ) {
    this.shrink = Number.isFinite(max - min) ? 1 : 0.5;
    this.origin = log ? Math.log10(min) : min * this.shrink;
    this.span = (log ? Math.log10(max) : max * this.shrink) - this.origin;
    this.slope = log || this.shrink !== 1 ? NaN : (to - from) / this.span;
  }

  get length(): number {
    return Math.abs(this.to - this.from);
  }

  /** Not finite for a value that cannot be drawn. */
  pixelOf(value: number): number {
    // Kept short, so that it is inlined in the loops over a million points.
    const pixel = this.from + (value - this.origin) * this.slope;
    return pixel > -1e14 && pixel < 1e14 ? pixel : this.carefulPixelOf(value);
  }

  private carefulPixelOf(value: number): number {
    const position = this.log ? Math.log10(value) : value * this.shrink;
    const fraction = (position - this.origin) / this.span;
    // A finite value stays a point, however far outside the axis it lies.
    const near =
      Math.abs(fraction) < 1e12 || !Number.isFinite(position) ? fraction : Math.sign(fraction) * 1e12;
    return this.from + near * (this.to - this.from);
  }

  /** As `pixelOf`, but no further out than the ends. Zero and less are at the start of a logarithmic axis. */
  clampedPixelOf(value: number): number {
    return this.carefulPixelOf(Math.min(Math.max(value, this.min), this.max));
  }

  valueAt(pixel: number): number {
    const position = this.origin + ((pixel - this.from) / (this.to - this.from)) * this.span;
    return this.log ? 10 ** position : position / this.shrink;
  }

  includes(value: number): boolean {
    return value >= this.min && value <= this.max;
  }
}
