local reference = dofile("fixtures/models.lua")

local function column(rows, key)
  local values = {}
  for i, row in ipairs(rows) do
    values[i] = row[key]
  end
  return values
end

test("Tukey-Kramer comparisons of unequal groups agree with R", function()
  local case = reference.tukey
  local p, result = std.anova(case.groups)
  check.near(p, case.p, 1e-12)
  local comparisons = std.anova.tukey(result, 0.1)
  check.equal(comparisons.method, "Tukey-Kramer")
  check.near(column(comparisons, "MeanValueDiff"), case.diff)
  -- R finds the quantile of the studentized range to about four decimals, and its tail to eight.
  check.near(column(comparisons, "CILow"), case.low, 0, 1e-4)
  check.near(column(comparisons, "CIHigh"), case.high, 0, 1e-4)
  check.near(column(comparisons, "pvalue"), case.pvalue, 0, 1e-8)
end)

test("F and the differences of means do not depend on offset or scale", function()
  local a, b = std.tovector({ 1, 2, 4 }), std.tovector({ 3, 7, 9 })
  for _, scale in ipairs({ 2 ^ -900, 2 ^ 900 }) do
    check.near(select(2, std.anova(a * scale, b * scale)).Fvalue, 24 / (70 / 3 / 4))
  end
  local _, result = std.anova(a + 2 ^ 52, b + 2 ^ 52 + 1, { 2 ^ 52, 2 ^ 52 + 1 })
  check.near(column(std.anova.tukey(result), "MeanValueDiff"), { -5, 11 / 6, 41 / 6 })
end)

test("groups with no spread, or with one mean, give the limiting p-values", function()
  local p, result = std.anova({ 0.1, 0.1, 0.1 }, { 0.7, 0.7, 0.7 })
  check.equal({ p, result.SS_Error, std.anova.tukey(result)[1].pvalue }, { 0, 0, 0 })
  check.equal(std.anova({ 1, 2, 4 }, { 4, 1, 2 }), 1)
end)

test("type II squares agree with R, with either factor first and with an empty cell", function()
  for _, case in ipairs({ reference.unbalanced, reference.emptyCell }) do
    local p, t = std.anova2(case.y, case.a, case.b)
    check.near(p, case.p, 1e-11)
    check.near({ t.SSFact1, t.SSFact2, t.SSinteract, t.SSError }, case.squares, 1e-13)
    check.equal({ t.DFFact1, t.DFFact2, t.DFinteract, t.DFError }, case.df)
    check.equal(t.method, "type II sums of squares")
    check.near(std.anova2(std.tovector(case.y) + 2 ^ 50, case.b, case.a), { p[2], p[1], p[3] })
  end
end)

test("without replication the interaction is the error", function()
  local case = reference.unreplicated
  local p, t = std.anova2(case.y, case.a, case.b)
  check.near(p, { case.p[1], case.p[2], 0 / 0 }, 1e-11)
  check.near({ t.SSFact1, t.SSFact2, t.SSError }, case.squares, 1e-13)
  check.equal(t.method, "balanced, without replication")
end)

test("designs that cannot be analysed are refused by name", function()
  for _, case in ipairs({
    { "at least 2 groups", std.anova, { 1, 2, 3 } },
    { "entry 2 of group 2 is NaN; std.dropnan", std.anova, { 1, 2 }, { 1, 0 / 0 } },
    { "group 2 is empty", std.anova, { 1, 2 }, {} },
    { "single value", std.anova, { 1 }, { 2 } },
    { "all equal", std.anova, { 1, 1 }, { 1, 1 } },
    { "the table that std.anova returns", std.anova.tukey, { 1, 2, 3 } },
    { "x2 needs at least 2 levels", std.anova2, { 1, 2, 3 }, { 1, 2, 1 }, { 1, 1, 1 } },
    { "yobs has 3 values, but x1 has 2", std.anova2, { 1, 2, 3 }, { 1, 2 }, { 1, 2, 1 } },
    { "too many cells are empty", std.anova2, { 1, 2, 3, 5 }, { 1, 1, 2, 2 }, { "a", "a", "b", "b" } },
  }) do
    check.fails(function()
      case[2](table.unpack(case, 3))
    end, case[1])
  end
end)
