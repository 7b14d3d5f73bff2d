import type { UiContext } from "retort-workbench/ui";
import type { NamedRaster } from "../src/messages.ts";
import { keepChannels } from "../src/raster.ts";
import { drawSample } from "../src/sample.ts";
import { imageOnClipboard, keep } from "./sources.ts";
import { Tabs } from "./tabs.ts";

export function activate(context: UiContext): void {
  const { commands, engine, files, manifest } = context;
  const tabs = new Tabs(context);
  const extensions = manifest.contributes.fileTypes.flatMap((type) => type.extensions);
  const photograph = async () => (await import("./dialogs/camera.ts")).photograph(context);

  commands.handle("image.openFile", (path: string) => tabs.open(files.resolve(path)));
  commands.handle("image.open", async () => {
    for (const path of await files.pickOpen({ title: "Open image", extensions, multiple: true }))
      await tabs.open(path);
  });
  commands.handle("image.paste", async () =>
    tabs.open(await keep(files, "Pasted", await imageOnClipboard())),
  );
  commands.handle("image.camera", async () => {
    const canvas = await photograph();
    if (canvas) await tabs.open(await keep(files, "Snapshot", await canvas.convertToBlob()));
  });
  commands.handle("image.sample", () => tabs.show({ name: "Raisins", raster: drawSample() }, true));

  engine.handle("show", (image: NamedRaster) => tabs.show(image));
  engine.handle("shown", (name?: string): NamedRaster | undefined => {
    const content = tabs.find(name)?.content;
    return content && { name: content.name, raster: content.raster };
  });
  engine.handle("capture", async (): Promise<NamedRaster | undefined> => {
    const canvas = await photograph();
    if (!canvas) return undefined;
    const { width, height } = canvas;
    const data = new Uint8Array(canvas.getContext("2d")!.getImageData(0, 0, width, height).data.buffer);
    return { name: "Snapshot", raster: keepChannels({ width, height, channels: 4, depth: 8, data }, 3) };
  });
}
