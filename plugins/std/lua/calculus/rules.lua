-- Integration at fixed points: the trapezoidal rule and Simpson's.
local plugin = ...

local evaluate = plugin.require("calculus/evaluate")
local define = plugin.define

--- The points and the values there, from whichever arguments were given.
local function samples(f, x, y, a, b, intervals)
  if not f then
    return x, y
  end
  x = x or std.linspace(a, b, intervals + 1)
  y = plugin.native.filled(0, #x)
  for i = 1, #x do
    y[i] = evaluate(f, x[i])
  end
  return x, y
end

local function runningArea(...)
  return plugin.native.runningArea(samples(...))
end

define("std.cumtrapz", runningArea)

define("std.trapz", function(...)
  local areas = runningArea(...)
  return areas[#areas]
end)

define("std.simpson", function(f, a, b, intervals)
  local _, y = samples(f, nil, nil, a, b, intervals)
  local weights = plugin.native.filled(0, #y)
  -- With an odd count, the last three intervals take the three-eighths rule, which is of the same order.
  local paired = intervals % 2 == 0 and intervals or intervals - 3
  for i = 1, paired, 2 do
    weights[i], weights[i + 1], weights[i + 2] = weights[i] + 8, 32, 8
  end
  if paired < intervals then
    for i, weight in ipairs({ 9, 27, 27, 9 }) do
      weights[paired + i] = weights[paired + i] + weight
    end
  end
  return std.sum(weights * y) * (b + 0.0 - a) / (24 * intervals)
end)
