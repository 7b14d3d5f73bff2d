-- Dormand and Prince's Runge-Kutta pair of orders 5 and 4, with their continuous extension between steps.
-- The state is a Vector throughout, of one element if the user's is a number.
local plugin = ...

local entries, convert = plugin.require("entries"), plugin.require("convert")
local fail, native, abs, max, min = plugin.fail, plugin.native, math.abs, math.max, math.min

local TIMES = { 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1 }
local STAGES = {
  { 1 / 5 },
  { 3 / 40, 9 / 40 },
  { 44 / 45, -56 / 15, 32 / 9 },
  { 19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729 },
  { 9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656 },
  { 35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84 },
}
local ERROR = { 71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40 }
local EXTENSION = {
  -12715105075 / 11282082432,
  0,
  87487479700 / 32700410799,
  -10690763975 / 1880347072,
  701980252875 / 199316789632,
  -1453857185 / 822651844,
  69997945 / 29380423,
}

local function weighted(slopes, weights, h)
  local sum = slopes[1] * (h * weights[1])
  for i = 2, #weights do
    sum = weights[i] == 0 and sum or sum + slopes[i] * (h * weights[i])
  end
  return sum
end

--- The user's function, as one from a Vector to a new Vector.
local function rateOf(f, size, isScalar)
  return function(t, y)
    local rate = f(t, isScalar and y[1] or y:clone())
    if math.type(rate) then
      rate = native.filled(rate, 1)
    elseif not entries.isContainer(rate) then
      fail(
        "f must return %s, got %s",
        isScalar and "a number" or "a Vector or a table",
        plugin.typeName(rate)
      )
    else
      rate = convert.vector(rate, "the result of f")
    end
    if #rate ~= size then
      fail("f must return %d values, as y0 has, got %d", size, #rate)
    end
    return rate
  end
end

local function largest(v)
  local least, greatest = std.minmax(v)
  return max(-least, greatest)
end

local function attempt(rate, t, y, slope, h)
  local slopes, reached = { slope }, nil
  for i, weights in ipairs(STAGES) do
    reached = y + weighted(slopes, weights, h)
    slopes[i + 1] = rate(t + TIMES[i] * h, reached)
  end
  return { t = t, h = h, from = y, to = reached, slopes = slopes }
end

local function stateAt(step, t)
  local s, change = (t - step.t) / step.h, step.to - step.from
  local start = step.slopes[1] * step.h - change
  local finish = change - step.slopes[7] * step.h - start
  return step.from
    + s * (change + (1 - s) * (start + s * (finish + (1 - s) * weighted(step.slopes, EXTENSION, step.h))))
end

--- Steps from t to `last`, and calls `accept` with each step and the time that it reached.
local function solve(rate, t, last, y, options, accept)
  local slope, direction = rate(t, y), last > t and 1 or -1
  if not (largest(slope) < math.huge) then
    fail("f is infinite or NaN at the start")
  end
  local scale = native.abs(y) * options.rtol + options.atol
  local h = min(abs(last - t) / 100, 0.8 / (options.rtol ^ 0.8 * largest(slope / scale)))
  h = max(h, 2 ^ -46 * abs(t))
  for _ = 1, options.maxsteps do
    h = min(h, options.maxstep)
    local isLast = 1.01 * h >= abs(last - t)
    if not isLast and h <= 2 ^ -50 * abs(t) or h == 0 then
      fail("the step shrank to nothing at t = %.10g, where the solution may be infinite or f not a number", t)
    end
    local step = attempt(rate, t, y, slope, isLast and last - t or direction * h)
    scale = (native.abs(y) + native.abs(step.to)) * (options.rtol / 2) + options.atol
    local excess = largest(weighted(step.slopes, ERROR, step.h) / scale)
    if excess <= 1 then
      t, y, slope = isLast and last or t + step.h, step.to, step.slopes[7]
      accept(step, t)
      if isLast then
        return
      end
    end
    h = abs(step.h) * (excess == excess and max(0.2, min(5, 0.8 * excess ^ -0.2)) or 0.2)
  end
  fail("%d steps (maxsteps) reached only t = %g; the problem may be stiff", options.maxsteps, t)
end

local function checkTimes(times)
  if #times < 2 or not (largest(times) < math.huge) then
    fail("tspan must hold at least two finite times")
  end
  local least, greatest = std.minmax(std.diff(times))
  if least <= 0 and greatest >= 0 then
    fail("the times in tspan must keep rising or keep falling")
  end
end

plugin.define("std.ode45", function(f, tspan, y0, rtol, atol, maxstep, maxsteps)
  checkTimes(tspan)
  local isScalar = math.type(y0) ~= nil
  local start = isScalar and native.filled(y0, 1) or convert.vector(y0, "y0")
  if #start == 0 or not (largest(start) < math.huge) then
    fail("y0 must hold one finite number or more")
  end
  local first, last = tspan[1], tspan[#tspan]
  local options =
    { rtol = rtol, atol = atol, maxstep = maxstep or abs(last - first) / 10, maxsteps = maxsteps }
  local times, states = { first }, { start }

  solve(rateOf(f, #start, isScalar), first, last, start, options, function(step, reached)
    repeat
      local wanted = #tspan == 2 and reached or tspan[#times + 1]
      if (wanted - reached) * step.h > 0 then
        break
      end
      times[#times + 1], states[#states + 1] = wanted, wanted == reached and step.to or stateAt(step, wanted)
    until wanted == reached
  end)

  local solution = std.tomatrix(states)
  return convert.vector(times, "t"), isScalar and native.reshape(solution, #times) or solution
end)
