// Each statistics app, run by clicks and then again from its line without a display.
import assert from "node:assert/strict";
import {
  assertAgreesWithR,
  currentSheet,
  numbersOf,
  WRITE_SHEETS,
} from "../../plugins/stats/support/apps.js";
import { createEngine, show } from "../../support/engine.js";

/** `manual` holds the figures that the manual prints, as corrected, in the order of each table. */
const CASES = [
  {
    name: "describe",
    open: ["Describe"],
    select: "Small!A1:B5",
    fill: { All: false, Count: true, Mean: true, Variance: true, Sum: true },
    manual: { Measure: "4 3 2.500 20.0 1.667 100.0 10.0 60.0" },
    chart: "Descriptive statistics",
  },
  { name: "normality", open: ["Normality"], select: "Medical!A:A", chart: "Normal Q-Q plot: Skull" },
  {
    name: "ttest1",
    open: ["1-sample t"],
    select: "Single!A1:A7",
    fill: { "Assumed mean": 5 },
    manual: { Test: "0.349727 0.740792", Estimate: "5.16667 3.94163 6.39171" },
    chart: "1-sample t test",
  },
  {
    name: "ttest2",
    open: ["2-sample t"],
    select: "Reading!A:B",
    fill: { "Assume equal variances": true },
    manual: {
      Test: "2.27 0.0286",
      Estimate: "1.09 18.82 14.5512",
      Samples: "21 51.476 11.0074 23 41.522 17.1487",
    },
    chart: "2-sample t test",
  },
  {
    name: "ttestpaired",
    open: ["Paired t"],
    select: "Scores!B3",
    manual: {
      Test: "-3.23 0.00439",
      Estimate: "-3.38 -0.722",
      Samples: "20 18.40 3.15 0.705 20 20.45 4.06 0.907 20 -2.05 2.84 0.634",
    },
    chart: "Paired t test",
  },
  {
    name: "ftest",
    open: ["F test"],
    select: "Waves!A1:B11",
    manual: { Test: "1.70 9 9 0.443", Estimate: "0.421 6.83", Samples: "0.357 0.211" },
    chart: "F test",
  },
  {
    name: "ztest",
    open: ["z test"],
    select: "Medical!A1:A41",
    fill: { "Assumed mean": "132,4", "Population SD": 6 },
    manual: { Test: "11.73 0.0000", Estimate: "141.67 145.38", Samples: "40 143.53 6.04 0.949" },
    chart: "z test",
  },
  {
    name: "anova",
    open: ["One-way"],
    select: "Smokers!A1:D7",
    fill: { "Tukey's test": true },
    manual: {
      Analysis: "3 1464 488.0 6.120 0.00398 20 1595 79.74 23 3059",
      Tukey:
        "-0.8333 -15.26 13.60 -9.333 -23.76 5.097 -19.33 -33.76 -4.903 " +
        "-8.500 -22.93 5.930 -18.50 -32.93 -4.070 -10.00 -24.43 4.430",
    },
    chart: "One-way ANOVA",
  },
  { name: "anova2", open: ["Two-way"], select: "Teeth!A:C", chart: "Interaction plot" },
  {
    name: "signtest",
    open: ["Sign"],
    select: "Medical!B1:B25",
    fill: { "Assumed median": 7.39 },
    manual: {
      Test: "0 3 0.000277162",
      Confidence: "0.9361 7.240 7.340 0.9500 7.233 7.340 0.9773 7.220 7.340",
      Samples: "24 7.315",
    },
    chart: "Sign test",
  },
  {
    name: "wilcoxon",
    open: ["Ranks", "Wilcoxon"],
    select: "Scores!A1:B21",
    chart: "Wilcoxon signed rank test",
  },
  { name: "mannwhitney", open: ["Ranks", "Mann-Whitney"], select: "Reading!A1", chart: "Mann-Whitney test" },
  { name: "kruskal", open: ["Ranks", "Kruskal"], select: "Plants!A:B", chart: "Kruskal-Wallis test" },
  {
    name: "chisqtable",
    open: ["Chi-square", "independence"],
    select: "Eyes!A1:E5",
    chart: "Observed counts",
  },
  {
    name: "chisqfit",
    open: ["Chi-square", "goodness of fit"],
    select: "Peas!A1:C5",
    chart: "Chi-square goodness of fit",
  },
  {
    name: "regression",
    open: ["Regression"],
    select: "Stack!A1:D22",
    fill: { "List fitted values": true },
    chart: "Residuals",
  },
  {
    name: "michaelis",
    open: ["Curve fit"],
    select: "Enzyme!A1:B13",
    fill: { Model: { value: "michaelis" } },
    chart: "y = a·x/(b + x)",
  },
];

/** Each figure must be met, to its printed digits, by a later number than the one before. */
export function assertHasFigures(numbers, figures) {
  let next = 0;
  for (const figure of figures.split(" ")) {
    const halfDigit = 0.500001 * 10 ** -(figure.split(".")[1]?.length ?? 0);
    next = numbers.findIndex((value, i) => i >= next && Math.abs(value - Number(figure)) <= halfDigit) + 1;
    assert.notEqual(next, 0, `${figure} is not in its place among ${numbers.join(" ")}`);
  }
}

export async function testStatistics(t, sheet, apps) {
  const headless = await createEngine({ distribution: "statistics" });
  t.after(() => headless.dispose());
  await show(headless, WRITE_SHEETS);
  await sheet.show(WRITE_SHEETS);

  for (const { name, open, select, fill = {}, manual = {}, chart } of CASES) {
    await t.test(`${open.join(" › ")} gives its report and chart, and its line repeats them`, async () => {
      await sheet.select(select);
      await apps.open(...open);
      await apps.fill(fill);
      await apps.press("Run");
      await apps.dialog.waitFor({ state: "detached" });
      await sheet.page.getByRole("img", { name: chart }).waitFor();

      const rows = await currentSheet(sheet.show);
      assertAgreesWithR(rows, name);
      for (const [title, figures] of Object.entries(manual))
        assertHasFigures(numbersOf(rows, title), figures);
      await show(headless, await apps.lastLine());
      assert.deepEqual(await currentSheet((code) => show(headless, code)), rows);
    });
  }
}
