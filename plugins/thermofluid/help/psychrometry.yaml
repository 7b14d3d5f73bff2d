- name: std.psychrometry
  summary: Every property of humid air from any three that fix its state.
  description: |
    The result has the eight properties, and also `Pw` and `Pws` (the vapour's pressure and that at saturation, kPa)
    and `Ws` (W at saturation). Dry air has no `Tdp`, and air above the boiling point no `Ws`.
    Below freezing, saturation is over ice. The dry bulb may be from -100 to 370 °C.
    Vectors give Vectors, with NaN for what a state lacks.
  params:
    - { name: P, type: number|Vector, optional: true, summary: "Absolute pressure, kPa." }
    - { name: Tdb, type: number|Vector, optional: true, summary: "Dry-bulb temperature, °C." }
    - { name: Twb, type: number|Vector, optional: true, summary: "Wet-bulb temperature, °C." }
    - { name: Tdp, type: number|Vector, optional: true, summary: "Dew point, °C." }
    - { name: W, type: number|Vector, optional: true, summary: "Humidity ratio, kg per kg of dry air." }
    - { name: RH, type: number|Vector, optional: true, summary: "Relative humidity, %." }
    - { name: V, type: number|Vector, optional: true, summary: "Volume, m³ per kg of dry air." }
    - { name: H, type: number|Vector, optional: true, summary: "Enthalpy, kJ per kg of dry air." }
  returns:
    - type: table
      summary: >-
        `P`, `Tdb`, `Twb`, `Tdp`, `W`, `RH`, `V`, `H`, `Pw`, `Pws` and `Ws`, in the units of the arguments.
  example: |
    local air = std.psychrometry{P=101.325, Tdb=20, Twb=12}
    print(air.RH, air.W, air.Tdp)
