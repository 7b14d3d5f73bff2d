// Stable sorting of doubles, least significant digit first, on keys whose unsigned order is the numbers' order.
import { at, get, mark, release, scratch, scratchBytes, set } from "./memory";

const DIGIT_BITS: u64 = 11;
const BUCKETS: i32 = 1 << 11;
const DIGITS: i32 = 6;
const SHORTEST_FOR_RADIX: i32 = 128;
const SIGN: u64 = 0x8000000000000000;

/** NaN comes last in both directions. */
@inline
function keyOf(value: f64, descending: bool): u64 {
  const bits = reinterpret<u64>(value);
  const key = bits ^ ((<u64>((<i64>bits) >> 63)) | SIGN);
  return isNaN(value) ? u64.MAX_VALUE : descending ? ~key : key;
}

@inline
function valueOf(key: u64, descending: bool): f64 {
  const ascending = descending ? ~key : key;
  const bits = ascending ^ ((<u64>((<i64>~ascending) >> 63)) | SIGN);
  return key == u64.MAX_VALUE ? NaN : reinterpret<f64>(bits);
}

@inline
function slot(array: usize, index: i32): usize {
  return array + ((<usize>index) << 2);
}

@inline
function bucketOf(key: u64, digit: i32): i32 {
  return (<i32>(key >> (DIGIT_BITS * <u64>digit))) & (BUCKETS - 1);
}

function insertionSort(keys: usize, order: usize, count: i32): void {
  for (let i = 1; i < count; i++) {
    const key = load<u64>(at(keys, i));
    const companion = order ? load<i32>(slot(order, i)) : 0;
    let j = i;
    for (; j > 0 && load<u64>(at(keys, j - 1)) > key; j--) {
      store<u64>(at(keys, j), load<u64>(at(keys, j - 1)));
      if (order) store<i32>(slot(order, j), load<i32>(slot(order, j - 1)));
    }
    store<u64>(at(keys, j), key);
    if (order) store<i32>(slot(order, j), companion);
  }
}

/** For each digit, how many keys have each value of it. */
function histograms(keys: usize, count: i32): usize {
  const counts = scratchBytes(4 * DIGITS * BUCKETS);
  memory.fill(counts, 0, 4 * DIGITS * BUCKETS);
  for (let i = 0; i < count; i++) {
    const key = load<u64>(at(keys, i));
    for (let digit = 0; digit < DIGITS; digit++) {
      const counter = slot(counts, digit * BUCKETS + bucketOf(key, digit));
      store<i32>(counter, load<i32>(counter) + 1);
    }
  }
  return counts;
}

function countsToStarts(counts: usize): void {
  for (let bucket = 0, start = 0; bucket < BUCKETS; bucket++) {
    const size = load<i32>(slot(counts, bucket));
    store<i32>(slot(counts, bucket), start);
    start += size;
  }
}

/** Sorts keys in place, and with them the integers in `order` unless that is null. */
function sortKeys(keys: usize, order: usize, count: i32): void {
  if (count < SHORTEST_FOR_RADIX) return insertionSort(keys, order, count);
  const point = mark();
  const counts = histograms(keys, count);
  let from = keys;
  let to = scratch(count);
  let fromOrder = order;
  let toOrder = order ? scratchBytes((<i64>count) << 2) : 0;
  for (let digit = 0; digit < DIGITS; digit++) {
    const starts = slot(counts, digit * BUCKETS);
    if (load<i32>(slot(starts, bucketOf(load<u64>(from), digit))) == count) continue;
    countsToStarts(starts);
    for (let i = 0; i < count; i++) {
      const key = load<u64>(at(from, i));
      const next = slot(starts, bucketOf(key, digit));
      const place = load<i32>(next);
      store<i32>(next, place + 1);
      store<u64>(at(to, place), key);
      if (order) store<i32>(slot(toOrder, place), load<i32>(slot(fromOrder, i)));
    }
    const spare = from;
    const spareOrder = fromOrder;
    from = to;
    fromOrder = toOrder;
    to = spare;
    toOrder = spareOrder;
  }
  if (from != keys) memory.copy(keys, from, (<usize>count) << 3);
  if (fromOrder != order) memory.copy(order, fromOrder, (<usize>count) << 2);
  release(point);
}

/** Sorts in place, with NaN last. */
export function sortValues(values: usize, count: i32, descending: bool): void {
  for (let i = 0; i < count; i++) store<u64>(at(values, i), keyOf(get(values, i), descending));
  sortKeys(values, 0, count);
  for (let i = 0; i < count; i++) set(values, i, valueOf(load<u64>(at(values, i)), descending));
}

/** The 32-bit positions, from 0, of the values in sorted order. They lie `stride` doubles apart. Ties keep their order. */
export function sortedOrder(values: usize, count: i32, stride: i32, descending: bool): usize {
  const order = scratchBytes((<i64>count) << 2);
  const point = mark();
  const keys = scratch(count);
  for (let i = 0; i < count; i++) {
    const value = get(values, i * stride);
    store<u64>(at(keys, i), keyOf(value == 0 ? 0 : value, descending));
    store<i32>(slot(order, i), i);
  }
  sortKeys(keys, order, count);
  release(point);
  return order;
}
