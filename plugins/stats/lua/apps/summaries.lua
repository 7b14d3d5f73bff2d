-- The apps that describe samples and test their normality.
local plugin = ...

local data, parts, samples =
  plugin.require("data"), plugin.require("apps/parts"), plugin.require("apps/samples")

plugin.require("models/summaries")

local MOST_MODES = 5
local MOST_QQ_PLOTS = 8
local MOST_FOR_SHAPIRO = 5000

local function mode(values)
  local found = std.mode(values)
  if type(found) ~= "table" then
    return found or "none"
  elseif #found > MOST_MODES then
    return #found .. " values tie"
  end
  for i, value in ipairs(found) do
    found[i] = ("%.10g"):format(value)
  end
  return table.concat(found, "; ")
end

local function count(values)
  return #values
end

local function standardError(values)
  return std.stdev(values) / math.sqrt(#values)
end

local function quantile(p)
  return function(values)
    return std.quantile(values, p)
  end
end

--- The rows of each measure. One is left empty for a sample that is too small, or that lacks the spread it needs.
local MEASURES = {
  count = { { "Count", count } },
  mean = { { "Mean", std.mean } },
  se = { { "SE of mean", standardError, fewest = 2 } },
  median = { { "Median", std.median } },
  mode = { { "Mode", mode } },
  stdev = { { "SD", std.stdev, fewest = 2 } },
  variance = { { "Variance", std.var, fewest = 2 } },
  skewness = { { "Skewness", std.skew, fewest = 3, needsSpread = true } },
  kurtosis = { { "Kurtosis", std.kurt, fewest = 4, needsSpread = true } },
  min = { { "Minimum", std.min } },
  quartiles = { { "Lower quartile", quantile(0.25) }, { "Upper quartile", quantile(0.75) } },
  max = { { "Maximum", std.max } },
  range = { { "Range", std.range } },
  sum = { { "Sum", std.sum } },
}

local function rowOf(measure, columns)
  local row = { measure[1] }
  for j, values in ipairs(columns) do
    local isDefined = #values >= (measure.fewest or 1) and (not measure.needsSpread or samples.varies(values))
    row[j + 1] = isDefined and measure[2](values) or ""
  end
  return row
end

plugin.defineApp("std.app.describe", function(input, app)
  local found = { values = input.data, names = app.names.data }
  if not input.separately and #input.data > 1 then
    found = { values = { data.join(input.data) }, names = { "All columns" } }
  end
  local rows = {}
  for _, name in ipairs(input.measures) do
    for _, measure in ipairs(MEASURES[name]) do
      rows[#rows + 1] = rowOf(measure, found.values)
    end
  end
  local function histogram(title)
    local chart = std.figure({ title = title, xlabel = found.names[1], ylabel = "Count" })
    std.histogram({ x = found.values[1], chart = chart })
  end
  return {
    method = "Sample variance (n − 1); quartiles of type 7; skewness G1; excess kurtosis G2",
    tables = { { columns = { "Measure", table.unpack(found.names) }, rows = rows, mixed = true } },
    plot = #found.values == 1 and histogram or parts.boxplot(found),
  }
end)

plugin.defineApp("std.app.normality", function(input, app)
  local shapiro, anderson, names = {}, {}, app.names.data
  local notes = { "A p-value below 0.05 is evidence that the population is not normal." }
  for j, values in ipairs(input.data) do
    samples.needSpread({ values = { values }, names = { names[j] }, field = "data" }, app)
    local p, statistic = std.test_norm_ad(values)
    anderson[j], shapiro[j] = { names[j], #values, statistic, p }, { names[j], #values }
    if #values <= MOST_FOR_SHAPIRO then
      local shapiroP, test = std.test_shapiro(values)
      shapiro[j][3], shapiro[j][4] = test.W, shapiroP
    else
      notes[2] = ("The Shapiro-Wilk test takes at most %d values."):format(MOST_FOR_SHAPIRO)
    end
  end
  if #names > MOST_QQ_PLOTS then
    notes[#notes + 1] = ("Only the first %d columns have a Q-Q plot."):format(MOST_QQ_PLOTS)
  end
  return {
    method = "Shapiro-Wilk with Royston's p-value; Anderson-Darling with D'Agostino and Stephens's",
    tables = {
      { title = "Shapiro-Wilk", columns = { "Sample", "n", "W", "p-value" }, rows = shapiro },
      { title = "Anderson-Darling", columns = { "Sample", "n", "A²", "p-value" }, rows = anderson },
    },
    notes = notes,
    plot = function()
      for j = 1, math.min(#names, MOST_QQ_PLOTS) do
        parts.qqplot(input.data[j], names[j])
      end
    end,
  }
end)
