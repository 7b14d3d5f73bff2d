import assert from "node:assert/strict";
import { after, test } from "node:test";
import { createEngine } from "../../support/engine.js";
import { correctDigits, exactAnova, exactRegression, exactSummary } from "./support/exact.js";
import * as fits from "./support/fits.js";
import { NIST_FOLDER, nistSets } from "./support/nist.js";

const engine = await createEngine();
after(() => engine.dispose());

let seed = 1;
const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647 - 0.5;
const series = (length, term) => Array.from({ length }, (_, i) => term(i));

function assertDigits(actual, expected, label) {
  for (const key of Object.keys(expected)) {
    const digits = correctDigits([actual[key]].flat(), [expected[key]].flat());
    assert.ok(digits >= 12, `${label}: ${key} has ${digits} digits`);
  }
}

/** Rounding the decimal data to doubles costs the other digits. */
const CERTIFIED_DIGITS = { NumAcc3: 9, SmLs04: 9, SmLs05: 9, SmLs07: 4 };

for (const { kind, name, digits } of nistSets(NIST_FOLDER)) {
  test(`NIST ${name}`, async () => {
    const found = await digits(engine);
    // The residuals of Lanczos1 are the size of the rounding in its model.
    const wanted =
      kind === "nonlinear"
        ? { first: 6, second: 6, errors: name === "Lanczos1" ? 2 : 6 }
        : { exact: 12, certified: CERTIFIED_DIGITS[name] ?? 12 };
    for (const key of Object.keys(wanted))
      assert.ok(found[key] >= wanted[key], `${key}: ${found[key]} digits`);
  });
}

test("summaries and anova have 12 digits at any offset", async () => {
  for (const offset of [0, 1e5, 1e10, 1e15]) {
    const groups = [3, 50, 121].map((size) => series(size, () => offset + random()));
    assertDigits(await fits.summary(engine, groups[2]), exactSummary(groups[2]), offset);
    assertDigits(await fits.anova(engine, groups), exactAnova(groups), offset);
  }
});

test("regression has 12 digits whatever the collinearity, the residuals and the size", async () => {
  for (const rows of [9, 120, 121, 6001]) {
    for (const [independence, noise, offset] of [
      [1, 1, 0],
      [1, 1e-15, 0],
      [0.12, 1e6, 1e9],
      [0.01, 1, 1e3],
      [1e-7, 1e-9, 5],
      [1e-13, 1e3, 0],
    ]) {
      const shared = series(rows, random);
      const columns = series(6, (j) =>
        shared.map((value) => (offset + value + independence * random()) * 100 ** j),
      );
      const y = series(rows, (i) => columns[0][i] - 1e-4 * columns[3][i] + noise * random());
      for (const intercept of rows > 1000 && offset > 0 ? [true] : [true, false]) {
        const problem = { y, columns, intercept };
        const label = `${rows} rows, independence ${independence}, intercept ${intercept}`;
        assertDigits(await fits.regression(engine, problem), exactRegression(problem), label);
      }
    }
  }
});

test("polynomials have 12 digits at high degrees and far from the origin", async () => {
  const designs = [
    { degree: 14, x: (i) => i },
    { degree: 8, x: () => 1e10 + 30 * random() },
    { degree: 6, x: (i) => 1.5 ** i },
    { degree: 5, x: () => 1e-9 * random() },
    { degree: 10, x: () => -6 + 5 * random(), alsoByLm: true },
    { degree: 4, x: (i) => 2000 + i, alsoByLm: true },
  ];
  for (const { degree, x, alsoByLm } of designs) {
    for (const intercept of [true, false]) {
      const problem = {
        y: series(31, (i) => Math.sin(i) + random()),
        columns: [series(31, x)],
        degree,
        intercept,
      };
      const exact = exactRegression(problem);
      const coefficients = await fits.polyfit(engine, problem);
      assertDigits({ coefficients }, { coefficients: exact.coefficients }, `degree ${degree}`);
      if (alsoByLm) assertDigits(await fits.regression(engine, problem), exact, `lm of degree ${degree}`);
    }
  }
});

test("coefficients that only the rounding of the data makes have 12 digits too", async () => {
  const x = series(27, (i) => 1.7 ** i);
  const steep = { y: x.map((value) => 0.1 * value ** 7 + value), columns: [x], degree: 7 };
  const { coefficients } = exactRegression(steep);
  assertDigits({ coefficients: await fits.polyfit(engine, steep) }, { coefficients }, "polyfit");
  assertDigits(await fits.regression(engine, steep), { coefficients }, "lm with a degree");

  const shared = series(20, random);
  const columns = series(4, () => shared.map((value) => value + 1e-14 * random()));
  const collinear = { y: series(20, (i) => 0.3 * columns[0][i] + columns[3][i]), columns };
  assertDigits(await fits.regression(engine, collinear), exactRegression(collinear), "lm");
});
