- name: std.app.food
  title: Food database
  label: Foods
  summary: Finds a food among those of USDA SR28, and gives its composition and thermal properties.
  icon: milk
  group: Food and fluids
  order: 80
  live: true
  fields:
    - name: search
      kind: text
      label: Search
      placeholder: Words in any order, such as milk nonfat
      optional: true
    - { name: food, kind: list, label: Food, rows: 6 }
    - { name: T, kind: number, label: Temperature, unit: °C, default: 20, min: -100, max: 300 }
    - { name: weight, kind: number, label: Amount, unit: kg, default: 1, above: 0, section: Batch }
    - {
        name: solids,
        kind: number,
        label: Concentrate to,
        unit: "% solids",
        above: 0,
        max: 100,
        optional: true,
      }
    - { name: heatto, kind: number, label: Heat or cool to, unit: °C, min: -100, max: 300, optional: true }
    - name: variable
      kind: text
      label: Keep as variable
      placeholder: A name for scripts and other apps
      optional: true
  description: "`food` is a food's number, as `Food.search` gives it. The report holds the Food as `food`."
  example: print(std.app.food{food = "01077", T = 60, weight = 1000, solids = 26})
- name: std.app.process
  title: Thermal processing
  label: Lethality
  summary: Gives the F-value and the log reduction along a logged profile of temperature.
  icon: cooking-pot
  group: Food and fluids
  order: 81
  plot: Lethality curve
  fields:
    - { name: time, kind: column, label: Time, paired: true, fewest: 2 }
    - { name: T, kind: column, label: Temperature, paired: true, fewest: 2 }
    - name: unit
      kind: choice
      label: Time is in
      options:
        - { value: min, label: Minutes }
        - { value: s, label: Seconds }
        - { value: h, label: Hours }
        - { value: d, label: "Clock times, or days" }
    - { name: examples, kind: toggle, label: Show organisms, section: Target }
    - name: food
      kind: variable
      type: Food
      label: Food variable
      hint: Lists only what can grow in it.
      optional: true
      when: { examples: true }
    - name: organism
      kind: list
      label: Organism
      rows: 4
      hint: These few rows are examples, and no basis for validating a process.
      optional: true
      when: { examples: true }
    - { name: D, kind: number, label: D-value, unit: min, above: 0, optional: true }
    - { name: TD, kind: number, label: D is measured at, unit: °C, optional: true }
    - { name: z, kind: number, label: z-value, unit: °C, initial: 10, above: 0, optional: true }
    - { name: Tref, kind: number, label: Reference of F, unit: °C, default: 121.1 }
    - name: method
      kind: choice
      label: Integration
      options:
        - { value: stepwise, label: Step by step }
        - { value: exact, label: "Exact, along straight ramps" }
  description: |
    An `organism` is an id and the number of one of its D-values, such as "s-aureus/2". It supplies those of D, TD and z
    that are not given. Otherwise z is 10 and TD is Tref. The report holds the result of `Food.process` as `process`.
  example: print(std.app.process{time = {0, 2, 4, 6, 8}, T = {110, 118, 121, 121, 112}, D = 0.2})
