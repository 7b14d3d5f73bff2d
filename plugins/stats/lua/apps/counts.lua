-- The apps for chi-square tests.
local plugin = ...

local parts = plugin.require("apps/parts")

local function needCounts(counts, app)
  for _, count in pairs(counts) do
    if count < 0 or count % 1 ~= 0 then
      app.fail("counts", "counts are whole numbers from 0 up, but one is %.15g", count)
    end
  end
  if std.max(counts) == 0 then
    app.fail("counts", "the counts are all zero")
  end
end

local function reportOf(p, test, finding)
  local rows = { { "Chi-square", test.chisq, test.df, p } }
  return {
    method = test.method,
    pvalue = p,
    conclusion = parts.verdict(p, finding),
    tables = { { title = "Test", columns = { "Statistic", "Value", "df", "p-value" }, rows = rows } },
  }
end

plugin.defineApp("std.app.chisqfit", function(input, app)
  needCounts(input.counts, app)
  if input.proportions and std.min(input.proportions) <= 0 then
    app.fail("proportions", "each must be greater than 0")
  end
  local p, test = std.test_chisq({ x = input.counts, p = input.proportions })
  local labels, rows = input.categories or {}, {}
  for i = 1, #input.counts do
    labels[i] = labels[i] or tostring(i)
    rows[i] = { labels[i], input.counts[i], test.expected[i], test.residuals[i] }
  end
  local report = reportOf(p, test, "the proportions differ from those assumed")
  report.tables[2] =
    { title = "Counts", columns = { "Category", "Observed", "Expected", "Pearson residual" }, rows = rows }
  function report.plot(title)
    local chart = std.figure({ title = title, xlabel = app.names.categories, ylabel = "Count" })
    std.bar({ x = labels, y = input.counts, name = "Observed", chart = chart })
    std.bar({ x = labels, y = test.expected, name = "Expected", chart = chart })
  end
  return report
end)

local function gridTable(title, matrix, names)
  local rows = matrix:totable()
  for i, row in ipairs(rows) do
    table.insert(row, 1, names.rows[i])
  end
  return { title = title, columns = { "", table.unpack(names.columns) }, rows = rows }
end

local function needNoneEmpty(rows, names, app)
  for i, name in ipairs(names) do
    if std.max(rows[i]) == 0 then
      app.fail("counts", "%s has only zeros; leave it out", name)
    end
  end
end

plugin.defineApp("std.app.chisqtable", function(input, app)
  local counts, names = input.counts, app.names.counts
  if counts:nrows() < 2 or counts:ncols() < 2 then
    app.fail("counts", "at least 2 rows and 2 columns of counts are needed")
  end
  needCounts(counts, app)
  needNoneEmpty(counts, names.rows, app)
  needNoneEmpty(std.trans(counts), names.columns, app)
  local p, test = std.test_chisq({ x = counts, correct = input.correct })
  local report = reportOf(p, test, "rows and columns are related")
  table.insert(report.tables, gridTable("Observed counts", counts, names))
  table.insert(report.tables, gridTable("Expected counts", test.expected, names))
  table.insert(report.tables, gridTable("Pearson residuals", test.residuals, names))
  function report.plot()
    local chart = std.figure({ title = "Observed counts", ylabel = "Count" })
    std.bar({ x = names.rows, y = counts, name = names.columns, chart = chart })
  end
  return report
end)
