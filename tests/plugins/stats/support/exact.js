// Statistics of doubles in exact rational arithmetic, rounded once at the end.

/** Doubles as integers that share one power of two: each value is its integer / 2^shift. */
function toIntegers(values) {
  const parts = values.map((value) => {
    let shift = 0;
    for (; !Number.isInteger(value); shift++) value *= 2;
    return { integer: BigInt(value), shift };
  });
  const shift = parts.reduce((most, part) => Math.max(most, part.shift), 0);
  return { integers: parts.map((part) => part.integer << BigInt(shift - part.shift)), shift };
}

const bitLength = (integer) => (integer < 0n ? -integer : integer).toString(2).length;
const sum = (integers) => integers.reduce((total, integer) => total + integer, 0n);
const dot = (a, b) => a.reduce((total, integer, i) => total + integer * b[i], 0n);

/** top / bottom × 2^exponent as a double, or with `root` its square root. */
function ratio(top, bottom, exponent = 0, root = false) {
  if (top === 0n) return 0;
  let shift = 80 - bitLength(top) + bitLength(bottom);
  shift += (exponent - shift) & 1;
  const leading = Number((top << BigInt(shift)) / bottom);
  const half = 2 ** ((exponent - shift) / 2);
  return root ? Math.sqrt(leading) * half : leading * half * half;
}

export function exactSummary(values) {
  const { integers, shift } = toIntegers(values);
  const n = BigInt(values.length);
  const squares = n * dot(integers, integers) - sum(integers) ** 2n;
  return { mean: ratio(sum(integers), n, -shift), stdev: ratio(squares, n * (n - 1n), -2 * shift, true) };
}

export function exactAnova(groups) {
  const { integers, shift } = toIntegers(groups.flat());
  const n = BigInt(integers.length);
  const common = groups.reduce((product, group) => product * BigInt(group.length), n);
  let explained = 0n;
  let start = 0;
  for (const { length } of groups) {
    explained += (sum(integers.slice(start, start + length)) ** 2n * common) / BigInt(length);
    start += length;
  }
  const between = explained - (sum(integers) ** 2n * common) / n;
  const within = dot(integers, integers) * common - explained;
  const k = BigInt(groups.length);
  return {
    between: ratio(between, common, -2 * shift),
    within: ratio(within, common, -2 * shift),
    f: ratio(between * (n - k), within * (k - 1n)),
  };
}

/** Fraction-free Gauss-Jordan elimination (Bareiss), which leaves the determinant times the solutions. */
function eliminate(rows) {
  let previous = 1n;
  for (const [k, pivotRow] of rows.entries()) {
    const pivot = pivotRow[k];
    for (const row of rows.filter((other) => other !== pivotRow)) {
      const factor = row[k];
      for (let j = 0; j < row.length; j++) row[j] = (row[j] * pivot - factor * pivotRow[j]) / previous;
    }
    previous = pivot;
  }
  return previous;
}

/** Least squares on columns of factors, or on the exact powers of one. The intercept comes first. */
export function exactRegression({ y, columns, degree = 1, intercept = true }) {
  const response = toIntegers(y);
  const terms = columns.map(toIntegers);
  for (let power = 2; power <= degree; power++) {
    const [{ integers, shift }] = terms;
    terms.push({ integers: integers.map((integer) => integer ** BigInt(power)), shift: shift * power });
  }
  if (intercept) terms.unshift({ integers: y.map(() => 1n), shift: 0 });

  const p = terms.length;
  const moments = terms.map((term) => dot(term.integers, response.integers));
  const rows = terms.map((term, i) => [
    ...terms.map((other) => dot(term.integers, other.integers)),
    moments[i],
    ...terms.map((_, j) => BigInt(i === j)),
  ]);
  const determinant = eliminate(rows);
  const solved = rows.map((row) => row[p]);
  const squares = dot(response.integers, response.integers);
  const residual = squares * determinant - dot(solved, moments);
  const [n, df] = [BigInt(y.length), BigInt(y.length - p)];
  const total = n * squares - (intercept ? sum(response.integers) ** 2n : 0n);
  const exponent = (j) => terms[j].shift - response.shift;
  return {
    coefficients: solved.map((value, j) => ratio(value, determinant, exponent(j))),
    errors: rows.map((row, j) =>
      ratio(residual * row[p + 1 + j], determinant ** 2n * df, 2 * exponent(j), true),
    ),
    sigma: ratio(residual, determinant * df, -2 * response.shift, true),
    r2: ratio(total * determinant - n * residual, total * determinant),
  };
}

/** The fewest correct digits among some results, up to 15. Against zero it is the absolute error that counts. */
export function correctDigits(actual, expected) {
  const errors = expected.map((value, i) => Math.abs(actual[i] - value) / (Math.abs(value) || 1));
  return Math.min(15, -Math.log10(Math.max(...errors)));
}
