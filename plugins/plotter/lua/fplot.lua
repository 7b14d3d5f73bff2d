-- Samples a function more closely where it bends, and breaks the line where it jumps.
local plugin = ...

local abs, huge, max, min = math.abs, math.huge, math.max, math.min

local INTERVALS = 400
--- How often an interval may be halved.
local DEEPEST = 9
--- Of a straight piece from the curve, relative to the height of the chart.
local TOLERANCE = 0.001
local NAN = 0 / 0
--- The place of xlog among the arguments that follow the line's format.
local XLOG = 9

local function isFinite(value)
  return abs(value) < huge
end

--- The middle and the spread of the bulk of the values, which poles do not sway, and the size of a visible change.
local function bulkOf(values)
  local sorted = {}
  for _, value in ipairs(values) do
    sorted[#sorted + 1] = isFinite(value) and value or nil
  end
  if #sorted == 0 then
    plugin.fail("the function has no finite value between a and b")
  end
  table.sort(sorted)
  local tail = #sorted // 25
  local low, high = sorted[1 + tail], sorted[#sorted - tail]
  local range = sorted[#sorted] - sorted[1]
  local height = high > low and min(range, 4 * (high - low)) or range
  return { low = low, high = high, middle = low / 2 + high / 2, height = height }
end

--- Appends the points of `curve` after (x0, y0), up to and with (x1, y1).
local function refine(curve, x0, y0, x1, y1, depth)
  local bulk = curve.bulk
  local distance =
    max(isFinite(y0) and abs(y0 - bulk.middle) or 0, isFinite(y1) and abs(y1 - bulk.middle) or 0)
  local size = max(bulk.height, distance, abs(bulk.middle) * 1e-9)
  local atEdge = isFinite(y0) ~= isFinite(y1)
  local x = x0 / 2 + x1 / 2
  if depth < DEEPEST then
    local y = curve.at(x)
    local bends = abs(y - (y0 / 2 + y1 / 2)) > TOLERANCE * size
    if atEdge or bends or isFinite(y) ~= isFinite(y0) then
      refine(curve, x0, y0, x, y, depth + 1)
      return refine(curve, x, y, x1, y1, depth + 1)
    end
  elseif atEdge or abs(y1 - y0) > size / 20 then
    curve.add(x, NAN)
    curve.hasPole = curve.hasPole or (bulk.high > bulk.low and distance > 20 * (bulk.high - bulk.low))
  end
  curve.add(x1, y1)
end

--- The part of the y axis worth showing of a curve that runs off to infinity.
local function viewOf(bulk, values)
  local least, greatest = huge, -huge
  for _, value in ipairs(values) do
    if isFinite(value) then
      least, greatest = min(least, value), max(greatest, value)
    end
  end
  local margin = (bulk.high - bulk.low) / 4
  return {
    least < bulk.low - margin and bulk.low - margin or nil,
    greatest > bulk.high + margin and bulk.high + margin or nil,
  }
end

---@param f fun(x: number): number
---@param a number
---@param b number
---@return integer? id
plugin.define("std.fplot", function(f, a, b, name, line, ...)
  local xlog, ylog = select(XLOG, ...)
  if a >= b then
    plugin.fail("a (%g) must be less than b (%g)", a, b)
  elseif xlog and a <= 0 then
    plugin.fail("a logarithmic x axis needs a positive a, got %g", a)
  end

  local xs, ys = {}, {}
  local curve = {}
  function curve.at(x)
    local y = f(x)
    return math.type(y) and y + 0.0
      or plugin.fail("the function must return a number, got %s at %g", plugin.typeName(y), x)
  end
  function curve.add(x, y)
    -- A point between two breaks lies on a slope too steep to follow, and would show as a stray dot.
    if y ~= y and #ys > 1 and ys[#ys - 1] ~= ys[#ys - 1] then
      ys[#ys] = NAN
    end
    xs[#xs + 1], ys[#ys + 1] = x, y
  end

  local grid, values = {}, {}
  for i = 0, INTERVALS do
    local t = i / INTERVALS
    grid[i + 1] = xlog and a ^ (1 - t) * b ^ t or a * (1 - t) + b * t
    values[i + 1] = curve.at(grid[i + 1])
  end
  curve.bulk = bulkOf(values)
  curve.add(grid[1], values[1])
  for i = 1, INTERVALS do
    refine(curve, grid[i], values[i], grid[i + 1], values[i + 1], 0)
  end
  local view = curve.hasPole and not ylog and viewOf(curve.bulk, ys) or {}
  return plugin.native.plotCurve(xs, ys, view[1], view[2], name, line, ...)
end)
