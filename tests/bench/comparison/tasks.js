// The tasks that Retort, webR and NumPy are compared on, each at a size n, with a check of its answer.
// `floor` is how many times faster than webR Retort must be, and `power` how the work grows with the amount of data.
// Short tasks are timed in batches of `repeats`, so that collecting their garbage is counted.

const lua = {
  matrix: (n) => `A = std.rand(${n}, ${n}) - 0.5 x = std.rand(${n})`,
  vector: (n) => `v = std.rand(${n}) v[1] = 1`,
  agree: (a, b) => `local a, b = ${a}, ${b} assert(std.norm(a - b) < 1e-8 * std.norm(b))`,
};
const r = {
  matrix: (n) => `A <- matrix(runif(${n}^2) - 0.5, ${n}); x <- runif(${n})`,
  vector: (n) => `v <- runif(${n}); v[1] <- 1`,
  agree: (a, b) => `isTRUE(all.equal(c(${a}), c(${b})))`,
};
const python = {
  matrix: (n) => `A = rng.random((${n}, ${n})) - 0.5; x = rng.random(${n})`,
  vector: (n) => `v = rng.random(${n}); v[0] = 1`,
  agree: (a, b) => `np.allclose(${a}, ${b})`,
};

const PNORM_OF_1 = 0.8413447460685429;
const QT_OF_975 = 2.364624251592785;

export const PRODUCT = {
  name: "1000×1000 product",
  floor: 4,
  size: 1000,
  isSquare: true,
  power: 1.5,
  lua: (n) => ({
    setup: `${lua.matrix(n)} B = std.rand(${n}, ${n})`,
    code: "C = A * B",
    check: lua.agree("C * x", "A * (B * x)"),
  }),
  r: (n) => ({
    setup: `${r.matrix(n)}; B <- matrix(runif(${n}^2), ${n}); C <- NULL`,
    code: "C <<- A %*% B",
    check: r.agree("C %*% x", "A %*% (B %*% x)"),
  }),
  python: (n) => ({
    setup: `${python.matrix(n)}; B = rng.random((${n}, ${n}))`,
    code: "C = A @ B",
    check: python.agree("C @ x", "A @ (B @ x)"),
  }),
};

const MATRIX_TASKS = [
  PRODUCT,
  {
    name: "solve, n = 1000",
    floor: 3,
    size: 1000,
    isSquare: true,
    power: 1.5,
    lua: (n) => ({
      setup: `${lua.matrix(n)} b = A * x`,
      code: "y = std.solve(A, b)",
      check: lua.agree("y", "x"),
    }),
    r: (n) => ({
      setup: `${r.matrix(n)}; b <- A %*% x`,
      code: "y <<- solve(A, b)",
      check: r.agree("y", "x"),
    }),
    python: (n) => ({
      setup: `${python.matrix(n)}; b = A @ x`,
      code: "y = np.linalg.solve(A, b)",
      check: python.agree("y", "x"),
    }),
  },
  {
    name: "svd with vectors, n = 500",
    floor: 1,
    size: 500,
    isSquare: true,
    power: 1.5,
    lua: (n) => ({
      setup: lua.matrix(n),
      code: "U, S, V = std.svd(A)",
      check: lua.agree("U * (S * (std.trans(V) * x))", "A * x"),
    }),
    r: (n) => ({
      setup: r.matrix(n),
      code: "s <<- svd(A)",
      check: r.agree("s$u %*% (s$d * crossprod(s$v, x))", "A %*% x"),
    }),
    python: (n) => ({
      setup: python.matrix(n),
      code: "U, S, Vt = np.linalg.svd(A)",
      check: python.agree("U @ (S * (Vt @ x))", "A @ x"),
    }),
  },
  {
    name: "Symmetric eig with vectors, n = 500",
    floor: 1,
    size: 500,
    isSquare: true,
    power: 1.5,
    lua: (n) => ({
      setup: `${lua.matrix(n)} A = A + std.trans(A)`,
      code: "D, V = std.eig(A, true)",
      check: lua.agree("V * (D * (std.trans(V) * x))", "A * x"),
    }),
    r: (n) => ({
      setup: `${r.matrix(n)}; A <- A + t(A)`,
      code: "e <<- eigen(A, symmetric = TRUE)",
      check: r.agree("e$vectors %*% (e$values * crossprod(e$vectors, x))", "A %*% x"),
    }),
    python: (n) => ({
      setup: `${python.matrix(n)}; A = A + A.T`,
      code: "D, V = np.linalg.eigh(A)",
      check: python.agree("V @ (D * (V.T @ x))", "A @ x"),
    }),
  },
];

const VECTOR_TASKS = [
  {
    name: "Sort a million",
    floor: 3,
    size: 1e6,
    lua: (n) => ({
      setup: lua.vector(n),
      code: "y = v:clone() y:sort()",
      check: "assert(std.min(std.diff(y)) >= 0 and math.abs(std.sum(y) / std.sum(v) - 1) < 1e-14)",
    }),
    r: (n) => ({
      setup: r.vector(n),
      code: "y <<- sort(v)",
      check: `!is.unsorted(y) && ${r.agree("sum(y)", "sum(v)")}`,
    }),
    python: (n) => ({ setup: python.vector(n), code: "y = np.sort(v)", check: "np.diff(y).min() >= 0" }),
  },
  {
    name: "exp of a million",
    floor: 4,
    size: 1e6,
    repeats: 10,
    lua: (n) => ({ setup: lua.vector(n), code: "y = std.exp(v)", check: lua.agree("std.ln(y)", "v") }),
    r: (n) => ({ setup: r.vector(n), code: "y <<- exp(v)", check: r.agree("log(y)", "v") }),
    python: (n) => ({
      setup: python.vector(n),
      code: "y = np.exp(v)",
      check: python.agree("np.log(y)", "v"),
    }),
  },
  {
    name: "2*v+v, a million",
    floor: 2,
    size: 1e6,
    repeats: 10,
    lua: (n) => ({ setup: lua.vector(n), code: "y = 2 * v + v", check: lua.agree("y / 3", "v") }),
    r: (n) => ({ setup: r.vector(n), code: "y <<- 2 * v + v", check: r.agree("y / 3", "v") }),
    python: (n) => ({ setup: python.vector(n), code: "y = 2 * v + v", check: python.agree("y / 3", "v") }),
  },
  {
    name: "pnorm of a million",
    floor: 3,
    size: 1e6,
    repeats: 4,
    lua: (n) => ({
      setup: `v = std.rnorm(${n}) v[1] = 1`,
      code: "y = std.pnorm(v)",
      check: `assert(math.abs(y[1] - ${PNORM_OF_1}) < 1e-15 and math.abs(std.mean(y) - 0.5) < 0.005)`,
    }),
    r: (n) => ({
      setup: `v <- rnorm(${n}); v[1] <- 1`,
      code: "y <<- pnorm(v)",
      check: r.agree("y[1]", PNORM_OF_1),
    }),
    python: (n) => ({
      setup: `from scipy import special; v = rng.normal(size=${n}); v[0] = 1`,
      code: "y = special.ndtr(v)",
      check: python.agree("y[0]", PNORM_OF_1),
    }),
  },
  {
    name: "qt of 100,000, df 7",
    floor: 1.5,
    size: 1e5,
    lua: (n) => ({
      setup: `p = std.rand(${n}) p[1] = 0.975`,
      code: "y = std.qt(p, 7)",
      check: `assert(math.abs(y[1] - ${QT_OF_975}) < 1e-14 and std.max(std.abs(std.pt(y, 7) - p)) < 1e-14)`,
    }),
    r: (n) => ({ setup: `p <- runif(${n})`, code: "y <<- qt(p, 7)", check: r.agree("pt(y, 7)", "p") }),
    python: (n) => ({
      setup: `from scipy import special; p = rng.random(${n})`,
      code: "y = special.stdtrit(7, p)",
      check: python.agree("special.stdtr(7, y)", "p"),
    }),
  },
  {
    name: "lm, 100,000 × 20",
    floor: 1.5,
    size: 1e5,
    lua: (n) => ({
      setup: `X = std.rand(${n}, 20) y = X * std.sequence(1, 20) + std.rand(${n})`,
      code: "fit = std.lm(y, X)",
      check: "assert(math.abs(fit.coefficients[21] - 20) < 0.02)",
    }),
    r: (n) => ({
      setup: `X <- matrix(runif(20 * ${n}), ${n}); y <- c(X %*% 1:20) + runif(${n})`,
      code: "fit <<- lm(y ~ X)",
      check: "abs(coef(fit)[21] - 20) < 0.02",
    }),
    python: (n) => ({
      setup: `X = rng.random((${n}, 20)); y = X @ np.arange(1, 21) + rng.random(${n})`,
      code: "b = np.linalg.lstsq(np.c_[np.ones(len(y)), X], y, rcond=None)[0]",
      check: "abs(b[20] - 20) < 0.02",
    }),
  },
  {
    name: "Script loop over v[i], a million",
    floor: 5,
    size: 1e6,
    lua: (n) => ({
      setup: lua.vector(n),
      code: "local s = 0 for i = 1, #v do s = s + v[i] end total = s",
      check: "assert(math.abs(total / std.sum(v) - 1) < 1e-12)",
    }),
    r: (n) => ({
      setup: r.vector(n),
      code: "s <- 0; for (i in seq_along(v)) s <- s + v[i]; total <<- s",
      check: r.agree("total", "sum(v)"),
    }),
    python: (n) => ({
      setup: python.vector(n),
      code: "total = 0\nfor i in range(len(v)): total += v[i]",
      check: python.agree("total", "v.sum()"),
    }),
  },
];

export const TASKS = [...MATRIX_TASKS, ...VECTOR_TASKS];
