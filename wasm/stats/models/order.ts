// Statistics of order: quantiles, modes and ranks. Callers deal with NaN first.
import { at, get, scratch, set } from "../../lib/memory";
import { sortedOrder, sortValues } from "../../lib/sort";

/** For more quantiles than this, one sort is quicker than selection. */
const MOST_SELECTIONS: i32 = 64;
const SHORTEST_PARTITION: i32 = 16;

/**
 * Moves the values below `pivot`, or with `inclusive` not above it, to the front and returns where they end.
 * It always swaps, so that no branch depends on the data.
 */
@inline
function partition(values: usize, from: i32, to: i32, pivot: f64, inclusive: bool): i32 {
  let end = from;
  for (let i = from; i < to; i++) {
    const value = get(values, i);
    set(values, i, get(values, end));
    set(values, end, value);
    end += <i32>(inclusive ? value <= pivot : value < pivot);
  }
  return end;
}

function pivotOf(values: usize, from: i32, to: i32): f64 {
  const quarter = (to - from) >> 2;
  const a = get(values, from + quarter);
  const b = get(values, from + 2 * quarter);
  const c = get(values, to - 1 - quarter);
  return max(min(a, b), min(max(a, b), c));
}

function wantsAny(places: usize, count: i32, from: i32, to: i32): bool {
  for (let i = 0; i < count; i++) if (get(places, i) >= from && get(places, i) < to) return true;
  return false;
}

/** Puts the right value at each of `places`. A range that splits badly too often is sorted instead. */
function selectPlaces(values: usize, from: i32, to: i32, places: usize, count: i32, depth: i32): void {
  if (!wantsAny(places, count, from, to)) return;
  if (to - from < SHORTEST_PARTITION || depth == 0) {
    return sortValues(at(values, from), to - from, false);
  }
  const pivot = pivotOf(values, from, to);
  const below = partition(values, from, to, pivot, false);
  // Few values below the pivot may mean many equal to it, which are then set aside.
  const above = below - from < (to - from) >> 3 ? partition(values, below, to, pivot, true) : below;
  selectPlaces(values, from, below, places, count, depth - 1);
  selectPlaces(values, above, to, places, count, depth - 1);
}

/** Where a quantile lies among the sorted values, from 1, by the types of Hyndman and Fan (1996). */
function positionOf(p: f64, n: f64, type: i32): f64 {
  let position = n * p;
  if (type == 3) position -= 0.5;
  else if (type == 5) position += 0.5;
  else if (type == 6) position += p;
  else if (type == 7) position = (n - 1) * p + 1;
  else if (type == 8) position += (p + 1) / 3;
  else if (type == 9) position += p / 4 + 0.375;
  // A p such as 0.07 is not a double, but 100 × 0.07 is meant to be whole.
  const whole = nearest(position);
  if (abs(position - whole) <= 2 * f64.EPSILON * whole) position = whole;

  if (type > 3) return position;
  if (position != whole) return ceil(position);
  if (type == 2) return position + 0.5;
  return type == 3 && whole % 2 == 1 ? position + 1 : position;
}

function between(a: f64, b: f64, fraction: f64): f64 {
  if (a == b) return a;
  const gap = b - a;
  return isFinite(gap) && fraction != 0.5 ? a + fraction * gap : (1 - fraction) * a + fraction * b;
}

export function quantiles(
  values: usize,
  n: i32,
  type: i32,
  probabilities: usize,
  out: usize,
  count: i32,
): void {
  const places = scratch(2 * <i64>count);
  for (let i = 0; i < count; i++) {
    const p = get(probabilities, i);
    if (!(p >= 0 && p <= 1)) throw new Error("every p must be between 0 and 1");
    const position = min(max(positionOf(p, n, type), 1), <f64>n) - 1;
    set(out, i, position - floor(position));
    set(places, 2 * i, floor(position));
    set(places, 2 * i + 1, ceil(position));
  }
  if (count > MOST_SELECTIONS) sortValues(values, n, false);
  else selectPlaces(values, 0, n, places, 2 * count, 3 * (32 - clz(n)));
  for (let i = 0; i < count; i++) {
    const lower = get(values, <i32>get(places, 2 * i));
    set(out, i, between(lower, get(values, <i32>get(places, 2 * i + 1)), get(out, i)));
  }
}

/** Moves the most frequent values to the front in ascending order, and counts them. None if nothing repeats. */
export function modes(values: usize, count: i32): i32 {
  sortValues(values, count, false);
  let found = 0;
  let longest = 2;
  for (let start = 0, end = 0; start < count; start = end) {
    const value = get(values, start);
    for (end = start + 1; end < count && get(values, end) == value;) end++;
    if (end - start < longest) continue;
    if (end - start > longest) found = 0;
    longest = end - start;
    set(values, found++, value);
  }
  return found;
}

/** Ranks from 1, with tied values sharing their mean rank. Writes the size of each tie, and counts the ties. */
export function midRanks(values: usize, ranks: usize, count: i32, tieSizes: usize): i32 {
  const order = sortedOrder(values, count, 1, false);
  let ties = 0;
  for (let start = 0, end = 0; start < count; start = end) {
    const value = get(values, placeAt(order, start));
    for (end = start + 1; end < count && get(values, placeAt(order, end)) == value;) end++;
    for (let i = start; i < end; i++) set(ranks, placeAt(order, i), (<f64>start + <f64>end + 1) / 2);
    if (end - start > 1) set(tieSizes, ties++, end - start);
  }
  return ties;
}

@inline
function placeAt(order: usize, index: i32): i32 {
  return load<i32>(order + ((<usize>index) << 2));
}
