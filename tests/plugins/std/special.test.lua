for _, regime in ipairs(dofile("fixtures/special.lua")) do
  test(regime.name .. " agrees with mpmath: " .. regime.regime, function()
    for _, case in ipairs(regime) do
      local value, size, x, parameter = table.unpack(case)
      check.near(std[regime.name](x, parameter), value, 0, 2e-14 * size, "at " .. x)
    end
  end)
end

test("gamma gives exact factorials", function()
  local factorial = 1.0
  for n = 1, 23 do
    check.equal(std.gamma(n), factorial)
    factorial = factorial * n
  end
end)

test("poles, infinities and NaN", function()
  local inf, nan = math.huge, 0 / 0
  check.equal(std.gamma({ 0, -3, 172, inf, -inf, nan, -300.5 }), { inf, nan, inf, inf, nan, nan, 0 })
  check.equal(std.gammaln({ 0, -3, 1, 2, inf, nan }), { inf, inf, 0, 0, inf, nan })
  check.equal(std.beta({ 0, -1, inf, nan }, 2), { inf, nan, 0, nan })
  check.equal(std.erf({ -inf, 0, inf, nan, 1e200 }), { -1, 0, 1, nan, 1 })
  check.equal(std.erfc({ -inf, 0, inf, nan, 1e200 }), { 2, 1, 0, nan, 0 })
  check.equal(std.besselj({ 0, inf, nan }, 0), { 1, 0, nan })
  check.equal(std.besselj({ 0, -1 }, 0.5), { 0, nan })
  check.equal(std.besselj({ 0, 1 }, -1001.5), { -inf, -inf })
  check.equal(std.besselj(3000, 1e6), 0)
end)

test("besselj of order one half is a sine", function()
  for _, x in ipairs({ 0.01, 2, 24, 26, 3e6, 1e15 }) do
    local amplitude = math.sqrt(2 / (math.pi * x))
    check.near(std.besselj(x, 0.5), amplitude * math.sin(x), 0, 2e-15 * amplitude)
  end
end)

test("a container keeps its kind and its keys", function()
  check.equal(std.gamma({ a = 4, b = { 5 } }), { a = 6, b = { 24 } })
  check.equal(type(std.gamma(std.tomatrix({ { 1, 2 }, { 3, 4 } }))), "Matrix")
  check.equal(type(std.besselj(std.tovector({ 1, 2 }), 0)), "Vector")
end)

test("parameters out of range are errors", function()
  check.fails(function()
    std.besselj(1, 1e7)
  end, "(alpha) must be at most")
  check.fails(function()
    std.beta(1, 0)
  end, "(y) must be greater than zero")
end)
