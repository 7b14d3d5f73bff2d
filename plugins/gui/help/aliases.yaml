- name: std.Range
  kind: value
  summary: Another name for `Range`.
  example: print(std.Range.new(std.activeworkbook(), "A1:B2"))
- name: std.Vector
  kind: value
  summary: Another name for `Vector`.
  example: print(std.Vector.new(3))
- name: std.Database
  kind: value
  summary: Another name for `Database`.
  example: print(std.Database.new())
- name: std.Food
  kind: value
  summary: Another name for `Food`.
  example: print(std.Food.new{water=100})
- name: std.misc
  kind: value
  summary: Holds `tostring`.
  example: print(std.misc.tostring(math.pi))
- name: std.util
  kind: value
  summary: Holds `tovector`, `tomatrix`, `toarray` and `tokenize`, as `std` does.
  example: print(std.util.tovector{1, 2})
- name: std.fluid
  kind: value
  summary: Holds other names for the functions of fluids. `refrigerant` stands for `ThermoFluid`.
  example: print(std.fluid.new("water"):get{P=100}.T)
- name: std.const.ERRORLEVEL
  kind: value
  summary: The level for apps to give to `error`.
  example: print(std.const.ERRORLEVEL)
- name: std.misc.tostring
  helpOnly: true
  summary: Another name for `std.toformattedstring`.
  params: [&same { name: "...", type: any, summary: The arguments of that function. }]
  example: print(std.misc.tostring(math.pi))
- name: std.util.tovector
  helpOnly: true
  summary: Another name for `std.tovector`.
  params: [*same]
  example: print(std.util.tovector{1, 2})
- name: std.util.tomatrix
  helpOnly: true
  summary: Another name for `std.tomatrix`.
  params: [*same]
  example: print(std.util.tomatrix{{1, 2}})
- name: std.util.toarray
  helpOnly: true
  summary: Another name for `std.toarray`.
  params: [*same]
  example: print(std.util.toarray{1, "a"})
- name: std.util.tokenize
  helpOnly: true
  summary: Another name for `std.tokenize`.
  params: [*same]
  example: print(std.util.tokenize("a + b"))
- name: std.fluid.new
  helpOnly: true
  summary: Another name for `ThermoFluid.new`.
  params: [*same]
  example: print(std.fluid.new("water"))
- name: std.fluid.psychrometry
  helpOnly: true
  summary: Another name for `std.psychrometry`.
  params: [*same]
  example: print(std.fluid.psychrometry{P=101.325, Tdb=20, RH=50}.Twb)
- name: std.fluid.searchorderedtable
  helpOnly: true
  summary: A saturated state, as `fluid:get{[key] = value}` gives it.
  params:
    - { name: fluid, type: ThermoFluid, summary: A result of `std.fluid.new`. }
    - { name: key, type: string, summary: '"T" or "P".' }
    - { name: value, type: number, summary: "The temperature in °C, or the absolute pressure in kPa." }
  example: print(std.fluid.searchorderedtable(std.fluid.new("water"), "T", 100).P)
