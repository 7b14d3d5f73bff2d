- name: std.anova
  summary: One-way analysis of variance, which tests whether groups have the same mean.
  params:
    - name: "..."
      type: iterable
      summary: Two or more groups, a table of them, or a Matrix or Range with a group in each column.
  returns:
    - { type: number, summary: The p-value. }
    - type: table
      summary: >-
        Fvalue, pvalue; DF_, SS_ and MS_ with Treatment and Error; DF_Total, SS_Total; and the lists Averages,
        Effects (each average less the grand mean) and SampleSizes.
  example: |
    local p, result = std.anova({69, 52, 71, 58}, {55, 60, 78, 58}, {91, 72, 81, 67})
    print(p, result.Fvalue)
- name: std.anova.tukey
  summary: Compares every pair of groups after `std.anova`, by Tukey's method, or Tukey-Kramer if their sizes differ.
  params:
    - { name: AnovaTable, type: table, summary: The second result of `std.anova`. }
    - &alpha
      name: Alpha
      type: number
      above: 0
      below: 1
      default: 0.05
      summary: The intervals' confidence level is 1 - Alpha.
  returns:
    - {
        type: table,
        summary: "For each pair: a, b, MeanValueDiff (a less b), CILow, CIHigh and the adjusted pvalue.",
      }
  example: |
    local _, result = std.anova({69, 52, 71, 58}, {55, 60, 78, 58}, {91, 72, 81, 67})
    print(std.anova.tukey(result))
- name: std.anova2
  summary: Two-way analysis of variance with interaction, using type II sums of squares.
  description: With one observation in each cell the interaction serves as the error, and its own p-value is NaN.
  params:
    - { name: yobs, type: Vector, aliases: [y], summary: The observations. }
    - {
        name: x1,
        type: iterable,
        summary: "Each observation's level of the first factor, as a number or a string.",
      }
    - { name: x2, type: iterable, summary: The same for the second factor. }
  returns:
    - { type: Vector, summary: "The p-values of the first factor, the second and their interaction." }
    - type: table
      summary: method; DF, SS and MS with Fact1, Fact2, interact and Error; Fval with the first three.
  example: |
    local yield = {12, 14, 20, 19, 13, 11, 30, 27}
    local water = {"dry", "dry", "dry", "dry", "wet", "wet", "wet", "wet"}
    print((std.anova2(yield, water, {1, 1, 2, 2, 1, 1, 2, 2})))
- name: std.lm
  summary: Linear regression on one factor or several. The result prints as its equation.
  params:
    - name: response
      type: Vector
      aliases: [yobs, y]
      summary: The observed values, one for each row of the factors.
    - name: factors
      type: iterable
      aliases: [factor, x]
      summary: "A Vector, or a Matrix with a factor in each column."
    - name: IsIntercept
      type: boolean
      aliases: [intercept]
      default: true
      summary: False forces the fit through the origin.
    - *alpha
    - name: degree
      type: integer
      min: 1
      max: 200
      default: 1
      summary: Fits a polynomial of a single factor.
  returns:
    - type: table
      summary: >-
        coefficients (for a Vector the highest power first, as in polyfit; for a Matrix the intercept first),
        residuals, fitted, name, yobs, factor, IsIntercept and Alpha.
  example: print(std.lm({2.1, 3.9, 6.2, 7.8}, {1, 2, 3, 4}))
- name: std.lm.summary
  summary: The tests, intervals and analysis of variance of a regression.
  params: [&fit { name: RegressionTable, type: table, aliases: [fit], summary: A result of std.lm. }]
  returns:
    - type: table
      summary: >-
        R2, R2_adjusted, SE (the residual standard deviation), ANOVA, and CoefStats, which lists coeff, SE, tvalue,
        pvalue, CILow and CIHigh for each coefficient, the intercept first.
  example: |
    local summary = std.lm.summary(std.lm({2.1, 3.9, 6.2, 7.8}, {1, 2, 3, 4}))
    print(summary.R2, summary.CoefStats[2].pvalue)
- name: std.lm.predict
  summary: A regression's values at new factors, with confidence and prediction intervals.
  params:
    - *fit
    - name: x
      type: number|iterable
      optional: true
      summary: With several factors, a Vector is one point and a Matrix has one in each row. The default is the data.
    - { name: Alpha, type: number, above: 0, below: 1, optional: true, summary: The default is the fit's. }
  returns:
    - { type: number|Vector, summary: A number if x is one. }
    - {
        type: table,
        summary: "SE, CILow and CIHigh for the mean response; PILow and PIHigh for a new observation.",
      }
  example: |
    local y, intervals = std.lm.predict(std.lm({2.1, 3.9, 6.2, 7.8}, {1, 2, 3, 4}), 5)
    print(y, intervals.PILow, intervals.PIHigh)
- name: std.nlinfit
  summary: Fits the parameters of any smooth function by nonlinear least squares.
  params:
    - name: f
      type: function
      summary: "f(x, b) gives the model's value at one x for the Vector of parameters b."
    - name: x
      type: iterable
      summary: "For several variables, a Matrix whose rows f receives as Vectors."
    - { name: y, type: Vector, summary: "The observed values, one for each x." }
    - { name: b0, type: Vector, summary: The parameters to start from. }
    - name: weights
      type: Vector
      optional: true
      summary: "Of the squared residuals, such as 1/variance."
    - *alpha
    - name: maxiter
      type: integer
      min: 1
      max: 1000000
      default: 1000
      summary: The most iterations; needing more is an error.
  returns:
    - { type: Vector, summary: The parameters. }
    - type: table
      summary: >-
        The Vectors SE, CILow, CIHigh, fitted and residuals; RSS, sigma, df, covariance, iterations, and CoefStats
        as in std.lm.summary.
  example: |
    local b, result = std.nlinfit{
      f = function(x, b) return b[1] * x / (b[2] + x) end,
      x = {0.5, 1, 2, 4, 8}, y = {2.1, 3.2, 5.1, 6.6, 8.1}, b0 = {1, 1},
    }
    print(b, result.SE)
