- name: std.test_t
  summary: The t test of one mean, two means, or paired differences.
  description: >-
    The table has `method`, the statistic `tcritical`, `df`, `SE`, `CI_lower` and `CI_upper`. One sample adds `N`,
    `mean` and `stdev`. Two samples add `n1`, `n2`, `xaver`, `yaver`, `s1` and `s2`, and the pooled deviation `sp` if
    the variances are taken as equal. Paired samples have both sets, with the first for x - y.
  params:
    - &x { name: x, type: iterable, summary: The sample. }
    - { name: y, type: iterable, optional: true, summary: A second sample. }
    - {
        name: varequal,
        type: boolean,
        default: true,
        summary: Pools the variances; false gives Welch's test.,
      }
    - &alternative
      name: alternative
      type: string
      choices: [two.sided, less, greater, notequal]
      default: two.sided
      summary: '"notequal" is the same as "two.sided".'
    - { name: mu, type: number, finite: true, default: 0, summary: The assumed mean or difference of means. }
    - &conflevel {
        name: conflevel,
        type: number,
        min: 0,
        max: 1,
        default: 0.95,
        summary: The confidence level.,
      }
    - { name: paired, type: boolean, default: false, summary: Tests the differences x - y. }
  returns: &result [{ type: number, summary: The p-value. }, { type: table, summary: The details. }]
  example: |
    local p, t = std.test_t{x = {4.8, 4.2, 5.6, 7.3, 4.2, 4.9}, mu = 5}
    print(p, t.CI_lower, t.CI_upper)
- name: std.test_z
  summary: The z test of a mean when the population's standard deviation is known.
  description: The table has `method`, the statistic `zcritical`, `N`, `mean`, `stdev`, `SE`, `CI_lower` and `CI_upper`.
  params:
    - *x
    - { name: sd, type: number, above: 0, finite: true, summary: The population's standard deviation. }
    - { name: mu, type: number, finite: true, default: 0, summary: The assumed mean. }
    - *alternative
    - *conflevel
  returns: *result
  example: print((std.test_z{x = {141, 146, 144, 141, 136, 137}, sd = 6, mu = 135}))
- name: std.test_f
  summary: The F test of the ratio of two variances.
  description: >-
    The table has `method`, the statistic `Fcritical`, `df1`, `df2`, `var1`, `var2`, and `CI_lower` and `CI_upper`
    for the variance of x over that of y.
  params:
    - *x
    - &y { name: y, type: iterable, summary: The second sample. }
    - *alternative
    - { name: ratio, type: number, above: 0, finite: true, default: 1, summary: The assumed ratio. }
    - *conflevel
  returns: *result
  example: print((std.test_f{x = {9.6, 10.4, 9.7, 10.9, 9.2}, y = {10.7, 10.7, 10.4, 10.9, 10.5}}))
- name: std.test_levene
  summary: Levene's test that groups have equal variances.
  description: The table has `method`, `Fvalue`, `df1` and `df2`.
  params:
    - name: "..."
      type: iterable|string
      choices: [median, mean]
      summary: The groups, as for std.test_kruskal, then optionally their centre, "median" (the default) or "mean".
  returns: *result
  example: print((std.test_levene({69, 52, 71, 58, 59}, {55, 60, 78, 58, 62}, {91, 72, 81, 67, 95})))
- name: std.test_sign
  summary: The exact sign test of a median, or of the median of paired differences.
  description: >-
    The table has `method`, `ngreater`, `nequal`, and three intervals with `prob`, `CILow` and `CIHigh`. `lower` and
    `upper` are the attainable ones on each side of the confidence level, and `interpolated` lies between them.
  params:
    - *x
    - &pairedWith { name: y, type: iterable, optional: true, summary: "Paired values, for a test of x - y." }
    - { name: md, type: number, finite: true, default: 0, summary: The assumed median. }
    - *alternative
    - *conflevel
  returns: *result
  example: |
    local p, t = std.test_sign{x = {4.8, 4.0, 3.8, 4.3, 3.9, 4.6, 3.1, 3.7}, md = 3.55}
    print(p, t.interpolated.CILow, t.interpolated.CIHigh)
- name: std.test_wilcoxon
  summary: The Wilcoxon signed rank test of one sample or of paired differences.
  description: >-
    Values equal to mu are left out. The table has `method`, the sum of the positive ranks `V`, `N`, `nequal`, and `z`
    if the p-value is approximate.
  params:
    - *x
    - *pairedWith
    - { name: mu, type: number, finite: true, default: 0, summary: The assumed centre. }
    - *alternative
    - &exact
      name: exact
      type: boolean
      optional: true
      summary: By default the p-value is exact for samples under 50 with no ties.
    - &correct {
        name: correct,
        type: boolean,
        default: true,
        summary: Corrects an approximation for continuity.,
      }
  returns: *result
  example: print((std.test_wilcoxon{x = {4.8, 4.0, 3.8, 4.3, 3.9, 4.6, 3.2, 3.7}, mu = 3.5}))
- name: std.test_mannwhitney
  summary: The Mann-Whitney (Wilcoxon rank sum) test of two independent samples.
  description: >-
    The table has `method`, `n1`, `n2`, `z` if the p-value is approximate, and `U`, the number of pairs in which
    x - mu exceeds y, with a tie as a half.
  params:
    - *x
    - *y
    - { name: mu, type: number, finite: true, default: 0, summary: The assumed shift of x from y. }
    - *alternative
    - *exact
    - *correct
  returns: *result
  example: print((std.test_mannwhitney({0.8, 0.83, 1.89, 1.04, 1.45}, {1.15, 0.88, 0.9, 0.74})))
- name: std.test_kruskal
  summary: The Kruskal-Wallis rank test that groups come from one distribution.
  description: The table has `method`, `H`, `df`, `N` and the Vector `MeanRanks`.
  params:
    - name: "..."
      type: iterable
      summary: Two or more samples, a table of them, or a Matrix or Range with one in each column.
  returns: *result
  example: print((std.test_kruskal({69, 52, 71, 58}, {55, 60, 78, 58}, {91, 72, 81, 67})))
- name: std.test_chisq
  summary: Pearson's chi-square test of goodness of fit for a list of counts, or of independence for a table of them.
  description: >-
    The table has `method`, `chisq`, `df`, and `expected` and `residuals` in the shape of x. An expected count below 5
    gives a warning.
  params:
    - { name: x, type: iterable, summary: "Counts: a list, or rows and columns." }
    - {
        name: p,
        type: iterable,
        optional: true,
        summary: "The assumed proportions, in any unit; equal by default.",
      }
    - { name: correct, type: boolean, default: true, summary: Applies Yates' correction to a 2×2 table. }
  returns: *result
  example: |
    print((std.test_chisq{x = {315, 108, 101, 32}, p = {9, 3, 3, 1}}))
    print((std.test_chisq{{762, 327, 468}, {484, 239, 477}}))
- name: std.test_cor
  summary: Tests whether two paired samples are correlated.
  description: >-
    The table has `method`, the coefficient `r`, `N`, and `tcritical` and `df` unless the p-value is exact. Pearson's
    adds `CI_lower` and `CI_upper` from 4 pairs on.
  params:
    - *x
    - *y
    - name: method
      type: string
      choices: [pearson, spearman]
      default: pearson
      summary: '"pearson" measures a linear relation, and "spearman" one between the ranks.'
    - *alternative
    - *conflevel
  returns: *result
  example: |
    local p, t = std.test_cor{x = {44.4, 45.9, 41.9, 53.3, 50.7}, y = {2.6, 3.1, 2.5, 5.0, 3.6}}
    print(p, t.r)
- name: std.test_norm_ad
  summary: The Anderson-Darling test that a sample is normal.
  description: The p-value is that of D'Agostino and Stephens (1986), and is never given as less than 3.8e-24.
  params: [{ name: x, type: iterable, aliases: [vec], summary: At least 3 values. }]
  returns:
    [
      { type: number, summary: The p-value. },
      { type: number, summary: "A², not adjusted for the sample's size." },
    ]
  example: print(std.test_norm_ad{1, 1, 1, 2, 2, 3, 4, 8, 20, 60})
- name: std.test_shapiro
  summary: The Shapiro-Wilk test that a sample is normal.
  description: The table has `method`, `W` and `N`.
  params: [{ name: x, type: iterable, summary: From 3 to 5000 values. }]
  returns: *result
  example: print((std.test_shapiro{148, 154, 158, 160, 161, 162, 166, 170, 182, 195, 236}))
