- name: std.dbinom
  summary: Probability of each count in the binomial distribution.
  params:
    - &x { name: x, type: number|Vector|Matrix, summary: The count whose probability is wanted. }
    - &binom-size { name: size, type: integer, min: 0, max: 9e15, summary: The number of trials. }
    - &binom-prob { name: prob, type: number, min: 0, max: 1, summary: The chance of success in each. }
    - &logResult { name: log, type: boolean, default: false, summary: Gives the natural logarithm. }
  returns:
    - &mass { type: number|Vector|Matrix, summary: "P(X = x), of the same kind and size as x." }
  example: print(std.dbinom{x = 2, size = 5, prob = 0.3})
- name: std.pbinom
  summary: Cumulative probability of the binomial distribution.
  params:
    - &q { name: q, type: number|Vector|Matrix, summary: The limit in P(X ≤ q). }
    - *binom-size
    - *binom-prob
    - &lower { name: lower, type: boolean, default: true, summary: "False for the upper tail, P(X > q)." }
    - *logResult
  returns:
    - &tail
      type: number|Vector|Matrix
      summary: The probability of the tail, of the same kind and size as q.
  example: print(std.pbinom{q = 2, size = 5, prob = 0.3})
- name: std.qbinom
  summary: Quantile of the binomial distribution.
  description: &least The least count whose cumulative probability reaches `p`.
  params:
    - &p { name: p, type: number|Vector|Matrix, summary: A probability. }
    - *binom-size
    - *binom-prob
    - *lower
    - &logGiven { name: log, type: boolean, default: false, summary: Takes p as a natural logarithm. }
  returns:
    - &quantile { type: number|Vector|Matrix, summary: "The quantile, of the same kind and size as p." }
  example: print(std.qbinom{p = 0.95, size = 5, prob = 0.3})
- name: std.rbinom
  summary: Random numbers from the binomial distribution.
  params:
    - &n { name: n, type: integer, min: 1, summary: How many to draw. }
    - *binom-size
    - *binom-prob
  returns: &draws [{ type: number|Vector, summary: A number if only one is drawn. }]
  example: print(std.rbinom{n = 5, size = 5, prob = 0.3})

- name: std.dpois
  summary: Probability of each count in the Poisson distribution.
  params:
    - *x
    - &pois-lambda { name: lambda, type: number, min: 0, max: 1e300, summary: The mean. }
    - *logResult
  returns: [*mass]
  example: print(std.dpois{x = 2, lambda = 3})
- name: std.ppois
  summary: Cumulative probability of the Poisson distribution.
  params:
    - *q
    - *pois-lambda
    - *lower
    - *logResult
  returns: [*tail]
  example: print(std.ppois{q = 2, lambda = 3})
- name: std.qpois
  summary: Quantile of the Poisson distribution.
  description: *least
  params:
    - *p
    - *pois-lambda
    - *lower
    - *logGiven
  returns: [*quantile]
  example: print(std.qpois{p = 0.95, lambda = 3})
- name: std.rpois
  summary: Random numbers from the Poisson distribution.
  params:
    - *n
    - *pois-lambda
  returns: *draws
  example: print(std.rpois{n = 5, lambda = 3})

- name: std.dgeom
  summary: Probability of each count in the geometric distribution.
  params:
    - *x
    - &geom-prob {
        name: prob,
        type: number,
        above: 0,
        max: 1,
        summary: The chance of success. The variable counts the failures before the first.,
      }
    - *logResult
  returns: [*mass]
  example: print(std.dgeom{x = 2, prob = 0.2})
- name: std.pgeom
  summary: Cumulative probability of the geometric distribution.
  params:
    - *q
    - *geom-prob
    - *lower
    - *logResult
  returns: [*tail]
  example: print(std.pgeom{q = 2, prob = 0.2})
- name: std.qgeom
  summary: Quantile of the geometric distribution.
  description: *least
  params:
    - *p
    - *geom-prob
    - *lower
    - *logGiven
  returns: [*quantile]
  example: print(std.qgeom{p = 0.95, prob = 0.2})
- name: std.rgeom
  summary: Random numbers from the geometric distribution.
  params:
    - *n
    - *geom-prob
  returns: *draws
  example: print(std.rgeom{n = 5, prob = 0.2})

- name: std.dnbinom
  summary: Probability of each count in the negative binomial distribution.
  params:
    - *x
    - &nbinom-size {
        name: size,
        type: number,
        above: 0,
        max: 1e300,
        summary: The successes to wait for. The variable counts the failures until then.,
      }
    - &nbinom-prob { name: prob, type: number, above: 0, max: 1, summary: The chance of success. }
    - *logResult
  returns: [*mass]
  example: print(std.dnbinom{x = 4, size = 3, prob = 0.4})
- name: std.pnbinom
  summary: Cumulative probability of the negative binomial distribution.
  params:
    - *q
    - *nbinom-size
    - *nbinom-prob
    - *lower
    - *logResult
  returns: [*tail]
  example: print(std.pnbinom{q = 4, size = 3, prob = 0.4})
- name: std.qnbinom
  summary: Quantile of the negative binomial distribution.
  description: *least
  params:
    - *p
    - *nbinom-size
    - *nbinom-prob
    - *lower
    - *logGiven
  returns: [*quantile]
  example: print(std.qnbinom{p = 0.95, size = 3, prob = 0.4})
- name: std.rnbinom
  summary: Random numbers from the negative binomial distribution.
  params:
    - *n
    - *nbinom-size
    - *nbinom-prob
  returns: *draws
  example: print(std.rnbinom{n = 5, size = 3, prob = 0.4})

- name: std.dhyper
  summary: Probability of each count in the hypergeometric distribution.
  params:
    - *x
    - &hyper-m {
        name: m,
        type: integer,
        min: 0,
        max: 1e12,
        summary: White balls in the urn. The variable counts those that are drawn.,
      }
    - &hyper-n { name: n, type: integer, min: 0, max: 1e12, summary: Black balls in the urn. }
    - &hyper-k { name: k, type: integer, min: 0, summary: Balls drawn without replacement. }
    - *logResult
  returns: [*mass]
  example: print(std.dhyper{x = 3, m = 10, n = 7, k = 8})
- name: std.phyper
  summary: Cumulative probability of the hypergeometric distribution.
  params:
    - *q
    - *hyper-m
    - *hyper-n
    - *hyper-k
    - *lower
    - *logResult
  returns: [*tail]
  example: print(std.phyper{q = 3, m = 10, n = 7, k = 8})
- name: std.qhyper
  summary: Quantile of the hypergeometric distribution.
  description: *least
  params:
    - *p
    - *hyper-m
    - *hyper-n
    - *hyper-k
    - *lower
    - *logGiven
  returns: [*quantile]
  example: print(std.qhyper{p = 0.95, m = 10, n = 7, k = 8})
- name: std.rhyper
  summary: Random numbers from the hypergeometric distribution.
  params:
    - &nn { name: nn, type: integer, min: 1, summary: How many to draw. }
    - *hyper-m
    - *hyper-n
    - *hyper-k
  returns: *draws
  example: print(std.rhyper{nn = 5, m = 10, n = 7, k = 8})

- name: std.dsignrank
  summary: Probability of each count in the Wilcoxon signed rank distribution.
  params:
    - *x
    - &signrank-n { name: n, type: integer, min: 1, max: 1000, summary: The number of observations. }
    - *logResult
  returns: [*mass]
  example: print(std.dsignrank{x = 12, n = 10})
- name: std.psignrank
  summary: Cumulative probability of the Wilcoxon signed rank distribution.
  description: A fractional `q` is rounded to the nearest integer.
  params:
    - *q
    - *signrank-n
    - *lower
    - *logResult
  returns: [*tail]
  example: print(std.psignrank{q = 12, n = 10})
- name: std.qsignrank
  summary: Quantile of the Wilcoxon signed rank distribution.
  description: *least
  params:
    - *p
    - *signrank-n
    - *lower
    - *logGiven
  returns: [*quantile]
  example: print(std.qsignrank{p = 0.95, n = 10})
- name: std.rsignrank
  summary: Random numbers from the Wilcoxon signed rank distribution.
  params:
    - *nn
    - *signrank-n
  returns: *draws
  example: print(std.rsignrank{nn = 5, n = 10})
