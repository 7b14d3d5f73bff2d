local random = math.random

local function signed(size)
  return random() < 0.5 and -size or size
end

--- A state from each region that troubles a solver, as P and T.
local function samples(fluid, info)
  local anywhere = info.Tmin + random() * (info.Tmax - info.Tmin)
  local boiling = info.Tmin + 0.1 + random() * (info.Tcritical - info.Tmin - 0.1)
  local nearlyCritical = info.Tcritical - 10 ^ (-6 * random())
  return {
    { info.Pmax * 10 ^ (-10 * random() ^ 2), anywhere },
    { info.Pcritical * 10 ^ (-12 * random()), info.Tmin + random() ^ 4 },
    {
      info.Pcritical * (1 + signed(10 ^ (-1 - 8 * random()))),
      info.Tcritical + signed(10 ^ (-8 * random())),
    },
    { fluid:get { T = boiling }.P * (1 + signed(10 ^ (-3 - 6 * random()))), boiling },
    { fluid:get { T = nearlyCritical }.P * (1 + signed(1e-9)), nearlyCritical },
    { info.Pmax, info.Tmax },
    { info.Pmin, info.Tmin },
    { info.Pcritical, info.Tcritical },
  }
end

local function checkRoundTrips(fluid, P, T)
  local label = ("at P = %.17g, T = %.17g: "):format(P, T)
  local ok, state = pcall(fluid.get, fluid, { P = P, T = T })
  if not ok then
    assert(state:find("not solid") and T < fluid:info().Ttriple + 250, state)
    return 0
  end
  for _, key in ipairs({ "h", "s", "u" }) do
    local back = fluid:get { P = P, [key] = state[key] }
    check.near(back.T, T, 0, 1e-6, label .. "T from " .. key)
    check.near(back.v, state.v, 1e-4, 0, label .. "v from " .. key)
  end
  -- Cold water has the same volume on both sides of 4 °C.
  if not (fluid:info().name == "Water" and T < 9) then
    check.near(fluid:get { P = P, v = state.v }.T, T, 0, 1e-6, label .. "T from v")
  end
  check.near(fluid:get { T = T, v = state.v }.s, state.s, 0, 1e-7, label .. "s from T and v")
  -- Several pressures may share T and h, and the lowest is given.
  assert(fluid:get { T = T, h = state.h }.P <= P * (1 + 1e-6) + 1e-3, label .. "P from T and h")
  return 1
end

for seed, name in ipairs(ThermoFluid.names()) do
  test(name .. " returns to its temperature from h, s and u in every region", function()
    math.randomseed(seed)
    local fluid, checked = ThermoFluid.new(name), 0
    for _ = 1, 6 do
      for _, sample in ipairs(samples(fluid, fluid:info())) do
        checked = checked + checkRoundTrips(fluid, sample[1], sample[2])
      end
    end
    assert(checked >= 40, "too few of the samples were fluid")
  end)

  test(name .. " has a dome that closes smoothly at its critical point", function()
    local fluid = ThermoFluid.new(name)
    local info, last = fluid:info(), { hfg = math.huge, P = 0 }
    for power = 1, -8, -0.25 do
      local T = info.Tcritical - 10 ^ power
      local state = fluid:get { T = T }
      assert(state.hfg > 0 and state.hfg < last.hfg and state.P > last.P, "out of order at " .. T)
      check.near(state.hfg, (T + 273.15) * state.sfg, 0, 1e-7)
      check.near(fluid:get { P = state.P }.T, T, 0, 1e-8)
      last = state
    end
    check.near(fluid:get { T = info.Tcritical }.hfg, 0)
  end)
end
