local water = ThermoFluid.new("water")

local function refuses(query, text, fluid)
  check.fails(function()
    return (fluid or water):get(query)
  end, text)
end

test("names ignore case, spaces and hyphens", function()
  for given, name in pairs({
    ["r-134A"] = "R134a",
    ["1,1,1,2-tetrafluoroethane"] = "R134a",
    ["2,3,3,3-Tetrafluoropropene"] = "R1234yf",
    R1234ze = "R1234ze(E)",
    co2 = "Carbon dioxide",
    R600a = "Isobutane",
    steam = "Water",
  }) do
    check.equal(ThermoFluid.new(given):info().name, name)
  end
  check.fails(function()
    ThermoFluid.new("treacle")
  end, "the fluids are R12, R22")
end)

test("the critical points of the equations are those of their papers", function()
  local info = water:info()
  check.near({ info.Tcritical, info.Pcritical, info.rhocritical }, { 373.946, 22064, 322 }, 1e-8)
  info = ThermoFluid.new("CO2"):info()
  check.near({ info.Tcritical, info.Pcritical, info.rhocritical }, { 30.9782, 7377.3, 467.6 }, 1e-6)
  check.near(water:get { P = 22064 }.T, 373.946, 1e-9)
end)

test("each region has its phase, and only the properties that it defines", function()
  check.equal(water:get { P = 5000, T = 40 }.phase, "compressed liquid")
  check.equal(water:get { P = 30000, T = 300 }.phase, "compressed liquid")
  check.equal(water:get { P = 100, T = 500 }.phase, "superheated vapour")
  check.equal(water:get { P = 30000, T = 500 }.phase, "supercritical")
  check.equal(water:get { P = 100, T = 500 }.x, nil)
  local wet, line = water:get { P = 10, x = 0.5 }, water:get { P = 10 }
  check.near({ wet.v, wet.h, wet.s }, { 7.335570, 1387.832, 4.399008 }, 1e-6)
  check.equal({ wet.phase, wet.cp, wet.w }, { "wet" })
  check.equal(water:get { P = 10, h = line.hf }.phase, "saturated liquid")
  check.equal(water:get { P = 10, s = line.sg }.cp, line.cpg)
end)

test("P and T on the saturation line give both phases", function()
  local P = water:get { T = 100 }.P
  check.near(water:get { P = P, T = 100 }.hfg, 2256.4, 1e-4)
  refuses({ P = { 50, P }, T = 100 }, "(element 2) is on the saturation line")
end)

test("where two states fit, the warmer or the lower pressure is given", function()
  local cold = water:get { P = 100, T = 2 }
  check.near(water:get { P = 100, v = cold.v }.T, 6, 0, 0.05)
  check.equal(water:get { T = 40, h = water:get { P = 5000, T = 40 }.h }.phase, "wet")
  check.near(water:get { T = 40, s = 0.570461 }.P, 5000, 1e-3)
  check.near(water:get { T = 800, h = water:get { P = 8000, T = 800 }.h }.P, 8000, 1e-8)
end)

test("the zero of h and s is selectable, and moves no difference", function()
  local iir, ashrae = ThermoFluid.new("ammonia"), ThermoFluid.new("ammonia", "ashrae")
  check.near({ iir:get { T = 0 }.hf, iir:get { T = 0 }.sf }, { 200, 1 }, 1e-12)
  check.near({ ashrae:get { T = -40 }.hf, ashrae:get { T = -40 }.sf }, { 0, 0 }, 0, 1e-10)
  check.near(ThermoFluid.new("N2", "NBP"):get { P = 101.325 }.hf, 0, 0, 1e-10)
  check.near(ThermoFluid.new("ammonia", "equation"):get { T = 0 }.hf, 345.675, 2e-6)
  check.near(ThermoFluid.new("R12"):get { T = -40 }.hf, 163.857, 5e-6)
  check.near(ashrae:get { T = 30 }.hfg, iir:get { T = 30 }.hfg, 1e-12)
  check.near(ashrae:get { P = 900, h = ashrae:get { P = 900, T = 80 }.h }.T, 80, 1e-10)
  check.fails(function()
    ThermoFluid.new("water", "ASHRAE")
  end, "saturated liquid at -40 °C, which Water does not have")
end)

test("the ideal parts of R12, R22 and R1234ze(E) put their own zero at IIR's", function()
  for _, name in ipairs({ "R12", "R22", "R1234ze(E)" }) do
    local line = ThermoFluid.new(name, "equation"):get { T = 0 }
    check.near({ line.hf, line.sf }, { 200, 1 }, 3e-5, 0, name)
  end
end)

test("Vectors give Vectors, across the kernel's chunks", function()
  local T = std.linspace(20, 300, 1200)
  local states = water:get { P = 500, T = T }
  check.equal({ type(states.h), #states.h, #states.phase }, { "Vector", 1200, 1200 })
  for _, i in ipairs({ 1, 512, 513, 1200 }) do
    local one = water:get { P = 500, T = T[i] }
    check.equal({ states.h[i], states.phase[i], states.x[i] }, { one.h, one.phase, 0 / 0 })
  end
  check.near(water:get { T = { 45, 10 } }.P, { 9.595, 1.2282 }, 1e-5)
  refuses({ P = { 1, 2 }, T = { 1, 2, 3 } }, "P has 2 values but T has 3")
  refuses({ P = 100, T = { 20, -5 } }, "(element 2) is outside")
end)

test("a state out of range is an error that gives the range", function()
  refuses({ P = 100, T = -5 }, "0 to 1726.85 °C and 1e-12 to 1000000 kPa")
  refuses({ P = 100, h = 1e6 }, "outside the range")
  refuses({ P = -1, T = 20 }, "outside the range")
  refuses({ T = 20, v = 0 }, "outside the range")
  refuses({ P = 900000, T = 10 }, "where it is not solid")
  refuses({ T = 400 }, "it boils from 0 to 373.946 °C")
  refuses({ P = 101.325, x = 0.5 }, "it boils from 517.964", ThermoFluid.new("CO2"))
end)

test("other choices and values are refused", function()
  for _, query in ipairs({ {}, { h = 1 }, { h = 1, s = 1 }, { P = 1, T = 1, h = 1 } }) do
    refuses(query, "give P or T alone")
  end
  refuses({ P = 100, x = 1.5 }, "x must be from 0 to 1")
  refuses({ P = 0 / 0 }, "P must be finite")
end)
