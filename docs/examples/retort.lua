-- 1,000 kg of whole milk is concentrated to 26 % solids, canned and sterilised.
local milk = 1000 * Food.usda(Food.search("whole milk")[1])
local product, evaporated = milk:concentrate(26)
product:T(60)
print(("%.0f kg of product, %.0f kg of water removed"):format(product:weight(), evaporated))
print(("cp %.2f kJ/(kg K), k %.3f W/(m K), rho %.0f kg/m³"):format(product:cp(), product:k(), product:rho()))

-- An invented log of the temperature at a can's coldest point, in minutes and °C.
local time = { 0, 4, 8, 12, 16, 20, 24, 28, 32, 36 }
local T = { 60, 88, 106, 114, 117.5, 119, 119.5, 108, 80, 50 }
local run = Food.process { time = time, T = T, D = 0.2, TD = 121, Tref = 121.1 }
print(("F0 %.2f min, %.1f log reductions of C. botulinum"):format(run.Ftotal, run.logtotal))

-- The steam that heats the product alone: the cans, the vessel and venting need more.
product:T(119.5)
local heat = product:weight() * product:enthalpy(60)
local steam = ThermoFluid.new("water"):get { T = 121 }
print(("%.0f MJ, from %.1f kg of steam at %.0f kPa"):format(heat / 1000, heat / steam.hfg, steam.P))
