local inf, nan = math.huge, 0 / 0
local PROMISED = 1e-12
local UNDERFLOW = 1e-320

--- Calls std.<prefix><family> positionally. Gamma's third parameter, its scale, is left out.
local function call(prefix, family, parameters, first, ...)
  local arguments, count = { table.unpack(parameters) }, family == "gamma" and 3 or #parameters
  arguments[count + 1], arguments[count + 2] = ...
  return std[prefix .. family](first, table.unpack(arguments, 1, count + 2))
end

for _, regime in ipairs(dofile("fixtures/distributions.lua")) do
  test(regime.family .. " agrees with mpmath: " .. regime.regime, function()
    for _, case in ipairs(regime) do
      local x, parameters, lower, density, logDensity, tail, logTail, quantile, quantileOfLog =
        table.unpack(case)
      local function expect(expected, absolute, prefix, ...)
        local actual = call(prefix, regime.family, parameters, ...)
        check.near(actual, expected, PROMISED, absolute, prefix .. " at " .. x)
      end
      expect(density, UNDERFLOW, "d", x)
      expect(logDensity, 1e-14, "d", x, true)
      expect(tail, UNDERFLOW, "p", x, lower)
      expect(logTail, 0, "p", x, lower, true)
      expect(1 - tail, 0, "p", x, not lower)
      expect(
        tail < 1e-5 and -tail - tail ^ 2 / 2 - tail ^ 3 / 3 or math.log(1 - tail),
        math.max(UNDERFLOW, tail < 1e-5 and 0 or 2e-16),
        "p",
        x,
        not lower,
        true
      )
      expect(quantileOfLog or x, 0, "q", logTail, lower, true)
      if tail > 1e-305 then
        expect(quantile or x, 0, "q", tail, lower)
      end
    end
  end)
end

test("the studentized range agrees with mpmath", function()
  for _, case in ipairs(dofile("fixtures/studentized-range.lua")) do
    local q, means, df, lower, tail = table.unpack(case)
    check.near(std.ptukey(q, means, df, lower), tail, PROMISED)
    check.near(std.qtukey(tail, means, df, lower), q, PROMISED)
  end
end)

test("the studentized range of two means is √2 |t|", function()
  for _, df in ipairs({ 1, 2.5, 30, 1e4, 1e12, inf }) do
    for _, q in ipairs({ 1e-100, 0.01, 1, 4, 20, 50 }) do
      for _, lower in ipairs({ true, false }) do
        check.near(std.ptukey(q, 2, df, lower, true), std.pf(q * q / 2, 1, df, lower, true), PROMISED)
      end
    end
  end
end)

test("values at which other packages lose digits", function()
  check.near(std.qt(0.97725, 3682117.54526179), 2.000003122859127)
  check.near(std.qt(0.05, 5), -2.015048373333024)
  check.near(std.ppois(3000, 4000), 9.65682951886110e-62)
  check.near(std.dbeta(0.05, 200, 4000), 89.8323305540962)
  check.near(std.qt(1e-300, 1), -1e300 / math.pi, PROMISED)
  check.near(
    std.qexp({ p = -800, rate = 1e-200, log = true }),
    math.exp(-400) * 1e200 * math.exp(-400),
    PROMISED
  )
end)

test("quantiles whose intermediate values are out of range", function()
  check.near(std.qtukey(-1e100, 12, inf, false, true), 2e50)
  check.near(std.qweibull(-16, 2 ^ -8, 2 ^ -1000, false, true), 2 ^ 24, PROMISED)
end)

test("infinite degrees of freedom give the limiting distribution", function()
  check.near(std.pt(-3, inf), std.pnorm(-3))
  check.near(std.pf(2, 3, inf), std.pchisq(6, 3))
  check.near(std.qf(0.9, inf, 4), 4 / std.qchisq(0.1, 4))
end)

test("the ends of the support, and NaN", function()
  check.equal(std.pnorm({ -inf, inf, nan, 0, -1e200 }), { 0, 1, nan, 0.5, 0 })
  check.equal(std.qnorm({ 0, 1, nan, 0.5 }), { -inf, inf, nan, 0 })
  check.equal(std.qbeta({ p = { 0, 1 }, shape1 = 2, shape2 = 3, lower = false }), { 1, 0 })
  check.equal(std.qt({ p = { -inf, 0 }, df = 3, log = true }), { -inf, inf })
  check.equal(std.dchisq({ -1, 0, inf, nan }, 1), { 0, inf, 0, nan })
  check.equal({ std.dchisq(0, 2), std.dbeta(1, 3, 1), std.df(0, 2, 5), std.dlnorm(0) }, { 0.5, 3, 1, 0 })
  check.equal(std.qpois({ 0, 1 }, 3), { 0, inf })
  check.equal(std.qhyper({ 0, 1 }, 10, 3, 8), { 5, 8 })
end)

test("a certain count has all the probability", function()
  check.equal(std.dbinom({ 0, 4, 5 }, 5, 1), { 0, 0, 1 })
  check.equal(std.pbinom({ -1, 0 }, 5, 0), { 0, 1 })
  check.equal({ std.dpois(0, 0), std.qpois(0.7, 0), std.rpois(1, 0), std.rbinom(1, 7, 1) }, { 1, 0, 0, 7 })
  check.equal(
    { std.dgeom(0, 1), std.rgeom(1, 1), std.dhyper(0, 0, 0, 0), std.rhyper(1, 4, 2, 6) },
    { 1, 0, 1, 4 }
  )
end)

test("a count is whole, but for rounding", function()
  check.equal(std.dpois(2.5, 3), 0)
  check.equal(std.ppois(2.999, 3), std.ppois(2, 3))
  check.equal(std.dpois(0.1 * 3 * 10, 3), std.dpois(3, 3))
  check.equal(std.ppois(0.3 / 0.1, 3), std.ppois(3, 3))
  check.equal(std.qbinom({ 1 / 32, 6 / 32, 0.5, 26 / 32, 31 / 32 }, 5, 0.5), { 0, 1, 2, 3, 4 })
end)

test("the quantile of a count's probability is that count, in each tail and scale", function()
  local counts = std.sequence(0, 25)
  for family, parameters in pairs({
    binom = { 60, 0.2 },
    pois = { 7.5 },
    nbinom = { 2.5, 0.3 },
    signrank = { 9 },
  }) do
    for _, flags in ipairs({ { true, false }, { false, false }, { true, true }, { false, true } }) do
      local p = call("p", family, parameters, counts, table.unpack(flags))
      check.equal(call("q", family, parameters, p, table.unpack(flags)), counts, family)
    end
  end
end)

test("quantiles invert probabilities for parameters of any size", function()
  math.randomseed(1)
  local function anySize()
    return 10 ^ ((2 * math.random() - 1) * ({ 3, 30, 200 })[math.random(3)])
  end
  for _, entry in ipairs({ { "gamma", 2 }, { "beta", 2 }, { "t", 1 }, { "f", 2 }, { "weibull", 2 } }) do
    for _ = 1, 150 do
      local family, parameters = entry[1], { anySize(), entry[2] == 2 and anySize() or nil }
      local logP = -(10 ^ (4 * math.random() - 1))
      local q = math.max(-1e308, math.min(1e308, call("q", family, parameters, logP, true, true)))
      local margin = math.max(1e-11 * math.abs(q), 1e-310)
      local around = call("p", family, parameters, { q - margin, q + margin }, true, true)
      local label = family .. " " .. table.concat(parameters, " ") .. " at " .. logP
      assert(q == -1e308 or around[1] <= logP * (1 - 1e-11), label)
      assert(q == 1e308 or around[2] >= logP * (1 + 1e-11), label)
      local drawn = call("r", family, parameters, 1)
      assert(drawn == drawn, label)
    end
  end
end)

test("an element's result does not depend on its neighbours", function()
  local x = std.linspace(-45, 45, 9001)
  local together = std.pnorm(x)
  for i = 1, #x, 37 do
    check.equal(together[i], std.pnorm(x[i]))
  end
end)

test("a Matrix gives a Matrix, and gamma takes a scale", function()
  check.equal(std.punif(std.tomatrix({ { 0, 1 }, { 2, 3 } }), 0, 4):nrows(), 2)
  check.near(std.pgamma({ q = 3, shape = 2, scale = 4 }), 1 - 1.75 * math.exp(-0.75))
end)

test("a seed repeats the draws", function()
  std.seed(7)
  local first = { std.rnorm(5), std.rpois(5, 40) }
  std.seed(7)
  check.equal({ std.rnorm(5), std.rpois(5, 40) }, first)
  assert(std.rnorm(1) ~= first[1][1])
end)

-- Each branch of each generator. Hoeffding's bound puts a miss of 0.015 in 40,000 draws below 1e-7.
for _, case in ipairs({
  { "unif", -1, 3 },
  { "norm", 2, 3 },
  { "lnorm", 1, 0.5 },
  { "exp", 2 },
  { "weibull", 0.7, 3 },
  { "gamma", 0.05, 2 },
  { "gamma", 4.5, 2 },
  { "chisq", 1e9 },
  { "beta", 0.2, 0.7 },
  { "beta", 3, 40 },
  { "t", 0.6 },
  { "t", 9 },
  { "f", 3, 5 },
  { "binom", 30, 0.2 },
  { "binom", 40, 0.7 },
  { "binom", 1e12, 0.3 },
  { "pois", 4 },
  { "pois", 10 },
  { "pois", 1e7 },
  { "geom", 0.1 },
  { "nbinom", 2.5, 0.3 },
  { "hyper", 10, 7, 8 },
  { "hyper", 5000, 9000, 700 },
  { "signrank", 12 },
}) do
  local family, parameters = case[1], { table.unpack(case, 2) }
  test(("r%s(%s) follows its distribution"):format(family, table.concat(parameters, ", ")), function()
    std.seed(1)
    local draws = call("r", family, parameters, 40000)
    draws:sort()
    for _, level in ipairs({ 0.02, 0.1, 0.3, 0.5, 0.7, 0.9, 0.98 }) do
      local x = call("q", family, parameters, level)
      local place = call("p", family, parameters, x) * #draws
      assert(draws[math.floor(place - 0.015 * #draws)] <= x, "too few draws below " .. x)
      assert(
        place + 0.015 * #draws > #draws or draws[math.ceil(place + 0.015 * #draws)] > x,
        "too many below " .. x
      )
    end
  end)
end

test("impossible arguments are errors that name the cause", function()
  for message, arguments in pairs({
    ["entry 2 of p must be from 0 to 1, got 1.5"] = { std.qnorm, std.tovector({ 0.5, 1.5 }) },
    ["p must be at most zero when log is true"] = { std.qnorm, { p = 0.5, log = true } },
    ["min must be less than max"] = { std.punif, 1, 3, 2 },
    ["max - min must be finite"] = { std.runif, 1, -1e308, 1e308 },
    ["give rate or scale, not both"] = { std.dgamma, 1, 2, 3, 4 },
    ["k must be at most m + n"] = { std.phyper, 1, 2, 3, 6 },
    ["(size) must be an integer"] = { std.dbinom, 1, 2.5, 0.5 },
    ["(sd) must be finite"] = { std.pnorm, 1, 0, nan },
    ["(n) must be at most 1000"] = { std.psignrank, 1, 1001 },
    ["(m) must be at most"] = { std.phyper, 1, 2e12, 3, 2 },
    ["degrees of freedom must be at least 1e-300"] = { std.pt, 1, 1e-310 },
    ["(df) must be at least 1"] = { std.qtukey, 0.5, 3, 0.5 },
  }) do
    check.fails(function()
      arguments[1](table.unpack(arguments, 2))
    end, message)
  end
end)
