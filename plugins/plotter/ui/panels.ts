// One panel for each chart.
import { ChartSpline } from "lucide";
import type { PanelHandle } from "retort-workbench/ui";
import type { Chart } from "../src/model/schema.ts";
import type { Change } from "../src/model/store.ts";
import { ChartPanel } from "./chart-panel.ts";
import type { Session } from "./session.ts";

function tabOf({ id, title }: Chart): { title: string; tooltip: string } {
  return { title: `Chart ${id}`, tooltip: title?.text ?? `Chart ${id}` };
}

export class ChartPanels {
  private readonly open = new Map<number, { handle: PanelHandle; element: ChartPanel }>();

  constructor(private readonly session: Session) {
    session.context.scope.add(session.store.changes$.subscribe(({ change }) => this.onChange(change)));
  }

  show(id: number): ChartPanel {
    const panel = this.open.get(id);
    if (!panel) throw new Error(`There is no chart ${id}.`);
    panel.handle.show();
    return panel.element;
  }

  private onChange(change: Change): void {
    const { id } = change;
    const chart = this.session.store.get(id);
    const panel = this.open.get(id);
    if (!chart) {
      this.open.delete(id);
      panel?.element.editor.closeDialog();
      panel?.handle.dispose();
    } else if (!panel) {
      this.create(chart);
    } else if (change.type === "add") {
      panel.handle.show({ focus: false });
    } else if (
      change.type === "patch" &&
      Object.keys(change.patch).some((path) => path.startsWith("title"))
    ) {
      panel.handle.update(tabOf(chart));
    }
  }

  private create(chart: Chart): void {
    const { id } = chart;
    const element = new ChartPanel(this.session, id);
    const handle = this.session.context.panels.create({
      id: `plotter.chart:${id}`,
      title: tabOf(chart).title,
      icon: ChartSpline,
      area: "right",
      element,
      focus: false,
      // Only the user's own closing deletes the chart, and never the end of the page.
      canClose: () => {
        this.session.close(id);
        return false;
      },
    });
    handle.update(tabOf(chart));
    this.open.set(id, { handle, element });
  }
}
