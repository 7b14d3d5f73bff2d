local support = require("support")
local same, trans = support.same, std.trans

local function checkLu(a, label)
  local size = std.norm(a, "fro")
  local l, u = std.lu(a)
  same(l * u, a, size, label .. " lu")
  local p, q
  l, u, p = std.lu(a, "lup")
  same(l * u, p * a, size, label .. " lup")
  support.upper(u, label)
  support.upper(trans(l), label)
  check.equal(std.max(std.abs(l)), 1, "the largest multiplier")
  l, u, p, q = std.lu(a, "lupq")
  same(l * u, p * a * q, size, label .. " lupq")
  check.equal(math.abs(u(1, 1)), std.max(std.abs(a)), "the first complete pivot")
end

local function checkQr(a, label)
  for mode, inner in pairs({ full = a:nrows(), economy = math.min(a:nrows(), a:ncols()) }) do
    local q, r = std.qr(a, mode)
    check.equal(q:ncols(), inner)
    support.orthonormal(q, label)
    support.upper(r, label)
    same(q * r, a, std.norm(a, "fro"), label .. " qr")
  end
end

test("lu and qr rebuild random matrices of every shape", function()
  std.seed(1)
  for rows, cols, label in support.shapes() do
    checkLu(support.random(rows, cols), label)
    checkQr(support.random(rows, cols), label)
  end
end)

test("lu and qr rebuild awkward matrices", function()
  std.seed(2)
  for label, a in pairs(support.awkward(41)) do
    checkLu(a, label)
    checkQr(a, label)
  end
end)

test("qr keeps a small column beside a huge one", function()
  local _, r = std.qr({ { 3e300, 0 }, { 4e300, 0 }, { 0, 3e-290 }, { 0, 4e-290 } })
  check.near(std.abs(std.diag(r)), { 5e300, 5e-290 })
end)

test("chol gives either triangle", function()
  local a = { { 4, 12, -16 }, { 12, 37, -43 }, { -16, -43, 98 } }
  check.equal(std.chol(a), { 2, 6, -8, 0, 1, 5, 0, 0, 3 })
  check.equal(std.chol(a, "lower"), { 2, 0, 0, 6, 1, 0, -8, 5, 3 })
end)

test("chol rebuilds matrices of every size and scale", function()
  std.seed(3)
  for i, n in ipairs(support.SIZES) do
    local x = support.random(n + 3, n)
    local a = trans(x) * x * ({ 1, 1e300, 1e-300 })[i % 3 + 1]
    local r = std.chol(a)
    support.upper(r, "R")
    same(trans(r) * r, a, std.norm(a, "fro"), "chol " .. n)
  end
end)

test("chol says why a Matrix has no factor", function()
  local indefinite = std.eye(50)
  indefinite[37][37] = 0
  check.fails(function()
    std.chol(indefinite)
  end, "its leading 37×37 block is not")
  check.fails(function()
    std.chol({ { 4, 1 }, { 2, 4 } })
  end, "A must be symmetric")
end)

test("det matches closed forms", function()
  local constant = support.constant
  check.near(std.det(support.banded(100, constant(2), constant(-1), constant(-1))), 101, 1e-12)
  check.near(std.det(support.hilbert(5)), 1 / 266716800000, 1e-10)
  check.equal(std.det({ { 0, 1, 0 }, { 1, 0, 0 }, { 0, 0, 1 } }), -1)
  check.equal(std.det({ { 1, 2 }, { 2, 4 } }), 0)
  check.equal(std.det(std.zeros(0, 0)), 1)
  check.equal(std.det({ { 1, 0 / 0 }, { 2, 4 } }), 0 / 0)
end)

test("det overflows only if its value does", function()
  check.near(std.det(std.diag({ 1e300, 1e300, 1e-300, 1e-300, -3 })), -3)
  check.near(std.det({ { 1e300, 1e-300 }, { 1e300, 3e-300 } }), 2)
  check.equal(std.det(std.eye(3) * 1e200), math.huge)
end)
