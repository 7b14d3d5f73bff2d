local KEYS = { "P", "Tdb", "Twb", "Tdp", "W", "RH", "V", "H" }
local DEPENDENT = { ["P Tdp W"] = true, ["Tdb W H"] = true, ["Tdb Tdp RH"] = true }

local function refuses(query, text)
  check.fails(function()
    return std.psychrometry(query)
  end, text)
end

test("room air agrees with the ASHRAE relations on IAPWS-95's saturation pressure", function()
  local air = std.psychrometry { Tdb = 20, Twb = 12, P = 101.325 }
  check.near(
    { air.Pws, air.Pw, air.V, air.W, air.Ws, air.H, air.RH, air.Tdp },
    { 2.33932, 0.879341, 0.837730, 0.00544475, 0.0146984, 33.9399, 37.5896, 5.11077 },
    2e-4
  )
end)

test("saturation is over water as in IAPWS-95, and over ice as in IAPWS's check value", function()
  local water = ThermoFluid.new("water")
  for T = 5, 365, 40 do
    check.near(std.psychrometry { P = 100, Tdb = T, W = 0 }.Pws, water:get { T = T }.P, 1e-4)
  end
  check.near(std.psychrometry { P = 100, Tdb = 230 - 273.15, RH = 50 }.Pws, 8.94735e-3, 1e-6)
end)

test("drying air has a wet bulb below boiling and no saturation", function()
  local air = std.psychrometry { P = 101.325, Tdb = 150, W = 1 }
  check.near(air.Twb, 87.7, 0, 0.05)
  check.equal(air.Ws, nil)
  refuses({ P = 101.325, Tdb = 101, RH = 100 }, "would reach the total")
end)

test("a frozen wet bulb balances enthalpy with ice", function()
  local air = std.psychrometry { P = 101.325, Tdb = -10, RH = 40 }
  local bulb = std.psychrometry { P = 101.325, Tdb = air.Twb, RH = 100 }
  check.near(air.H + (bulb.W - air.W) * (2.1 * air.Twb - 333.4), bulb.H, 1e-10)
  assert(air.Tdp < air.Twb and air.Twb < -10)
end)

local function checkEveryChoice(state)
  for a = 1, 6 do
    for b = a + 1, 7 do
      for c = b + 1, 8 do
        local x, y, z = KEYS[a], KEYS[b], KEYS[c]
        local query, choice = { [x] = state[x], [y] = state[y], [z] = state[z] }, x .. " " .. y .. " " .. z
        if DEPENDENT[choice] then
          refuses(query, "do not fix the state")
        else
          check.near(std.psychrometry(query), state, 1e-6, 1e-8, choice)
        end
      end
    end
  end
end

for _, query in ipairs({
  { P = 101.325, Tdb = 25, RH = 50 },
  { P = 70, Tdb = -25, RH = 80 },
  { P = 101.325, Tdb = 3, RH = 20 },
  { P = 101.325, Tdb = 220, W = 0.08 },
  { P = 600, Tdb = 90, RH = 95 },
}) do
  test(("53 choices of three give the same air at %g °C, and 3 are dependent"):format(query.Tdb), function()
    checkEveryChoice(std.psychrometry(query))
  end)
end

test("dry and saturated air are solved wherever the three properties allow", function()
  local dry = std.psychrometry { P = 90, Tdb = 40, RH = 0 }
  check.equal({ dry.W, dry.Tdp }, { 0 })
  check.near(std.psychrometry { Twb = dry.Twb, RH = 0, H = dry.H }.P, 90, 1e-9)
  check.near(std.psychrometry { P = 90, Tdb = 30, Twb = 30 }.RH, 100, 1e-9)
  refuses({ Tdb = 30, Twb = 30, RH = 100 }, "equal at any pressure")
  refuses({ P = 90, W = 0, RH = 0 }, "only that the air is dry")
end)

test("air that cannot exist is refused with the reason", function()
  refuses({ P = 101.325, Tdb = 20, Twb = 25 }, "supersaturated")
  refuses({ P = 101.325, Tdb = 60, Twb = 5 }, "drier than dry air")
  refuses({ P = 101.325, W = 0.01, H = 900 }, "outside -100 to 370 °C")
  refuses({ RH = 0, W = 0.01, H = 50 }, "one says that the air is dry")
  refuses({ P = 101.325, Tdb = 20, RH = 120 }, "RH must be from 0 to 100")
  refuses({ P = 0 / 0, Tdb = 20, RH = 50 }, "P must be from")
  refuses({ P = 101.325, Tdb = 20 }, "exactly three")
end)

test("Vectors give Vectors", function()
  local air = std.psychrometry { P = 101.325, Tdb = { 20, 150 }, W = { 0.005, 1 } }
  check.equal(air.Twb[1], std.psychrometry { P = 101.325, Tdb = 20, W = 0.005 }.Twb)
  check.equal(air.Ws[2], 0 / 0)
  refuses({ P = 101.325, Tdb = { 20, 30 }, RH = { 50 } }, "differ in length")
  refuses({ P = 101.325, Tdb = { 20, 120 }, RH = 90 }, "(element 2)")
end)
