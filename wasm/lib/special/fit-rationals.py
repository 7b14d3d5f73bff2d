"""Writes rationals.ts: near-minimax rational functions, fitted to mpmath's values. Run `npm run format` after it."""
from pathlib import Path

import mpmath as mp

mp.mp.dps = 60


def fit(function, points, top, bottom):
    """Least squares on the relative error, reweighted by the last denominator (Sanathanan and Koerner, 1963)."""
    values = [function(x) for x in points]
    denominator = [1]
    for _ in range(4):
        rows, right = [], []
        for x, y in zip(points, values):
            weight = 1 / (y * mp.polyval(denominator[::-1], x))
            rows.append([weight * x**k for k in range(top + 1)] + [-weight * y * x**k for k in range(1, bottom + 1)])
            right.append(weight * y)
        solution = list(mp.qr_solve(mp.matrix(rows), mp.matrix(right))[0])
        numerator, denominator = solution[: top + 1], [1] + solution[top + 1 :]
    ratio = lambda x: mp.polyval(numerator[::-1], x) / mp.polyval(denominator[::-1], x)
    return numerator, denominator, max(abs(ratio(x) / y - 1) for x, y in zip(points, values))


def chebyshev(low, high, count=60):
    return [low + (high - low) * (1 - mp.cospi((k + mp.mpf(0.5)) / count)) / 2 for k in range(count)]


def scaled_tail(z):
    return mp.ncdf(-z) * mp.exp(z * z / 2)


def central_quantile(u):
    q = mp.sqrt(mp.mpf(3) / 16 - u)
    return mp.sqrt(2) * mp.erfinv(2 * q) / q


def tail_quantile(r):
    return mp.findroot(lambda z: mp.log(mp.ncdf(-z)) + r * r, r * 1.3)


# Name, meaning, function, points and the two degrees.
FITS = [
    ("SCALED_TAIL", "P(Z > x) exp(x²/2) for 0 ≤ x ≤ 40", scaled_tail,
     [4 * t / (1 - t) for t in chebyshev(0, mp.mpf(10) / 11)], 9, 10),
    ("CENTRAL_QUANTILE", "The normal quantile of 1/2 + q, over q, at x = 3/16 - q² ≥ 0", central_quantile,
     chebyshev(0, mp.mpf(3) / 16), 8, 8),
    ("NEAR_QUANTILE", "The z with P(Z > z) = exp(-r²), at x = r - 1.5 for 1.5 ≤ r ≤ 5",
     lambda x: tail_quantile(x + 1.5), chebyshev(0, 3.5), 8, 7),
    ("FAR_QUANTILE", "The same at x = r - 5 for 5 ≤ r ≤ 28", lambda x: tail_quantile(x + 5), chebyshev(0, 23), 8, 7),
    ("LOG_GAMMA", "log Γ(2 + x) / x for |x| ≤ 1/2", lambda x: mp.loggamma(2 + x) / x, chebyshev(-0.5, 0.5), 6, 6),
]

text = "// Written by fit-rationals.py. Each table is a pair of coefficients (numerator, denominator) for each power,\n"
text += "// highest first.\n"
for name, meaning, function, points, top, bottom in FITS:
    numerator, denominator, error = fit(function, points, top, bottom)
    degree = max(top, bottom)
    padded = [side + [0] * (degree + 1 - len(side)) for side in (numerator, denominator)]
    numbers = ", ".join(repr(float(side[k])) for k in range(degree, -1, -1) for side in padded)
    text += f"\n/** {meaning}. Relative error {mp.nstr(error, 1)} before rounding. */\n"
    text += f"export const {name} = memory.data<f64>([{numbers}], 16);\nexport const {name}_DEGREE = {degree};\n"
Path(__file__).with_name("rationals.ts").write_text(text)
