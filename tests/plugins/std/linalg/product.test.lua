local support = require("support")

local function wholeNumbers(rows, cols)
  return (std.rand(rows, cols) * 19) // 1 - 9
end

local function plainProduct(a, b)
  return support.build(a:nrows(), b:ncols(), function(i, j)
    local sum = 0
    for k = 1, a:ncols() do
      sum = sum + a(i, k) * b(k, j)
    end
    return sum
  end)
end

test("products of whole numbers are exact on both sides of every block edge", function()
  std.seed(1)
  local shapes = { { 5, 239, 6 }, { 4, 240, 4 }, { 7, 481, 3 }, { 3, 5, 121 }, { 1203, 3, 5 }, { 6, 2, 241 } }
  for _, rows in ipairs({ 1, 2, 4, 7, 9 }) do
    for _, inner in ipairs({ 1, 3, 8, 37 }) do
      for _, cols in ipairs({ 1, 3, 4, 10 }) do
        table.insert(shapes, { rows, inner, cols })
      end
    end
  end
  for _, shape in ipairs(shapes) do
    local a, b = wholeNumbers(shape[1], shape[2]), wholeNumbers(shape[2], shape[3])
    check.equal(a * b, plainProduct(a, b), table.concat(shape, "×"))
  end
end)

test("a Vector multiplies from either side", function()
  std.seed(2)
  local a, column, row = wholeNumbers(23, 31), wholeNumbers(31, 1), wholeNumbers(1, 23)
  check.equal(a * std.tovector(column), plainProduct(a, column))
  check.equal(std.trans((std.tovector(row))) * a, plainProduct(row, a))
end)

test("an element has the same bits whichever rows and columns are computed with it", function()
  std.seed(3)
  local a, b = support.random(13, 500), support.random(500, 11)
  local someRows = support.build(6, 500, function(i, k)
    return a(i + 7, k)
  end)
  local someColumns = support.build(500, 5, function(k, j)
    return b(k, j + 2)
  end)
  local whole = a * b
  local part = support.build(6, 5, function(i, j)
    return whole(i + 7, j + 2)
  end)
  check.equal(someRows * someColumns, part)
end)

test("NaN and infinity reach only their own row, even through zeros", function()
  local a = std.ones(9, 9)
  a[2][3], a[9][9] = 0 / 0, math.huge
  local expected = support.build(9, 9, function(i)
    return (i == 2 or i == 9) and 0 / 0 or 0
  end)
  check.equal(a * std.zeros(9, 9), expected)
end)

test("an empty inner size gives zeros", function()
  check.equal(std.zeros(2, 0) * std.zeros(0, 3), std.zeros(2, 3))
end)
