- name: std.app.chisqtable
  title: Chi-square independence
  summary: Tests whether the rows and the columns of a table of counts are related.
  icon: grid-2x2
  group: Nonparametric
  menu: Chi-square
  order: 43
  plot: Bar chart
  fields:
    - { name: counts, kind: table, label: Counts, hint: The first row and column may hold names. }
    - {
        name: correct,
        kind: toggle,
        label: Yates' correction for a 2×2 table,
        default: true,
        section: Options,
      }
  example: print(std.app.chisqtable{counts = {{762, 327, 468}, {484, 239, 477}}})
- name: std.app.chisqfit
  title: Chi-square goodness of fit
  summary: Tests whether counts agree with assumed proportions.
  icon: grid-2x2
  group: Nonparametric
  menu: Chi-square
  order: 44
  plot: Bar chart
  fields:
    - {
        name: categories,
        kind: labels,
        label: Categories,
        paired: true,
        optional: true,
        hint: Optional names.,
      }
    - { name: counts, kind: column, label: Counts, paired: true, fewest: 2 }
    - name: proportions
      kind: column
      label: Proportions
      paired: true
      optional: true
      hint: In any unit. Without them, all are equal.
  example: print(std.app.chisqfit{counts = {315, 108, 101, 32}, proportions = {9, 3, 3, 1}})
