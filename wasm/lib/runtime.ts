// The runtime of every module: a bump allocator that the loader empties before each call.
// What a module allocates while it starts (its global tables) stays.

const ALIGNMENT: u64 = 16;
/** The loader copies quickest to and from the start of a cache line. */
const CACHE_LINE: usize = 64;
const PAGE_BITS: u64 = 16;
/** AssemblyScript keeps an object's class id and size in the eight bytes before it. */
const HEADER: usize = 16;

@lazy
let top: usize = (__heap_base + 15) & ~15;
@lazy
let floor: usize = 0;
/** The end of a task's scratch space, or 0 outside a task. */
@lazy
let ceiling: usize = 0;

function reserve(bytes: u64): usize {
  // One spare vector lets a SIMD loop finish an odd length without a scalar tail.
  const end = <u64>top + ((bytes + 2 * ALIGNMENT - 1) & ~(ALIGNMENT - 1));
  if (ceiling != 0 && end > ceiling) throw new Error("a task needs more scratch space than it asked for");
  const missingPages = <i64>((end >> PAGE_BITS) + 1) - memory.size();
  if (missingPages > 0 && (end >= u32.MAX_VALUE || memory.grow(<i32>missingPages) < 0)) {
    throw new Error("not enough memory");
  }
  const start = top;
  top = <usize>end;
  return start;
}

/** Takes a double so that a size past 4 GiB is refused rather than wrapped. */
export function retortAllocate(bytes: f64): usize {
  const start = reserve(<u64>min(bytes, 0x100000000) + CACHE_LINE);
  return (start + CACHE_LINE - 1) & ~(CACHE_LINE - 1);
}

export function retortReset(): void {
  if (floor == 0) floor = top;
  top = floor;
}

/** Runs one task of `parallel`, on any thread, with the scratch space set aside for that thread. */
export function retortRunTask(task: usize, index: i32, context: usize, scratch: usize, bytes: usize): void {
  const outerTop = top;
  top = scratch;
  ceiling = scratch + bytes;
  // A thread may not yet have heard that the memory has grown.
  if ((<u64>memory.size()) << PAGE_BITS <= ceiling) memory.grow(0);
  changetype<(index: i32, context: usize) => void>(task)(index, context);
  top = outerTop;
  ceiling = 0;
}

@global
function heapTop(): usize {
  return top;
}

@global
function setHeapTop(mark: usize): void {
  top = mark;
}

@global
function heapReserve(bytes: u64): usize {
  return reserve(bytes);
}

@global
function __alloc(size: usize): usize {
  const pointer = reserve(<u64>size + HEADER) + HEADER;
  store<u32>(pointer - 4, <u32>size);
  return pointer;
}

@global
function __realloc(old: usize, size: usize): usize {
  const pointer = __alloc(size);
  memory.copy(pointer, old, min(size, <usize>load<u32>(old - 4)));
  return pointer;
}

@global
function __new(size: usize, id: u32): usize {
  const pointer = __alloc(size);
  store<u32>(pointer - 8, id);
  return pointer;
}

@global
function __renew(old: usize, size: usize): usize {
  const pointer = __realloc(old, size);
  store<u32>(pointer - 8, load<u32>(old - 8));
  return pointer;
}

// The compiler calls these, but nothing is freed or traced within a call.
@global
function __free(_pointer: usize): void {}

@global
function __link(_parent: usize, _child: usize, _multiple: bool): void {}

@global
function __visit(_pointer: usize, _cookie: u32): void {}

@global
function __collect(): void {}
