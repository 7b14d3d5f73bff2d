# Tests of one sample or two.
- name: std.app.ttest1
  title: 1-sample t test
  label: 1-sample t
  summary: Tests whether a population's mean has an assumed value.
  icon: git-commit-horizontal
  group: Means and variances
  order: 20
  plot: Box plot
  fields:
    - { name: x, kind: column, label: Sample, fewest: 2 }
    - &mean { name: mu, kind: number, label: Assumed mean, default: 0, section: Options }
    - &alternative
      name: alternative
      kind: choice
      label: Alternative
      options:
        - { value: two.sided, label: Not equal }
        - { value: less, label: Less than }
        - { value: greater, label: Greater than }
    - &confidence
      name: confidence
      kind: number
      label: Confidence level
      unit: "%"
      default: 95
      above: 0
      below: 100
  example: print(std.app.ttest1{x = {4.8, 4.2, 5.6, 7.3, 4.2, 4.9}, mu = 5})
- name: std.app.ttest2
  title: 2-sample t test
  label: 2-sample t
  summary: Compares the means of two independent samples.
  icon: align-horizontal-distribute-center
  group: Means and variances
  order: 21
  plot: Box plot
  fields:
    - &stacked { name: stacked, kind: toggle, label: "Stacked: one column names each value's sample" }
    - &first { name: x, kind: column, label: First sample, when: { stacked: false } }
    - &second { name: y, kind: column, label: Second sample, when: { stacked: false } }
    - &factor { name: factor, kind: labels, label: Sample names, when: { stacked: true }, paired: true }
    - &response { name: response, kind: column, label: Values, when: { stacked: true }, paired: true }
    - &difference { name: mu, kind: number, label: Assumed difference, default: 0, section: Options }
    - *alternative
    - *confidence
    - { name: varequal, kind: toggle, label: Assume equal variances }
  example: print(std.app.ttest2{x = {9.6, 10.4, 9.7, 10.3, 9.2}, y = {10.7, 10.7, 10.4, 10.9}, varequal = true})
- name: std.app.ttestpaired
  title: Paired t test
  label: Paired t
  summary: Compares two measurements of the same subjects, such as before and after.
  icon: arrow-left-right
  group: Means and variances
  order: 22
  plot: Box plot of the differences
  fields:
    - { name: x, kind: column, label: First sample, paired: true, fewest: 2 }
    - { name: y, kind: column, label: Second sample, paired: true, fewest: 2 }
    - *difference
    - *alternative
    - *confidence
  example: print(std.app.ttestpaired{x = {18, 21, 16, 22, 19}, y = {22, 25, 17, 24, 16}})
- name: std.app.ztest
  title: z test
  summary: Tests a mean when the population's standard deviation is known.
  icon: crosshair
  group: Means and variances
  order: 23
  plot: Box plot
  fields:
    - { name: x, kind: column, label: Sample }
    - *mean
    - { name: sd, kind: number, label: Population SD, above: 0 }
    - *alternative
    - *confidence
  example: print(std.app.ztest{x = {141, 146, 144, 141, 136, 137}, mu = 135, sd = 6})
- name: std.app.ftest
  title: F test
  summary: Compares the variances of two samples from normal populations.
  icon: move-horizontal
  group: Means and variances
  order: 24
  plot: Box plot
  fields:
    - *stacked
    - *first
    - *second
    - *factor
    - *response
    - { name: ratio, kind: number, label: Assumed ratio, default: 1, above: 0, section: Options }
    - *alternative
    - *confidence
  example: print(std.app.ftest{x = {9.6, 10.4, 9.7, 10.9, 9.2}, y = {10.7, 10.7, 10.4, 10.9, 10.5}})
- name: std.app.signtest
  title: Sign test
  label: Sign
  summary: Tests whether a median, or that of paired differences, has an assumed value.
  icon: diff
  group: Nonparametric
  order: 40
  plot: Box plot
  fields:
    - &paired { name: paired, kind: toggle, label: Paired test of two samples }
    - &sample { name: x, kind: column, label: Sample, paired: true }
    - &partner { name: y, kind: column, label: Second sample, paired: true, when: { paired: true } }
    - &median { name: median, kind: number, label: Assumed median, default: 0, section: Options }
    - *alternative
    - *confidence
  example: print(std.app.signtest{x = {4.8, 4.0, 3.8, 4.3, 3.9, 4.6, 3.1, 3.7}, median = 3.55})
- name: std.app.wilcoxon
  title: Wilcoxon signed rank test
  summary: Tests the centre of a symmetric population, or of paired differences, by ranks.
  icon: list-ordered
  group: Nonparametric
  menu: Ranks
  order: 41
  plot: Box plot
  fields: [*paired, *sample, *partner, *median, *alternative]
  example: print(std.app.wilcoxon{x = {4.8, 4.0, 3.8, 4.3, 3.9, 4.6, 3.2, 3.7}, median = 3.5})
- name: std.app.mannwhitney
  title: Mann-Whitney test
  summary: Tests by ranks whether one of two independent samples tends to be larger.
  icon: list-ordered
  group: Nonparametric
  menu: Ranks
  order: 41
  plot: Box plot
  fields:
    - *stacked
    - *first
    - *second
    - *factor
    - *response
    - { name: mu, kind: number, label: Assumed shift, default: 0, section: Options }
    - *alternative
  example: print(std.app.mannwhitney{x = {0.8, 0.83, 1.89, 1.04, 1.45}, y = {1.15, 0.88, 0.9, 0.74}})
