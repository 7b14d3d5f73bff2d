local support = require("support")
local NAN = 0 / 0

test("Vector norms of every order", function()
  local x = { 3, -4, 12 }
  check.near({ std.norm(x), std.norm(x, 1), std.norm(x, "inf"), std.norm(x, math.huge) }, { 13, 19, 12, 12 })
  check.near(std.norm({ 3, -4, 5 }, 3), 6)
  check.equal(std.norm(std.zeros(0)), 0)
end)

test("norms neither overflow nor underflow, and pass NaN on", function()
  check.near({ std.norm({ 3e300, 4e300 }), std.norm({ 3e-300, 4e-300 }) }, { 5e300, 5e-300 })
  check.near(std.norm({ 3e300, 4e300, 5e300 }, 3), 6e300)
  for _, p in ipairs({ 1, 2, "inf", "fro" }) do
    check.equal({ std.norm({ 1, NAN, 2 }, p), std.norm({ { 1, NAN }, { 2, 3 } }, p) }, { NAN, NAN })
    check.equal(
      { std.norm({ 1, -math.huge }, p), std.norm({ { 1, -math.huge } }, p) },
      { math.huge, math.huge }
    )
  end
end)

test("Matrix norms", function()
  local a = { { 1, -2 }, { -3, 4 } }
  check.near({ std.norm(a, 1), std.norm(a, "inf"), std.norm(a, "fro") }, { 6, 7, math.sqrt(30) })
  check.near(std.norm(a), math.sqrt(15 + math.sqrt(221)))
end)

test("cond matches the Hilbert matrix's known values at any scale", function()
  for _, scale in ipairs({ 1, 2 ^ 1020, 2 ^ -1015 }) do
    local a = support.hilbert(4) * scale
    check.near(
      { std.cond(a), std.cond(a, 1), std.cond(a, "inf") },
      { 15513.738738932588, 28375, 28375 },
      1e-11
    )
  end
  check.equal({ std.cond(std.zeros(2, 3)), std.cond({ { 1, 2 }, { 2, 4 } }, 1) }, { math.huge, math.huge })
end)

test("trace, dot and cross", function()
  check.equal(std.trace({ { 1, 2 }, { 3, 4 } }), 5)
  check.equal(std.dot(std.trans({ 1, 2, 3 }), { 4, 5, 6 }), 32)
  check.equal(std.cross({ 1, 2, 3 }, { 4, 5, 6 }), { -3, 6, -3 })
  check.equal(tostring(std.cross({ -1, 0, 0 }, { 0, 1, 0 })), "0 0 -1 COL")
end)
