-- What the property diagrams share: round values, families of labelled lines, and marked states.
local plugin = ...

local fail = plugin.fail

local MOST_STATES, MOST_NUMBERED = 100000, 20
local STATE_COLOUR = "213 94 0"

local drawing = {}

--- Opens a chart and returns its id.
---@return integer
function drawing.open(options)
  if not plugin.has("plotter") then
    fail("charts need the plotter plugin, which is not installed")
  end
  return std.figure(options)
end

--- About `count` round values strictly between two limits.
---@return number[]
function drawing.roundValues(low, high, count)
  local rough = (high - low) / count
  local step = 10 ^ math.floor(math.log(rough, 10))
  step = step * (rough > 5 * step and 10 or rough > 2 * step and 5 or rough > step and 2 or 1)
  local values = {}
  for multiple = math.floor(low / step) + 1, math.ceil(high / step) - 1 do
    values[#values + 1] = multiple * step
  end
  return values
end

---@class Line
---@field x number[]
---@field y number[]
---@field label? table The arguments of its std.annotate.

--- Draws lines as one series, with gaps between them.
---@param lines Line[]
function drawing.family(chart, name, style, lines)
  local x, y = {}, {}
  for _, line in ipairs(lines) do
    table.move(line.x, 1, #line.x, #x + 1, x)
    table.move(line.y, 1, #line.y, #y + 1, y)
    x[#x + 1], y[#y + 1] = 0 / 0, 0 / 0
    if line.label then
      line.label.chart, line.label.color, line.label.size = chart, style.color, 9
      std.annotate(line.label)
    end
  end
  if #x > #lines then
    std.plot { chart = chart, x = x, y = y, name = name, line = style }
  end
end

--- Whether a table already holds the properties: all finite numbers, or all Vectors of one length.
local function holds(item, keys)
  local first = item[keys[1]]
  for _, key in ipairs(keys) do
    local value = item[key]
    local isNumber = math.type(first) and math.type(value) and math.abs(value) < math.huge
    if not (isNumber or (type(first) == "Vector" and type(value) == "Vector" and #value == #first)) then
      return false
    end
  end
  return true
end

local function withoutLabel(item)
  local query = {}
  for key, value in pairs(item) do
    query[key] = key ~= "label" and value or nil
  end
  return query
end

--- The states of a list, or of one result that holds Vectors. Those that lack some of `keys` go through `resolve`.
---@param keys string[]
---@param resolve fun(query: table): table
---@return table[]
function drawing.statesIn(given, keys, resolve)
  local states = {}
  for position, item in ipairs((given[1] ~= nil or next(given) == nil) and given or { given }) do
    if type(item) ~= "table" then
      fail("state %d must be a table of properties, got %s", position, type(item))
    end
    local state = holds(item, keys) and item or resolve(withoutLabel(item))
    if not holds(state, keys) then
      fail("state %d is two saturated phases, not a point to mark; add x", position)
    end
    local isMany = type(state.P) == "Vector"
    for index = 1, isMany and #state.P or 1 do
      local one = { label = not isMany and item.label or nil }
      for _, key in ipairs(keys) do
        one[key] = isMany and state[key][index] or state[key]
      end
      states[#states + 1] = one
      if #states > MOST_STATES then
        fail("a diagram marks at most %d states", MOST_STATES)
      end
    end
  end
  return states
end

--- The least and greatest of one property, starting from two limits.
---@return number low
---@return number high
function drawing.extent(states, key, low, high)
  for _, state in ipairs(states) do
    low, high = math.min(low, state[key]), math.max(high, state[key])
  end
  return low, high
end

--- Two properties of some states, as a line.
---@return Line
function drawing.lineOf(states, xKey, yKey)
  local line = { x = {}, y = {} }
  for i, state in ipairs(states) do
    line.x[i], line.y[i] = state[xKey], state[yKey]
  end
  return line
end

--- Marks states, and joins them as `join` says. `leg` gives the states from one to the next.
---@param join "none"|"path"|"cycle"
---@param leg fun(from: table, to: table): table[]
function drawing.mark(chart, states, xKey, yKey, join, leg)
  if #states == 0 then
    return
  end
  local route = {}
  for i = 1, join == "cycle" and #states or join == "path" and #states - 1 or 0 do
    local from, to = states[i], states[i % #states + 1]
    local between = #states <= MOST_NUMBERED and leg(from, to) or { from, to }
    table.move(between, 1, #between, #route + 1, route)
  end
  if #route > 0 then
    local line, style = drawing.lineOf(route, xKey, yKey), { color = STATE_COLOUR, width = 2 }
    std.plot { chart = chart, x = line.x, y = line.y, name = "Process", line = style, legend = false }
  end
  local points = drawing.lineOf(states, xKey, yKey)
  local marker =
    { type = "c", size = #states <= MOST_NUMBERED and 4 or 2, fill = STATE_COLOUR, linecolor = STATE_COLOUR }
  std.plot { chart = chart, x = points.x, y = points.y, name = "States", marker = marker }
  local left, right = drawing.extent(states, xKey, math.huge, -math.huge)
  for i, state in ipairs(states) do
    local text = state.label or #states <= MOST_NUMBERED and i
    if text then
      local side = 2 * state[xKey] < left + right and "left" or "right"
      std.annotate { chart = chart, x = state[xKey], y = state[yKey], text = tostring(text), position = side }
    end
  end
end

return drawing
