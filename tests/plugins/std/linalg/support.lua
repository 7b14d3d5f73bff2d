-- Test matrices, and checks of the properties that define each factorisation.
local support = {}

support.EPSILON = 2 ^ -52
--- On both sides of the tile, leaf, panel and group sizes.
support.SIZES = { 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 24, 25, 26, 31, 32, 33, 49, 50, 51, 64, 65, 129 }

function support.build(rows, cols, element)
  local matrix = std.zeros(rows, cols)
  for i = 1, rows do
    local row = matrix[i]
    for j = 1, cols do
      row[j] = element(i, j)
    end
  end
  return matrix
end

function support.list(count, element)
  local list = {}
  for i = 1, count do
    list[i] = element(i)
  end
  return list
end

function support.random(rows, cols)
  return std.rand(rows, cols or rows) - 0.5
end

function support.orthogonal(n)
  return (std.qr(support.random(n)))
end

--- A square Matrix with the given diagonals, each a function of the row.
function support.banded(n, diagonal, above, below)
  local bands = { [0] = diagonal, [1] = above, [-1] = below }
  return support.build(n, n, function(i, j)
    return bands[j - i] and bands[j - i](i) or 0
  end)
end

function support.constant(value)
  return function()
    return value
  end
end

function support.hilbert(n)
  return support.build(n, n, function(i, j)
    return 1 / (i + j - 1)
  end)
end

--- The largest difference is at most a few roundings of `size` for each row or column.
function support.same(actual, expected, size, label)
  assert(
    actual:nrows() == expected:nrows() and actual:ncols() == expected:ncols(),
    label .. ": the sizes differ"
  )
  local least, greatest = std.minmax(actual - expected)
  local error = math.max(-least, greatest)
  local limit = (20 + math.max(actual:nrows(), actual:ncols())) * support.EPSILON * size
  assert(error <= limit, string.format("%s is out by %g, more than %g", label, error, limit))
end

function support.orthonormal(q, label)
  support.same(std.trans(q) * q, std.diag(std.ones(q:ncols())), 1, label .. ": orthogonality")
end

function support.upper(matrix, label)
  for i = 2, matrix:nrows() do
    for j = 1, math.min(i - 1, matrix:ncols()) do
      assert(matrix(i, j) == 0, label .. " is not upper triangular")
    end
  end
end

--- Square, tall and wide sizes, each with a label.
function support.shapes()
  local shapes =
    { { 1, 9 }, { 9, 1 }, { 40, 33 }, { 33, 40 }, { 100, 7 }, { 7, 100 }, { 150, 65 }, { 65, 150 } }
  for _, n in ipairs(support.SIZES) do
    table.insert(shapes, { n, n })
  end
  local i = 0
  return function()
    i = i + 1
    if shapes[i] then
      return shapes[i][1], shapes[i][2], table.concat(shapes[i], "×")
    end
  end
end

--- Square matrices of the kinds that random ones never are.
function support.awkward(n)
  local build, banded, constant = support.build, support.banded, support.constant
  local function falling(i)
    return 10 ^ (-250 * i / n)
  end
  local function rising(i)
    return falling(n + 1 - i)
  end
  local function sparse()
    return math.random(0, 1)
  end
  return {
    zeros = std.zeros(n, n),
    ones = std.ones(n, n),
    identity = std.diag(std.ones(n)),
    hilbert = support.hilbert(n),
    huge = support.random(n) * 1e300,
    tiny = support.random(n) * 1e-300,
    ["rank two"] = support.random(n, 2) * support.random(2, n),
    orthogonal = support.orthogonal(n),
    ["nearly the identity"] = std.diag(std.ones(n)) + support.random(n) * 1e-15,
    shift = banded(n, nil, constant(1)),
    falling = banded(n, falling, falling),
    rising = banded(n, rising, rising),
    ["sparse bands"] = banded(n, sparse, sparse, sparse),
    ["glued Wilkinson"] = banded(n, function(i)
      return math.abs(i % 11 - 5)
    end, function(i)
      return i % 11 == 10 and 1e-12 or 1
    end),
    ["wild magnitudes"] = build(n, n, function()
      return (math.random() - 0.5) * 10 ^ math.random(-100, 100)
    end),
  }
end

return support
