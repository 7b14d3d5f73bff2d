// The statistics apps without a display: the options and the faults that the browser's test leaves out.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { createEngine, errorOf, show } from "../../support/engine.js";
import { assertAgreesWithR, currentSheet, numbersOf, WRITE_SHEETS } from "./support/apps.js";

const engine = await createEngine({ distribution: "statistics" });
after(() => engine.dispose());
await show(engine, WRITE_SHEETS);

async function reportOf(call) {
  await show(engine, `std.app.${call}`);
  return currentSheet((code) => show(engine, code));
}

const ENZYME = 'x = "Enzyme!A:A", y = "Enzyme!B:B"';
const CURVES = ["exponential", "asymptotic", "power", "logistic", "gaussian", "logarithmic"];

const CALLS = [
  ["describeAll", 'describe{data = "Reading!A:B", separately = false}'],
  ["ttest1Greater", 'ttest1{x = "Single!A:A", mu = 4, alternative = "greater", confidence = 90}'],
  [
    "ttest2Stacked",
    'ttest2{stacked = true, factor = "Teeth!A:A", response = "Teeth!C:C", mu = 1, alternative = "less"}',
  ],
  ["ttestpairedShifted", 'ttestpaired{x = "Scores!A:A", y = "Scores!B:B", mu = -1}'],
  [
    "ftestRatio",
    'ftest{x = "Reading!A:A", y = "Reading!B:B", ratio = 2, alternative = "less", confidence = 99}',
  ],
  [
    "anovaStacked",
    'anova{stacked = true, factor = "Plants!B:B", response = "Plants!A:A", tukey = true, confidence = 90}',
  ],
  ["signtestPaired", 'signtest{paired = true, x = "Scores!A:A", y = "Scores!B:B", alternative = "less"}'],
  [
    "regressionOrigin",
    'regression{factors = "Enzyme!A:A", response = "Enzyme!B:B", intercept = false, confidence = 90}',
  ],
  ["polynomial", `curvefit{${ENZYME}, degree = 3}`],
  [
    "michaelis",
    `curvefit{${ENZYME}, model = "formula", formula = "y = top * x / (K + x)", start = "top = 1e2"}`,
  ],
  ["michaelis", `curvefit{${ENZYME}, model = "formula", formula = "V*x/(K+x)"}`],
  ["asymptotic", `curvefit{${ENZYME}, model = "formula", formula = "a * exp(b * x) + c"}`],
  ...CURVES.map((model) => [model, `curvefit{${ENZYME}, model = "${model}"}`]),
];

for (const [name, call] of CALLS)
  test(`${call} agrees with R`, async () => assertAgreesWithR(await reportOf(call), name));

test("the standard curves reach NIST's certified fits with no starting values", async () => {
  for (const [file, model, certified] of [
    ["Rat42", "logistic", 8.0565229338],
    ["Eckerle4", "gaussian", 1.4635887487e-3],
  ]) {
    const text = readFileSync(new URL(`fixtures/nist/nonlinear/${file}.dat`, import.meta.url), "utf8");
    const numbers = text
      .split(/Data: +y +x/)[1]
      .trim()
      .split(/\s+/);
    const [y, x] = [0, 1].map((column) => numbers.filter((_, i) => i % 2 === column));
    const [, , squares] = numbersOf(
      await reportOf(`curvefit{x = {${x}}, y = {${y}}, model = "${model}"}`),
      "Fit",
    );
    assert.ok(Math.abs(squares / certified - 1) < 1e-9, `${file}: ${squares}`);
  }
});

test("the standard curves give back their parameters at any scale of x and y", async () => {
  const curves = {
    exponential: [[3, -0.4], "3 * math.exp(-0.4 * t)"],
    asymptotic: [[-3, -0.4], "-3 * math.exp(-0.4 * t) + 5"],
    michaelis: [[3], "3 * t / (2 + t)"],
    logistic: [[3, -1.5], "3 / (1 + math.exp(1.5 * (t - 4)))"],
    gaussian: [[-3], "-3 * math.exp(-((t - 6) / 0.8) ^ 2 / 2)"],
  };
  for (const [model, [[a, rate], formula]] of Object.entries(curves)) {
    for (const [xUnit, yUnit] of [
      [1e-6, 1e8],
      [1e5, 1e-7],
    ]) {
      await show(
        engine,
        `x, y = {}, {} for t = 0, 10 do x[t + 1], y[t + 1] = t * ${xUnit}, (${formula}) * ${yUnit} end`,
      );
      const rows = await reportOf(`curvefit{x = x, y = y, model = "${model}", plot = false}`);
      const estimate = (name) => rows.find(([first]) => first === name)[1];
      assert.ok(Math.abs(estimate("a") / yUnit / a - 1) < 1e-8, `${model}: a = ${estimate("a")}`);
      if (rate)
        assert.ok(Math.abs((estimate("b") * xUnit) / rate - 1) < 1e-8, `${model}: b = ${estimate("b")}`);
    }
  }
});

test("a measure that a sample is too small or too even for is left empty", async () => {
  const rows = await reportOf(
    'describe{data = {{7}, {2, 2, 2, 2}, {1, 1, 3, 3}}, measures = {"mode", "stdev", "skewness"}}',
  );
  assert.deepEqual(rows.slice(-3), [
    ["Mode", "none", 2, "1; 3"],
    ["SD", 0, Math.sqrt(4 / 3)],
    ["Skewness", 0],
  ]);
});

test("two-way ANOVA without replication says that it cannot test the interaction", async () => {
  const rows = await reportOf(
    "anova2{factor1 = {1, 1, 2, 2}, factor2 = {1, 2, 1, 2}, response = {1, 3, 4, 8}}",
  );
  assert.deepEqual(numbersOf(rows, "Analysis").slice(-5), [1, 1, 1, 3, 26]);
  assert.match(rows.at(-1)[0], /too few to test the interaction/);
});

test("a search that ends at a useless curve says so", async () => {
  const rows = await reportOf(
    `curvefit{${ENZYME}, model = "formula", formula = "V*x/(K+x)", start = "V = 70, K = -0.04"}`,
  );
  assert.match(rows.flat().join(), /fits worse than a constant/);
});

test("a small expected count is warned of in the report", async () => {
  assert.match((await reportOf("chisqfit{counts = {1, 4}}")).flat().join(), /expected count is only 2.5/);
});

test("the verdict follows the confidence level", async () => {
  const verdict = async (level) =>
    (await reportOf(`anova{groups = "Smokers!A:D", confidence = ${level}}`))[3][0];
  assert.equal(await verdict(99), "At the 1% level there is evidence that the means differ.");
  assert.equal(await verdict(99.9), "At the 0.1% level there is not enough evidence that the means differ.");
});

test("data that an analysis cannot take are refused at their field", async () => {
  const formula = (text, start = "") =>
    `curvefit{${ENZYME}, model = "formula", formula = "${text}", start = "${start}"}`;
  for (const [call, expected] of [
    ['anova{groups = "Smokers!A:A"}', /groups: at least 2 groups are needed, but there is only Nonsmokers/],
    ["anova{groups = {{1, 1}, {2, 2}}}", /groups: the values within each sample are all equal/],
    [
      "kruskal{stacked = true, factor = std.sequence(1, 1001), response = std.rand(1001)}",
      /factor: at most 1000 groups/,
    ],
    ["anova{groups = {{1}, {2}}}", /groups: a group needs at least 2 values/],
    ['ttest2{stacked = true, factor = "Plants!B:B", response = "Plants!A:A"}', /factor: exactly 2 .* got 3/],
    ["ttest2{x = {1}, y = {1, 2}}", /x: First sample needs at least 2 values/],
    ["ttestpaired{x = {1, 2}, y = {2, 3}}", /y: the values in First sample − Second sample are all equal/],
    ["signtest{x = {2, 2}, median = 2}", /x: every value of Sample equals the assumed median/],
    ["chisqfit{counts = {1.5, 2}}", /counts: counts are whole numbers/],
    ["chisqtable{counts = {{1, 2}, {0, 0}}}", /counts: Row 2 has only zeros/],
    [
      "regression{factors = {1, 2}, response = {1, 3}}",
      /response: 2 coefficients need at least 3 complete rows/,
    ],
    [
      'regression{factors = "Stack!A:B; Stack!A:A", response = "Stack!D:D"}',
      /column 3 of the factors is a linear combination/,
    ],
    ['curvefit{x = {0, 1, 2}, y = {1, 2, 4}, model = "logarithmic"}', /x: a logarithm needs/],
    [formula("a * (x"), /formula: this is not a formula/],
    [formula("a(x + 1)"), /formula: there is no function named a/],
    [formula("a * t"), /formula: it must use x/],
    [formula("2 * x"), /formula: it needs from 1 to 50 parameters/],
    [formula("a * x", "b = 2"), /start: the formula has no parameter named b/],
    [formula("a * x", "a = 0,5"), /start: write it as in/],
    [formula("log(x - a)", "a = 1"), /start: with these values the formula gives no number at x = 0.02/],
    [formula("a * b * x"), /start: no fit was found/],
  ])
    assert.match(await errorOf(engine, `std.app.${call}`), expected);
});
