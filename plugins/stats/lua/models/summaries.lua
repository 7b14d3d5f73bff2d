-- Summaries of any container of numbers. NaN in the data gives NaN.
local plugin = ...

local data = plugin.require("data")
local define, fail, typeName, wasm = plugin.define, plugin.fail, plugin.typeName, plugin.wasm.models

local NAN = math.abs(0 / 0)

local function valuesOf(container, fewest)
  local values = data.numbers(container, "the data")
  data.needAtLeast(values, "the data", fewest)
  return values
end

local function hasNaN(values)
  return wasm.findUnusable(values, false) > 0
end

--- The degrees of freedom that estimating the mean costs a sample ("s") or a population ("p").
local LOST = { s = 1, p = 0 }

local function spread(container, choice, root)
  local values = valuesOf(container, LOST[choice] + 1)
  return wasm.spread(values, #values - LOST[choice], root)
end

local function quantiles(container, probabilities, kind)
  local values = valuesOf(container, 1)
  local result = Vector.new(#probabilities, NAN)
  if not hasNaN(values) then
    wasm.quantiles(values, kind, probabilities, result)
  end
  return result
end

local function paired(y1, y2, fewest)
  local x, y = data.rows(y1, "y1"), data.rows(y2, "y2")
  data.needSameSize(x, y, "y1", "y2")
  data.needAtLeast(x, "y1", fewest)
  return x, y
end

define("std.mean", function(container)
  return wasm.mean(valuesOf(container, 1))
end)

define("std.var", function(container, choice)
  return spread(container, choice, false)
end)

define("std.stdev", function(container, choice)
  return spread(container, choice, true)
end)

define("std.skew", function(container)
  local values = valuesOf(container, 3)
  local n = #values
  return wasm.standardMoment(values, 3) * math.sqrt(n * (n - 1)) / (n - 2)
end)

define("std.kurt", function(container)
  local values = valuesOf(container, 4)
  local n = #values
  return ((n + 1) * (wasm.standardMoment(values, 4) - 3) + 6) * (n - 1) / ((n - 2) * (n - 3))
end)

define("std.cov", function(y1, y2, choice)
  local x, y = paired(y1, y2, LOST[choice] + 1)
  return wasm.covariance(x, y, #x - LOST[choice])
end)

define("std.cor", function(y1, y2)
  return wasm.correlation(paired(y1, y2, 2))
end)

define("std.median", function(container)
  return quantiles(container, { 0.5 }, 7)[1]
end)

define("std.quantile", function(container, p, kind)
  if math.type(p) then
    return quantiles(container, { p }, kind)[1]
  end
  return quantiles(container, p or { 0, 0.25, 0.5, 0.75, 1 }, kind)
end)

define("std.range", function(container)
  local ends = quantiles(container, { 0, 1 }, 7)
  return ends[2] - ends[1]
end)

define("std.mode", function(container)
  local values = valuesOf(container, 1)
  if hasNaN(values) then
    return NAN
  end
  local found = std.reshape(values, #values)
  found:resize(wasm.modes(found))
  if #found == 0 then
    return nil
  end
  return #found == 1 and found[1] or found:totable()
end)

define("std.cumsum", function(container)
  local values = data.vector(container, "the data")
  local sums = values:clone()
  wasm.runningSums(values, sums)
  return sums
end)

define("std.dropnan", function(...)
  local columns, incomplete, kept = { ... }, nil, 0
  if #columns == 0 then
    fail("at least one container is needed")
  end
  for i, container in ipairs(columns) do
    columns[i] = data.rows(container, "argument " .. i)
    local rows, cols = data.size(columns[i])
    incomplete = incomplete or Vector.new(rows)
    if rows ~= #incomplete then
      fail("argument %d has %d rows, but argument 1 has %d", i, rows, #incomplete)
    end
    kept = wasm.markIncomplete(columns[i], cols, incomplete)
  end
  for i, values in ipairs(columns) do
    local _, cols = data.size(values)
    columns[i] = typeName(values) == "Matrix" and Matrix.new(kept, cols) or Vector.new(kept)
    wasm.keepComplete(values, cols, incomplete, columns[i])
  end
  return table.unpack(columns)
end)
