--- An image whose R is the column and whose G is the row.
local function coordinates(width, height)
  local R, G = std.zeros(height, width), std.zeros(height, width)
  for y = 1, height do
    for x = 1, width do
      R[y][x], G[y][x] = x, y
    end
  end
  return Image.frommatrix(R, G, std.zeros(height, width))
end

local grid = coordinates(60, 40)

test("pixels count from 1 at the top left", function()
  check.equal({ grid:size() }, { 60, 40 })
  check.equal({ grid:pixel(1, 1) }, { 1, 1, 0 })
  check.equal({ grid:pixel(60, 7) }, { 60, 7, 0 })
  check.fails(function()
    grid:pixel(61, 1)
  end, "outside the image of 60 × 40")
end)

test("a rectangle covers exactly width × height pixels, row by row", function()
  local found = grid:colors({ shape = "rectangle", x = 5, y = 9, width = 3, height = 2, illuminant = "A" })
  check.equal({ found.shape, found.illuminant, found.area }, { "Rectangle", "A", 6 })
  check.equal(found.R, { 5, 6, 7, 5, 6, 7 })
  check.equal(found.G, { 9, 9, 9, 10, 10, 10 })
  check.near({ found.L[6], found.a[6], found.b[6] }, { Image.rgb2lab(7, 10, 0, "A") }, 1e-12)
  check.equal(grid:colors().area, 2400)
  check.fails(function()
    grid:colors({ x = 59, y = 1, width = 3, height = 1 })
  end, "reach outside")
end)

--- The columns and rows of the pixels that pass a test.
local function pixelsWhere(isInside)
  local xs, ys = {}, {}
  for y = 1, 40 do
    for x = 1, 60 do
      if isInside(x, y) then
        xs[#xs + 1], ys[#ys + 1] = x, y
      end
    end
  end
  return { xs, ys }
end

test("an ellipse covers the pixels whose centres satisfy its equation", function()
  for _, size in ipairs({ { 1, 1 }, { 2, 7 }, { 31, 20 }, { 40, 33 } }) do
    local width, height = size[1], size[2]
    local found = grid:colors({ shape = "ellipse", x = 4, y = 3, width = width, height = height })
    local expected = pixelsWhere(function(x, y)
      return ((2 * (x - 3.5) - width) / width) ^ 2 + ((2 * (y - 2.5) - height) / height) ^ 2 < 1
    end)
    check.equal({ found.R, found.G }, expected)
  end
end)

test("a polygon covers the pixels that it winds around, within the image", function()
  math.randomseed(5)
  for _ = 1, 10 do
    local points = {}
    for i = 1, 7 do
      points[i] = { 80 * math.random() - 10, 60 * math.random() - 10 }
    end
    local expected = pixelsWhere(function(x, y)
      local turned = 0
      for i, from in ipairs(points) do
        local to = points[i % #points + 1]
        local ax, ay, bx, by = from[1] - x, from[2] - y, to[1] - x, to[2] - y
        turned = turned + math.atan(ax * by - ay * bx, ax * bx + ay * by)
      end
      return math.abs(turned) > math.pi
    end)
    local found = grid:colors({ shape = "freehand", points = points })
    check.equal({ found.R, found.G }, expected)
  end
  check.fails(function()
    grid:stats({ points = { { 100, 100 }, { 120, 100 }, { 100, 120 } } })
  end, "covers no pixel")
end)

test("stats summarises what colors gives, across the kernel's bands", function()
  local image = Image.sample()
  local region = { shape = "ellipse", x = 3, y = 2, width = 601, height = 377, illuminant = "F11" }
  local values, summary = image:colors(region), image:stats(region)
  check.equal(summary.area, #values.L)
  for _, key in ipairs({ "R", "G", "B", "L", "a", "b" }) do
    local all = values[key]
    local expected = { min = std.min(all), mean = std.mean(all), max = std.max(all), stdev = std.stdev(all) }
    check.near(summary[key], expected, 1e-12)
  end
  check.near(grid:stats({ width = 5, height = 1 }).R, { min = 1, mean = 3, max = 5, stdev = math.sqrt(2.5) })
  check.equal(grid:stats({ width = 10, height = 4, scale = 0.5 }).scaledarea, 10)
end)

test("sixteen bits give the Lab of the same fraction of full scale", function()
  local deep =
    Image.frommatrix({ R = { { 210 * 257 } }, G = { { 105 * 257 } }, B = { { 30 * 257 } }, depth = 16 })
  local found = deep:colors()
  check.equal(found.R[1], 210 * 257)
  check.near({ found.L[1], found.a[1], found.b[1] }, { Image.rgb2lab(210, 105, 30) }, 1e-12)
end)

test("channels go to and from a Matrix", function()
  local grey = Image.frommatrix({ { -5, 1.4, 1.6 }, { 100, 255, 300 } })
  check.equal({ grey:size() }, { 3, 2 })
  check.equal(grey:tomatrix("G"), { 0, 1, 2, 100, 255, 255 })
  check.near(grey:tomatrix("L")[2][3], 100)
  check.fails(function()
    Image.frommatrix({ { 1, 0 / 0 } })
  end, "row 1, column 2 is NaN")
end)

test("statistics go to a new sheet", function()
  grid:stats({ width = 5, height = 2, sheet = "Colour" })
  local sheet = std.activeworkbook():cur()
  check.equal(sheet:name(), "Colour")
  check.equal({ sheet[2][2], sheet[3][2], sheet[4][2] }, { "Rectangle", "D65", 10 })
  check.equal({ sheet[7][1], sheet[7][2], sheet[7][3], sheet[7][4] }, { "R", 1, 3, 5 })
end)
