import { MAX_ROWS } from "./area.ts";
import { PLAIN, type Format } from "./format.ts";
import { Runs } from "./runs.ts";

/** Undefined is an empty cell. A date is a number of days, 1900-01-01 being 1, with a date format. */
export type CellValue = number | string | undefined;

/** Cells from top to bottom. In a Float64Array, NaN is an empty cell. */
export type ColumnData = Float64Array | CellValue[];

export function valueAt(data: ColumnData, index: number): CellValue {
  const value = data[index];
  return data instanceof Float64Array && Number.isNaN(value) ? undefined : value;
}

const MAX_TEXT_LENGTH = 1_000_000;

export function checkValue(value: unknown): asserts value is CellValue {
  if (value !== undefined && typeof value !== "number" && typeof value !== "string")
    throw new Error("a cell holds a number or a string");
  if (typeof value === "string" && value.length > MAX_TEXT_LENGTH)
    throw new Error(`a cell holds at most ${MAX_TEXT_LENGTH} characters`);
}

const PAGE_BITS = 9;
export const PAGE = 1 << PAGE_BITS;
const SEGMENT_PAGES = 128;

interface Page {
  /** NaN wherever the cell is not an ordinary number. */
  numbers: Float64Array;
  /** Text, and NaN where that is the cell's value. */
  others?: CellValue[];
}

/** One column's values and formats. Values are kept in pages, so that empty stretches cost nothing. */
export class Column {
  readonly formats = new Runs<Format>(PLAIN);
  /** One past the last cell that is not empty. */
  length = 0;
  private readonly pages: (Page | undefined)[] = [];

  get(row: number): CellValue {
    const page = this.pages[row >> PAGE_BITS];
    if (!page) return undefined;
    const number = page.numbers[row % PAGE];
    return Number.isNaN(number) ? page.others?.[row % PAGE] : number;
  }

  /** A copy with NaN for every cell that is not a number. */
  numbers(row: number, count: number): Float64Array {
    const numbers = new Float64Array(count).fill(NaN);
    this.eachPage(row, count, (index, from, to, done) => {
      const page = this.pages[index];
      if (page) numbers.set(page.numbers.subarray(from, to), done);
    });
    return numbers;
  }

  /** A copy, which is a Float64Array unless the cells include text. */
  read(row: number, count: number): ColumnData {
    let hasOthers = false;
    this.eachPage(row, count, (index, from, to) => {
      hasOthers ||= this.pages[index]?.others?.slice(from, to).some((value) => value !== undefined) ?? false;
    });
    if (!hasOthers) return this.numbers(row, count);
    const values: CellValue[] = [];
    for (let i = 0; i < count; i++) values.push(this.get(row + i));
    return values;
  }

  /** Copies of the stretches that hold anything, from `top` to `bottom`. */
  *segments(top = 0, bottom = MAX_ROWS - 1): Generator<{ row: number; values: ColumnData }> {
    const end = Math.min(bottom + 1, this.length);
    for (let row = this.nextFilled(top, end); row < end;) {
      const first = row >> PAGE_BITS;
      let after = first + 1;
      while (this.pages[after] && after - first < SEGMENT_PAGES) after++;
      const stop = Math.min(after * PAGE, end);
      yield { row, values: this.read(row, this.lengthWithin(stop) - row) };
      row = this.nextFilled(stop, end);
    }
  }

  /** The first row from `row` on that is not empty, or else `end`. */
  nextFilled(row: number, end: number): number {
    const stop = Math.min(end, this.length);
    for (let at = row; at < stop; at++) {
      if (!this.pages[at >> PAGE_BITS]) at |= PAGE - 1;
      else if (this.get(at) !== undefined) return at;
    }
    return end;
  }

  /** One past the last row before `end` that is not empty. */
  lengthWithin(end: number): number {
    for (let row = end - 1; row >= 0; row--) {
      if (!this.pages[row >> PAGE_BITS]) row &= ~(PAGE - 1);
      else if (this.get(row) !== undefined) return row + 1;
    }
    return 0;
  }

  /** Whatever would fall past the last row is left out. */
  write(row: number, values: ColumnData): void {
    const count = Math.min(values.length, MAX_ROWS - row);
    this.eachPage(row, count, (index, from, to, done) => {
      const page = this.pageAt(index);
      if (values instanceof Float64Array) {
        page.numbers.set(values.subarray(done, done + to - from), from);
        page.others?.fill(undefined, from, to);
      } else {
        for (let i = from; i < to; i++) store(page, i, values[done + i - from]);
      }
    });
    if (count > 0 && row + count >= this.length) this.length = this.lengthWithin(row + count);
  }

  clear(row: number, count: number): void {
    this.eachPage(row, Math.min(count, this.pages.length * PAGE - row), (index, from, to) => {
      if (to - from === PAGE) this.pages[index] = undefined;
      this.pages[index]?.numbers.fill(NaN, from, to);
      this.pages[index]?.others?.fill(undefined, from, to);
    });
    if (row < this.length && row + count >= this.length) this.length = this.lengthWithin(row);
  }

  /** Moves the values from `row` on so that they start at `to`. Nothing is allocated but new pages. */
  moveTail(row: number, to: number): void {
    const distance = to - row;
    const count = Math.max(Math.min(this.length - row, MAX_ROWS - to), 0);
    // Each stretch lies in one page both before and after. None may be overwritten before it has moved.
    const stretches: [source: number, size: number][] = [];
    this.eachPage(row, count, (_, from, end, done) =>
      this.eachPage(to + done, end - from, (_page, start, stop, offset) =>
        stretches.push([row + done + offset, stop - start]),
      ),
    );
    for (const [source, size] of distance > 0 ? stretches.reverse() : stretches)
      this.copyStretch(source, source + distance, size);
    if (distance > 0) this.clear(row, distance);
    this.clear(to + count, MAX_ROWS);
    this.length = this.lengthWithin(Math.min(Math.max(this.length, to + count), MAX_ROWS));
  }

  private copyStretch(source: number, target: number, size: number): void {
    const [old, start, at] = [this.pages[source >> PAGE_BITS], source % PAGE, target % PAGE];
    const numbers = old?.numbers.subarray(start, start + size);
    const others = old?.others?.slice(start, start + size);
    // An empty stretch must not bring a page into being.
    if (!numbers || (numbers.every(Number.isNaN) && !others?.some((value) => value !== undefined))) {
      this.pages[target >> PAGE_BITS]?.numbers.fill(NaN, at, at + size);
      this.pages[target >> PAGE_BITS]?.others?.fill(undefined, at, at + size);
      return;
    }
    const page = this.pageAt(target >> PAGE_BITS);
    page.numbers.set(numbers, at);
    if (others) (page.others ??= new Array<CellValue>(PAGE).fill(undefined)).splice(at, size, ...others);
    else page.others?.fill(undefined, at, at + size);
  }

  private pageAt(index: number): Page {
    return (this.pages[index] ??= { numbers: new Float64Array(PAGE).fill(NaN) });
  }

  private eachPage(
    row: number,
    count: number,
    visit: (index: number, from: number, to: number, done: number) => void,
  ): void {
    for (let done = 0; done < count;) {
      const from = (row + done) % PAGE;
      const to = Math.min(PAGE, from + count - done);
      visit((row + done) >> PAGE_BITS, from, to, done);
      done += to - from;
    }
  }
}

function store(page: Page, index: number, value: CellValue): void {
  const isOrdinary = typeof value === "number" && !Number.isNaN(value);
  page.numbers[index] = isOrdinary ? value : NaN;
  // Null is what JSON makes of an empty cell.
  if (isOrdinary || value === undefined || value === null) {
    if (page.others) page.others[index] = undefined;
  } else {
    (page.others ??= new Array<CellValue>(PAGE).fill(undefined))[index] = value;
  }
}
