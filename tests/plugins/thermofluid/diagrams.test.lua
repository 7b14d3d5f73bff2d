local function seriesOf(chart, name)
  for _, series in ipairs(std.chartdata(chart)) do
    if series.name == name then
      return series
    end
  end
  error("no series is named " .. name)
end

--- Calls `visit` with every tenth point of a series that is no gap.
local function sample(series, visit)
  local visited = 0
  for i = 1, #series.x, 10 do
    if series.x[i] == series.x[i] then
      visit(series.x[i], series.y[i])
      visited = visited + 1
    end
  end
  assert(visited > 5, "the series is nearly empty")
end

local function checkMultiple(value, step)
  check.near(value, step * math.floor(value / step + 0.5), 0, 1e-6)
end

test("a P-h diagram has the dome, round isotherms and the given states", function()
  local fluid = ThermoFluid.new("R134a", "ASHRAE")
  local suction = fluid:get { T = -10, x = 1 }
  local chart = fluid:diagram("Ph", { suction, { P = 1000, s = suction.s, label = "out" } }, "path")
  check.near(seriesOf(chart, "States").y, { suction.P, 1000 })
  sample(seriesOf(chart, "Saturation"), function(h, P)
    local line = fluid:get { P = P }
    check.near(math.min(math.abs(h - line.hf), math.abs(h - line.hg)), 0, 0, 1e-4)
  end)
  sample(seriesOf(chart, "T (°C)"), function(h, P)
    checkMultiple(fluid:get { P = P, h = h }.T, 10)
  end)
  for i, h in ipairs(seriesOf(chart, "Process").x) do
    check.near(fluid:get { P = seriesOf(chart, "Process").y[i], h = h }.s, suction.s, 1e-9)
  end
end)

test("a T-s diagram takes a result that holds Vectors, for fluids of every kind of range", function()
  for _, name in ipairs({ "water", "CO2", "nitrogen", "R1234yf" }) do
    local fluid = ThermoFluid.new(name)
    local states = fluid:get { P = 1000, x = { 0, 0.5, 1 } }
    check.near(seriesOf(fluid:diagram("Ts", states), "States").x, states.s)
  end
  check.fails(function()
    ThermoFluid.new("water"):diagram("Ts", { { P = 100 } })
  end, "add x")
end)

test("a psychrometric chart's lines have round humidities and wet bulbs at the states' pressure", function()
  local chart = std.psychrochart { states = { { P = 80, Tdb = 30, W = 0.01 } } }
  check.near(seriesOf(chart, "States").y, { 0.01 })
  sample(seriesOf(chart, "RH (%)"), function(Tdb, W)
    checkMultiple(std.psychrometry { P = 80, Tdb = Tdb, W = W }.RH, 10)
  end)
  sample(seriesOf(chart, "Wet bulb (°C)"), function(Tdb, W)
    checkMultiple(std.psychrometry { P = 80, Tdb = Tdb, W = W }.Twb, 5)
  end)
end)
