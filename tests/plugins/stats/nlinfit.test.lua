local X = std.sequence(0, 20)

local function decay(x, b)
  return b[1] * math.exp(-b[2] * x) + b[3]
end

--- Fits data that lie exactly on the model, and so must give back its parameters.
local function recovers(f, truth, start, x, tolerance)
  local y = {}
  for i = 1, #x do
    y[i] = f(x[i], truth)
  end
  check.near(std.nlinfit(f, x, y, start), truth, tolerance or 1e-9, 1e-40)
end

test("a weighted fit agrees with R", function()
  local case = dofile("fixtures/models.lua").weighted
  local b, result = std.nlinfit({
    f = function(x, b)
      return b[1] * x / (b[2] + x)
    end,
    x = case.x,
    y = case.y,
    b0 = { 1, 1 },
    weights = 1 / std.tovector(case.y),
  })
  check.near(b, case.b, 1e-7)
  for _, key in ipairs({ "SE", "CILow", "RSS", "covariance" }) do
    check.near(result[key], case[key], 1e-7, 0, key)
  end
  check.near(result.fitted + result.residuals, case.y)
end)

test("a linear model gives what lm gives, even for a parameter whose best value is zero", function()
  local x, y = { -2, -1, 0, 1, 2 }, { 4, 1, 0.5, 1, 4 }
  local b, result = std.nlinfit(function(t, b)
    return b[1] + b[2] * t
  end, x, y, { 0, 5 })
  local expected = std.lm.summary(std.lm(y, x)).CoefStats
  check.near(b, { 2.1, 0 }, 1e-9, 1e-9)
  check.near(result.SE, { expected[1].SE, expected[2].SE }, 1e-8)
end)

test("it starts from zeros, from far away and from the answer", function()
  for _, start in ipairs({ { 0, 0, 0 }, { 1, 1, 1 }, { 1000, 5, -100 }, { 50, 0.3, 7 } }) do
    recovers(decay, { 50, 0.3, 7 }, start, X)
  end
end)

test("the scales of parameters and data do not matter", function()
  recovers(decay, { 5e-20, 3e8, 7e-21 }, { 1e-20, 1e8, 0 }, X * 1e-9)
  recovers(decay, { 5e20, 3e-9, 7e19 }, { 1e20, 1e-9, 0 }, X * 1e8)
  recovers(function(x, b)
    return b[1] * math.exp(-((x - b[2]) / b[3]) ^ 2)
  end, { 4, 1e8 + 9, 3 }, { 1, 1e8 + 7, 5 }, X + 1e8)
end)

test("it steps back from where the model is undefined", function()
  recovers(function(x, b)
    return b[1] * math.sqrt(x - b[2])
  end, { 3, -0.01 }, { 1, -30 }, X)
  recovers(function(x, b)
    return b[1] * math.sqrt(x - b[2])
  end, { 3, -2 }, { 1, 0 }, X)
end)

test("an error from parameters outside the model's domain only shortens the step", function()
  local refusals = 0
  recovers(function(x, b)
    if b[2] < 0 then
      refusals = refusals + 1
      error("the rate must not be negative")
    end
    return decay(x, b)
  end, { 50, 0.3, 7 }, { 10, 0, 1 }, X)
  assert(refusals > 0)
end)

test("a model with only seven good digits still fits", function()
  local function rounded(x, b)
    return tonumber(string.format("%.7g", decay(x, b)))
  end
  check.near(std.nlinfit(rounded, X, 50 * std.exp(-0.3 * X) + 7, { 10, 1, 1 }), { 50, 0.3, 7 }, 1e-6)
end)

test("failures say what went wrong", function()
  local y = 50 * std.exp(-0.3 * X) + std.sin(X)
  local function fails(text, f, b0, maxiter)
    check.fails(function()
      std.nlinfit({ f = f, x = X, y = y, b0 = b0, maxiter = maxiter })
    end, text)
  end
  fails("no convergence in 2 iterations", decay, { 1, 1, 1 }, 2)
  fails("do not determine b[4]", decay, { 1, 1, 1, 1 })
  fails("do not determine b[1]", function(x, b)
    return b[1] * b[2] * x
  end, { 1, 2 })
  fails("f must return a number, got nil at point 1", function() end, { 1 })
  fails("f is not finite at point 1", function(x, b)
    return b[1] / x
  end, { 1 })
  fails("from the model", function()
    error("from the model")
  end, { 1 })
  fails("y needs at least 22 values", decay, std.ones(21))
end)

test("a start from which no step gains ends in an error, and does not search for ever", function()
  local calls = 0
  local function arrhenius(x, b)
    calls = calls + 1
    return b[1] * math.exp(-b[2] / x)
  end
  check.fails(function()
    std.nlinfit(arrhenius, { 2, 3, 4, 5 }, { 1, 2, 3, 4 }, { 1, 1000 })
  end, "try another b0")
  check.equal(calls < 10000, true)
end)
