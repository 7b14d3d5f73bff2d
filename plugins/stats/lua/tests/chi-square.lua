-- Pearson's chi-square tests of goodness of fit and of independence.
local plugin = ...

local data = plugin.require("data")
local fail, typeName = plugin.fail, plugin.typeName
local convertToMatrix = plugin.metatable("Matrix").__convert

--- Below this expected count, the chi-square approximation is in doubt.
local SMALL_EXPECTED = 5

--- A Matrix if the container has several rows and several columns, otherwise a Vector.
local function countsOf(container)
  local counts = typeName(container) == "Matrix" and container or convertToMatrix(container, "x")
  if not counts or math.min(counts:nrows(), counts:ncols()) < 2 then
    counts = data.join({ data.sample(counts or container, "x", 2) })
  end
  data.needFinite(counts, "x")
  if std.min(counts) < 0 then
    fail("x must hold counts, but it has the negative value %g", std.min(counts))
  end
  local total = std.sum(counts)
  if total == 0 or total == math.huge then
    fail("the counts in x must have a positive and finite sum")
  end
  return counts, total
end

local function expectedShares(p, counts)
  if not p then
    return Vector.new(#counts, 1 / #counts)
  end
  p = data.join({ data.sample(p, "p") })
  data.needSameSize(counts, p, "x", "p")
  if std.min(p) <= 0 then
    fail("every value of p must be greater than zero")
  end
  p = p / std.max(p)
  return p / std.sum(p)
end

local function expectedIfIndependent(counts, total)
  local rows, cols = counts:nrows(), counts:ncols()
  local rowSums, colSums = Matrix.new(rows, 1), Matrix.new(1, cols)
  for i = 1, rows do
    rowSums[i][1] = std.sum(counts[i])
    if rowSums[i][1] == 0 then
      fail("row %d of x is all zeros", i)
    end
  end
  for j = 1, cols do
    colSums[1][j] = std.sum(counts({}, j))
    if colSums[1][j] == 0 then
      fail("column %d of x is all zeros", j)
    end
  end
  return rowSums * colSums / total
end

local function compare(method, counts, expected, df, yates)
  local excess, scale = counts - expected, std.sqrt(expected)
  local distances = std.abs(excess)
  if yates then
    distances = distances - math.min(0.5, std.min(distances))
  end
  local chisq = std.sum(std.pow(std.divide(distances, scale), 2))
  if std.min(expected) < SMALL_EXPECTED then
    plugin.warn(
      ("an expected count is only %.3g, so the chi-square p-value may be inaccurate"):format(
        std.min(expected)
      )
    )
  end
  local result = { method = method, chisq = chisq, df = df, expected = expected }
  result.residuals = std.divide(excess, scale)
  return std.pchisq(chisq, df, false), result
end

plugin.define("std.test_chisq", function(x, p, correct)
  local counts, total = countsOf(x)
  if typeName(counts) == "Vector" then
    return compare(
      "Chi-square test of goodness of fit",
      counts,
      total * expectedShares(p, counts),
      #counts - 1
    )
  elseif p then
    fail("p is for a list of counts, but x is a table with rows and columns")
  end
  local df = (counts:nrows() - 1) * (counts:ncols() - 1)
  local yates = correct and df == 1
  local method = "Chi-square test of independence" .. (yates and " with Yates' correction" or "")
  return compare(method, counts, expectedIfIndependent(counts, total), df, yates)
end)
