import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertAccessible, openWorkbench } from "../support/browser.js";

const FALL = `
  world = physics3d.world()
  world:body(STATIC, 0, -0.1, 0):box(2, 0.1, 2)
  world:body(DYNAMIC, 0, 2, 0):sphere(0.3)
  world:draw()
  for _ = 1, 30 do world:step() world:draw() end`;

test("the Scene panel", async (t) => {
  const { page, element, context, url, show, reload } = await openWorkbench(t, { plugins: ["physics3d"] });
  const canvas = element.getByRole("img", { name: /wireframes/ });
  const slider = element.getByRole("slider", { name: "Frame" });
  const reaches = (time) => element.getByRole("timer").filter({ hasText: time }).waitFor();
  const pixels = () => canvas.evaluate((node) => node.toDataURL());

  await t.test("nothing is fetched before first use, and Rapier only for a world", async () => {
    const fetched = [];
    context.on("request", (request) =>
      fetched.push(...(/physics3d\/\w+\/(.*)/.exec(request.url())?.slice(1) ?? [])),
    );
    await reload();
    await show("1 + 1");
    assert.deepEqual(fetched, []);
    const { small } = await (await page.request.get(`${url}distribution.json`)).json();
    assert.ok(small.includes("std") && !small.includes("physics3d"), "an idle page fetches the small ones");
    assert.equal(await show("vec3(1, 2, 3) * 2"), "vec3(2, 4, 6)");
    assert.ok(
      fetched.includes("declarations.json") && !fetched.some((path) => /rapier|^ui/.test(path)),
      fetched.join(),
    );
  });

  await t.test("draws open the panel and play to the last frame", async () => {
    await show(FALL);
    await reaches("0.500 s");
    assert.equal(await slider.getAttribute("max"), "30");
    await assertAccessible(page);
  });

  await t.test("the slider goes back, and Play carries on", async () => {
    const last = await pixels();
    await slider.press("Home");
    await reaches("0.000 s");
    assert.notEqual(await pixels(), last);
    await element.getByRole("button", { name: "Play", exact: true }).click();
    await reaches("0.500 s");
    assert.equal(await pixels(), last);
  });

  await t.test("the pointer and the keys turn, move and zoom the view, until it is reset", async () => {
    const seen = [await pixels()];
    const { x, y, width, height } = await canvas.boundingBox();
    async function drag(button) {
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.mouse.down({ button });
      await page.mouse.move(x + width / 2 + 40, y + height / 2 + 20);
      await page.mouse.up({ button });
    }
    const keys = ["ArrowLeft", "Shift+ArrowUp", "+"].map((key) => () => page.keyboard.press(key));
    for (const act of [() => drag("left"), () => drag("right"), () => page.mouse.wheel(0, 200), ...keys]) {
      await act();
      const changed = ([node, before]) => !before.includes(node.toDataURL());
      await page.waitForFunction(changed, [await canvas.elementHandle(), seen]);
      seen.push(await pixels());
    }
    await element.getByRole("button", { name: "Reset the view" }).click();
    assert.equal(await pixels(), seen[0]);
  });

  await t.test("the picture downloads as SVG", async () => {
    const downloading = page.waitForEvent("download");
    await element.getByRole("button", { name: "Download as SVG" }).click();
    const svg = readFileSync(await (await downloading).path(), "utf8");
    assert.match(svg, /at 0\.500 s[^]*class="static"[^]*class="dynamic"/);
  });

  await t.test("a later run adds to the world's frames, and another world replaces them", async () => {
    await show("world:step(100) world:draw()");
    await reaches("100.500 s");
    assert.equal(await slider.getAttribute("max"), "31");
    await show("physics3d.world():draw()");
    await reaches(/^0\.000 s/);
    assert.ok(await slider.isDisabled());
  });
});
