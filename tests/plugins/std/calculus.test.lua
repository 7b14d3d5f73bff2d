local exp, sin, cos, log, pi, huge = math.exp, math.sin, math.cos, math.log, math.pi, math.huge

--- A function of x from a Lua expression.
local function F(expression)
  return load("local x = ... return " .. expression, "=f", "t", math)
end

test("integrate reaches closed forms, with singular ends and infinite limits", function()
  for _, case in ipairs({
    { "sin(x)", 0, pi, 2 },
    { "x^2", 3, 0, -9 },
    { "1/sqrt(x)", 0, 1, 2 },
    { "1/sqrt(1 - x^2)", -1, 1, pi },
    { "x^-0.9", 0, 1, 10 },
    { "log(x)", 0, 1, -1 },
    { "abs(x - 0.3)", 0, 1, 0.29 },
    { "floor(x)", 0, 2.7, 2.4 },
    { "exp(-x^2)", -huge, huge, math.sqrt(pi) },
    { "1/(1 + x^2)", -huge, 1, 3 * pi / 4 },
    { "x^-1.5", 1e8, huge, 2e-4 },
    { "exp(-(x - 100)^2 / 2)", -huge, huge, math.sqrt(2 * pi) },
    { "1e-200 * cos(200 * x)", 0, 10, 1e-200 * sin(2000) / 200 },
  }) do
    check.near(std.integrate(F(case[1]), case[2], case[3]), case[4], 1e-9, 0, case[1])
  end
  check.near(std.integrate(sin, 0, 2 * pi), 0, 0, 1e-14)
end)

test("an integral that diverges is an error", function()
  for _, case in ipairs({ { "1/x", 0, 1 }, { "1/x", 1, huge }, { "1/(1 - x)", 0, 1 }, { "sin(x)", 0, huge } }) do
    assert(not pcall(std.integrate, F(case[1]), case[2], case[3]), case[1])
  end
  check.fails(function()
    std.integrate(math.sqrt, -1, 1)
  end, "is NaN")
end)

test("simpson is exact for a cubic at any number of intervals", function()
  for intervals = 2, 9 do
    check.near(std.simpson(F("x^3 - x"), 1, 3, intervals), 16)
  end
end)

test("root finders take tiny values, exact roots and a tolerance below the spacing of doubles", function()
  check.near(std.bisection({ f = F("1e-200 * (x^2 - 2)"), a = 2, b = 0, tol = 1e-30 }), math.sqrt(2))
  check.equal({ std.bisection(F("x"), 0, 1) }, { 0, 0, 0 })
  check.equal(std.newton(F("x^2"), 0, F("2 * x")), 0)
  check.fails(function()
    std.newton(F("x^2 + 1"), 0.5, F("2 * x"))
  end, "100 iterations")
end)

test("ode45 follows an oscillator between its steps, forwards and backwards", function()
  local function oscillator(_, y)
    return { y[2], -y[1] }
  end
  for _, last in ipairs({ 20, -20 }) do
    local times = std.linspace(0, last, 501)
    local t, y = std.ode45({ f = oscillator, tspan = times, y0 = { 0, 1 }, rtol = 1e-10, atol = 1e-12 })
    check.equal(t, times)
    check.near(y({}, 1), std.sin(times), 0, 1e-8)
  end
end)

test("ode45 of a number gives every step, and ends at the last time", function()
  local t, y = std.ode45(function(time, value)
    return value * cos(time)
  end, { 0, 10 }, 1)
  check.equal(t[#t], 10)
  check.near(y, std.exp(std.sin(t)), 1e-5)
end)

test("ode45 reports a blow-up and stiffness", function()
  check.fails(function()
    std.ode45(function(_, y)
      return y * y
    end, { 0, 2 }, 1)
  end, "shrank to nothing at t = ")
  check.fails(function()
    std.ode45({
      f = function(t, y)
        return -1e9 * (y - cos(t))
      end,
      tspan = { 0, 1 },
      y0 = 0,
      maxsteps = 200,
    })
  end, "stiff")
end)

test("fminsearch finds Rosenbrock's minimum, and minima of any scale", function()
  check.near(std.fminsearch(F("100 * (x[2] - x[1]^2)^2 + (1 - x[1])^2"), { -1.2, 1 }), { 1, 1 }, 1e-6)
  check.near(
    std.fminsearch(F("(x[1] / 3e8 - 1)^2 + (x[2] / 2e-9 - 1)^2"), { 1e8, 1e-9 }),
    { 3e8, 2e-9 },
    1e-6
  )
  local x, value = std.fminsearch(F("x * log(x)"), 5)
  check.near({ x, value }, { exp(-1), -exp(-1) }, 1e-6)
  local target = std.sequence(1, 8)
  local found = std.fminsearch(function(v)
    return std.sum(target * (v - target) ^ 2)
  end, std.zeros(8))
  check.near(found, target, 1e-6)
  check.fails(function()
    std.fminsearch(F("-x"), log(2))
  end, "no minimum")
end)
