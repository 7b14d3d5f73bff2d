-- Pressure-enthalpy and temperature-entropy diagrams.
local plugin = ...

local drawing = plugin.require("charts/drawing")
local format, lineOf = string.format, drawing.lineOf

local POINTS, LEG_POINTS = 90, 40
local DOME = { color = "40 40 40", width = 1.5 }
local QUALITY = { color = "150 150 150", width = 0.5, style = "dash" }
local BLUE = { color = "0 114 178", width = 0.6 }
local GREEN = { color = "0 140 100", width = 0.6, style = "dash" }

--- Adds a state to a list, unless it is outside the equation's range or on the saturation line.
local function addState(states, fluid, query)
  local ok, state = pcall(fluid.get, fluid, query)
  states[#states + 1] = ok and state.h and state or nil
end

--- States that share one property, as another goes evenly between two limits; a pressure goes by equal ratios.
local function sweep(fluid, fixed, value, varied, low, high)
  local states = {}
  for i = 0, POINTS do
    local share = i / POINTS
    local position = varied == "P" and low * (high / low) ^ share or low + (high - low) * share
    addState(states, fluid, { [fixed] = value, [varied] = position })
  end
  if fixed ~= "s" then
    -- The corners at the dome.
    addState(states, fluid, { [fixed] = value, x = 0 })
    addState(states, fluid, { [fixed] = value, x = 1 })
    table.sort(states, function(a, b)
      return a[varied] < b[varied] or (a[varied] == b[varied] and a.v > b.v)
    end)
  end
  return states
end

--- States of one quality from a temperature up to the critical point, closer together towards it.
local function atQuality(fluid, x, lowT)
  local states, critical = {}, fluid:info().Tcritical
  for i = 0, POINTS do
    addState(states, fluid, { T = critical - (critical - lowT) * (1 - i / POINTS) ^ 3, x = x })
  end
  return states
end

--- The limits of the diagram: the dome from about atmospheric pressure up, and every marked state.
local function boundsOf(fluid, marked)
  local info = fluid:info()
  local lowestBoiling = fluid:get { T = info.Tmin }
  local lowP, highP = drawing.extent(marked, "P", math.max(100, 1.8 * lowestBoiling.P), info.Pcritical)
  lowP, highP = lowP / 2, math.min(2 * highP, info.Pmax)
  local foot = lowP > lowestBoiling.P and fluid:get { P = lowP } or lowestBoiling
  local lowT, highT = drawing.extent(marked, "T", foot.T, info.Tcritical)
  highT = math.min(highT + 0.3 * (info.Tcritical - foot.T), info.Tmax)
  local hot = fluid:get { P = foot.P, T = (highT + info.Tcritical) / 2 }
  local bounds = { foot = foot.T, P = { lowP, highP }, T = { lowT - 0.02 * (highT - lowT), highT } }
  for key, highest in pairs({ h = hot.h, s = math.min(hot.s, foot.sg + 0.35 * foot.sfg) }) do
    local low, high = drawing.extent(marked, key, foot[key .. "f"], highest)
    bounds[key] = { low - 0.03 * (high - low), high + 0.03 * (high - low) }
  end
  return bounds
end

--- Labels a line where it first, or last, lies inside a frame a little smaller than the chart's.
local function labelled(line, text, xlim, ylim, atEnd)
  local margin = 0.03 * (xlim[2] - xlim[1])
  for i = atEnd and #line.x or 1, atEnd and 1 or #line.x, atEnd and -1 or 1 do
    local x, y = line.x[i], line.y[i]
    if x > xlim[1] + margin and x < xlim[2] - margin and y >= ylim[1] and y <= ylim[2] then
      line.label = { x = x, y = y, text = text, position = atEnd and "left" or "right" }
      break
    end
  end
  return line
end

local function drawPhGuides(chart, fluid, bounds)
  local lowP, highP = bounds.P[1], bounds.P[2]
  local inset = (highP / lowP) ^ 0.03
  local frame = { lowP * inset, highP / inset }
  local isotherms, isentropes = {}, {}
  for i, T in ipairs(drawing.roundValues(bounds.T[1], bounds.T[2], 12)) do
    local line = lineOf(sweep(fluid, "T", T, "P", lowP, highP), "h", "P")
    isotherms[i] = labelled(line, format("%g", T), bounds.h, frame, false)
    -- Isotherms crowd together in the vapour, so those that cross the dome are labelled there.
    local wet = {}
    addState(wet, fluid, { T = T, x = 0.3 })
    if wet[1] and wet[1].P > lowP then
      line.label = { x = wet[1].h, y = wet[1].P, text = format("%g", T), position = "above" }
    end
  end
  local critical = fluid:get { T = fluid:info().Tcritical, x = 1 }
  for i, s in ipairs(drawing.roundValues(critical.s, bounds.s[2], 9)) do
    local line = lineOf(sweep(fluid, "s", s, "P", lowP, highP), "h", "P")
    isentropes[i] = labelled(line, format("%g", s), bounds.h, frame, true)
  end
  drawing.family(chart, "T (°C)", BLUE, isotherms)
  drawing.family(chart, "s (kJ/(kg K))", GREEN, isentropes)
end

local function drawTsGuides(chart, fluid, bounds)
  local lowP, highP = bounds.P[1], bounds.P[2]
  local inset = 0.02 * (bounds.T[2] - bounds.T[1])
  local frame, isobars = { bounds.T[1] + inset, bounds.T[2] - inset }, {}
  local multiples = highP / lowP > 1e3 and { 1 } or { 1, 2, 5 }
  for decade = math.floor(math.log(lowP, 10)), math.floor(math.log(highP, 10)) do
    for _, multiple in ipairs(multiples) do
      local P = multiple * 10.0 ^ decade
      if P >= lowP and P <= highP then
        local line = lineOf(sweep(fluid, "P", P, "s", bounds.s[1], bounds.s[2]), "s", "T")
        isobars[#isobars + 1] = labelled(line, format("%g", P), bounds.s, frame, true)
      end
    end
  end
  drawing.family(chart, "P (kPa)", BLUE, isobars)
end

local KINDS = {
  Ph = { x = "h", y = "P", xlabel = "Enthalpy (kJ/kg)", ylabel = "Pressure (kPa)", guides = drawPhGuides },
  Ts = {
    x = "s",
    y = "T",
    xlabel = "Entropy (kJ/(kg K))",
    ylabel = "Temperature (°C)",
    guides = drawTsGuides,
  },
}

--- From one state to the next, straight in ln P and s; or in ln P and h where h is the same, as in a valve.
local function legBetween(fluid, from, to)
  local key = math.abs(to.h - from.h) < 1e-6 and "h" or "s"
  local states = { from }
  for i = 1, LEG_POINTS - 1 do
    local share = i / LEG_POINTS
    addState(
      states,
      fluid,
      { P = from.P * (to.P / from.P) ^ share, [key] = from[key] + (to[key] - from[key]) * share }
    )
  end
  states[#states + 1] = to
  return states
end

plugin.define("ThermoFluid:diagram", function(fluid, kindName, given, join, title)
  local kind = KINDS[kindName]
  local marked = drawing.statesIn(given or {}, { "P", "T", "h", "s" }, function(query)
    return fluid:get(query.phase == "saturated" and { T = query.T } or query)
  end)
  local bounds = boundsOf(fluid, marked)
  local chart = drawing.open {
    title = title or fluid:info().name,
    xlabel = kind.xlabel,
    ylabel = kind.ylabel,
    xlim = bounds[kind.x],
    ylim = bounds[kind.y],
    ylog = kind.y == "P",
    grid = false,
  }
  local function lines(...)
    local found = {}
    for i, x in ipairs({ ... }) do
      found[i] = lineOf(atQuality(fluid, x, bounds.foot), kind.x, kind.y)
    end
    return found
  end
  drawing.family(chart, "x = 0.2 to 0.8", QUALITY, lines(0.2, 0.4, 0.6, 0.8))
  kind.guides(chart, fluid, bounds)
  drawing.family(chart, "Saturation", DOME, lines(0, 1))
  drawing.mark(chart, marked, kind.x, kind.y, join, function(from, to)
    return legBetween(fluid, from, to)
  end)
  return chart
end)
