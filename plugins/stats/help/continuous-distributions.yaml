- name: std.dunif
  summary: Density of the uniform distribution.
  params:
    - &x { name: x, type: number|Vector|Matrix, summary: Where to take the density. }
    - &unif-min { name: min, type: number, finite: true, default: 0, summary: The lower end. }
    - &unif-max { name: max, type: number, finite: true, default: 1, summary: The upper end. }
    - &logResult { name: log, type: boolean, default: false, summary: Gives the natural logarithm. }
  returns:
    - &density { type: number|Vector|Matrix, summary: "The density, of the same kind and size as x." }
  example: print(std.dunif{x = 2, min = 1, max = 5})
- name: std.punif
  summary: Cumulative probability of the uniform distribution.
  params:
    - &q { name: q, type: number|Vector|Matrix, summary: The limit in P(X ≤ q). }
    - *unif-min
    - *unif-max
    - &lower { name: lower, type: boolean, default: true, summary: "False for the upper tail, P(X > q)." }
    - *logResult
  returns:
    - &tail
      type: number|Vector|Matrix
      summary: The probability of the tail, of the same kind and size as q.
  example: print(std.punif{q = 2, min = 1, max = 5})
- name: std.qunif
  summary: Quantile of the uniform distribution.
  params:
    - &p { name: p, type: number|Vector|Matrix, summary: A probability. }
    - *unif-min
    - *unif-max
    - *lower
    - &logGiven { name: log, type: boolean, default: false, summary: Takes p as a natural logarithm. }
  returns:
    - &quantile { type: number|Vector|Matrix, summary: "The quantile, of the same kind and size as p." }
  example: print(std.qunif{p = 0.95, min = 1, max = 5})
- name: std.runif
  summary: Random numbers from the uniform distribution.
  params:
    - &n { name: n, type: integer, min: 1, summary: How many to draw. }
    - *unif-min
    - *unif-max
  returns: &draws [{ type: number|Vector, summary: A number if only one is drawn. }]
  example: print(std.runif{n = 5, min = 1, max = 5})

- name: std.dnorm
  summary: Density of the normal distribution.
  params:
    - *x
    - &norm-mean
      name: mean
      type: number
      finite: true
      default: 0
      summary: The centre of the distribution.
    - &norm-sd
      name: sd
      type: number
      above: 0
      finite: true
      default: 1
      summary: The standard deviation.
    - *logResult
  returns: [*density]
  example: print(std.dnorm{x = 130, mean = 100, sd = 15})
- name: std.pnorm
  summary: Cumulative probability of the normal distribution.
  params:
    - *q
    - *norm-mean
    - *norm-sd
    - *lower
    - *logResult
  returns: [*tail]
  example: print(std.pnorm{q = 130, mean = 100, sd = 15})
- name: std.qnorm
  summary: Quantile of the normal distribution.
  params:
    - *p
    - *norm-mean
    - *norm-sd
    - *lower
    - *logGiven
  returns: [*quantile]
  example: print(std.qnorm{p = 0.95, mean = 100, sd = 15})
- name: std.rnorm
  summary: Random numbers from the normal distribution.
  params:
    - *n
    - *norm-mean
    - *norm-sd
  returns: *draws
  example: print(std.rnorm{n = 5, mean = 100, sd = 15})

- name: std.dlnorm
  summary: Density of the log-normal distribution.
  params:
    - *x
    - &lnorm-meanlog {
        name: meanlog,
        type: number,
        finite: true,
        default: 0,
        summary: The mean of the logarithm.,
      }
    - &lnorm-sdlog {
        name: sdlog,
        type: number,
        above: 0,
        finite: true,
        default: 1,
        summary: The standard deviation of the logarithm.,
      }
    - *logResult
  returns: [*density]
  example: print(std.dlnorm{x = 2, meanlog = 0, sdlog = 0.5})
- name: std.plnorm
  summary: Cumulative probability of the log-normal distribution.
  params:
    - *q
    - *lnorm-meanlog
    - *lnorm-sdlog
    - *lower
    - *logResult
  returns: [*tail]
  example: print(std.plnorm{q = 2, meanlog = 0, sdlog = 0.5})
- name: std.qlnorm
  summary: Quantile of the log-normal distribution.
  params:
    - *p
    - *lnorm-meanlog
    - *lnorm-sdlog
    - *lower
    - *logGiven
  returns: [*quantile]
  example: print(std.qlnorm{p = 0.95, meanlog = 0, sdlog = 0.5})
- name: std.rlnorm
  summary: Random numbers from the log-normal distribution.
  params:
    - *n
    - *lnorm-meanlog
    - *lnorm-sdlog
  returns: *draws
  example: print(std.rlnorm{n = 5, meanlog = 0, sdlog = 0.5})

- name: std.dexp
  summary: Density of the exponential distribution.
  params:
    - *x
    - &exp-rate {
        name: rate,
        type: number,
        above: 0,
        finite: true,
        default: 1,
        summary: The reciprocal of the mean.,
      }
    - *logResult
  returns: [*density]
  example: print(std.dexp{x = 3, rate = 0.5})
- name: std.pexp
  summary: Cumulative probability of the exponential distribution.
  params:
    - *q
    - *exp-rate
    - *lower
    - *logResult
  returns: [*tail]
  example: print(std.pexp{q = 3, rate = 0.5})
- name: std.qexp
  summary: Quantile of the exponential distribution.
  params:
    - *p
    - *exp-rate
    - *lower
    - *logGiven
  returns: [*quantile]
  example: print(std.qexp{p = 0.95, rate = 0.5})
- name: std.rexp
  summary: Random numbers from the exponential distribution.
  params:
    - *n
    - *exp-rate
  returns: *draws
  example: print(std.rexp{n = 5, rate = 0.5})

- name: std.dweibull
  summary: Density of the Weibull distribution.
  params:
    - *x
    - &weibull-shape
      name: shape
      type: number
      above: 0
      finite: true
      summary: The exponent k in 1 - exp(-(x / scale)^k). 1 gives the exponential distribution.
    - &weibull-scale
      name: scale
      type: number
      above: 0
      finite: true
      default: 1
      summary: The value below which 63.2% of the distribution lies.
    - *logResult
  returns: [*density]
  example: print(std.dweibull{x = 800, shape = 1.5, scale = 1000})
- name: std.pweibull
  summary: Cumulative probability of the Weibull distribution.
  params:
    - *q
    - *weibull-shape
    - *weibull-scale
    - *lower
    - *logResult
  returns: [*tail]
  example: print(std.pweibull{q = 800, shape = 1.5, scale = 1000})
- name: std.qweibull
  summary: Quantile of the Weibull distribution.
  params:
    - *p
    - *weibull-shape
    - *weibull-scale
    - *lower
    - *logGiven
  returns: [*quantile]
  example: print(std.qweibull{p = 0.95, shape = 1.5, scale = 1000})
- name: std.rweibull
  summary: Random numbers from the Weibull distribution.
  params:
    - *n
    - *weibull-shape
    - *weibull-scale
  returns: *draws
  example: print(std.rweibull{n = 5, shape = 1.5, scale = 1000})

- name: std.dgamma
  summary: Density of the gamma distribution.
  params:
    - *x
    - &gamma-shape
      name: shape
      type: number
      above: 0
      max: 1e300
      summary: The mean is shape × scale. 1 gives the exponential distribution.
    - &gamma-rate
      name: rate
      type: number
      above: 0
      finite: true
      optional: true
      summary: 1 unless a scale is given.
    - &gamma-scale
      name: scale
      type: number
      above: 0
      finite: true
      optional: true
      summary: The reciprocal of the rate.
    - *logResult
  returns: [*density]
  example: print(std.dgamma{x = 4, shape = 2.5, rate = 0.5})
- name: std.pgamma
  summary: Cumulative probability of the gamma distribution.
  params:
    - *q
    - *gamma-shape
    - *gamma-rate
    - *gamma-scale
    - *lower
    - *logResult
  returns: [*tail]
  example: print(std.pgamma{q = 4, shape = 2.5, rate = 0.5})
- name: std.qgamma
  summary: Quantile of the gamma distribution.
  params:
    - *p
    - *gamma-shape
    - *gamma-rate
    - *gamma-scale
    - *lower
    - *logGiven
  returns: [*quantile]
  example: print(std.qgamma{p = 0.95, shape = 2.5, rate = 0.5})
- name: std.rgamma
  summary: Random numbers from the gamma distribution.
  params:
    - *n
    - *gamma-shape
    - *gamma-rate
    - *gamma-scale
  returns: *draws
  example: print(std.rgamma{n = 5, shape = 2.5, rate = 0.5})

- name: std.dchisq
  summary: Density of the chi-square distribution.
  params:
    - *x
    - &chisq-df { name: df, type: number, above: 0, max: 1e300, summary: Degrees of freedom. }
    - *logResult
  returns: [*density]
  example: print(std.dchisq{x = 3, df = 5})
- name: std.pchisq
  summary: Cumulative probability of the chi-square distribution.
  params:
    - *q
    - *chisq-df
    - *lower
    - *logResult
  returns: [*tail]
  example: print(std.pchisq{q = 3, df = 5})
- name: std.qchisq
  summary: Quantile of the chi-square distribution.
  params:
    - *p
    - *chisq-df
    - *lower
    - *logGiven
  returns: [*quantile]
  example: print(std.qchisq{p = 0.95, df = 5})
- name: std.rchisq
  summary: Random numbers from the chi-square distribution.
  params:
    - *n
    - *chisq-df
  returns: *draws
  example: print(std.rchisq{n = 5, df = 5})

- name: std.dbeta
  summary: Density of the beta distribution.
  params:
    - *x
    - &beta-shape1
      name: shape1
      type: number
      above: 0
      max: 1e200
      summary: α in x^(α - 1) (1 - x)^(β - 1). Raising it moves the mass towards 1.
    - &beta-shape2
      name: shape2
      type: number
      above: 0
      max: 1e200
      summary: β. Raising it moves the mass towards 0.
    - *logResult
  returns: [*density]
  example: print(std.dbeta{x = 0.3, shape1 = 2, shape2 = 5})
- name: std.pbeta
  summary: Cumulative probability of the beta distribution.
  params:
    - *q
    - *beta-shape1
    - *beta-shape2
    - *lower
    - *logResult
  returns: [*tail]
  example: print(std.pbeta{q = 0.3, shape1 = 2, shape2 = 5})
- name: std.qbeta
  summary: Quantile of the beta distribution.
  params:
    - *p
    - *beta-shape1
    - *beta-shape2
    - *lower
    - *logGiven
  returns: [*quantile]
  example: print(std.qbeta{p = 0.95, shape1 = 2, shape2 = 5})
- name: std.rbeta
  summary: Random numbers from the beta distribution.
  params:
    - *n
    - *beta-shape1
    - *beta-shape2
  returns: *draws
  example: print(std.rbeta{n = 5, shape1 = 2, shape2 = 5})

- name: std.dt
  summary: Density of Student's t distribution.
  params:
    - *x
    - &t-df { name: df, type: number, above: 0, summary: Degrees of freedom; may be fractional or infinite. }
    - *logResult
  returns: [*density]
  example: print(std.dt{x = 2, df = 5})
- name: std.pt
  summary: Cumulative probability of Student's t distribution.
  params:
    - *q
    - *t-df
    - *lower
    - *logResult
  returns: [*tail]
  example: print(std.pt{q = 2, df = 5})
- name: std.qt
  summary: Quantile of Student's t distribution.
  params:
    - *p
    - *t-df
    - *lower
    - *logGiven
  returns: [*quantile]
  example: print(std.qt{p = 0.95, df = 5})
- name: std.rt
  summary: Random numbers from Student's t distribution.
  params:
    - *n
    - *t-df
  returns: *draws
  example: print(std.rt{n = 5, df = 5})

- name: std.df
  summary: Density of the F distribution.
  params:
    - *x
    - &f-df1 { name: df1, type: number, above: 0, summary: Degrees of freedom of the numerator. }
    - &f-df2 { name: df2, type: number, above: 0, summary: Degrees of freedom of the denominator. }
    - *logResult
  returns: [*density]
  example: print(std.df{x = 2, df1 = 3, df2 = 5})
- name: std.pf
  summary: Cumulative probability of the F distribution.
  params:
    - *q
    - *f-df1
    - *f-df2
    - *lower
    - *logResult
  returns: [*tail]
  example: print(std.pf{q = 2, df1 = 3, df2 = 5})
- name: std.qf
  summary: Quantile of the F distribution.
  params:
    - *p
    - *f-df1
    - *f-df2
    - *lower
    - *logGiven
  returns: [*quantile]
  example: print(std.qf{p = 0.95, df1 = 3, df2 = 5})
- name: std.rf
  summary: Random numbers from the F distribution.
  params:
    - *n
    - *f-df1
    - *f-df2
  returns: *draws
  example: print(std.rf{n = 5, df1 = 3, df2 = 5})

- name: std.ptukey
  summary: Cumulative probability of the studentized range distribution.
  params:
    - *q
    - &tukey-nmeans { name: nmeans, type: integer, min: 2, max: 1000000, summary: The number of groups. }
    - &tukey-df {
        name: df,
        type: number,
        min: 1,
        summary: Degrees of freedom of the error; may be fractional or infinite.,
      }
    - *lower
    - *logResult
  returns: [*tail]
  example: print(std.ptukey{q = 3.5, nmeans = 4, df = 20})
- name: std.qtukey
  summary: Quantile of the studentized range distribution.
  params:
    - *p
    - *tukey-nmeans
    - *tukey-df
    - *lower
    - *logGiven
  returns: [*quantile]
  example: print(std.qtukey{p = 0.95, nmeans = 4, df = 20})
