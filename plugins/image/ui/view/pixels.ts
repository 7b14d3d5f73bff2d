// An image's pixels, painted for the part of it that is in view.
import { crop, toRgba, type Raster } from "../../src/raster.ts";

/** No browser takes a bitmap as large as the largest image, and small ones let the page breathe between them. */
const TILE = 2048;

interface Tile {
  left: number;
  top: number;
  bitmap: ImageBitmap;
}

export class Pixels {
  private tiles: Tile[] = [];
  private raster?: Raster;

  constructor(private readonly onLoad: () => void) {}

  /** The old image stays until the new one is ready. Undefined frees it. */
  async load(raster: Raster | undefined): Promise<void> {
    if (raster === this.raster) return;
    this.raster = raster;
    const tiles: Tile[] = [];
    for (let top = 0; raster && top < raster.height && raster === this.raster; top += TILE) {
      for (let left = 0; left < raster.width; left += TILE) {
        const [width, height] = [Math.min(TILE, raster.width - left), Math.min(TILE, raster.height - top)];
        const rgba = toRgba(crop(raster, { left, top, width, height }));
        tiles.push({ left, top, bitmap: await createImageBitmap(new ImageData(rgba, width)) });
        await new Promise((resolve) => setTimeout(resolve));
      }
    }
    const isWanted = raster === this.raster;
    for (const { bitmap } of isWanted ? this.tiles : tiles) bitmap.close();
    if (!isWanted) return;
    this.tiles = tiles;
    this.onLoad();
  }

  /** The image's corner goes at `x` and `y`, and each of its pixels covers `zoom` of the canvas's. */
  paint(context: CanvasRenderingContext2D, x: number, y: number, zoom: number): void {
    const { width, height } = context.canvas;
    context.clearRect(0, 0, width, height);
    context.imageSmoothingEnabled = zoom < 2;
    context.imageSmoothingQuality = zoom < 1 ? "high" : "low";
    for (const { left, top, bitmap } of this.tiles) {
      const across = visiblePart(x + left * zoom, bitmap.width, zoom, width);
      const down = visiblePart(y + top * zoom, bitmap.height, zoom, height);
      if (across.count <= 0 || down.count <= 0) continue;
      context.drawImage(
        bitmap,
        across.first,
        down.first,
        across.count,
        down.count,
        across.start,
        down.start,
        across.length,
        down.length,
      );
    }
  }
}

/** Which of a tile's pixels show along one axis, and where. Whole numbers leave no seam between tiles. */
function visiblePart(origin: number, pixels: number, zoom: number, room: number) {
  const first = Math.max(0, Math.floor(-origin / zoom));
  const end = Math.min(pixels, Math.ceil((room - origin) / zoom));
  const start = Math.round(origin + first * zoom);
  return { first, count: end - first, start, length: Math.max(1, Math.round(origin + end * zoom) - start) };
}
