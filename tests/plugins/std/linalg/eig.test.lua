local support = require("support")
local reference = dofile("fixtures/reference.lua")
local banded, build, constant, list = support.banded, support.build, support.constant, support.list
local same, trans = support.same, std.trans

local function checkSymmetric(a, label)
  local values, vectors = std.eig(a, true)
  for i = 2, #values do
    assert(values[i - 1] <= values[i], label .. ": the values are out of order")
  end
  local size = std.norm(values, "inf")
  support.orthonormal(vectors, label)
  same(a * vectors, vectors * std.diag(values), size, label)
  same(std.diag(std.eig(a)), std.diag(values), size, label .. " values")
  return values
end

local function checkGeneral(a, label)
  local values, vectors = std.eig(a, true, false)
  local n = a:nrows()
  local blocks = std.zeros(2 * n, 2 * n)
  local columns = trans(vectors)
  for k = 1, n do
    local re, im, first, second = values(k, 1), values(k, 2), 2 * k - 1, 2 * k
    blocks[first][first], blocks[first][second], blocks[second][first], blocks[second][second] =
      re, im, -im, re
    check.near(
      std.norm({ std.norm(columns[first]), std.norm(columns[second]) }),
      1,
      1e-14,
      0,
      label .. " length"
    )
    assert(k == 1 or values(k - 1, 1) <= re, label .. ": the values are out of order")
    assert(im >= 0 or (values(k + 1, 1) == re and values(k + 1, 2) == -im), label .. ": a pair is apart")
  end
  same(a * vectors, vectors * blocks, std.norm(a, "fro"), label)
  check.equal(std.eig(a, false, false), values, label .. " values")
  return values
end

test("eig rebuilds random matrices of every size", function()
  std.seed(1)
  for _, n in ipairs(support.SIZES) do
    local a = support.random(n)
    checkSymmetric(a + trans(a), "symmetric " .. n)
    checkGeneral(a, "general " .. n)
  end
end)

test("eig rebuilds awkward matrices", function()
  std.seed(2)
  for _, n in ipairs({ 2, 3, 20, 53 }) do
    for name, a in pairs(support.awkward(n)) do
      local label = name .. " " .. n
      checkSymmetric(a + trans(a), "symmetric " .. label)
      checkGeneral(a - trans(a), "skew " .. label)
      checkGeneral(a, label)
    end
  end
end)

test("elements spread over the whole range of doubles do not overflow", function()
  std.seed(4)
  for round = 1, 400 do
    local a = build(4, 4, function()
      return (math.random() - 0.5) * 10 ^ math.random(-300, 300)
    end)
    checkGeneral(a, "round " .. round)
  end
end)

test("the second difference has eigenvalues 2 - 2 cos(k π / (n + 1))", function()
  local n = 200
  local expected = list(n, function(k)
    return 2 - 2 * math.cos(k * math.pi / (n + 1))
  end)
  check.near(
    checkSymmetric(banded(n, constant(2), constant(-1), constant(-1)), "Toeplitz"),
    expected,
    0,
    1e-14
  )
end)

test("clustered and repeated eigenvalues keep orthogonal vectors", function()
  std.seed(3)
  local values = list(120, function(i)
    return i <= 40 and -1 or i <= 80 and 1 + i * 1e-15 or 2 + i * 1e-9
  end)
  local q = support.orthogonal(120)
  check.near(checkSymmetric(q * std.diag(values) * trans(q), "clusters"), values, 2e-14)
end)

test("a defective Matrix gives its eigenvalue three times", function()
  local values = checkGeneral(std.tomatrix({ { 2, 0, 0 }, { -1, -1, 9 }, { 0, -1, 5 } }), "defective")
  check.near(values, { 2, 0, 2, 0, 2, 0 }, 0, 1e-7)
end)

test("the eigenvalues of a lower triangular Jordan block are exact", function()
  local values = checkGeneral(banded(30, constant(3), nil, constant(1)), "Jordan")
  check.equal(values, std.ones(30, 1) * std.tomatrix({ { 3, 0 } }))
end)

test("a cycle, which stalls the usual shifts, has the roots of unity", function()
  for n = 3, 12 do
    local cycle = build(n, n, function(i, j)
      return j == i % n + 1 and 1 or 0
    end)
    local values = checkGeneral(cycle, "cycle " .. n)
    for k = 1, n do
      local angle = math.pi * (n - k + (n - k) % 2) / n
      check.near({ values(k, 1), math.abs(values(k, 2)) }, { math.cos(angle), math.sin(angle) }, 0, 1e-14)
    end
  end
end)

test("eigenvalues match mpmath, and balancing undoes a bad scaling", function()
  local a, expected = std.tomatrix(reference.general.matrix), std.tomatrix(reference.general.values)
  check.near(std.eig(a), expected, 1e-13)
  local scaled = build(a:nrows(), a:ncols(), function(i, j)
    return a(i, j) * 2 ^ (70 * (i - j))
  end)
  check.near(std.eig(scaled), expected, 1e-13)
  check.near(std.eig(a * 2 ^ 1015), expected * 2 ^ 1015, 1e-13)
  check.near(std.eig(a * 2 ^ -1015), expected * 2 ^ -1015, 1e-13)
  check.near(std.eig({ { 0, 1e300 }, { -1e-290, 0 } }), { 0, -1e5, 0, 1e5 })
end)

test("the form of the result follows symmetry unless it is chosen", function()
  check.equal(type(std.eig({ { 2, 1 }, { 1 + 1e-15, 2 } })), "Vector")
  check.equal(type(std.eig({ { 2, 1 }, { 1 + 1e-10, 2 } })), "Matrix")
  check.equal(std.eig({ m = { { 2, 0 }, { 2, 2 } }, symmetric = true }), { 1, 3 })
  check.equal(std.eig({ m = { { 2, 1 }, { 1, 2 } }, symmetric = false }), { 1, 0, 3, 0 })
end)

test("the largest element of an eigenvector is real and positive", function()
  local root = math.sqrt(0.5)
  check.near(select(2, std.eig({ { 2, 1 }, { 1, 2 } }, true)), { root, root, -root, root })
  check.near(
    select(2, std.eig({ { 1, -2 }, { 2, 1 } }, true)),
    { root, 0, root, 0, 0, root, 0, -root },
    1e-15,
    1e-16
  )
end)
