- name: ThermoFluid
  kind: type
  summary: A pure fluid, whose properties come from its reference equation of state.
  example: print(ThermoFluid.new("water"):get{P=101.325}.T)
- name: ThermoFluid.new
  summary: A fluid by its ASHRAE, IUPAC or common name, in any case.
  description: |
    The zero of h and s is IIR's, except for water and nitrogen, which keep that of their equations.
    IIR gives saturated liquid at 0 °C h = 200 kJ/kg and s = 1 kJ/(kg K). ASHRAE makes both zero for saturated
    liquid at -40 °C, and NBP at 101.325 kPa.
  params:
    - name: name
      type: string
      summary: Such as "water", "R134a" or "CO2". `ThermoFluid.names` lists the fluids.
    - name: reference
      type: string
      choices: [IIR, ASHRAE, NBP, equation]
      optional: true
      summary: The zero of enthalpy and entropy.
  returns: [{ type: ThermoFluid, summary: "The fluid, whose `get` gives its properties." }]
  example: print(ThermoFluid.new("R134a", "ASHRAE"):get{T=-10}.hg)
- name: ThermoFluid.names
  summary: The names of the fluids.
  returns: [{ type: "string[]", summary: "One for each fluid, as `ThermoFluid.new` takes it." }]
  example: print(table.concat(ThermoFluid.names(), ", "))
- name: ThermoFluid:get
  summary: The properties at a state fixed by P or T alone, P with T, or one of them with v, u, h, s or x.
  description: |
    Two properties give `P`, `T`, `v`, `rho` (kg/m³), `u`, `h`, `s` and `phase`; `cp`, `cv` (kJ/(kg K)) and the speed
    of sound `w` (m/s) unless the state is wet; and `x` if it is wet or saturated.
    P or T alone gives both saturated phases, under the same keys with `f` for liquid and `g` for vapour (`hf`, `vg`),
    and also `hfg` and `sfg`. Vectors give Vectors, with NaN for what a state lacks and a list for `phase`.
  params:
    - { name: P, type: number|Vector, optional: true, summary: "Absolute pressure, kPa." }
    - { name: T, type: number|Vector, optional: true, summary: "Temperature, °C." }
    - { name: v, type: number|Vector, optional: true, summary: "Specific volume, m³/kg." }
    - { name: u, type: number|Vector, optional: true, summary: "Internal energy, kJ/kg." }
    - { name: h, type: number|Vector, optional: true, summary: "Enthalpy, kJ/kg." }
    - { name: s, type: number|Vector, optional: true, summary: "Entropy, kJ/(kg K)." }
    - {
        name: x,
        type: number|Vector,
        optional: true,
        summary: "Quality: the vapour's share of the mass, 0 to 1.",
      }
  returns: [{ type: table, summary: "The properties by name, in the units of the arguments." }]
  example: |
    local steam = ThermoFluid.new("water")
    local inlet = steam:get{P=1000, T=300}
    local outlet = steam:get{P=10, s=inlet.s}
    print(outlet.phase, outlet.x, inlet.h - outlet.h)
- name: ThermoFluid:info
  summary: The fluid's names, critical point and range.
  returns:
    - type: table
      summary: >-
        `name`, `ashrae`, `iupac`, `source` and `reference`; `M` (g/mol); `Tcritical`, `Ttriple`, `Tmin` and `Tmax` (°C);
        `Pcritical`, `Pmin` and `Pmax` (kPa); `rhocritical` (kg/m³).
  example: print(ThermoFluid.new("CO2"):info().Tcritical)
