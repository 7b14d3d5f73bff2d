import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assertMeasuresShapes, drawShapes } from "../../plugins/image/known-shapes.js";
import { assertHoldsPattern, FILES, READ_PLANES } from "../../plugins/image/patterns.js";
import { assertAccessible, openWorkbench } from "../../support/browser.js";
import { storeRaw } from "../../support/storage.js";
import { driveViewer } from "./viewer.js";

const fixture = (name) => readFileSync(join(FILES, name));
const DECODED = ["deep.png", "rgb-exif6.jpg", "few.bmp", "rgb-deflate.tif", "rgb-jpeg.tif"];

test("images are opened, drawn on and measured", async (t) => {
  const workbench = await openWorkbench(t, {
    plugins: ["image", "stats", "workbook"],
    files: Object.fromEntries([...DECODED, "pages.tif"].map((name) => [name, fixture(name)])),
    context: {
      permissions: ["camera", "clipboard-read", "clipboard-write"],
      viewport: { width: 1280, height: 1100 },
    },
  });
  const { page, show, command } = workbench;
  const viewer = driveViewer(workbench);
  const { panel, dialog, at, reads, shows } = viewer;
  const get = (name) => workbench.element.evaluate((element, key) => element.get(key), name);
  const cells = (...names) =>
    show(`local ws = std.activeworkbook():cur(); print(${names.map((name) => `ws${name}`)})`);
  const zoom = panel.getByRole("textbox", { name: "Zoom" });
  const fetched = [];
  workbench.context.on("request", (request) => fetched.push(request.url()));
  const hasFetched = (pattern) => fetched.some((url) => pattern.test(url));

  await t.test("nothing is fetched until an image is dropped, and then not OpenCV", async () => {
    await workbench.reload();
    await show("std.mean{1, 2}");
    assert.ok(hasFetched(/plugins\/std\//) && !hasFetched(/plugins\/image\//));
    await workbench.drop("shapes.png", drawShapes());
    await viewer.paints([60, 55], [255, 0, 0]);
    await reads("300 × 200, 3 channels, 8 bits");
    assert.ok(hasFetched(/plugins\/image\//) && !hasFetched(/opencv/));
  });

  await t.test("the pixel under the pointer is read under the chosen illuminant", async () => {
    await page.mouse.move(...(await at([60, 55])));
    for (const text of ["x 60 y 55", "sRGB 255, 0, 0", "Lab 53.24, 80.09, 67.20"]) await reads(text);
    await panel.getByLabel("Illuminant").selectOption("D50");
    // Red in the D50 Lab of CSS Color 4.
    await reads(/Lab 54\.29, 80\.8\d, 69\.89/);
    await panel.getByLabel("Illuminant").selectOption("D65");
  });

  await t.test("zoom is typed, turned by the wheel about the pointer, and fitted", async () => {
    const fitted = await zoom.inputValue();
    await zoom.fill("800");
    await zoom.press("Enter");
    const place = await at([160, 100]);
    assert.equal((await at([161, 100]))[0] - place[0], 8);
    await page.mouse.move(...place);
    await page.keyboard.down("Control");
    await page.mouse.wheel(0, -200);
    await page.keyboard.up("Control");
    await panel.locator("svg[width^='35']").waitFor();
    assert.equal(await zoom.inputValue(), "1193%");
    (await at([160, 100])).forEach((value, axis) => assert.ok(Math.abs(value - place[axis]) <= 1));
    await viewer.button("Fit").click();
    assert.equal(await zoom.inputValue(), fitted);
  });

  await t.test("a rectangle is drawn, moved, resized and reported on a sheet", async () => {
    await viewer.draw("Rectangle", [10.5, 100.5], [30.5, 110.5]);
    await reads("Rectangle 20 × 10: 200 pixels");
    await viewer.drag([20, 105], [150, 45]);
    await viewer.drag([160.5, 50.5], [170.5, 55.5]);
    await reads("Rectangle 30 × 15: 450 pixels");
    await viewer.choose([155, 48], "Color Statistics to Worksheet");
    await page.getByRole("tab", { name: /^\d\dh\d\dm\d\ds$/ }).waitFor();
    // Ten of its thirty columns are white, and the rest black.
    assert.equal(await cells("[1][2]", "[2][2]", "[3][2]", "[4][2]"), "/shapes.png\tRectangle\tD65\t450");
    assert.equal(await cells("[7][1]", "[7][2]", "[7][3]", "[7][4]"), "R\t0\t85\t255");
    await page.getByRole("tab", { name: "shapes.png" }).click();
  });

  await t.test("properties show at once and can be cancelled, and deleting can be undone", async () => {
    const line = panel.locator(".line");
    await viewer.choose([155, 48], "Properties");
    await dialog.getByLabel("Line colour").fill("#ff00ff");
    assert.equal(await line.getAttribute("stroke"), "#ff00ff");
    await assertAccessible(page);
    await viewer.answer({}, "Cancel");
    assert.equal(await line.getAttribute("stroke"), "#00e5ff");
    await viewer.choose([155, 48], "Properties");
    await viewer.answer({ "Line thickness": 5, Width: 40 });
    await reads("Rectangle 40 × 15");
    await viewer.choose([155, 48], "Delete Shape");
    await line.waitFor({ state: "detached" });
    await page.keyboard.press("Control+z");
    assert.equal(await line.getAttribute("stroke-width"), "5");
  });

  await t.test("polygons and freehand regions cover what was drawn", async () => {
    await viewer.button("Polygon").click();
    for (const corner of [
      [210.5, 130.5],
      [230.5, 130.5],
      [230.5, 150.5],
    ])
      await page.mouse.click(...(await at(corner)));
    await page.mouse.dblclick(...(await at([210.5, 150.5])));
    await reads("Polygon: 400 pixels");
    await viewer.choose([220, 140], "Color Values");
    await viewer.answer({ "Variable name": "square" });
    await viewer.draw("Freehand", [50.5, 45.5], [70.5, 45.5], [70.5, 55.5], [50.5, 55.5]);
    await viewer.choose([60, 50], "Color Values");
    await viewer.answer({ "Variable name": "patch" });
    assert.equal(
      await show(
        "print(square.shape, square.area, std.min(square.B), patch.shape, patch.area, std.min(patch.R))",
      ),
      "Polygon\t400\t255.0\tFreehand\t200\t255.0",
    );
  });

  await t.test("a ruler measures, and sets the scale for areas and particles", async () => {
    await viewer.draw("Ruler", [120, 100], [150, 140]);
    await panel.locator("text", { hasText: "50 px" }).waitFor();
    await viewer.choose([135, 120], "Set Scale");
    await viewer.answer({ "Real length": 10, Unit: "<b>" });
    await panel.locator("text", { hasText: "10 <b>" }).waitFor();
    await page.mouse.click(...(await at([220, 140])));
    await reads("Polygon: 400 pixels, 16 <b>²");
    await viewer.choose([290, 100], "Measure Particles");
    await viewer.answer({}, "Measure");
    assert.equal(await cells("[4][2]", "[6][2]", "[8][2]"), "4\tArea (<b>²)\t120");
  });

  await t.test("particle analysis measures known shapes", async () => {
    await show(`found = Image.open("shapes.png"):particles()`);
    assertMeasuresShapes(await get("found"));
    assert.ok(hasFetched(/opencv/));
  });

  await t.test(
    "two regions are exported and their L compared, as in the manual's demonstration",
    async () => {
      await command("Show a sample image");
      await shows("Raisins");
      for (const [name, tool, x] of [
        ["rsn1", "Rectangle", 100.5],
        ["rsn2", "Ellipse", 395.5],
      ]) {
        await viewer.draw(tool, [x, 90.5], [x + 40, 120.5]);
        await viewer.choose([x + 20, 105], "Color Values to Workspace");
        await viewer.answer({ "Variable name": name });
        await panel.locator("text", { hasText: name }).waitFor();
      }
      await show("pval, tbl = std.test_t{x = rsn1.L, y = rsn2.L}");
      assert.equal(
        await show("print(type(rsn1), rsn1.area, rsn2.shape, type(rsn2.L))"),
        "table\t1200\tEllipse\tVector",
      );
      assert.equal(await show("print(pval < 1e-38, tbl.tcritical < -100)"), "true\ttrue");
      const scripted = "Image.sample():colors{x = 101, y = 91, width = 40, height = 30}";
      assert.equal(await show(`print(std.max(std.abs(rsn1.L - ${scripted}.L)) == 0)`), "true");
    },
  );

  await t.test("shapes are made and changed from the keyboard", async () => {
    for (const key of ["1", "r", "Enter", "Alt+ArrowRight", "Alt+Shift+ArrowUp"])
      await page.keyboard.press(key);
    await reads("Rectangle 81 × 70");
    await page.keyboard.press("Shift+Tab");
    await reads("Ellipse 40 × 30");
    await page.keyboard.press("Delete");
    assert.equal(await panel.locator(".line").count(), 2);
  });

  await t.test("files decode as in Node, and a multi-page file turns its pages", async () => {
    await show(READ_PLANES);
    for (const name of DECODED) {
      await show(`planes = planesOf(Image.open("${name}"))`);
      assertHoldsPattern(await get("planes"), name);
    }
    await command("Open image");
    await dialog.getByRole("treeitem", { name: "pages.tif" }).dblclick();
    await reads("19 × 11, 3 channels, 8 bits");
    await panel.getByRole("spinbutton", { name: "Page" }).fill("3");
    await page.keyboard.press("Enter");
    await reads("19 × 11, 3 channels, 16 bits");
    await page.mouse.move(...(await at([2, 1])));
    await reads("sRGB 3001, 1, 64534");
  });

  await t.test("a tab follows its file, and a script's image replaces its namesake", async () => {
    await page.getByRole("treeitem", { name: "deep.png" }).dblclick();
    await shows("deep.png");
    await show(`Image.frommatrix({{7, 7}, {7, 7}}):save("deep.png")`);
    await viewer.paints([1, 1], [7, 7, 7]);
    await show(`os.rename("deep.png", "flat.png")`);
    await shows("flat.png");
    await show(`for grey = 1, 3 do Image.frommatrix({{grey}}):show("Step") end`);
    await shows("Step");
    await viewer.paints([1, 1], [3, 3, 3]);
    assert.equal(await page.getByRole("tab", { name: "Step" }).count(), 1);
    assert.equal(await show("print(Image.shown():pixel(1, 1))"), "3\t3\t3");
  });

  await t.test("an image is pasted by key and by command", async () => {
    await page.evaluate(
      (bytes) => {
        const png = new Blob([Uint8Array.from(bytes)], { type: "image/png" });
        return navigator.clipboard.write([new ClipboardItem({ "image/png": png })]);
      },
      [...fixture("rgb.png")],
    );
    await workbench.prompt.press("Control+v");
    await shows("image.png");
    await viewer.paints([2, 1], [13, 0, 248]);
    await command("Paste image");
    await shows(/^Pasted .*\.png$/);
  });

  await t.test("the camera gives a file or an Image, and is then switched off", async () => {
    // The fake device's largest picture takes seconds to draw without a GPU.
    await page.evaluate(() => {
      const start = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
      navigator.mediaDevices.getUserMedia = ({ video }) =>
        start({ video: { ...video, width: 640, height: 480 } });
    });
    await command("Take a picture");
    await dialog.getByRole("button", { name: "Take picture" }).click({ trial: true });
    const stream = await dialog.locator("video").evaluateHandle((video) => video.srcObject);
    await viewer.answer({}, "Take picture");
    await shows(/^Snapshot .*\.png$/);
    assert.equal(await stream.evaluate(({ active }) => active), false);
    // The fake device's picture is green.
    const capturing = show("local seen = Image.capture():stats{width = 400}; print(seen.a.mean < -30)");
    await viewer.answer({}, "Take picture");
    assert.equal(await capturing, "true");
  });

  await t.test("a damaged file is refused, and shapes outlast the page", async () => {
    await workbench.reload();
    await workbench.drop("cut.png", fixture("rgb.png").subarray(0, 60));
    await page.getByText("/cut.png: the PNG file is damaged or incomplete").waitFor();
    await page.getByRole("treeitem", { name: "shapes.png" }).dblclick();
    await panel.locator("text", { hasText: "10 <b>" }).waitFor();
    assert.equal(await panel.locator(".line").count(), 4);
  });
});

test("under a strict policy and without the workbook, only what needs them is refused", async (t) => {
  const policy = /```csp\n(.*)/.exec(
    readFileSync(new URL("../../../docs/embedding.md", import.meta.url), "utf8"),
  )[1];
  const workbench = await openWorkbench(t, {
    plugins: ["image"],
    headers: { "content-security-policy": policy },
  });
  const { page, run, show } = workbench;
  const viewer = driveViewer(workbench);

  await t.test("OpenCV says what it needs, and the codecs work", async () => {
    assert.match((await run("Image.sample():blur()")).error, /OpenCV needs 'unsafe-eval'/);
    assert.match((await run("Image.sample():stats{sheet = true}")).error, /needs the workbook plugin/);
    const roundTrip = `Image.frommatrix({{90}}):rotate(90):save(name); print(Image.open(name):stats().R.mean)`;
    assert.equal(
      await show(`for name in ("a.png a.jpg a.bmp a.tif"):gmatch("%S+") do ${roundTrip} end`),
      Array(4).fill("90.0").join("\n"),
    );
  });

  await t.test("the shapes that format 1 stored come back", async () => {
    await storeRaw(
      page,
      "retort:old",
      JSON.parse(readFileSync(new URL("fixtures/storage-1.json", import.meta.url), "utf8")),
    );
    await workbench.element.evaluate((element) => element.setAttribute("storage-key", "old"));
    await workbench.ready();
    await workbench.drop("shapes.png", drawShapes());
    await viewer.paints([220, 140], [0, 0, 255]);
    await viewer.panel.locator("text", { hasText: "25 µm" }).waitFor();
    await page.mouse.click(...(await viewer.at([200, 45])));
    await viewer.reads("Rectangle 100 × 30: 3000 pixels, 750 µm²");
    assert.equal(await viewer.panel.getByLabel("Illuminant").inputValue(), "D50");
  });

  await t.test("a camera that is not allowed says so", async () => {
    await workbench.command("Take a picture");
    await viewer.dialog.getByText("The camera is not allowed").waitFor();
    await viewer.answer({}, "Cancel");
  });
});
