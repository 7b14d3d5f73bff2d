-- The apps for analysis of variance.
local plugin = ...

local parts, samples = plugin.require("apps/parts"), plugin.require("apps/samples")

local COLUMNS = { "Source", "df", "SS", "MS", "F", "p-value" }
--- Beyond this many combinations of levels, their means are neither listed nor plotted.
local MOST_CELLS = 2500

local function tukeyTable(anova, names, confidence)
  local alpha, rows = (100 - confidence) / 100, {}
  local comparisons = std.anova.tukey(anova, alpha)
  for i, pair in ipairs(comparisons) do
    rows[i] = {
      names[pair.a] .. " − " .. names[pair.b],
      pair.MeanValueDiff,
      pair.CILow,
      pair.CIHigh,
      pair.pvalue,
      pair.pvalue < alpha and "Differ" or "NS",
    }
  end
  return {
    title = ("%s, with simultaneous %.10g%% intervals"):format(comparisons.method, confidence),
    columns = { "Pair", "Diff.", "Lower", "Upper", "p-value", "Verdict" },
    rows = rows,
  }
end

plugin.defineApp("std.app.anova", function(input, app)
  local found = samples.several(input, app)
  samples.needSpread(found, app)
  local p, anova = std.anova(found.values)
  local rows = {
    { "Treatment", anova.DF_Treatment, anova.SS_Treatment, anova.MS_Treatment, anova.Fvalue, p },
    { "Error", anova.DF_Error, anova.SS_Error, anova.MS_Error },
    { "Total", anova.DF_Total, anova.SS_Total },
  }
  local tables = { { title = "Analysis of variance", columns = COLUMNS, rows = rows }, parts.means(found) }
  local notes = {}
  if input.tukey then
    table.insert(tables, 2, tukeyTable(anova, found.names, input.confidence))
    notes[1] = "NS: the difference is not significant. Tukey's p-values allow for the number of pairs."
  end
  return {
    method = "F test of the means, with equal variances assumed",
    pvalue = p,
    conclusion = parts.verdict(p, "the means differ", input.confidence),
    tables = tables,
    notes = notes,
    plot = parts.boxplot(found),
  }
end)

local function levelsOf(field, input, app)
  local levels = samples.levels(input[field])
  if #levels < 2 then
    app.fail(field, "at least 2 levels are needed, but there is only %s", levels[1])
  end
  return levels
end

--- For each level of the second factor, the mean at each level of the first, which is NaN where there are no data.
local function cellMeans(input, first, second)
  local cells = {}
  for _, level in ipairs(second) do
    cells[level] = {}
  end
  for i, level in ipairs(input.factor1) do
    local column = cells[input.factor2[i]]
    column[level] = column[level] or Vector.new(0)
    column[level]:push_back(input.response[i])
  end
  local means = {}
  for j, secondLevel in ipairs(second) do
    means[j] = {}
    for i, level in ipairs(first) do
      local values = cells[secondLevel][level]
      means[j][i] = values and std.mean(values) or 0 / 0
    end
  end
  return means
end

local function addMeans(report, input, names, first, second)
  local means, rows = cellMeans(input, first, second), {}
  for i, level in ipairs(first) do
    rows[i] = { level }
    for j = 1, #second do
      rows[i][j + 1] = means[j][i]
    end
  end
  local title = ("Mean of %s, with a column for each %s"):format(names.response, names.factor2)
  table.insert(
    report.tables,
    { title = title, columns = { names.factor1, table.unpack(second) }, rows = rows }
  )

  function report.plot()
    local chart = std.figure({
      title = "Interaction plot",
      xlabel = names.factor1,
      ylabel = "Mean of " .. names.response,
    })
    for j, level in ipairs(second) do
      local name = names.factor2 .. ": " .. level
      std.plot({ x = first, y = means[j], name = name, line = {}, marker = {}, chart = chart })
    end
  end
end

plugin.defineApp("std.app.anova2", function(input, app)
  local names = app.names
  local first, second = levelsOf("factor1", input, app), levelsOf("factor2", input, app)
  samples.needSpread({ values = { input.response }, names = { names.response }, field = "response" }, app)
  local p, anova = std.anova2(input.response, input.factor1, input.factor2)

  local rows, notes = {}, {}
  local function addEffect(source, key, pvalue, finding)
    table.insert(
      rows,
      { source, anova["DF" .. key], anova["SS" .. key], anova["MS" .. key], anova["Fval" .. key], pvalue }
    )
    table.insert(notes, parts.verdict(pvalue, finding))
  end
  addEffect(names.factor1, "Fact1", p[1], names.factor1 .. " has an effect")
  addEffect(names.factor2, "Fact2", p[2], names.factor2 .. " has an effect")
  if anova.DFinteract > 0 then
    addEffect("Interaction", "interact", p[3], "they interact")
  else
    table.insert(notes, "These data are too few to test the interaction.")
  end
  local df = #input.response - 1
  table.insert(rows, { "Error", anova.DFError, anova.SSError, anova.MSError })
  table.insert(rows, { "Total", df, std.var(input.response) * df })

  local report = {
    method = "F tests; " .. anova.method,
    tables = { { title = "Analysis of variance", columns = COLUMNS, rows = rows } },
    notes = notes,
  }
  if #first * #second <= MOST_CELLS then
    addMeans(report, input, names, first, second)
  else
    table.insert(notes, "The levels are too many for their means to be listed or plotted.")
  end
  return report
end)
