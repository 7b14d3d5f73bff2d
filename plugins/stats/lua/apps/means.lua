-- The apps for the t, z and F tests.
local plugin = ...

local parts, samples = plugin.require("apps/parts"), plugin.require("apps/samples")

--- The arguments of a test function: those that all of them share, added to `own`.
local function arguments(input, own)
  own.alternative, own.conflevel = input.alternative, input.confidence / 100
  return own
end

local function estimateTable(quantity, estimate, test, input)
  return {
    title = "Estimate",
    columns = { "Quantity", "Value", parts.limits(input.confidence) },
    rows = { { quantity, estimate, test.CI_lower, test.CI_upper } },
  }
end

local function tTable(p, test)
  return {
    title = "Test",
    columns = { "Statistic", "Value", "df", "p-value" },
    rows = { { "t", test.tcritical, test.df, p } },
  }
end

plugin.defineApp("std.app.ttest1", function(input, app)
  local found = samples.one(input, app)
  samples.needSpread(found, app)
  local p, test = std.test_t(arguments(input, { x = input.x, mu = input.mu }))
  local report = {
    method = test.method,
    tables = { tTable(p, test), estimateTable("Mean", test.mean, test, input), parts.means(found) },
    plot = parts.boxplot(found, input.mu),
  }
  return parts.conclude(report, p, "mean", input.mu, input)
end)

plugin.defineApp("std.app.ttest2", function(input, app)
  local found = samples.two(input, app, input.varequal and 1 or 2)
  samples.needSpread(found, app)
  local x, y = table.unpack(found.values)
  local p, test = std.test_t(arguments(input, { x = x, y = y, mu = input.mu, varequal = input.varequal }))
  local estimates = estimateTable(table.concat(found.names, " − "), test.xaver - test.yaver, test, input)
  table.insert(estimates.rows, { "SE of difference", test.SE })
  if input.varequal then
    table.insert(estimates.rows, { "Pooled SD", test.sp })
  end
  local report = {
    method = test.method,
    tables = { tTable(p, test), estimates, parts.means(found) },
    plot = parts.boxplot(found),
  }
  return parts.conclude(report, p, "difference of means", input.mu, input)
end)

plugin.defineApp("std.app.ttestpaired", function(input, app)
  local differences = samples.one(input, app)
  samples.needSpread(differences, app)
  local p, test = std.test_t(arguments(input, { x = input.x, y = input.y, mu = input.mu, paired = true }))
  local all = {
    values = { input.x, input.y, differences.values[1] },
    names = { app.names.x, app.names.y, "Difference" },
  }
  local report = {
    method = test.method,
    tables = {
      tTable(p, test),
      estimateTable(differences.names[1], test.mean, test, input),
      parts.means(all),
    },
    plot = parts.boxplot(differences, input.mu),
  }
  return parts.conclude(report, p, "mean difference", input.mu, input)
end)

plugin.defineApp("std.app.ztest", function(input, app)
  local found = samples.one(input, app)
  local p, test = std.test_z(arguments(input, { x = input.x, sd = input.sd, mu = input.mu }))
  local means = parts.means(found)
  -- The test's standard error comes from the known deviation, not from the sample's.
  means.rows[1][5] = test.SE
  local report = {
    method = ("%s, with a known SD of %.15g"):format(test.method, input.sd),
    tables = {
      {
        title = "Test",
        columns = { "Statistic", "Value", "p-value" },
        rows = { { "z", test.zcritical, p } },
      },
      estimateTable("Mean", test.mean, test, input),
      means,
    },
    plot = parts.boxplot(found, input.mu),
  }
  return parts.conclude(report, p, "mean", input.mu, input)
end)

plugin.defineApp("std.app.ftest", function(input, app)
  local found = samples.two(input, app, 2)
  local x, y = table.unpack(found.values)
  samples.needSpread({ values = { y }, names = { found.names[2] }, field = found.field }, app)
  local p, test = std.test_f(arguments(input, { x = x, y = y, ratio = input.ratio }))
  local report = {
    method = test.method,
    tables = {
      {
        title = "Test",
        columns = { "Statistic", "Value", "df 1", "df 2", "p-value" },
        rows = { { "F", test.Fcritical, test.df1, test.df2, p } },
      },
      estimateTable(table.concat(found.names, " / "), test.var1 / test.var2, test, input),
      {
        title = "Samples",
        columns = { "Sample", "n", "Variance", "SD" },
        rows = {
          { found.names[1], #x, test.var1, std.stdev(x) },
          { found.names[2], #y, test.var2, std.stdev(y) },
        },
      },
    },
    plot = parts.boxplot(found),
  }
  return parts.conclude(report, p, "ratio of variances", input.ratio, input)
end)
