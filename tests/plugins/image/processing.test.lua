local small = Image.frommatrix({ { 10, 20, 30 }, { 40, 50, 60 } })

--- Black but for its middle pixel.
local function dot(side, value, depth)
  local values = std.zeros(side, side)
  values[side // 2 + 1][side // 2 + 1] = value
  return Image.frommatrix({ R = values, depth = depth })
end

local function whitePixels(image)
  return std.sum(image:tomatrix()) / 255
end

test("grey is luma", function()
  local primaries = Image.frommatrix({ { 200, 0, 0 } }, { { 0, 200, 0 } }, { { 0, 0, 200 } })
  check.equal(primaries:grey():tomatrix(), { 60, 117, 23 })
  check.equal(primaries:gray():info().channels, 1)
end)

test("cropping and quarter turns are exact", function()
  check.equal(small:crop(2, 1, 2, 2):tomatrix(), { 20, 30, 50, 60 })
  check.equal(small:rotate(90):tomatrix(), { 30, 60, 20, 50, 10, 40 })
  check.equal(small:rotate(-90):tomatrix(), { 40, 10, 50, 20, 60, 30 })
  check.equal(small:rotate(180):tomatrix(), { 60, 50, 40, 30, 20, 10 })
end)

test("any other turn is anticlockwise, about the middle", function()
  local values = std.zeros(41, 41)
  values[21][36] = 255
  local turned = Image.frommatrix(values):rotate(30)
  local middle = (turned:size() + 1) / 2
  local found = turned:particles({ threshold = 20 })
  check.near({ found.x[1], found.y[1] }, { middle + 15 * math.cos(math.pi / 6), middle - 7.5 }, 0, 0.5)
end)

test("resizing averages or repeats, and keeps the proportions", function()
  check.equal(small:resize(1, 1):tomatrix(), { 35 })
  check.equal(small:resize(6, 1, "nearest"):tomatrix(), { 10, 10, 20, 20, 30, 30 })
  check.equal({ small:resize({ height = 10 }):size() }, { 15, 10 })
  check.fails(function()
    small:resize(60000)
  end, "past the limit")
end)

test("a blurred dot has the filter's shape", function()
  local spread = dot(21, 60000, 16):blur(2)
  for _, offset in ipairs({ 0, 1, 4 }) do
    check.near(spread:pixel(11 + offset, 11), 60000 * math.exp(-offset ^ 2 / 8) / (8 * math.pi), 0, 1)
  end
  check.equal(dot(7, 90):blur(1, "box"):pixel(3, 3), 10)
  check.equal(whitePixels(dot(7, 255):blur(1, "median")), 0)
end)

test("Otsu's level parts two groups, at 8 bits and in a narrow part of 16", function()
  local mask, level = Image.frommatrix({ { 20, 25, 30, 180, 190, 200 } }):threshold()
  check.equal(mask:tomatrix(), { 0, 0, 0, 255, 255, 255 })
  check.equal(level >= 30 and level < 180, true)
  local deep = Image.frommatrix({ R = { { 300, 310, 320, 900, 950, 1000 } }, depth = 16 })
  check.equal(deep:threshold():tomatrix(), { 0, 0, 0, 255, 255, 255 })
  check.equal(small:threshold(30, true):tomatrix(), { 255, 255, 255, 0, 0, 0 })
end)

test("morphology grows and shrinks by its element", function()
  local square = dot(11, 255):morphology("dilate", 2, "square")
  check.equal(whitePixels(square), 25)
  check.equal(whitePixels(square:morphology("erode", 1, "square")), 9)
  check.equal(whitePixels(dot(11, 255):morphology("dilate", 2, "cross")), 9)
  check.equal(whitePixels(dot(11, 255):morphology("open")), 0)
end)

test("a step has an edge one pixel wide", function()
  local row = { 0, 0, 0, 0, 200, 200, 200, 200 }
  local edges = Image.frommatrix({ row, row, row, row, row }):edges()
  check.equal(whitePixels(edges), 5)
  check.equal(whitePixels(edges:crop(4, 1, 2, 5)), 5)
end)
