- name: std.app.anova
  title: One-way ANOVA
  label: One-way
  summary: Tests whether several groups have the same mean.
  icon: chart-candlestick
  group: ANOVA
  order: 30
  plot: Box plot
  fields:
    - { name: stacked, kind: toggle, label: "My data is stacked: values in one column, groups in another" }
    - {
        name: groups,
        kind: columns,
        label: Groups,
        when: { stacked: false },
        hint: One column for each group.,
      }
    - { name: response, kind: column, label: Response, when: { stacked: true }, paired: true }
    - { name: factor, kind: labels, label: Factor, when: { stacked: true }, paired: true }
    - { name: tukey, kind: toggle, label: Tukey's test of each pair, section: Options }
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
