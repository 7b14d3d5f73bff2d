-- A cold store that needs 10 kW: R134a evaporates at -10 °C and condenses at 40 °C.
local load, efficiency = 10, 0.75
local r134a = ThermoFluid.new("R134a")
local low, high = r134a:get { T = -10 }.P, r134a:get { T = 40 }.P

local suction = r134a:get { P = low, T = -5 } -- 5 K of superheat
local ideal = r134a:get { P = high, s = suction.s }
local discharge = r134a:get { P = high, h = suction.h + (ideal.h - suction.h) / efficiency }
local liquid = r134a:get { P = high, T = 37 } -- 3 K of subcooling
local expanded = r134a:get { P = low, h = liquid.h }

local states = { suction, discharge, liquid, expanded }
for i, state in ipairs(states) do
  print(("%d %7.1f kPa %6.1f °C %6.1f kJ/kg  %s"):format(i, state.P, state.T, state.h, state.phase))
end

local flow = load / (suction.h - expanded.h)
local power = flow * (discharge.h - suction.h)
print(("Flow %.4f kg/s, compressor %.2f kW, COP %.2f"):format(flow, power, load / power))

r134a:diagram { kind = "Ph", states = states, join = "cycle" }
