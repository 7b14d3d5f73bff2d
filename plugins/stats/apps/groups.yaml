# Comparisons of several groups.
- name: std.app.anova
  title: One-way ANOVA
  label: One-way
  summary: Tests whether several groups have the same mean.
  icon: chart-candlestick
  group: ANOVA
  order: 30
  plot: Box plot
  fields:
    - &stacked { name: stacked, kind: toggle, label: "Stacked: one column names each value's group" }
    - &groups
      name: groups
      kind: columns
      label: Groups
      when: { stacked: false }
      hint: One column for each group.
    - &factor { name: factor, kind: labels, label: Factor, when: { stacked: true }, paired: true }
    - &response { name: response, kind: column, label: Response, when: { stacked: true }, paired: true }
    - { name: tukey, kind: toggle, label: "Tukey's test: compare each pair of groups", section: Options }
    - {
        name: confidence,
        kind: number,
        label: Confidence level,
        unit: "%",
        default: 95,
        above: 0,
        below: 100,
      }
  example: print(std.app.anova{groups = {{69, 52, 71, 58}, {55, 60, 78, 58}, {91, 72, 81, 67}}, tukey = true})
- name: std.app.anova2
  title: Two-way ANOVA
  label: Two-way
  summary: Tests the effects of two factors, and whether they interact.
  icon: shuffle
  group: ANOVA
  order: 31
  plot: Interaction plot
  fields:
    - { name: factor1, kind: labels, label: Factor 1, paired: true }
    - { name: factor2, kind: labels, label: Factor 2, paired: true }
    - { name: response, kind: column, label: Response, paired: true, fewest: 4 }
  example: |
    local water = {"dry", "dry", "dry", "dry", "wet", "wet", "wet", "wet"}
    local dose, yield = {1, 1, 2, 2, 1, 1, 2, 2}, {12, 14, 20, 19, 13, 11, 30, 27}
    print(std.app.anova2{factor1 = water, factor2 = dose, response = yield})
- name: std.app.kruskal
  title: Kruskal-Wallis test
  summary: Tests by ranks whether several groups come from one distribution.
  icon: list-ordered
  group: Nonparametric
  menu: Ranks
  order: 42
  plot: Box plot
  fields: [*stacked, *groups, *factor, *response]
  example: print(std.app.kruskal{groups = {{69, 52, 71, 58}, {55, 60, 78, 58}, {91, 72, 81, 67}}})
