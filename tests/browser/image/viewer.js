/** Ways to use the image that is in front. Places are pixels of the image, counted from 1. */
export function driveViewer({ page }) {
  const panel = page.locator("image-panel:visible");
  const dialog = page.getByRole("dialog");
  const button = (name) => panel.getByRole("button", { name, exact: true });

  /** Where the middle of a pixel is on the screen. */
  async function at([x, y]) {
    const { left, top, zoom } = await panel.locator("image-stage").evaluate(async (stage) => {
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      const { left, top } = stage.shadowRoot.querySelector("svg").getBoundingClientRect();
      return { left, top, zoom: stage.zoom };
    });
    return [left + (x - 0.5) * zoom, top + (y - 0.5) * zoom];
  }

  async function drag(first, ...rest) {
    await page.mouse.move(...(await at(first)));
    await page.mouse.down();
    for (const place of rest) await page.mouse.move(...(await at(place)), { steps: 2 });
    await page.mouse.up();
  }

  return {
    panel,
    dialog,
    button,
    at,
    drag,
    /** Waits until the line under the image has some text. */
    reads: (text) => panel.locator("image-readout span").filter({ hasText: text }).first().waitFor(),
    /** Waits for an image's tab to be in front. */
    shows: (name) => page.getByRole("application", { name }).waitFor(),
    async draw(tool, ...places) {
      await button(tool).click();
      await drag(...places);
    },
    async choose(place, item) {
      await page.mouse.click(...(await at(place)), { button: "right" });
      await page.getByRole("menuitem", { name: item }).click();
    },
    /** Fills the open dialog's fields by their labels, and presses a button. */
    async answer(fields, name = "OK") {
      for (const [label, value] of Object.entries(fields))
        await dialog.getByLabel(label, { exact: true }).fill(String(value));
      await dialog.getByRole("button", { name, exact: true }).click();
      await dialog.waitFor({ state: "detached" });
    },
    /** Waits until a pixel is painted in a colour. */
    async paints(place, rgb) {
      const canvas = await panel.locator("canvas").elementHandle();
      const hasColour = ([target, [x, y], expected]) => {
        const { left, top } = target.getBoundingClientRect();
        return (
          String(target.getContext("2d").getImageData(x - left, y - top, 1, 1).data) === `${expected},255`
        );
      };
      await page.waitForFunction(hasColour, [canvas, await at(place), rgb]);
    },
  };
}
