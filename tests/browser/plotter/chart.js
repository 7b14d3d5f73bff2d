// Ways to use the chart that is in front, as a person does.

export function driveChart({ page, show }) {
  const panel = page.locator("plotter-panel:visible");
  const view = panel.locator("plotter-view");
  const dialog = page.getByRole("dialog");

  /** Evaluates a function of the view's layout, once all that is pending has been drawn. */
  async function layout(read, argument) {
    await view.locator("canvas").waitFor();
    const current = await view.evaluateHandle(
      (element) => new Promise((resolve) => requestAnimationFrame(() => resolve(element.layout))),
    );
    return current.evaluate(read, argument);
  }

  async function onPage([x, y]) {
    const box = await view.boundingBox();
    return [box.x + x, box.y + y];
  }

  async function choose(...labels) {
    for (const name of labels)
      await page.locator("[role^=menuitem]").filter({ hasText: name }).last().click();
  }

  const inChart = (x, y) =>
    layout(({ axes }, at) => [axes.x.scale.pixelOf(at[0]), axes.y.scale.pixelOf(at[1])], [x, y]);

  return {
    panel,
    view,
    dialog,
    layout,
    onPage,
    field: (label) => dialog.getByLabel(label, { exact: true }),
    close: () => dialog.getByRole("button", { name: "Close", exact: true }).click(),
    /** Where a point in the data's units is on the page. */
    at: async (x, y) => onPage(await inChart(x, y)),
    limits: (name) => layout(({ axes }, axis) => [axes[axis].scale.min, axes[axis].scale.max], name),
    description: () => view.getByRole("img").getAttribute("aria-label"),
    /** What the canvas shows at a point in the data's units. */
    async colorAt(x, y) {
      const read = (canvas, at) => [
        ...canvas
          .getContext("2d")
          .getImageData(...at, 1, 1)
          .data.subarray(0, 3),
      ];
      return view.locator("canvas").evaluate(read, await inChart(x, y));
    },
    /** The chart as the engine holds it. */
    svg: (id) =>
      show(`std.savefig(${id}, "seen.svg") local f <close> = io.open("seen.svg") print(f:read("a"))`),
    async rightClick(point, ...labels) {
      await page.mouse.click(...point, { button: "right" });
      await choose(...labels);
    },
    async menu(name, ...labels) {
      await panel.getByRole("button", { name, exact: true }).click();
      await choose(...labels);
    },
    async drag(from, to) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 2 });
      await page.mouse.up();
    },
  };
}
