- name: ThermoFluid:diagram
  summary: Draws the fluid's pressure-enthalpy or temperature-entropy diagram, with states marked. Needs the plotter.
  params:
    - name: kind
      type: string
      choices: [Ph, Ts]
      default: Ph
      summary: '"Ph" is pressure against enthalpy, and "Ts" temperature against entropy.'
    - name: states
      type: table
      optional: true
      summary: A list of results of `get`, or of its arguments. Each may have a `label`.
    - &join
      name: join
      type: string
      choices: [none, path, cycle]
      default: none
      summary: Whether a line runs through the states, and back to the first.
    - &title { name: title, type: string, optional: true, summary: The text above the chart. }
  returns: &chart [{ type: integer, summary: The chart's id. }]
  example: ThermoFluid.new("water"):diagram("Ts", {{P=1000, T=300}, {P=10, x=0.9}}, "path")
- name: std.psychrochart
  summary: Draws a psychrometric chart, with states marked. Needs the plotter.
  params:
    - name: states
      type: table
      optional: true
      summary: A list of results of `std.psychrometry`, or of its arguments. Each may have a `label`.
    - name: P
      type: number
      min: 0.001
      max: 10000
      optional: true
      summary: In kPa; by default that of the first state, or 101.325.
    - *join
    - name: Tmin
      type: number
      min: -100
      max: 370
      optional: true
      summary: The dry bulb at the left edge, °C.
    - name: Tmax
      type: number
      min: -100
      max: 370
      optional: true
      summary: The dry bulb at the right edge, °C.
    - name: Wmax
      type: number
      min: 1.0e-9
      max: 1.0e+6
      optional: true
      summary: The humidity ratio at the top edge, kg per kg of dry air.
    - *title
  returns: *chart
  example: std.psychrochart{states={{P=101.325, Tdb=30, RH=60}, {P=101.325, Tdb=14, RH=95}}, join="path"}
