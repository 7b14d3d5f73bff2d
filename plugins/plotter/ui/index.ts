import type { UiContext } from "retort-workbench/ui";
import { Workbooks } from "../../workbook/ui/public.ts";
import { loadFonts } from "../src/export/fonts.ts";
import { ChartPanels } from "./panels.ts";
import { Charts } from "./public.ts";
import { chartOfSelection, SERIES_TYPES, type SeriesType } from "./selection.ts";
import { Session } from "./session.ts";

export async function activate(context: UiContext): Promise<void> {
  const { commands, services } = context;
  // Without the font, text is a little wider or narrower than was planned, which is no reason to show nothing.
  const fonts = loadFonts(document.fonts, context.read).catch(() => undefined);
  const [workbooks] = await Promise.all([services.find(Workbooks), fonts]);
  const session = new Session(context, workbooks);
  const panels = new ChartPanels(session);

  for (const type of Object.keys(SERIES_TYPES) as SeriesType[]) {
    commands.handle(`plotter.${type}`, async () => {
      if (!workbooks)
        throw new Error(
          "Charts are made from the cells of a workbook, which this distribution lacks. Use std.plot instead.",
        );
      panels.show(await session.plot(chartOfSelection(workbooks, type))).editor.seriesType = type;
    });
  }
  commands.handle("plotter.reopen", () => session.reopen());
  // Activating is all that it takes: the engine then opens the charts of every workbook.
  commands.handle("plotter.restore", () => undefined);

  services.provide(Charts, () => ({
    ids: () => session.store.all().map(({ id }) => id),
    show: (id) => void panels.show(id),
    async svg(id, { width, height } = { width: 640, height: 480 }) {
      const chart = session.store.get(id);
      if (!chart) throw new Error(`There is no chart ${id}.`);
      const { imageOf } = await import("./images.ts");
      return (await imageOf(chart, { format: "svg", width, height, dpi: 96 })).text();
    },
  }));
}
