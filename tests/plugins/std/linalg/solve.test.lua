local support = require("support")
local build, list, same = support.build, support.list, support.same

local function checkRefused(a, text)
  check.fails(function()
    std.solve(a, std.ones(std.tomatrix(a):nrows()))
  end, text)
end

--- Whole numbers with a whole inverse, and a condition number near 16^n.
local function pascal(n)
  local matrix = std.ones(n, n)
  for i = 2, n do
    for j = 2, n do
      matrix[i][j] = matrix(i - 1, j) + matrix(i, j - 1)
    end
  end
  return matrix
end

test("solve and inv leave small residuals at every size", function()
  std.seed(1)
  for _, n in ipairs(support.SIZES) do
    local a = support.random(n)
    for _, sides in ipairs({ 1, 3, 19 }) do
      local b = support.random(n, sides)
      local x = std.solve(a, b)
      same(a * x, b, std.norm(x, "fro"), "solve " .. n)
    end
    local inverse = std.inv(a)
    same(a * inverse, std.diag(std.ones(n)), std.norm(inverse, "fro"), "inv " .. n)
  end
end)

test("rectangular systems agree with the pseudoinverse", function()
  std.seed(2)
  for rows, cols, label in support.shapes() do
    for _, sides in ipairs(rows == cols and {} or { 1, 11 }) do
      local a, b = support.random(rows, cols), support.random(rows, sides)
      same(std.solve(a, b), std.pinv(a) * b, 100, label)
    end
  end
  check.near(std.solve({ { 1, 2, 2 } }, { 18 }), { 2, 4, 4 })
end)

test("a tiny pivot is passed over", function()
  check.near(std.solve({ { 1e-20, 1 }, { 1, 1 } }, { 1, 2 }), { 1, 1 })
end)

test("an ill-conditioned system is refined to full precision at any scale", function()
  local a, x = pascal(13), std.sequence(1, 13)
  for _, scale in ipairs({ 1, 2 ^ 960, 2 ^ -960 }) do
    check.near(std.solve(a * scale, a * x * scale), x)
    check.near(std.solve(a, a * x * scale), x * scale)
  end
end)

test("badly scaled rows and columns do not make a system singular", function()
  std.seed(3)
  for n = 2, 12 do
    local function scales()
      return std.diag(list(n, function()
        return 2 ^ math.random(-300, 300)
      end))
    end
    local core = support.banded(n, support.constant(4), math.random, n % 2 == 0 and math.random or nil)
    for _, a in ipairs({ core, core + std.rand(n, n) / n }) do
      local rows, cols, x = scales(), scales(), std.rand(n) + 1
      check.near(cols * std.solve(rows * a * cols, rows * (a * x)), x, 1e-12)
    end
  end
  check.near(std.solve({ { 1e300, 1e-300 }, { 1e300, 2e-300 } }, { 2, 3 }), { 1e-300, 1e300 })
  check.near(
    std.inv({ { 1, 1e20, 0 }, { 0, 1, 1e20 }, { 0, 0, 1 } }),
    { 1, -1e20, 1e40, 0, 1, -1e20, 0, 0, 1 }
  )
end)

test("Wilkinson's matrix, on which partial pivoting fails, is solved", function()
  std.seed(4)
  for _, n in ipairs({ 18, 40, 120 }) do
    local a = build(n, n, function(i, j)
      return (i == j or j == n) and 1 or i > j and -1 or 0
    end)
    local x = std.rand(n) + 1
    check.near(std.solve(a, a * x), x, 1e-12)
  end
end)

test("singular systems are refused", function()
  std.seed(5)
  check.fails(function()
    std.inv({ { 1, 2, 3 }, { 4, 5, 6 }, { 7, 8, 9 } })
  end, "std.inv: A is singular")
  checkRefused({ { 0.1, 0.2, 0.3 }, { 0.4, 0.5, 0.6 }, { 0.7, 0.8, 0.9 } }, "singular")
  checkRefused({ { 0 } }, "singular")
  for n = 2, 60 do
    local left, right = (std.rand(n, n - 1) * 19) // 1 - 9, (std.rand(n - 1, n) * 19) // 1 - 9
    checkRefused(left * right, "singular")
  end
  local dependent = support.random(500, 4) * support.random(4, 5)
  checkRefused(dependent, "the columns of A are linearly dependent")
  checkRefused(std.trans(dependent), "the rows of A are linearly dependent")
end)

test("a solution beyond the range of doubles is an error", function()
  check.fails(function()
    std.solve(std.eye(2) * 1e-300, { 1, 1e300 })
  end, "the result is too large")
  check.fails(function()
    std.inv({ { 1e-320 } })
  end, "the result is too large")
end)

test("least squares recovers NIST's Wampler4, with its large residuals, exactly", function()
  local observations = {}
  local text = assert(io.open("fixtures/Wampler4.dat")):read("a")
  for y in text:match(".*\nData:[^\n]*(.*)"):gmatch("(%S+)%s+%S+") do
    table.insert(observations, tonumber(y))
  end
  local powers = build(21, 6, function(i, j)
    return (i - 1) ^ (j - 1)
  end)
  check.near(std.solve(powers, observations), std.ones(6))
  check.near(std.solve(powers * 2 ^ -900, observations), std.ones(6) * 2 ^ 900)
end)

test("the shortest solution of an ill-conditioned wide system is refined", function()
  local a = build(7, 12, function(i, j)
    return j ^ (i - 1)
  end)
  local x = std.trans(a) * std.ones(7)
  check.near(std.solve(a, a * x), x, 1e-14, 1e-14 * std.norm(x))
end)
