- name: std.app.fluid
  title: Fluid properties
  label: Fluids
  summary: Temperature or pressure alone gives both saturated phases. With a second property it fixes one state.
  icon: thermometer
  group: Food and fluids
  order: 82
  live: true
  plot: Pressure-enthalpy diagram
  pick: { fields: [T, P, x, h, s, v], min: 1, max: 2 }
  fields:
    - name: fluid
      kind: choice
      label: Fluid
      options:
        - { value: Water, label: Water }
        - { value: Ammonia, label: Ammonia }
        - { value: Carbon dioxide, label: Carbon dioxide }
        - { value: Nitrogen, label: Nitrogen }
        - { value: Propane, label: Propane }
        - { value: Isobutane, label: Isobutane }
        - { value: R12, label: R12 }
        - { value: R22, label: R22 }
        - { value: R23, label: R23 }
        - { value: R32, label: R32 }
        - { value: R125, label: R125 }
        - { value: R134a, label: R134a }
        - { value: R143a, label: R143a }
        - { value: R1234yf, label: R1234yf }
        - { value: R1234ze(E), label: R1234ze(E) }
    - { name: T, kind: number, label: Temperature, unit: °C, initial: 20 }
    - { name: P, kind: number, label: Absolute pressure, unit: kPa, above: 0 }
    - { name: x, kind: number, label: Quality, min: 0, max: 1 }
    - { name: h, kind: number, label: Enthalpy, unit: kJ/kg }
    - { name: s, kind: number, label: Entropy, unit: kJ/(kg K) }
    - { name: v, kind: number, label: Specific volume, unit: m³/kg, above: 0 }
    - name: reference
      kind: choice
      label: Zero of h and s
      section: Options
      options:
        - { value: usual, label: Usual for the fluid }
        - { value: IIR, label: IIR }
        - { value: ASHRAE, label: ASHRAE }
        - { value: NBP, label: Normal boiling point }
    - name: heat
      kind: number
      label: Heat to transfer
      unit: kJ
      hint: At saturation, gives the mass that condenses or boils.
      above: 0
      optional: true
  description: The report holds the result of `ThermoFluid:get` as `state`.
  example: print(std.app.fluid{fluid = "R134a", P = 800, T = 50})
- name: std.app.psychrometry
  title: Psychrometry
  label: Humid air
  summary: Gives every property of humid air from any three that fix its state.
  icon: droplets
  group: Food and fluids
  order: 83
  live: true
  plot: Psychrometric chart
  pick: { fields: [P, Tdb, Twb, Tdp, RH, W, H, V], min: 3, max: 3 }
  fields:
    - { name: P, kind: number, label: Pressure, unit: kPa, initial: 101.325, min: 0.001, max: 10000 }
    - { name: Tdb, kind: number, label: Dry bulb, unit: °C, initial: 20, min: -100, max: 370 }
    - { name: Twb, kind: number, label: Wet bulb, unit: °C }
    - { name: Tdp, kind: number, label: Dew point, unit: °C }
    - { name: RH, kind: number, label: Relative humidity, unit: "%", initial: 50, min: 0, max: 100 }
    - { name: W, kind: number, label: Humidity ratio, unit: kg/kg, min: 0 }
    - { name: H, kind: number, label: Enthalpy, unit: kJ/kg }
    - { name: V, kind: number, label: Volume, unit: m³/kg, above: 0 }
  description: The report holds the result of `std.psychrometry` as `state`.
  example: print(std.app.psychrometry{P = 101.325, Tdb = 20, Twb = 12})
