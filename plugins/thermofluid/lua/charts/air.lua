-- The psychrometric chart.
local plugin = ...

local air, drawing = plugin.require("air/properties"), plugin.require("charts/drawing")
local solve = plugin.require("air/solve")
local fail, format = plugin.fail, string.format

local POINTS = 120
local ATMOSPHERE = 101.325
local SATURATION = { color = "40 40 40", width = 1.5 }
local BLUE = { color = "0 114 178", width = 0.6 }
local GREEN = { color = "0 140 100", width = 0.6, style = "dash" }
local ROOM_HUMIDITIES = { 10, 20, 30, 40, 50, 60, 70, 80, 90 }
local DRYER_HUMIDITIES = { 0.5, 1, 2, 5, 10, 20, 50 }

--- A line of relative humidity, which ends at the top of the chart.
local function humidityLine(RH, P, xlim, topW)
  local topPw = P * topW / (air.MASS_RATIO + topW)
  local last = math.min(air.dewPoint(100 * topPw / RH) or xlim[2], xlim[2])
  local line = { x = {}, y = {} }
  for i = 0, last > xlim[1] and POINTS or -1 do
    local t = xlim[1] + (last - xlim[1]) * i / POINTS
    local Pw = RH / 100 * air.saturationPressure(t)
    line.x[i + 1], line.y[i + 1] = t, air.MASS_RATIO * Pw / (P - Pw)
  end
  return line
end

--- From saturation to dry air, or to the hottest dry bulb that there is.
local function wetBulbLine(Twb, P, hottest, topW)
  local saturated = solve({ P = P, Tdb = Twb, RH = 100 })
  local dry = saturated and (solve({ P = P, Twb = Twb, W = 0 }) or solve({ P = P, Twb = Twb, Tdb = hottest }))
  if not dry then
    return nil
  end
  local line = { x = {}, y = {} }
  local start = saturated[1].W < topW and saturated or solve({ P = P, Twb = Twb, W = 0.98 * topW })
  line.label = start and { x = start[1].Tdb, y = start[1].W, text = format("%g", Twb), position = "left" }
  for step = 0, 10 do
    local t = Twb + (dry[1].Tdb - Twb) * step / 10
    local states = solve({ P = P, Twb = Twb, Tdb = t })
    line.x[step + 1], line.y[step + 1] = t, states and states[1].W or 0 / 0
  end
  return line
end

local function drawGuides(chart, P, xlim, topW)
  local humidities, wetBulbs = {}, {}
  for i, RH in ipairs(xlim[2] > 90 and DRYER_HUMIDITIES or ROOM_HUMIDITIES) do
    local line, near = humidityLine(RH, P, xlim, topW), POINTS - 2
    line.label = line.x[near]
      and { x = line.x[near], y = line.y[near], text = format("%g", RH), position = "left" }
    humidities[i] = line
  end
  local corner = solve({ P = P, Tdb = xlim[2], W = topW })
  for _, Twb in ipairs(drawing.roundValues(xlim[1], corner and corner[1].Twb or xlim[2], 12)) do
    wetBulbs[#wetBulbs + 1] = wetBulbLine(Twb, P, xlim[2], topW)
  end
  drawing.family(chart, "RH (%)", BLUE, humidities)
  drawing.family(chart, "Wet bulb (°C)", GREEN, wetBulbs)
  drawing.family(chart, "Saturation", SATURATION, { humidityLine(100, P, xlim, topW) })
end

local function straight(from, to)
  return { from, to }
end

plugin.define("std.psychrochart", function(given, P, join, Tmin, Tmax, Wmax, title)
  local marked = drawing.statesIn(given or {}, { "P", "Tdb", "W", "Pws" }, std.psychrometry)
  P = P or marked[1] and marked[1].P or ATMOSPHERE
  local lowP, highP = drawing.extent(marked, "P", P, P)
  if highP > 1.02 * lowP then
    plugin.warn(format("the lines are for %g kPa, but the states are at %g to %g kPa", P, lowP, highP))
  end

  local coldest, hottest = drawing.extent(marked, "Tdb", 5, 45)
  local xlim = { Tmin or math.max(coldest - 5, -100), Tmax or math.min(hottest + 5, 370) }
  if xlim[1] >= xlim[2] then
    fail("Tmin, %g, must be below Tmax, %g", xlim[1], xlim[2])
  end
  local topW = Wmax or 1.2 * select(2, drawing.extent(marked, "W", 0, 0.025))
  local chart = drawing.open {
    title = title or format("Humid air at %g kPa", P),
    xlabel = "Dry bulb (°C)",
    ylabel = "Humidity ratio (kg/kg dry air)",
    xlim = xlim,
    ylim = { 0, topW },
  }
  drawGuides(chart, P, xlim, topW)
  drawing.mark(chart, marked, "Tdb", "W", join, straight)
  return chart
end)
