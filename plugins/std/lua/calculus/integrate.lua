-- Adaptive integration: the 15-point Gauss-Kronrod rule, always halving the piece with the largest error.
local plugin = ...

local evaluate = plugin.require("calculus/evaluate")
local fail, abs, huge = plugin.fail, math.abs, math.huge

-- Each node's distance from the centre, its Kronrod weight, and its Gauss weight.
local RULE = {
  { 0.99145537112081264, 0.022935322010529225, 0 },
  { 0.94910791234275852, 0.063092092629978553, 0.12948496616886969 },
  { 0.86486442335976907, 0.10479001032225018, 0 },
  { 0.74153118559939444, 0.14065325971552592, 0.27970539148927667 },
  { 0.58608723546769113, 0.16900472663926790, 0 },
  { 0.40584515137739717, 0.19035057806478541, 0.38183005050511894 },
  { 0.20778495500789847, 0.20443294007529889, 0 },
  { 0, 0.20948214108472783, 0.41795918367346939 },
}
--- Several pieces from the start make it harder to step over a narrow peak.
local FIRST_PIECES = 8
--- Rounding in f limits the error to about this much of the integral of |f|.
local ROUNDING = 50 * 2.0 ^ -52

local function noConvergence(x, advice)
  fail("the integral does not converge to the tolerance near x = %g; %s", x, advice)
end

-- The range is cut in two at `inner`, and each half is written as t from 0 (at its limit) to 1. Doubles are dense
-- near t = 0, and the square there weakens a singularity at the limit. Each returns x and |dx/dt|.
local function finiteHalf(limit, inner)
  local width = inner - limit
  return function(t)
    local x = limit + width * t * t
    if x == limit and abs(width) > 1e-9 * abs(limit) then
      noConvergence(x, "it may be infinite")
    end
    return x, 2 * t * abs(width)
  end
end

local function infiniteHalf(limit, inner)
  local scale = math.max(1, abs(inner) / 2 ^ 20)
  return function(t)
    local u = (1 - t) / t
    local slope = 2 * scale * u / (t * t)
    if slope == huge then
      noConvergence(limit, "it may be infinite")
    end
    return inner + (limit > 0 and scale or -scale) * u * u, slope
  end
end

local function innerPoint(a, b)
  if a == -huge and b == huge then
    return 0
  elseif b == huge then
    return a + math.max(1, abs(a) / 2 ^ 20)
  end
  return a == -huge and b - math.max(1, abs(b) / 2 ^ 20) or a / 2 + b / 2
end

local function measure(f, place, from, to)
  local centre, radius = (from + to) / 2, (to - from) / 2
  local kronrod, gauss, size = 0, 0, 0
  for _, node in ipairs(RULE) do
    for side = node[1] == 0 and 1 or -1, 1, 2 do
      local x, slope = place(centre + side * radius * node[1])
      local y = evaluate(f, x) * slope * radius
      kronrod, gauss, size = kronrod + node[2] * y, gauss + node[3] * y, size + node[2] * abs(y)
    end
  end
  return { place = place, from = from, to = to, value = kronrod, error = abs(kronrod - gauss), size = size }
end

--- Pieces are kept by ascending error, so the worst is last.
local function insert(pieces, piece)
  local low, high = 1, #pieces + 1
  while low < high do
    local middle = (low + high) // 2
    if pieces[middle].error < piece.error then
      low = middle + 1
    else
      high = middle
    end
  end
  table.insert(pieces, low, piece)
end

local function totals(pieces)
  local value, estimate, size = 0, 0, 0
  for _, piece in ipairs(pieces) do
    value, estimate, size = value + piece.value, estimate + piece.error, size + piece.size
  end
  return value, estimate, size
end

local function integrate(f, a, b, rtol, atol, maxintervals)
  local pieces, inner = {}, innerPoint(a, b)
  for _, limit in ipairs({ a, b }) do
    local place = (abs(limit) == huge and infiniteHalf or finiteHalf)(limit, inner)
    for i = 1, FIRST_PIECES do
      insert(pieces, measure(f, place, (i - 1) / FIRST_PIECES, i / FIRST_PIECES))
    end
  end
  while true do
    local value, estimate, size = totals(pieces)
    local worst = pieces[#pieces]
    if not (size < huge) then
      noConvergence(worst.place(worst.to), "it may be infinite")
    elseif estimate <= math.max(atol, rtol * abs(value), ROUNDING * size) then
      return value, estimate
    elseif #pieces >= maxintervals then
      noConvergence(worst.place(worst.to), ("all %d intervals (maxintervals) are used"):format(maxintervals))
    end
    -- Adding up takes as long as there are pieces, so a longer list gets more splits between sums.
    for _ = 0, #pieces // 32 do
      local piece = table.remove(pieces)
      local middle = (piece.from + piece.to) / 2
      insert(pieces, measure(f, piece.place, piece.from, middle))
      insert(pieces, measure(f, piece.place, middle, piece.to))
    end
  end
end

plugin.define("std.integrate", function(f, a, b, ...)
  if a ~= a or b ~= b then
    fail("the limits must not be NaN")
  elseif a == b then
    return 0.0, 0.0
  end
  local value, estimate = integrate(f, math.min(a, b) + 0.0, math.max(a, b) + 0.0, ...)
  return a < b and value or -value, estimate
end)
