local support = require("support")
local reference = dofile("fixtures/reference.lua")
local constant, list, same, trans = support.constant, support.list, support.same, std.trans

local function checkSvd(a, label)
  local values = std.svd(a, "values")
  for i = 2, #values do
    assert(values[i - 1] >= values[i] and values[i] >= 0, label .. ": the values are out of order")
  end
  for _, mode in ipairs({ "full", "economy" }) do
    local u, s, v = std.svd(a, mode)
    check.equal({ s:nrows(), s:ncols() }, mode == "full" and { a:nrows(), a:ncols() } or { #values, #values })
    support.orthonormal(u, label .. " U")
    support.orthonormal(v, label .. " V")
    same(u * s * trans(v), a, values[1], label)
    same(std.diag(std.diag(s)), std.diag(values), values[1], label .. " values")
  end
end

test("svd rebuilds random matrices of every shape", function()
  std.seed(1)
  for rows, cols, label in support.shapes() do
    checkSvd(support.random(rows, cols), label)
  end
end)

test("svd rebuilds awkward matrices", function()
  std.seed(2)
  for _, n in ipairs({ 3, 20, 53, 110 }) do
    for label, a in pairs(support.awkward(n)) do
      checkSvd(a, label .. " " .. n)
    end
  end
end)

test("a singular Matrix has a zero singular value", function()
  check.near(std.svd({ { 1, 2 }, { 2, 4 } }, "values"), { 5, 0 }, 1e-15, 1e-15)
end)

test("the singular values of a bidiagonal of ones are 2 cos(k π / (2n + 1))", function()
  local n = 90
  local a = support.banded(n, constant(1), constant(1))
  local expected = list(n, function(k)
    return 2 * math.cos(k * math.pi / (2 * n + 1))
  end)
  check.near(std.svd(a, "values"), expected, 0, 2e-14)
  check.near(std.diag((select(2, std.svd(a)))), expected, 0, 2e-14)
end)

test("clustered and repeated singular values are found", function()
  std.seed(3)
  local values = list(80, function(i)
    return i <= 30 and 2 or i <= 60 and 1 + (60 - i) * 1e-14 or 0
  end)
  local a = support.orthogonal(80) * std.diag(values) * support.orthogonal(80)
  checkSvd(a, "clusters")
  check.near(std.svd(a, "values"), values, 0, 2e-14)
  check.equal(std.rank(a), 60)
end)

test("the smallest singular values of graded matrices keep their digits", function()
  for _, case in ipairs(reference.graded) do
    check.near(std.svd(case.matrix, "values"), case.values, 1e-13)
  end
  check.near(std.svd(std.diag({ 1e-290, -1e300 }), "values"), { 1e300, 1e-290 })
end)

test("rank, null and pinv agree on rank-deficient matrices at any scale", function()
  std.seed(4)
  for _, case in ipairs({ { 6, 6, 3, 1 }, { 70, 40, 29, 1e300 }, { 30, 75, 12, 1e-290 }, { 60, 60, 59, 1 } }) do
    local rows, cols, rank, scale = table.unpack(case)
    local a = support.random(rows, rank) * support.random(rank, cols) * scale
    local basis, inverse, size = std.null(a), std.pinv(a), std.norm(a)
    check.equal({ std.rank(a), basis:ncols() }, { rank, cols - rank })
    support.orthonormal(basis, "null")
    same(a * basis, std.zeros(rows, cols - rank), size, "A null(A)")
    local condition = size * std.norm(inverse)
    same(a * inverse * a, a, size * condition, "A A⁺ A")
    same(inverse * (a * inverse), inverse, std.norm(inverse) * condition, "A⁺ A A⁺")
    same(a * inverse, trans(a * inverse), condition, "A A⁺")
    same(inverse * a, trans(inverse * a), condition, "A⁺ A")
  end
end)

test("a tolerance decides which singular values count", function()
  local a = std.diag({ 4, 1e-3, 1e-30 })
  check.equal({ std.rank(a), std.rank(a, 0), std.rank({ A = a, tol = 0.01 }) }, { 2, 3, 1 })
  check.equal(std.null(a, 0), nil)
  check.equal(std.pinv(a, 0.01), std.diag({ 0.25, 0, 0 }))
  check.equal(std.null(std.zeros(2, 2)), std.eye(2))
end)
