// The discrete Fourier transform in O(n log n) for every n: Stockham's self-sorting passes for small prime factors,
// and Bluestein's convolution for the rest.
import { get, scratch, set, zeroed } from "../../lib/memory";
import { add, both, div, first, mul, second, sub } from "../../lib/simd/lanes";
import { checkStop } from "../../lib/stop";
import { conjugate, read, rootOfUnity, times, timesMinusI, write } from "./complex";

const LARGEST_RADIX: i32 = 31;
/** From this length a pass is long enough to be worth a look at Stop. */
const LONG: i32 = 1 << 16;

function rootsOfUnity(n: i32): usize {
  const roots = scratch(2 * <i64>n);
  const computed = n % 4 == 0 ? n / 4 : n / 2 + 1;
  for (let k = 0; k < computed; k++) write(roots, k, rootOfUnity(k, n));
  for (let k = computed; k < n; k++) {
    write(roots, k, n % 4 == 0 ? timesMinusI(read(roots, k - computed)) : conjugate(read(roots, n - k)));
  }
  return roots;
}

/** The next pass's radix, or 0 if every prime factor is too large. */
function radixOf(n: i32): i32 {
  if (n % 4 == 0) return 4;
  for (let radix = 2; radix <= LARGEST_RADIX; radix++) if (n % radix == 0) return radix;
  return 0;
}

function isSmooth(n: i32): bool {
  while (n > 1 && radixOf(n) != 0) n /= radixOf(n);
  return n == 1;
}

/** The butterflies of one group, whose inputs start at `start` and lie `gap` apart. */
function butterflies4(from: usize, to: usize, roots: usize, start: i32, stride: i32, gap: i32): void {
  const root1 = read(roots, start);
  const root2 = read(roots, 2 * start);
  const root3 = read(roots, 3 * start);
  for (let i = start, out = 4 * start; i < start + stride; i++, out++) {
    const a = read(from, i);
    const b = read(from, i + gap);
    const c = read(from, i + 2 * gap);
    const d = read(from, i + 3 * gap);
    const turned = timesMinusI(sub(b, d));
    write(to, out, add(add(a, c), add(b, d)));
    write(to, out + stride, times(add(sub(a, c), turned), root1));
    write(to, out + 2 * stride, times(sub(add(a, c), add(b, d)), root2));
    write(to, out + 3 * stride, times(sub(sub(a, c), turned), root3));
  }
}

function butterflies(
  radix: i32,
  from: usize,
  to: usize,
  roots: usize,
  start: i32,
  stride: i32,
  gap: i32,
): void {
  for (let k = 0; k < radix; k++) {
    const twiddle = read(roots, k * start);
    for (let i = 0; i < stride; i++) {
      let sum = read(from, start + i);
      for (let j = 1, power = k; j < radix; j++) {
        sum = add(sum, times(read(from, start + i + j * gap), read(roots, power * gap)));
        power += power + k < radix ? k : k - radix;
      }
      write(to, radix * start + k * stride + i, times(sum, twiddle));
    }
  }
}

/** Transforms `data` in place, with `spare` as long again to work in. */
function transformSmooth(data: usize, spare: usize, roots: usize, n: i32): void {
  let from = data;
  let to = spare;
  for (let stride = 1; stride < n;) {
    const radix = radixOf(n / stride);
    const gap = n / radix;
    for (let start = 0; start < gap; start += stride) {
      if (radix == 4) butterflies4(from, to, roots, start, stride, gap);
      else butterflies(radix, from, to, roots, start, stride, gap);
    }
    if (n >= LONG) checkStop();
    stride *= radix;
    to = from;
    from = from == data ? spare : data;
  }
  if (from != data) memory.copy(data, from, (<usize>n) << 4);
}

/** With jk = (j² + k² − (k − j)²) / 2, the transform is a convolution, done at a length that is a power of two. */
function transformByConvolution(data: usize, n: i32): void {
  const padded = (<i64>1) << (64 - clz(2 * <i64>n - 2));
  const signal = zeroed(2 * padded);
  const filter = zeroed(2 * padded);
  const spare = scratch(2 * padded);
  const size = <i32>padded;
  const roots = rootsOfUnity(size);
  for (let k = 0; k < n; k++) {
    const chirp = rootOfUnity((<i64>k * k) % (2 * <i64>n), 2 * <i64>n);
    write(signal, k, times(read(data, k), chirp));
    write(filter, k, conjugate(chirp));
    write(filter, (size - k) % size, conjugate(chirp));
    write(data, k, chirp);
  }
  transformSmooth(signal, spare, roots, size);
  transformSmooth(filter, spare, roots, size);
  for (let k = 0; k < size; k++) write(signal, k, conjugate(times(read(signal, k), read(filter, k))));
  transformSmooth(signal, spare, roots, size);
  for (let k = 0; k < n; k++) {
    write(data, k, mul(times(conjugate(read(signal, k)), read(data, k)), both(1 / <f64>size)));
  }
}

export function fourier(real: usize, imaginary: usize, n: i32, inverse: bool): void {
  const data = scratch(2 * <i64>n);
  // The inverse is the conjugate of the conjugate's transform, over n.
  const sign: f64 = inverse ? -1 : 1;
  for (let k = 0; k < n; k++) write(data, k, f64x2(get(real, k), sign * get(imaginary, k)));
  if (isSmooth(n)) transformSmooth(data, scratch(2 * <i64>n), rootsOfUnity(n), n);
  else transformByConvolution(data, n);
  const divisor = inverse ? f64x2(n, -n) : both(1);
  for (let k = 0; k < n; k++) {
    const value = add(div(read(data, k), divisor), both(0));
    set(real, k, first(value));
    set(imaginary, k, second(value));
  }
}
