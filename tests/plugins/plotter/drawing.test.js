import assert from "node:assert/strict";
import { test } from "node:test";
import { smoothed } from "../../../plugins/plotter/src/draw/curves.ts";
import { dateTicks } from "../../../plugins/plotter/src/draw/date-ticks.ts";
import { layOut } from "../../../plugins/plotter/src/draw/layout.ts";
import { withoutHidden } from "../../../plugins/plotter/src/draw/occlusion.ts";
import { runsOf } from "../../../plugins/plotter/src/draw/project.ts";
import { Scale } from "../../../plugins/plotter/src/draw/scale.ts";
import { linearTicks, logTicks } from "../../../plugins/plotter/src/draw/ticks.ts";
import { toSvg } from "../../../plugins/plotter/src/export/svg.ts";
import { DARK, LIGHT, shown } from "../../../plugins/plotter/src/model/colors.ts";
import {
  DEFAULT_LINE,
  DEFAULT_MARKER,
  emptyChart,
  seriesFor,
} from "../../../plugins/plotter/src/model/defaults.ts";
import { patched } from "../../../plugins/plotter/src/model/store.ts";
import { seededFractions } from "../../support/random.js";

function chartOf(x, y, patch = {}, draft = {}) {
  const chart = emptyChart(1);
  const columns = { x: Float64Array.from(x), y: Float64Array.from(y) };
  chart.series.push(
    seriesFor(chart, { kind: "xy", marker: DEFAULT_MARKER, line: DEFAULT_LINE, ...columns, ...draft }),
  );
  return patched(chart, patch);
}

const UNIT_PLANE = {
  x: new Scale(0, 100, false, 0, 100),
  y: new Scale(0, 100, false, 0, 100),
  area: { left: 0, top: 0, width: 100, height: 100 },
};

test("ticks are round, and labelled without noise", () => {
  assert.deepEqual(linearTicks(-0.11, 0.31, 5).labels, ["−0.1", "0.0", "0.1", "0.2", "0.3"]);
  assert.deepEqual(linearTicks(0, 3.1e7, 4).labels, ["0", "1×10^7", "2×10^7", "3×10^7"]);
  assert.deepEqual(linearTicks(1e9, 1e9 + 0.01, 2).labels, [
    "1000000000.000",
    "1000000000.005",
    "1000000000.010",
  ]);
  assert.deepEqual(linearTicks(2, 5, 8, 1.25).labels, ["2.50", "3.75", "5.00"]);
  assert.deepEqual(logTicks(0.008, 120, 8).labels, ["0.01", "0.1", "1", "10", "100"]);
  assert.deepEqual(logTicks(1e-100, 1e100, 2).labels, ["10^−100", "10^0", "10^100"]);
});

// In Excel, 45292 is Monday 1 January 2024.
test("dates are ticked on years, months, Mondays and round times", () => {
  const labels = (...range) => dateTicks(...range).labels;
  assert.deepEqual(labels(36_000, 45_300, 4), ["2000", "2010", "2020"]);
  assert.deepEqual(dateTicks(45_280, 45_360, 4).values, [45_292, 45_323, 45_352]);
  assert.deepEqual(labels(45_280, 45_360, 4), ["Jan 2024", "Feb 2024", "Mar 2024"]);
  assert.deepEqual(labels(45_290, 45_310, 4), ["2024-01-01", "2024-01-08", "2024-01-15"]);
  assert.deepEqual(labels(45_291.7, 45_292.3, 3), [
    "18:00\n2023-12-31",
    "00:00\n2024-01-01",
    "06:00\n2024-01-01",
  ]);
  assert.deepEqual(labels(0, 1.5, 3), ["00:00", "12:00", "24:00", "36:00"]);
  assert.deepEqual(labels(45_290, 45_301, 4, 10), ["2023-12-30", "2024-01-09"]);
  const random = seededFractions(3);
  for (let trial = 0; trial < 500; trial++) {
    const min = 10 ** (7 * random()) - 10;
    const max = min + 10 ** (14 * random() - 7);
    const { values, labels: texts } = dateTicks(min, max, 3 + 9 * random());
    assert.ok(new Set(texts).size >= 2 && values.length < 30, `${min} to ${max}: ${texts}`);
  }
});

test("a time is shown with its day wherever that differs from the label before", () => {
  const chart = chartOf([45_292.4, 45_293.7], [1, 2], {}, { xDates: true });
  for (const width of [220, 400, 900]) {
    const { labels } = layOut(chart, width, 300, LIGHT).axes.x;
    const isNewDay = ({ value }, i) => i === 0 || Math.floor(value) > Math.floor(labels[i - 1].value);
    assert.deepEqual(
      labels.map(({ block }) => block.lines.length === 2),
      labels.map(isNewDay),
    );
  }
});

test("any data gets axes that hold it, with two or more different labels", () => {
  const random = seededFractions(7);
  const { MAX_VALUE, MIN_VALUE } = Number;
  const samples = [
    [0],
    [5],
    [-3, -3],
    [MAX_VALUE],
    [MIN_VALUE],
    [-MAX_VALUE, MAX_VALUE],
    [MIN_VALUE, MAX_VALUE],
    [1, 1 + 2 ** -52],
    [0, 1e-310],
    [NaN],
    [Infinity, 2],
  ];
  for (let i = 0; i < 200; i++) {
    const centre = (random() - 0.3) * 10 ** (600 * random() - 300);
    samples.push([centre, centre + Math.abs(centre) * 10 ** (20 * random() - 16)]);
  }
  for (const sample of samples) {
    for (const log of sample.every((value) => value > 0) ? [false, true] : [false]) {
      const layout = layOut(
        chartOf(sample, sample, { "axes.x.log": log, "axes.y.log": log }),
        640,
        480,
        LIGHT,
      );
      const about = `${sample}${log ? " on a log axis" : ""}`;
      for (const { scale, labels } of [layout.axes.x, layout.axes.y]) {
        const texts = labels.map(({ block }) => block.lines[0]);
        assert.ok(
          sample.filter(Number.isFinite).every((value) => scale.includes(value)),
          about,
        );
        assert.ok(texts.length >= 2 && new Set(texts).size === texts.length, `${about}: ${texts}`);
      }
      assert.doesNotMatch(toSvg(layout), /NaN|Infinity|undefined/, about);
    }
  }
});

test("every kind of series is drawn at any size, whatever its limits", () => {
  const box = { low: 1, q1: 2, median: 3, q3: 4, high: 5, outliers: Float64Array.of(9) };
  const drafts = [
    {},
    { kind: "bar", labels: ["a".repeat(300)] },
    { kind: "histogram", x: Float64Array.of(1, 2) },
    { kind: "box", labels: ["b"], boxes: [box] },
  ];
  const patches = [
    {},
    { "axes.y.min": 1e6 },
    { "axes.x.max": -5, "axes.x.crossing": 1e300 },
    { "axes.y.log": true, "axes.y.unit": 1e-300 },
    { "title.text": "word ".repeat(999), "legend.position": "right" },
  ];
  for (const draft of drafts)
    for (const patch of patches)
      for (const [width, height] of [
        [640, 480],
        [100, 100],
        [10, 10],
      ])
        assert.doesNotMatch(
          toSvg(layOut(chartOf([1], [3], patch, draft), width, height, DARK)),
          /NaN|Infinity|(width|height)="-/,
        );
});

test("a thinned line keeps every spike", () => {
  const x = new Float64Array(200_000).map((_, i) => i / 2000);
  const y = x.map(() => 50);
  y[77_777] = 99;
  y[77_778] = 1;
  const [run, ...others] = runsOf({ x, y }, UNIT_PLANE);
  const heights = run.filter((_, i) => i % 2 === 1).map(Math.round);
  assert.deepEqual([Math.min(...heights), Math.max(...heights), others.length], [1, 99, 0]);
  assert.ok(heights.length < 2000);
});

test("a scribble loses its hidden segments, but not one that leaves it", () => {
  const random = seededFractions(5);
  const points = Array.from({ length: 100_000 }, () => 50 * random());
  points.splice(90_000, 2, 95, 95);
  const kept = withoutHidden([points], UNIT_PLANE.area).flat();
  assert.ok(kept.length < points.length / 5);
  assert.deepEqual(kept.slice(kept.indexOf(95) - 2, kept.indexOf(95) + 4), points.slice(89_998, 90_004));
});

test("a line to a point far outside keeps its direction", () => {
  const [run] = runsOf({ x: Float64Array.of(10, 2e9 + 10), y: Float64Array.of(10, 1e9 + 10) }, UNIT_PLANE);
  assert.deepEqual(run.map(Math.round), [10, 10, 120, 65]);
});

test("a smooth line passes through its points and never overshoots them", () => {
  const random = seededFractions(3);
  const points = Array.from({ length: 40 }, () => 400 * random());
  const curve = smoothed(points);
  let next = 2;
  for (let i = 2; i < curve.length; i += 2) {
    for (const k of [0, 1]) {
      const [low, high] = [points[next - 2 + k], points[next + k]].sort((a, b) => a - b);
      assert.ok(curve[i + k] >= low - 1e-9 && curve[i + k] <= high + 1e-9);
    }
    if (Math.hypot(curve[i] - points[next], curve[i + 1] - points[next + 1]) < 1e-9) next += 2;
  }
  assert.equal(next, points.length);
});

test("guides leave the palette to the data, and black shows on the dark theme", () => {
  const guide = chartOf([1], [1], {}, { inLegend: false, line: { ...DEFAULT_LINE, color: "#cccccc" } });
  assert.equal(seriesFor(guide, guide.series[0]).slot, 0);
  assert.equal(seriesFor(chartOf([1], [1]), guide.series[0]).slot, 1);
  assert.deepEqual([shown("#000000", LIGHT), shown("#000000", DARK)], ["#000000", "#f0f0f0"]);
});
