-- The apps for analysis of variance.
local plugin = ...

local function stackedGroups(input)
  local groups, names, positions = {}, {}, {}
  for i, label in ipairs(input.factor) do
    if not positions[label] then
      positions[label] = #groups + 1
      groups[#groups + 1], names[#names + 1] = Vector.new(0), label
    end
    groups[positions[label]]:push_back(input.response[i])
  end
  return groups, names
end

plugin.defineApp("std.app.anova", function(input, app)
  local groups, names = input.groups, app.names.groups
  if input.stacked then
    groups, names = stackedGroups(input)
  end
  local p, anova = std.anova(groups)
  local tables = {
    {
      title = "Analysis of variance",
      columns = { "Source", "df", "SS", "MS", "F", "p-value" },
      rows = {
        { "Treatment", anova.DF_Treatment, anova.SS_Treatment, anova.MS_Treatment, anova.Fvalue, p },
        { "Error", anova.DF_Error, anova.SS_Error, anova.MS_Error },
        { "Total", anova.DF_Total, anova.SS_Total },
      },
    },
  }
  if input.tukey then
    local rows = {}
    for i, pair in ipairs(std.anova.tukey(anova, 1 - input.confidence / 100)) do
      rows[i] = {
        names[pair.a] .. " − " .. names[pair.b],
        pair.MeanValueDiff,
        pair.CILow,
        pair.CIHigh,
        pair.pvalue,
      }
    end
    tables[2] =
      { title = "Tukey's test", columns = { "Pair", "Difference", "Lower", "Upper", "p-value" }, rows = rows }
  end
  return {
    method = "F test, equal variances assumed",
    tables = tables,
    plot = function()
      std.boxplot({ x = groups, labels = names, chart = std.figure("One-way ANOVA") })
    end,
  }
end)
