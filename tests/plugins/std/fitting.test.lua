test("exact polynomials come back exactly, with zeros for the powers that they lack", function()
  local x = std.sequence(0, 6) + 1e10
  check.equal(std.polyfit(x, 2 * (x - 1e10) + 1, 1), { 2, 1 - 2e10 })
  check.equal(std.polyfit(x, x + 1, 4), { 0, 0, 0, 1, 1 })
  check.equal(std.polyfit({ 1, 2, 3, 4 }, { 1, 4, 9, 16 }, 3), { 0, 1, 0, 0 })
end)

test("degree zero is the mean, and a fixed intercept needs one point fewer", function()
  check.equal(std.polyfit({ 5, 5, 5 }, { 1, 2, 6 }, 0), { 3 })
  check.equal(std.polyfit({ 2 }, { 7 }, 1, 1), { 3, 1 })
  check.equal(std.polyfit({ 2 }, { 7 }, 0, 1), { 1 })
end)

test("polyfit works at the ends of the range of doubles", function()
  check.near(std.polyfit({ 1e300, 2e300, 3e300 }, { 3e300, 5e300, 7e300 }, 1), { 2, 1e300 })
  check.near(std.polyfit({ 1e-300, 2e-300, 3e-300 }, { 3, 5, 7 }, 1), { 2e300, 1 })
end)

test("polyval is accurate beside a multiple root, and keeps its argument's kind", function()
  local x = 1 + 1e-3
  check.near(std.polyval({ 1, -5, 10, -10, 5, -1 }, x), (x - 1) ^ 5, 1e-13)
  check.equal(std.polyval({ 2, 1 }, std.eye(2)):totable(), { { 3, 1 }, { 1, 3 } })
  check.equal(std.polyval({ 1, 0, 1 }, { 1e200, math.huge, 0 / 0 }), { math.huge, math.huge, 0 / 0 })
end)

test("logarithmic fits keep the differences between close values", function()
  local x = std.sequence(0, 4) + 1e12
  check.near(std.logfit(x, { 1, 3, 5, 7, 9 })[1], 2 * (1e12 + 2), 1e-13)
  check.near(std.expfit(x - 1e12, x), { 1e12, 1 / (1e12 + 2) }, 1e-13)
  check.near(std.powfit(x, 3 * x), { 3, 1 }, 1e-13)
end)

test("points that cannot be fitted are refused by name", function()
  for _, case in ipairs({
    { "3 or more different x values", std.polyfit, { 1, 1, 2, 2 }, { 1, 2, 3, 4 }, 2 },
    { "other than zero", std.polyfit, { 0, 0 }, { 1, 2 }, 1, 0 },
    { "too close together", std.polyfit, { 0, 1e-30, 1 }, { 1, 2, 3 }, 2 },
    { "too large for a double", std.polyfit, { 1e-200, 2e-200, 3e-200 }, { 1, 4, 9 }, 2 },
    { "entry 2 of y is NaN; std.dropnan", std.polyfit, { 1, 2 }, { 1, 0 / 0 }, 1 },
    { "x has 2 values, but y has 1", std.logfit, { 1, 2 }, { 1 } },
    { "entry 1 of y is -1", std.expfit, { 1, 2 }, { -1, 1 } },
    { "which no double holds", std.expfit, { 2000, 2001 }, { 1, 2 } },
    { "no coefficients", std.polyval, {}, 1 },
  }) do
    check.fails(function()
      case[2](table.unpack(case, 3))
    end, case[1])
  end
end)
