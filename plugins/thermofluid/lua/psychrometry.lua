-- std.psychrometry: checks its arguments, and solves one state or a Vector of them.
local plugin = ...

local solve = plugin.require("air/solve")
local fail, format = plugin.fail, string.format

--- In declared order, with their limits.
local INPUTS = {
  { key = "P", low = 0.001, high = 10000 },
  { key = "Tdb", low = -100, high = 370 },
  { key = "Twb", low = -150, high = 370 },
  { key = "Tdp", low = -220, high = 370 },
  { key = "W", low = 0, high = 1e6 },
  { key = "RH", low = 0, high = 100 },
  { key = "V", low = 0.001, high = 1e9 },
  { key = "H", low = -101, high = 1e10 },
}
local OUTPUTS = { "P", "Tdb", "Twb", "Tdp", "W", "RH", "V", "H", "Pw", "Pws", "Ws" }

local function quote(inputs, given, where)
  local parts = {}
  for i, input in ipairs(inputs) do
    parts[i] = format("%s = %g", input.key, given[input.key])
  end
  return format("%s, %s and %s%s", parts[1], parts[2], parts[3], where)
end

--- The state at one position of the arguments, and a warning if another state fits too.
local function stateAt(inputs, arguments, index)
  local given, where = {}, index and format(" (element %d)", index) or ""
  for i, input in ipairs(inputs) do
    local value = math.type(arguments[i]) and arguments[i] or arguments[i][index]
    if not (value >= input.low and value <= input.high) then
      fail("%s must be from %g to %g, got %g%s", input.key, input.low, input.high, value, where)
    end
    given[input.key] = value + 0.0
  end
  local states, reason = solve(given)
  if not states then
    fail("%s %s", quote(inputs, given, where), reason)
  end
  local state, other = states[1], states[2]
  for key, value in pairs(given) do
    state[key] = value
  end
  local ambiguity = other
    and format("%s also fit Tdb = %.5g with P = %.5g", quote(inputs, given, where), other.Tdb, other.P)
  return state, ambiguity
end

--- The length of the arguments that are Vectors, or nil if none is.
local function commonLength(arguments)
  local length
  for _, argument in ipairs(arguments) do
    if not math.type(argument) then
      if length and #argument ~= length then
        fail("the Vectors differ in length: %d and %d", length, #argument)
      end
      length = #argument
    end
  end
  return length
end

plugin.define("std.psychrometry", function(...)
  local inputs, arguments = {}, {}
  for i, input in ipairs(INPUTS) do
    local argument = select(i, ...)
    if argument then
      inputs[#inputs + 1], arguments[#inputs + 1] = input, argument
    end
  end
  if #inputs ~= 3 then
    fail("give exactly three of P, Tdb, Twb, Tdp, W, RH, V and H")
  end

  local length = commonLength(arguments)
  local result, warning
  if length then
    result = {}
    for _, key in ipairs(OUTPUTS) do
      result[key] = std.zeros(length)
    end
    for index = 1, length do
      local state, ambiguity = stateAt(inputs, arguments, index)
      warning = warning or ambiguity
      for _, key in ipairs(OUTPUTS) do
        result[key][index] = state[key] or 0 / 0
      end
    end
  else
    result, warning = stateAt(inputs, arguments)
  end
  if warning then
    plugin.warn(warning .. "; the state nearer atmospheric pressure is returned")
  end
  return result
end)
