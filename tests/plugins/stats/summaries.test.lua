local reference = dofile("fixtures/models.lua")
local NAN, INF = 0 / 0, math.huge

test("the nine quantile types agree with R", function()
  local case = reference.quantiles
  for kind, expected in ipairs(case.types) do
    check.near(std.quantile(case.x, case.p, kind), expected, 1e-14, 0, "type " .. kind)
  end
  check.equal(std.quantile({ x = { 5, 1, 3 }, p = 0.25 }), 2)
  check.equal(std.quantile({ 5, 4, 3, 2, 1 }), { 1, 2, 3, 4, 5 })
end)

test("a p that rounding moves past a whole position still lands on it", function()
  check.equal(std.quantile(std.sequence(1, 100), 0.07, 1), 7)
  check.equal(std.quantile(std.sequence(1, 100), 0.29, 2), 29.5)
end)

test("selection agrees with sorting, whatever the order and the ties", function()
  std.seed(1)
  local ramp = std.sequence(1, 2001)
  local samples = {
    std.rand(2001),
    ramp,
    0 - ramp,
    std.abs(ramp - 1000),
    std.sample({ 1, 2, 3 }, 2001, true),
    std.ones(2001),
  }
  for _, values in ipairs(samples) do
    local sorted = values:clone()
    sorted:sort("A")
    for _, count in ipairs({ 2, 41, 101 }) do
      local expected = {}
      for i = 1, count do
        expected[i] = sorted[1 + (i - 1) * 2000 // (count - 1)]
      end
      check.near(std.quantile(values, std.linspace(0, 1, count)), expected, 1e-12)
    end
    check.equal(std.median(values), sorted[1001])
  end
end)

test("the mean survives any cancellation and the largest doubles", function()
  check.equal(std.mean({ 1e100, 1e50, 5, -1e100, -1e50 }), 1)
  check.equal(std.mean({ 1e300, 3e-300, -1e300 }), 3e-300 / 3)
  check.equal(std.mean({ 1.5e308, 1.5e308, 1.5e308 }), 1.5e308)
  check.equal(std.mean(Vector.new(1001, 0.1)), 0.1)
  check.equal(std.median({ 1.5e308, 1.5e308 }), 1.5e308)
end)

test("spreads and shapes do not depend on offset or scale", function()
  local values = std.tovector({ 3, 4, 5, 2, 3, 4, 5, 6, 4, 7 })
  local other = std.sequence(1, 10)
  for _, moved in ipairs({ values + 2 ^ 52, values * 2 ^ 900, values * 2 ^ -900 }) do
    check.near(std.skew(moved), std.skew(values))
    check.near(std.kurt(moved), std.kurt(values), 1e-13)
    check.near(std.cor(moved, other), 25.5 / math.sqrt(20.1 * 82.5))
  end
  check.near(std.stdev(values + 2 ^ 52), math.sqrt(20.1 / 9))
  check.near(std.stdev(values * 2 ^ 900), math.sqrt(20.1 / 9) * 2 ^ 900)
  check.near(std.cov(values * 2 ^ 900, other * 2 ^ -900), 25.5 / 9)
  check.equal(std.var(Vector.new(7, 0.1)), 0)
end)

test("NaN gives NaN, and infinities behave", function()
  for _, name in ipairs({ "mean", "median", "mode", "var", "stdev", "skew", "kurt", "range" }) do
    check.equal(std[name]({ 1, NAN, 2, 2, 5 }), NAN, name)
  end
  check.equal(std.cor({ 1, NAN, 3 }, { 1, 2, 4 }), NAN)
  check.equal({ std.mean({ 1, INF }), std.mean({ -INF, INF }), std.var({ 1, INF }) }, { INF, NAN, NAN })
  check.equal(std.quantile({ -INF, 1, 2, 3, INF }), { -INF, 1, 2, 3, INF })
  check.equal(std.cumsum({ 1, INF, 1 }), { 1, INF, INF })
end)

test("running totals are compensated", function()
  check.equal(std.cumsum({ 1e20, 1, -1e20 }), { 1e20, 1e20, 1 })
  check.equal(std.cumsum(Vector.new(1000, 0.1))[1000], 100)
end)

test("range and mode read a Matrix and leave it alone", function()
  local m = std.tomatrix({ { 9, 2 }, { 2, -1 } })
  check.equal({ std.range(m), std.mode(m) }, { 10, 2 })
  check.equal(m, { 9, 2, 2, -1 })
end)

test("dropnan keeps the rows that are complete in every argument", function()
  local y, m = std.dropnan({ 1, NAN, 3, 4 }, std.tomatrix({ { 1, 2 }, { 3, 4 }, { 5, NAN }, { 7, INF } }))
  check.equal({ y, m, m:nrows() }, { { 1, 4 }, { 1, 2, 7, INF }, 2 })
  check.equal(#std.dropnan({ NAN }), 0)
end)

test("sampling repeats with a seed, and every order is about as likely", function()
  std.seed(7)
  local first = std.sample(std.sequence(1, 50), 10)
  std.seed(7)
  check.equal(std.sample(std.sequence(1, 50), 10), first)
  local counts = {}
  for _ = 1, 1200 do
    local order = tostring(std.sample({ 1, 2, 3 }))
    counts[order] = (counts[order] or 0) + 1
  end
  check.near(std.tovector(counts), { 200, 200, 200, 200, 200, 200 }, 0.25)
end)

test("data that cannot be summarised are refused by name", function()
  for _, case in ipairs({
    { "the data is empty", std.mean, {} },
    { "entry 2 of the data must be a number", std.median, { 1, "a" } },
    { "at least 2 values, got 1", std.var, { 1 } },
    { "all equal", std.skew, { 2, 2, 2 } },
    { "all equal", std.cor, { 2, 2 }, { 1, 2 } },
    { "between 0 and 1", std.quantile, { 1, 2 }, { 0.5, NAN } },
    { "argument 2 has 1 rows", std.dropnan, { 1, 2 }, { 1 } },
    { "x is empty", std.sample, {}, 1, true },
  }) do
    check.fails(function()
      case[2](table.unpack(case, 3))
    end, case[1])
  end
end)
