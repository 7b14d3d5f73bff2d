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
  summary: Holds `tostring`, another name for `std.toformattedstring`.
  example: print(std.misc.tostring(math.pi))
- name: std.util
  kind: value
  summary: Holds `tovector`, `tomatrix`, `toarray` and `tokenize`, as `std` does.
  example: print(std.util.tovector{1, 2})
- name: std.fluid
  kind: value
  summary: Holds `new` and `refrigerant.new` for `ThermoFluid.new`, `psychrometry`, and `searchorderedtable(fluid, key, value)` for a saturated state.
  example: print(std.fluid.new("water"):get{P=100}.T)
- name: std.const.ERRORLEVEL
  kind: value
  summary: The level for apps to give to `error`.
  example: print(std.const.ERRORLEVEL)
