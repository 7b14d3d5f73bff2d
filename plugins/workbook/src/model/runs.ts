/** From `starts[i]` up to the next start, the value is `values[i]`. The first start is 0. */
export interface RunList<T> {
  starts: number[];
  values: T[];
}

export function uniform<T>(value: T): RunList<T> {
  return { starts: [0], values: [value] };
}

/** The position of the last item that is at most `value`, in an ascending list that has one. */
export function lastAtMost(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (sorted[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A value for every index, stored as runs, so that a million equal ones cost no more than one. */
export class Runs<T> implements RunList<T> {
  starts = [0];
  values: T[];

  constructor(initial: T) {
    this.values = [initial];
  }

  get(index: number): T {
    return this.values[lastAtMost(this.starts, index)];
  }

  /** A stretch of it, with its indices counted from `at`. */
  slice(at: number, count: number): RunList<T> {
    const first = lastAtMost(this.starts, at);
    const end = lastAtMost(this.starts, at + count - 1) + 1;
    return {
      starts: this.starts.slice(first, end).map((start) => Math.max(start - at, 0)),
      values: this.values.slice(first, end),
    };
  }

  /** Replaces `removed` indices at `at` with `added` new ones. What follows moves by the difference. */
  splice(at: number, removed: number, added: number, runs: RunList<T>): void {
    const first = lastAtMost(this.starts, at);
    const last = lastAtMost(this.starts, at + removed);
    const resumed = this.values[last];
    const laterStarts = this.starts.splice(last + 1);
    const laterValues = this.values.splice(last + 1);
    this.starts.length = this.values.length = this.starts[first] < at ? first + 1 : first;
    runs.starts.forEach((start, i) => start < added && this.append(at + start, runs.values[i]));
    this.append(at + added, resumed);
    laterStarts.forEach((start, i) => this.append(start + added - removed, laterValues[i]));
  }

  private append(start: number, value: T): void {
    if (this.values.length > 0 && this.values.at(-1) === value) return;
    this.starts.push(start);
    this.values.push(value);
  }
}

/** Each run of a list that covers `count` indices. */
export function* eachRun<T>(
  { starts, values }: RunList<T>,
  count: number,
): Generator<{ start: number; length: number; value: T }> {
  for (const [i, start] of starts.entries()) {
    if (start < count)
      yield { start, length: Math.min(starts[i + 1] ?? count, count) - start, value: values[i] };
  }
}
