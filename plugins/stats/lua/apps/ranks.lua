-- The apps for the sign test and the rank tests.
local plugin = ...

local data, parts, samples =
  plugin.require("data"), plugin.require("apps/parts"), plugin.require("apps/samples")

local function medianName(input)
  return input.paired and "median difference" or "median"
end

local function needOtherThanMedian(found, input, app)
  local values = found.values[1]
  if values[1] == input.median and not samples.varies(values) then
    app.fail(found.field, "every value of %s equals the assumed median", found.names[1])
  end
end

local function needDifferentValues(found, app)
  if not samples.varies(data.join(found.values)) then
    app.fail(found.field, "the values are all equal, so they cannot be ranked")
  end
end

--- `z` is there only if the p-value is approximate.
local function testTable(name, statistic, z, p)
  return {
    title = "Test",
    columns = z and { "Statistic", "Value", "z", "p-value" } or { "Statistic", "Value", "p-value" },
    rows = { z and { name, statistic, z, p } or { name, statistic, p } },
  }
end

plugin.defineApp("std.app.signtest", function(input, app)
  local found = samples.one(input, app)
  needOtherThanMedian(found, input, app)
  local x = found.values[1]
  local p, test = std.test_sign({
    x = x,
    md = input.median,
    alternative = input.alternative,
    conflevel = input.confidence / 100,
  })
  local function intervalRow(name, interval)
    return { name, interval.prob, interval.CILow, interval.CIHigh }
  end
  local report = {
    method = test.method,
    tables = {
      {
        title = "Test",
        columns = { "Assumed median", "Below", "Equal", "Above", "p-value" },
        rows = { { input.median, #x - test.nequal - test.ngreater, test.nequal, test.ngreater, p } },
      },
      {
        title = "Confidence intervals for the " .. medianName(input),
        columns = { "Interval", { title = "Confidence", decimals = 4 }, "Lower", "Upper" },
        rows = {
          intervalRow("Lower achieved", test.lower),
          intervalRow("Interpolated", test.interpolated),
          intervalRow("Upper achieved", test.upper),
        },
      },
      parts.medians(found),
    },
    plot = parts.boxplot(found, input.median),
  }
  return parts.conclude(report, p, medianName(input), input.median, input)
end)

plugin.defineApp("std.app.wilcoxon", function(input, app)
  local found = samples.one(input, app)
  needOtherThanMedian(found, input, app)
  local p, test =
    std.test_wilcoxon({ x = found.values[1], mu = input.median, alternative = input.alternative })
  local notes = {}
  if test.nequal > 0 then
    notes[#notes + 1] = ("Values left out because they equal the assumed median: %d."):format(test.nequal)
  end
  local report = {
    method = test.method,
    tables = { testTable("V, the positive ranks' sum", test.V, test.z, p), parts.medians(found) },
    notes = notes,
    plot = parts.boxplot(found, input.median),
  }
  return parts.conclude(report, p, medianName(input), input.median, input)
end)

plugin.defineApp("std.app.mannwhitney", function(input, app)
  local found = samples.two(input, app, 1)
  needDifferentValues(found, app)
  local x, y = table.unpack(found.values)
  local p, test = std.test_mannwhitney({ x = x, y = y, mu = input.mu, alternative = input.alternative })
  local report = {
    method = test.method,
    tables = { testTable("U", test.U, test.z, p), parts.medians(found) },
    notes = { ("The shift is that of %s from %s."):format(table.unpack(found.names)) },
    plot = parts.boxplot(found),
  }
  return parts.conclude(report, p, "shift", input.mu, input)
end)

plugin.defineApp("std.app.kruskal", function(input, app)
  local found = samples.several(input, app)
  needDifferentValues(found, app)
  local p, test = std.test_kruskal(found.values)
  local medians = parts.medians(found)
  table.insert(medians.columns, "Mean rank")
  for i, row in ipairs(medians.rows) do
    table.insert(row, test.MeanRanks[i])
  end
  return {
    method = test.method,
    pvalue = p,
    tables = {
      {
        title = "Test",
        columns = { "Statistic", "Value", "df", "p-value" },
        rows = { { "H", test.H, test.df, p } },
      },
      medians,
    },
    conclusion = parts.verdict(p, "the groups differ"),
    plot = parts.boxplot(found),
  }
end)
