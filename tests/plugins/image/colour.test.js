import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { createEngine, errorOf, show } from "../../support/engine.js";

const engine = await createEngine({ plugins: ["image"] });
after(() => engine.dispose());

function rowsOf(name) {
  const text = readFileSync(new URL(`fixtures/${name}.csv`, import.meta.url), "utf8");
  const [keys, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(keys.map((key, i) => [key, row[i]])));
}

async function assertGives(expression, expected, tolerance) {
  await show(engine, `values = {${expression}}`);
  const values = engine.get("values");
  assert.equal(values.length, expected.length);
  values.forEach((value, i) =>
    assert.ok(Math.abs(value - expected[i]) <= tolerance, `${expression} gives ${values}, not ${expected}`),
  );
}

/** The same colour through the kernel that measures pixels. */
function measured({ R, G, B }, options = "") {
  const stats = `Image.frommatrix({{${R}}}, {{${G}}}, {{${B}}}):stats{x = 1, ${options}}`;
  return `(function(s) return s.L.mean, s.a.mean, s.b.mean end)(${stats})`;
}

test("sRGB, XYZ and Lab match culori to the digits given", async () => {
  const rows = rowsOf("srgb-xyz-lab-d65");
  assert.equal(rows.length, 24);
  for (const row of rows) {
    const [rgb, xyz, lab] = ["RGB", "XYZ", "Lab"].map((keys) => [...keys].map((key) => row[key]));
    await assertGives(`Image.rgb2xyz(${rgb})`, xyz, 5.1e-9);
    await assertGives(`Image.rgb2lab(${rgb})`, lab, 5.1e-6);
    await assertGives(measured(row), lab, 5.1e-6);
    await assertGives(`Image.xyz2lab(Image.rgb2xyz(${rgb}))`, lab, 5.1e-6);
    await assertGives(`Image.lab2xyz(${lab})`, xyz, 2e-7);
    await assertGives(`Image.xyz2rgb(${xyz})`, rgb, 1e-4);
    await assertGives(`Image.lab2rgb(Image.rgb2lab(${rgb}))`, rgb, 1e-9);
  }
});

test("each illuminant has its tabulated white, under which greys stay neutral", async () => {
  for (const { illuminant, X, Y, Z } of rowsOf("white-points-2deg")) {
    // D65 is the white of sRGB, which is given to four digits of x and y.
    const tolerance = illuminant === "D65" ? 2.3e-4 : 1e-15;
    await assertGives(`Image.whitepoint("${illuminant}")`, [X, Y, Z], tolerance);
    await assertGives(`Image.rgb2xyz(255, 255, 255, "${illuminant}")`, [X, Y, Z], tolerance + 1e-14);
    await assertGives(`select(2, Image.rgb2lab(90, 90, 90, "${illuminant}"))`, [0, 0], 0);
  }
});

test("Lab under every illuminant matches mpmath, with and without adaptation", async () => {
  for (const row of rowsOf("adapted-lab")) {
    const { illuminant, adaptation, R, G, B, L, a, b } = row;
    const light = `"${illuminant}", "${adaptation}"`;
    await assertGives(`Image.rgb2lab(${[R, G, B]}, ${light})`, [L, a, b], 1e-11);
    await assertGives(`Image.lab2rgb(${[L, a, b]}, ${light})`, [R, G, B], 1e-9);
    await assertGives(
      measured(row, `illuminant = "${illuminant}", adaptation = "${adaptation}"`),
      [L, a, b],
      1e-11,
    );
  }
});

test("CIEDE2000 matches Sharma's 34 pairs in both orders, and ΔE76 is the distance", async () => {
  const rows = rowsOf("ciede2000-sharma");
  assert.equal(rows.length, 34);
  for (const { L1, a1, b1, L2, a2, b2, dE00 } of rows) {
    const [first, second] = [`{${[L1, a1, b1]}}`, `{L = ${L2}, a = ${a2}, b = ${b2}}`];
    await assertGives(
      `Image.deltaE2000(${first}, ${second}), Image.deltaE2000(${second}, ${first})`,
      [dE00, dE00],
      5e-5,
    );
    await assertGives(`Image.deltaE76(${first}, ${second})`, [Math.hypot(L1 - L2, a1 - a2, b1 - b2)], 1e-12);
  }
});

test("Vectors convert element by element, and must be of one length", async () => {
  await assertGives(`Image.rgb2lab(Vector.new{0, 255}, 0, Vector.new{0, 0})[2]`, [53.23712], 5.1e-6);
  await assertGives(`Image.deltaE76({Vector.new{50, 62}, 3, 4}, {50, 0, 0})[2]`, [13], 0);
  assert.match(
    await errorOf(engine, "Image.rgb2lab(Vector.new{1, 2}, Vector.new{1}, 0)"),
    /differ in length/,
  );
  assert.match(await errorOf(engine, "Image.deltaE76({1, 2}, {1, 2, 3})"), /a colour is/);
});
