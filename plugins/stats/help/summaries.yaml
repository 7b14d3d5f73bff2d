- name: std.mean
  summary: The arithmetic mean of a container's numbers.
  params:
    - &data
      name: container
      type: iterable
      aliases: [x, v]
      summary: The numbers, in a table, Vector, Matrix, Array or Range. Empty cells are left out.
  returns: [&centre { type: number, summary: In the unit of the data; NaN if they hold one. }]
  example: print(std.mean{3, 5, 2, 1, 7, 4})
- name: std.median
  summary: The middle value, or the mean of the two middle values.
  params: [*data]
  returns: [*centre]
  example: print(std.median{3, 5, 2, 1, 7, 4})
- name: std.mode
  summary: The most frequent value.
  params: [*data]
  returns:
    - { type: number|table|nil, summary: "An ascending list if several tie, and nil if no value repeats." }
  example: print(std.mode{1, 3, 5, 3})
- name: std.var
  summary: The variance of a sample or of a population.
  params:
    - *data
    - &divisor
      name: choice
      type: string
      aliases: [str]
      choices: [s, p]
      default: s
      summary: '"s" divides by n - 1, for a sample; "p" by n, for a population.'
  returns: [{ type: number, summary: "In the unit of the data, squared." }]
  example: print(std.var{1, 1.5, 2, 2.5, 3})
- name: std.stdev
  summary: The standard deviation of a sample or of a population.
  params: [*data, *divisor]
  returns: [{ type: number, summary: "The square root of the variance, in the unit of the data." }]
  example: print(std.stdev({1, 1.5, 2, 2.5, 3}, "p"))
- name: std.skew
  summary: The skewness of three or more values, as the adjusted estimator G1.
  params: [*data]
  returns: [{ type: number, summary: "0 for symmetric data, and positive if the right tail is the longer." }]
  example: print(std.skew{1, 2, 3, 10})
- name: std.kurt
  summary: The excess kurtosis of four or more values, as the adjusted estimator G2.
  params: [*data]
  returns: [{ type: number, summary: "About 0 for normal data, and positive for heavier tails." }]
  example: print(std.kurt{1, 2, 3, 4, 20})
- name: std.range
  summary: The greatest value minus the least.
  params: [*data]
  returns: [{ type: number, summary: One number. `std.minmax` gives the two ends. }]
  example: print(std.range{3, 5, 2, 1, 7, 4})
- name: std.quantile
  summary: Sample quantiles, by any of the nine types of Hyndman and Fan.
  description: The types are numbered as in R. Type 7 is also Excel's PERCENTILE.INC and NumPy's default; 6 is Minitab's.
  params:
    - { name: x, type: iterable, summary: "The sample, in any order." }
    - name: p
      type: number|Vector
      optional: true
      min: 0
      max: 1
      summary: "The default is 0, 0.25, 0.5, 0.75 and 1."
    - name: type
      type: integer
      min: 1
      max: 9
      default: 7
      summary: The rule for a quantile that falls between two values.
  returns: [{ type: number|Vector, summary: A number if p is one. }]
  example: print(std.quantile({3, 5, 2, 1, 7, 4}, {0.25, 0.75}))
- name: std.cor
  summary: Pearson's correlation coefficient.
  params:
    - &first { name: y1, type: iterable, aliases: [x], summary: The first value of each pair. }
    - &second { name: y2, type: iterable, aliases: [y], summary: "The second, as many as in y1." }
  returns: [{ type: number, summary: From -1 to 1. Values that are all equal are an error. }]
  example: print(std.cor({1, 2, 3, 4, 5}, {2, 1, 4, 3, 5}))
- name: std.cov
  summary: The covariance of a sample or of a population.
  params: [*first, *second, *divisor]
  returns: [{ type: number, summary: In the product of the two units. }]
  example: print(std.cov({1, 2, 3, 4, 5}, {2, 1, 4, 3, 5}))
- name: std.cumsum
  summary: Running totals.
  params: [{ name: vec, type: iterable, aliases: [x, v], summary: "The numbers to add, in order." }]
  returns: [{ type: Vector, summary: Element i is the sum of the first i. }]
  example: print(std.cumsum{1, 2, 3, 4})
- name: std.sample
  summary: Draws values at random. `std.seed` makes the draw repeatable.
  params:
    - { name: x, type: Vector, summary: The values to draw from. }
    - { name: size, type: integer, min: 0, optional: true, summary: The default is the size of x. }
    - { name: replace, type: boolean, default: false, summary: Whether a value can be drawn again. }
  returns: [{ type: Vector, summary: "The values, in the order drawn." }]
  example: print(std.sample(std.sequence(1, 49), 6))
- name: std.dropnan
  summary: Copies of Vectors and Matrices without the rows in which any of them holds NaN.
  params: [{ name: "...", type: iterable, summary: Containers with equally many rows. }]
  returns: [{ type: Vector|Matrix, summary: One result for each argument. }]
  example: |
    local x, y = std.dropnan({1, 2, 0/0, 4}, {10, 0/0, 30, 40})
    print(x, y)
