local inf, nan = math.huge, 0 / 0

for _, case in ipairs(dofile("fixtures/hypothesis-tests.lua")) do
  local call, run, expectedP, expected = table.unpack(case)
  test(call .. " agrees with R", function()
    local p, details = run()
    check.near(p, expectedP, 1e-12, 0, "p")
    for key, value in pairs(expected) do
      check.near(details[key], value, 1e-12, 0, key)
    end
    check.equal(type(details.method), "string")
  end)
end

local X = { 4.8, 4.0, 3.8, 4.3, 3.9, 4.6, 3.1, 3.7 }
local Y = { 5.1, 3.3, 4.4, 6.0, 5.7, 4.1, 5.5, 7.2 }

local function details(_, result)
  return result
end

test("Anderson-Darling agrees with SciPy's statistic, and its p-value never rises with it", function()
  check.near(details(std.test_norm_ad(Y)), 0.1436044810211694, 1e-12)
  local p, a2 = std.test_norm_ad(std.exp(std.linspace(0, 100, 3000)))
  assert(a2 > 500 and a2 < inf and p < 1e-23)
end)

test("the method says how a p-value was found", function()
  check.equal(details(std.test_mannwhitney(X, Y)).method, "Mann-Whitney test, exact")
  check.equal(
    details(std.test_mannwhitney(X, X)).method,
    "Mann-Whitney test, normal approximation with continuity correction"
  )
  check.equal(
    details(std.test_chisq({ { 12, 7 }, { 9, 21 } })).method,
    "Chi-square test of independence with Yates' correction"
  )
end)

test("a t statistic survives a large offset or scale", function()
  local x, y = std.tovector({ 1, 2, 4 }), std.tovector({ 2, 5, 6, 8, 10, 11, 1 })
  local welch = std.test_t({ x = x, y = y, varequal = false })
  check.near(std.test_t({ x = x + 1e15, y = y + 1e15, varequal = false }), welch, 1e-13)
  check.near(std.test_t({ x = x * 1e200, y = y * 1e200, varequal = false }), welch, 1e-13)
  check.near(std.test_t({ x = x + 1e15, mu = 1e15 }), (std.test_t(x)), 1e-13)
end)

test("any container will do, and is left as it was", function()
  local vector, row = std.tovector(X), std.tomatrix({ X })[1]
  for _, name in ipairs({ "t", "sign", "wilcoxon", "norm_ad", "shapiro" }) do
    local run = std["test_" .. name]
    for _, container in ipairs({ vector, row, std.toarray(X), std.reshape(vector, 2, 4) }) do
      check.near(run(container), (run(X)))
    end
  end
  check.equal(vector, X)
  check.equal(std.test_t({ a = 1, b = 2, c = 4 }), (std.test_t({ 1, 2, 4 })))
  check.equal(std.test_t({ x = row, y = Y, paired = true }), (std.test_t({ x = X, y = Y, paired = true })))
  check.equal(std.test_cor(row, Y), (std.test_cor(X, Y)))
end)

test("keys ignore case, and notequal is two-sided", function()
  check.equal(std.test_t({ X = X, Mu = 4, Alternative = "notequal" }), (std.test_t({ x = X, mu = 4 })))
end)

test("the sign test's intervals", function()
  local oneSided = details(std.test_sign({ x = X, md = 4, alternative = "greater" }))
  check.near(oneSided.upper, { pos = 2, prob = 247 / 256, CILow = 3.7, CIHigh = inf })
  check.near(oneSided.lower, { pos = 3, prob = 219 / 256, CILow = 3.8, CIHigh = inf })
  local tooFew = details(std.test_sign({ 1, 2, 4 }))
  check.near(tooFew.interpolated, { prob = 0.75, CILow = 1, CIHigh = 4 })
  check.equal(tooFew.upper, { pos = 0, prob = 1, CILow = -inf, CIHigh = inf })
end)

test("a perfect correlation", function()
  local p, result = std.test_cor({ 1, 2, 3, 4 }, { -2, -4, -6, -8 })
  check.equal({ p, result.r, result.CI_lower, result.CI_upper }, { 0, -1, -1, -1 })
  local ranks = std.sequence(1, 12)
  check.near(std.test_cor(ranks, ranks, "spearman", "greater"), 1 / std.gamma(13))
end)

test("the chi-square test gives expected counts and residuals", function()
  local result = details(std.test_chisq({ { 10, 30 }, { 40, 20 } }))
  check.near(result.expected, { 20, 20, 30, 30 })
  check.near(result.residuals[2][1], 10 / math.sqrt(30))
end)

test("NaN is an error that points to std.dropnan", function()
  local gappy = { 1, nan, 3, 4, 6, 2, 9, 8 }
  for _, name in ipairs({ "t", "sign", "wilcoxon", "norm_ad", "shapiro", "chisq" }) do
    check.fails(function()
      std["test_" .. name](gappy)
    end, "std.dropnan")
  end
  for _, name in ipairs({ "t", "f", "sign", "wilcoxon", "mannwhitney", "kruskal", "levene", "cor" }) do
    check.fails(function()
      std["test_" .. name](X, gappy)
    end, "std.dropnan")
  end
  check.fails(function()
    std.test_z(gappy, 1)
  end, "std.dropnan")
end)

test("a missing group is an error", function()
  for _, run in ipairs({ std.test_kruskal, std.test_levene, std.anova }) do
    check.fails(function()
      run(X, nil, Y)
    end, "group 2 is nil")
  end
end)

test("data that cannot be tested is an error that says why", function()
  local flat, long = { 2, 2, 2 }, std.sequence(1, 5001)
  for message, arguments in pairs({
    ["all the values of x are equal"] = { std.test_t, flat },
    ["neither x nor y varies"] = { std.test_t, flat, flat },
    ["x needs at least 2 values"] = { std.test_t, { 1 } },
    ["x has 8 values, but y has 3"] = { std.test_wilcoxon, X, flat },
    ["all the values of y are equal"] = { std.test_f, X, flat },
    ["all the values are tied"] = { std.test_kruskal, flat, flat },
    ["all the values of x - y equal mu"] = { std.test_wilcoxon, X, X },
    ["x may have at most 5000 values"] = { std.test_shapiro, long },
    ["an exact p-value needs at most 1000 values"] = { std.test_wilcoxon, { x = long, exact = true } },
    ["to be at most 20000"] = { std.test_mannwhitney, { x = long, y = X, exact = true } },
    ["column 2 of x is all zeros"] = { std.test_chisq, { { 1, 0 }, { 2, 0 } } },
    ["negative value -1"] = { std.test_chisq, { 3, -1 } },
    ["every value of p must be greater than zero"] = { std.test_chisq, { 3, 1 }, { 1, 0 } },
    ["a group needs at least 3 values"] = { std.test_levene, { 1, 2 }, { 3, 7 } },
    ["unknown argument"] = { std.test_t, { x = X, mew = 3 } },
  }) do
    check.fails(function()
      arguments[1](table.unpack(arguments, 2))
    end, message)
  end
end)
