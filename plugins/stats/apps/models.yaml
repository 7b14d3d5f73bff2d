- name: std.app.regression
  title: Linear regression
  label: Regression
  summary: Fits a response as a linear function of one factor or several.
  icon: chart-scatter
  group: Fit
  order: 50
  plot: Plots of the fit and its residuals
  fields:
    - { name: factors, kind: columns, label: Factors, paired: true, fewest: 2, hint: One column for each. }
    - { name: response, kind: column, label: Response, paired: true, fewest: 2 }
    - { name: intercept, kind: toggle, label: Include an intercept, default: true, section: Options }
    - &confidence
      name: confidence
      kind: number
      label: Confidence level
      unit: "%"
      default: 95
      above: 0
      below: 100
    - &residuals { name: residuals, kind: toggle, label: List fitted values and residuals }
  example: print(std.app.regression{factors = {1, 2, 3, 4}, response = {2.1, 3.9, 6.2, 7.8}})
- name: std.app.curvefit
  title: Curve fitting
  label: Curve fit
  summary: Fits a standard curve, or your own formula, by least squares.
  icon: chart-spline
  group: Fit
  order: 51
  plot: Plots of the fit and its residuals
  fields:
    - { name: x, kind: column, label: x, paired: true, fewest: 2 }
    - { name: y, kind: column, label: y, paired: true, fewest: 2 }
    - name: model
      kind: choice
      label: Model
      section: Options
      options:
        - { value: polynomial, label: Polynomial }
        - { value: exponential, label: "Exponential: a·exp(b·x)" }
        - { value: asymptotic, label: "Asymptotic: a·exp(b·x) + c" }
        - { value: power, label: "Power: a·x^b" }
        - { value: logarithmic, label: "Logarithmic: a + b·ln(x)" }
        - { value: michaelis, label: "Michaelis-Menten: a·x/(b + x)" }
        - { value: logistic, label: "Logistic: a/(1 + exp(−b·(x − c)))" }
        - { value: gaussian, label: "Peak: a·exp(−((x − b)/c)²/2)" }
        - { value: formula, label: Your own formula }
    - { name: degree, kind: integer, label: Degree, default: 2, min: 1, max: 20, when: { model: polynomial } }
    - name: formula
      kind: text
      label: y =
      placeholder: a * exp(-k * x) + c
      when: { model: formula }
      hint: Lua, with exp, log, sqrt, sin and so on. Other names than x are fitted.
    - name: start
      kind: text
      label: Start from
      placeholder: a = 10, k = 0.1
      optional: true
      when: { model: formula }
      hint: A start is sought for any that you leave out.
    - *confidence
    - *residuals
  example: print(std.app.curvefit{x = {0.5, 1, 2, 4, 8}, y = {2.1, 3.2, 5.1, 6.6, 8.1}, model = "michaelis"})
