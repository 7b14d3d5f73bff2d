// Sums of squares in double-double. Groups, cells and levels are numbered from 0.
import {
  dd,
  ddAdd,
  ddDiv,
  ddGet,
  ddMul,
  ddSet,
  ddSqrt,
  ddSub,
  ddSum,
  DoubleDouble,
  high,
} from "../../lib/double-double";
import { Design, setEntry } from "../../lib/least-squares/design";
import { triangulate } from "../../lib/least-squares/householder";
import { at, get, scratch, set, zeroed } from "../../lib/memory";
import { normalise } from "./moments";

/** A sum of squares below this share of the total is rounding error; a difference of sums, below its root. */
const NOISE: f64 = 1e-58;

@inline
function indexAt(indices: usize, i: i32): i32 {
  return <i32>get(indices, i);
}

/** Weighted means of double-doubles, by class. */
class Means {
  weights: usize;
  private sums: usize;

  constructor(count: i32) {
    this.weights = zeroed(count);
    this.sums = zeroed(2 * <i64>count);
  }

  add(index: i32, value: DoubleDouble, weight: f64): void {
    set(this.weights, index, get(this.weights, index) + weight);
    ddSet(this.sums, index, ddAdd(ddGet(this.sums, index), weight == 1 ? value : ddMul(value, dd(weight))));
  }

  of(index: i32): DoubleDouble {
    return ddDiv(ddGet(this.sums, index), dd(get(this.weights, index)));
  }
}

/** The cells of an experiment: their sizes, their means less the first observation, and the squares within them. */
class Cells {
  scale: f64;
  origin: f64;
  sizes: usize;
  means: usize;
  within: f64 = 0;

  constructor(
    y: usize,
    cellOf: usize,
    rows: i32,
    public count: i32,
  ) {
    const scale = normalise(y, rows);
    const origin = get(y, 0);
    const gathered = new Means(count);
    for (let i = 0; i < rows; i++) gathered.add(indexAt(cellOf, i), ddSum(get(y, i), -origin), 1);
    const means = scratch(2 * <i64>count);
    for (let cell = 0; cell < count; cell++) ddSet(means, cell, gathered.of(cell));
    let within = dd(0);
    for (let i = 0; i < rows; i++) {
      const deviation = high(ddSub(ddSum(get(y, i), -origin), ddGet(means, indexAt(cellOf, i))));
      within = ddAdd(within, dd(deviation * deviation));
    }
    this.scale = scale;
    this.origin = origin;
    this.sizes = gathered.weights;
    this.means = means;
    this.within = high(within);
  }

  pool(levelOf: usize, levels: i32): Means {
    const pooled = new Means(levels);
    for (let cell = 0; cell < this.count; cell++) {
      pooled.add(indexAt(levelOf, cell), ddGet(this.means, cell), get(this.sizes, cell));
    }
    return pooled;
  }

  /** The squares of the cells' means about those of their levels. */
  squaresAbout(pooled: Means, levelOf: usize): DoubleDouble {
    let total = dd(0);
    for (let cell = 0; cell < this.count; cell++) {
      const deviation = ddSub(ddGet(this.means, cell), pooled.of(indexAt(levelOf, cell)));
      total = ddAdd(total, ddMul(ddMul(deviation, deviation), dd(get(this.sizes, cell))));
    }
    return total;
  }
}

/**
 * Writes each group's mean, its distance from the grand mean, and the squares between and within the groups.
 * Those are of y times the factor that it returns, so that they neither overflow nor underflow.
 */
export function oneWay(
  y: usize,
  rows: i32,
  sizes: usize,
  count: i32,
  means: usize,
  effects: usize,
  squares: usize,
): f64 {
  const groupOf = scratch(rows);
  for (let group = 0, i = 0; group < count; group++) {
    for (const end = i + indexAt(sizes, group); i < end; i++) set(groupOf, i, group);
  }
  const groups = new Cells(y, groupOf, rows, count);
  const together = zeroed(count);
  const grand = groups.pool(together, 1);
  const between = high(groups.squaresAbout(grand, together));
  const noise = NOISE * (between + groups.within);
  for (let group = 0; group < count; group++) {
    const mean = ddGet(groups.means, group);
    set(means, group, high(ddAdd(mean, dd(groups.origin))) / groups.scale);
    set(effects, group, between > noise ? high(ddSub(mean, grand.of(0))) / groups.scale : 0);
  }
  set(squares, 0, between > noise ? between : 0);
  set(squares, 1, groups.within > noise ? groups.within : 0);
  return groups.scale;
}

/**
 * The additive model, with one weighted row for each cell. The factor with more levels is absorbed, by centring
 * within its levels, which leaves a column for each level of the other but the last.
 */
class AdditiveDesign extends Design {
  private pooled: Means;
  /** The size of each cell, by absorbed level and then by the other. */
  private sizes: usize;

  constructor(
    private cells: Cells,
    private absorbedOf: usize,
    absorbedLevels: i32,
    private otherOf: usize,
    otherLevels: i32,
  ) {
    super(cells.count, otherLevels - 1);
    this.pooled = cells.pool(absorbedOf, absorbedLevels);
    this.sizes = zeroed(<i64>absorbedLevels * otherLevels);
    for (let cell = 0; cell < cells.count; cell++) {
      set(
        this.sizes,
        indexAt(absorbedOf, cell) * otherLevels + indexAt(otherOf, cell),
        get(cells.sizes, cell),
      );
    }
  }

  fill(start: i32, count: i32): void {
    for (let i = 0; i < count; i++) {
      const cell = start + i;
      const level = indexAt(this.absorbedOf, cell);
      const levelSize = get(this.pooled.weights, level);
      const weight = ddSqrt(dd(get(this.cells.sizes, cell)));
      const share = ddDiv(weight, dd(levelSize));
      const sizes = at(this.sizes, level * (this.terms + 1));
      for (let j = 0; j < this.terms; j++) {
        const indicator = j == indexAt(this.otherOf, cell) ? levelSize : 0;
        setEntry(this.column(j), i, ddMul(share, dd(indicator - get(sizes, j))));
      }
      const deviation = ddSub(ddGet(this.cells.means, cell), this.pooled.of(level));
      setEntry(this.column(this.terms), i, ddMul(weight, deviation));
    }
  }
}

/** Writes the type II squares of each factor, of their interaction and of the error, scaled as `oneWay` does. */
export function twoWay(
  y: usize,
  cellOf: usize,
  rows: i32,
  firstOf: usize,
  secondOf: usize,
  count: i32,
  firstLevels: i32,
  secondLevels: i32,
  squares: usize,
): f64 {
  const cells = new Cells(y, cellOf, rows, count);
  const r = triangulate(
    firstLevels >= secondLevels
      ? new AdditiveDesign(cells, firstOf, firstLevels, secondOf, secondLevels)
      : new AdditiveDesign(cells, secondOf, secondLevels, firstOf, firstLevels),
  );
  const last = r.size - 1;
  for (let j = 0; j < last; j++) {
    if (high(r.get(j, j)) < 1e-12)
      throw new Error("too many cells are empty to tell the two factors' effects apart");
  }
  const interaction = ddMul(r.get(last, last), r.get(last, last));
  const withoutFirst = cells.squaresAbout(cells.pool(secondOf, secondLevels), secondOf);
  const withoutSecond = cells.squaresAbout(cells.pool(firstOf, firstLevels), firstOf);
  const noise = NOISE * (high(withoutFirst) + high(withoutSecond) + cells.within);
  const first = high(ddSub(withoutFirst, interaction));
  const second = high(ddSub(withoutSecond, interaction));
  set(squares, 0, first > noise + sqrt(noise * high(interaction)) ? first : 0);
  set(squares, 1, second > noise + sqrt(noise * high(interaction)) ? second : 0);
  set(squares, 2, high(interaction) > noise ? high(interaction) : 0);
  set(squares, 3, cells.within > noise ? cells.within : 0);
  return cells.scale;
}
