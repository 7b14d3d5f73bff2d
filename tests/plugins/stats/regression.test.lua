local case = dofile("fixtures/models.lua").regression

local function columns(...)
  return std.trans(std.tomatrix({ ... }))
end

test("adjusted R², residuals and prediction intervals agree with R", function()
  local factors = columns(case.u, case.v)
  local fit = std.lm(case.y, factors, true, 0.1)
  check.near(std.lm.summary(fit).R2_adjusted, case.adjusted)
  check.near(std.lm.summary(std.lm(case.y, factors, false)).R2_adjusted, case.adjustedThroughOrigin)
  check.near(fit.residuals, case.residuals, 0, 1e-13)
  check.near(fit.fitted + fit.residuals, case.y)
  check.near(std.lm.predict(fit), fit.fitted)
  local predicted, intervals = std.lm.predict(fit, { { 3, 10 }, { 50, -4 } })
  check.near(predicted, case.predicted, 1e-13)
  check.near(intervals, case.intervals, 1e-12)
  check.near(std.lm.predict(fit, { 50, -4 }), { case.predicted[2] }, 1e-13)
end)

test("coefficients come in the order in which the equation prints", function()
  local x = std.sequence(0, 4)
  local line, curve = std.lm(3 - 2 * x, x), std.lm({ y = x ^ 2 - 4, x = x, degree = 2 })
  local plane = std.lm(1 + 2 * x - 3 * x ^ 2, columns(x, x ^ 2))
  check.equal({ line.name, tostring(line), line.coefficients }, { "slm", "-2*x + 3", { -2, 3 } })
  check.equal({ tostring(curve), curve.coefficients }, { "1*x^2 + 0*x - 4", { 1, 0, -4 } })
  check.equal({ plane.name, tostring(plane), plane.coefficients }, { "mlr", "1 + 2*x1 - 3*x2", { 1, 2, -3 } })
  check.equal(std.lm.predict(curve, 10), 96)
end)

test("a line far from the origin is exact, and so are its intervals' widths", function()
  local x, y = std.sequence(0, 4), { 1, 3, 6, 7, 9 }
  check.equal(std.lm({ 1, 3, 5, 7, 9 }, x + 1e10).coefficients, { 2, 1 - 2e10 })
  local near, far = { std.lm.predict(std.lm(y, x), 7) }, { std.lm.predict(std.lm(y, x + 1e15), 1e15 + 7) }
  check.near(far, near)
end)

test("an exact fit has no error, small or large", function()
  std.seed(3)
  for _, rows in ipairs({ 10, 30001 }) do
    local pool = std.sequence(-999, 999)
    local a, b, c = std.sample(pool, rows, true), std.sample(pool, rows, true), std.sample(pool, rows, true)
    local fit = std.lm(3 * a - 7 * c, columns(a, b, c))
    local summary = std.lm.summary(fit)
    check.equal(fit.coefficients, { 0, 3, 0, -7 })
    check.equal({ summary.SE, summary.R2, summary.ANOVA.pvalue, summary.CoefStats[2].pvalue }, { 0, 1, 0, 0 })
  end
end)

test("a column that depends on others, if only up to rounding, is named", function()
  std.seed(4)
  for _, rows in ipairs({ 12, 20000 }) do
    local y, a, b = std.rand(rows), std.rand(rows), std.rand(rows) + 1000
    for _, dependent in ipairs({ a, 0.1 * a + b / 3, b - 1000, Vector.new(rows, 0.1), (a + 0.3) - a }) do
      check.fails(function()
        std.lm(y, columns(a, b, dependent, std.rand(rows)))
      end, "column 3 of the factors is a linear combination")
    end
  end
end)

test("a fit does not change with the data that it was made from", function()
  local x, y = std.tovector({ 1, 2, 3, 4 }), std.tovector({ 2, 4, 7, 8 })
  local fit = std.lm(y, x)
  local before = std.lm.summary(fit)
  x[1], y[1], fit.coefficients[1] = 100, 100, 100
  check.equal(std.lm.summary(fit), before)
end)

test("regressions that cannot be made are refused by name", function()
  for _, bad in ipairs({
    { "the factor is constant", std.lm, { 1, 2, 3 }, { 5, 5, 5 } },
    { "the factor is all zeros", std.lm, { 1, 2, 3 }, { 0, 0, 0 }, false },
    { "row 2, column 1 of the factors is NaN", std.lm, { 1, 2, 3 }, { { 1, 2 }, { 0 / 0, 1 }, { 4, 4 } } },
    { "3 coefficients need at least as many", std.lm, { 1, 2 }, { { 1, 2 }, { 3, 5 } } },
    { "for the power 2", std.lm, { 1, 2, 3, 4 }, { 0.1, 0.7, 0.1, 0.7 }, true, 0.05, 2 },
    { "leaves none to estimate its error", std.lm.summary, std.lm({ 1, 2 }, { 3, 5 }) },
    { "a result of std.lm", std.lm.summary, { 1 } },
    { "2 factors, but x has 3", std.lm.predict, std.lm(case.y, columns(case.u, case.v)), { 1, 2, 3 } },
  }) do
    check.fails(function()
      bad[2](table.unpack(bad, 3))
    end, bad[1])
  end
end)
