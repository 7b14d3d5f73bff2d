- name: std.app.describe
  title: Descriptive statistics
  label: Describe
  summary: Summarises columns of numbers by their centre, spread and shape.
  icon: sigma
  group: Explore
  order: 10
  plot: Box plot, or a histogram of one sample
  fields:
    - { name: data, kind: columns, label: Data }
    - { name: separately, kind: toggle, label: Treat columns separately, default: true }
    - name: measures
      kind: set
      label: Measures
      options:
        - { value: count, label: Count }
        - { value: mean, label: Mean }
        - { value: se, label: SE of mean }
        - { value: median, label: Median }
        - { value: mode, label: Mode }
        - { value: stdev, label: SD }
        - { value: variance, label: Variance }
        - { value: skewness, label: Skewness }
        - { value: kurtosis, label: Kurtosis }
        - { value: min, label: Minimum }
        - { value: quartiles, label: Quartiles }
        - { value: max, label: Maximum }
        - { value: range, label: Range }
        - { value: sum, label: Sum }
  example: print(std.app.describe{data = {{1, 2, 3, 4}, {10, 20, 30}}, measures = {"mean", "variance"}})
- name: std.app.normality
  title: Normality tests
  label: Normality
  summary: Tests whether each column could come from a normal distribution.
  icon: chart-bell-curve
  group: Explore
  order: 11
  plot: Normal Q-Q plot
  fields:
    - { name: data, kind: columns, label: Data, fewest: 3 }
  example: print(std.app.normality{data = {148, 154, 158, 160, 161, 162, 166, 170, 182, 195, 236}})
