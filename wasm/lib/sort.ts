// Stable sorting of doubles, most significant digit first, on keys whose unsigned order is the numbers' order.
import { at, copy, get, mark, release, scratch, scratchBytes, set } from "./memory";

/** Up to so many keys stay in cache, and get about a bucket each. */
const MOST_IN_CACHE: i32 = 1 << 15;
/** More keys are dealt into fewer buckets, so that the buckets' ends stay in cache. */
const BITS_OUT_OF_CACHE: i32 = 10;
const SHORTEST_FOR_RADIX: i32 = 32;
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
function counterOf(counters: usize, key: u64, least: u64, shift: u64): usize {
  return slot(counters, <i32>((key - least) >> shift));
}

function insertionSort(keys: usize, order: usize, start: i32, end: i32): void {
  for (let i = start + 1; i < end; i++) {
    const key = load<u64>(at(keys, i));
    if (load<u64>(at(keys, i - 1)) <= key) continue;
    const companion = order ? load<i32>(slot(order, i)) : 0;
    let j = i;
    for (; j > start && load<u64>(at(keys, j - 1)) > key; j--) {
      store<u64>(at(keys, j), load<u64>(at(keys, j - 1)));
      if (order) store<i32>(slot(order, j), load<i32>(slot(order, j - 1)));
    }
    store<u64>(at(keys, j), key);
    if (order) store<i32>(slot(order, j), companion);
  }
}

/** Where each bucket starts. */
function bucketStarts(keys: usize, count: i32, least: u64, shift: u64, buckets: i32): usize {
  const counters = scratchBytes(4 * buckets);
  memory.fill(counters, 0, 4 * buckets);
  for (let i = 0; i < count; i++) {
    const counter = counterOf(counters, load<u64>(at(keys, i)), least, shift);
    store<i32>(counter, load<i32>(counter) + 1);
  }
  for (let bucket = 0, start = 0; bucket < buckets; bucket++) {
    const size = load<i32>(slot(counters, bucket));
    store<i32>(slot(counters, bucket), start);
    start += size;
  }
  return counters;
}

/** Moves each key into its bucket, which turns the buckets' starts into their ends. */
function deal(keys: usize, order: usize, count: i32, least: u64, shift: u64, starts: usize): void {
  const point = mark();
  const dealt = scratch(count);
  const dealtOrder = order ? scratchBytes((<i64>count) << 2) : 0;
  for (let i = 0; i < count; i++) {
    const key = load<u64>(at(keys, i));
    const next = counterOf(starts, key, least, shift);
    const place = load<i32>(next);
    store<i32>(next, place + 1);
    store<u64>(at(dealt, place), key);
    if (order) store<i32>(slot(dealtOrder, place), load<i32>(slot(order, i)));
  }
  copy(keys, dealt, count);
  if (order) memory.copy(order, dealtOrder, (<usize>count) << 2);
  release(point);
}

/** Sorts the long buckets one by one, and each stretch of short ones in one pass. */
function sortBuckets(keys: usize, order: usize, ends: usize, buckets: i32): void {
  let sorted = 0;
  let start = 0;
  for (let bucket = 0; bucket < buckets; bucket++) {
    const end = load<i32>(slot(ends, bucket));
    if (end - start >= SHORTEST_FOR_RADIX) {
      insertionSort(keys, order, sorted, start);
      sortKeys(at(keys, start), order ? slot(order, start) : 0, end - start);
      sorted = end;
    }
    start = end;
  }
  insertionSort(keys, order, sorted, start);
}

/**
 * Sorts keys in place, and with them the integers in `order` unless that is null. The buckets divide the keys' own
 * range, so two or three levels are usual. Each level settles at least six of the 64 bits.
 */
function sortKeys(keys: usize, order: usize, count: i32): void {
  if (count < SHORTEST_FOR_RADIX) return insertionSort(keys, order, 0, count);
  let least = u64.MAX_VALUE;
  let greatest: u64 = 0;
  for (let i = 0; i < count; i++) {
    const key = load<u64>(at(keys, i));
    least = min(least, key);
    greatest = max(greatest, key);
  }
  if (least == greatest) return;
  const bits = count > MOST_IN_CACHE ? BITS_OUT_OF_CACHE : 33 - clz(count);
  const shift = <u64>max(0, 64 - <i32>clz(greatest - least) - bits);
  const buckets = <i32>((greatest - least) >> shift) + 1;
  const point = mark();
  const bounds = bucketStarts(keys, count, least, shift, buckets);
  deal(keys, order, count, least, shift, bounds);
  if (shift > 0) sortBuckets(keys, order, bounds, buckets);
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
