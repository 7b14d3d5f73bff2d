// Starts OpenCV, and sees that what is made in its memory is freed.
import type { cv } from "opencv-wasm";
import { messageOf } from "retort-workbench";
import type { Host } from "../codecs/codec.ts";
import { blank, type Raster } from "../raster.ts";

export type Cv = typeof cv;
export type Mat = InstanceType<Cv["Mat"]>;

/** OpenCV's memory never shrinks, so a heap larger than this is let go after use. */
const RETAINED_BYTES = 512 * 2 ** 20;

/** The script is told that it is in a worker, which keeps it from reading files and from adding handlers to Node. */
function start({ read }: Host): Cv {
  try {
    new Function("")();
  } catch {
    throw new Error("OpenCV needs 'unsafe-eval', which this page's Content-Security-Policy does not allow");
  }
  const source = new TextDecoder().decode(read("opencv-loader")).replace("let Module = {};", "");
  const module = { exports: {} };
  const ignore = () => undefined;
  const globals = {
    Module: { wasmBinary: read("opencv"), print: ignore, printErr: ignore },
    module,
    importScripts: ignore,
    self: { location: { href: "" }, performance },
    ...Object.fromEntries(
      ["define", "exports", "process", "window", "document"].map((name) => [name, undefined]),
    ),
  };
  new Function(...Object.keys(globals), source)(...Object.values(globals));
  return module.exports as Cv;
}

/** One piece of work. All that it owns is freed when the work ends. */
export class Job {
  readonly owned: { delete(): void }[] = [];

  constructor(
    readonly cv: Cv,
    readonly checkStop: () => void,
  ) {}

  own<T extends { delete(): void }>(object: T): T {
    this.owned.push(object);
    return object;
  }

  /** A new Mat, as `fill` leaves it. */
  make(fill: (result: Mat) => unknown): Mat {
    const result = this.own(new this.cv.Mat());
    fill(result);
    return result;
  }

  toMat({ width, height, channels, depth, data }: Raster): Mat {
    const type = (depth === 8 ? this.cv.CV_8U : this.cv.CV_16U) + 8 * (channels - 1);
    const mat = this.own(new this.cv.Mat(height, width, type));
    (depth === 8 ? mat.data : mat.data16U).set(data);
    return mat;
  }

  toRaster(mat: Mat): Raster {
    const depth = mat.depth() === this.cv.CV_8U ? 8 : 16;
    const raster = blank({ width: mat.cols, height: mat.rows, channels: mat.channels(), depth });
    raster.data.set(depth === 8 ? mat.data : mat.data16U);
    return raster;
  }
}

export class OpenCv {
  /** A thenable: never await it or return it from an async function. */
  private cv?: Cv;

  constructor(private readonly host: Host) {}

  run<T>(work: (job: Job) => T): T {
    const job = new Job((this.cv ??= start(this.host)), this.host.checkStop);
    try {
      return work(job);
    } catch (error) {
      // OpenCV throws numbers and strings. `work` calls no Lua, whose own errors are numbers too.
      if (error instanceof Error && !(error instanceof WebAssembly.RuntimeError)) throw error;
      this.cv = undefined;
      const cause = typeof error === "number" ? job.cv.exceptionFromPtr(error).msg : messageOf(error);
      throw new Error(
        /memory|alloc/i.test(cause)
          ? "the image is too large for OpenCV's 1 GB of memory"
          : `OpenCV failed: ${cause}`,
      );
    } finally {
      if (this.cv) for (const object of job.owned) object.delete();
      if (job.cv.HEAP8.length > RETAINED_BYTES) this.cv = undefined;
    }
  }
}
