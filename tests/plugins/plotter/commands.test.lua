local NAN = 0 / 0
local X, Y = { 1, 2, 3, 4 }, { 1, 3, 7, 14 }

local function first(id)
  return std.chartdata(id)[1]
end

local function plotFails(options, text)
  options.x, options.y = options.x or X, options.y or Y
  check.fails(function()
    std.plot(options)
  end, text)
end

test("a series keeps its own order and is a copy of its data", function()
  local x = std.tovector({ 3, 1, 2 })
  local id = std.plot(x, { 30, NAN, 20 }, "Run A")
  x[1] = 99
  check.equal(first(id), { name = "Run A", kind = "xy", x = { 3, 1, 2 }, y = { 30, NAN, 20 } })
end)

test("data may come straight from std.tovector, which has a second result", function()
  check.equal(first(std.plot(X, std.tovector(Y))).y, Y)
  check.equal(first(std.bar(std.tovector(Y))).y, Y)
  check.equal(first(std.qqnorm(std.tovector(Y))).y, Y)
  check.equal(std.sum(first(std.histogram(std.tovector(Y))).y), 4)
  check.equal(first(std.boxplot(std.tovector(Y))).y, { 5 })
end)

test("a given chart takes the series, and leaves the hold alone", function()
  local held = std.plot(X, Y)
  std.holdon(held)
  local other = std.figure()
  check.equal(std.plot({ chart = other, x = X, y = Y }), nil)
  std.plot(X, Y)
  std.holdoff()
  check.equal({ #std.chartdata(held), #std.chartdata(other) }, { 2, 1 })
  check.equal(std.chartdata(held)[2].name, "Series 2")
end)

test("closing the held chart ends the hold, and its id is not used again", function()
  local id = std.plot(X, Y)
  std.holdon(id)
  std.closechart()
  check.equal(std.plot(X, Y), id + 1)
  check.fails(function()
    std.chartdata(id)
  end, "there is no chart " .. id)
end)

test("bad data and options are named", function()
  plotFails({ x = { 1, 2, 3 } }, "x and y must be of equal length, got 3 and 4")
  plotFails({ x = {}, y = std.zeros(0) }, "x and y are empty")
  plotFails({ marker = { colour = "red" } }, 'unknown marker option "colour"')
  plotFails({ marker = { size = -1 } }, "marker.size must be a number from 0 to 200, got -1")
  plotFails({ marker = { size = 0 } }, "needs a marker or a line")
  plotFails({ line = { color = "256 0 0" } }, 'line.color must be a colour such as "255 0 0"')
  plotFails({ line = { width = NAN } }, "line.width must be a number")
  plotFails(
    { trendline = { type = "poly", degree = 8 } },
    "trendline.degree must be 2, 3, 4, 5, 6 or 7, got 8"
  )
  plotFails({ yerr = { 1, 2 } }, "yerr and y must be of equal length, got 2 and 4")
  plotFails({ yerr = -1 }, "yerr must not be negative")
  plotFails({ yerr = { low = 1 } }, 'unknown yerr option "low"')
  plotFails({ xlim = { 2, 2 } }, "the minimum of the x axis (2) must be below its maximum (2)")
  plotFails({ ylim = { 0, math.huge } }, "ylim must be {min, max}")
  plotFails({ xlim = { 1, 2, 3 } }, "xlim must be {min, max}")
end)

test("a logarithmic axis refuses what it cannot show, and the chart stays as it was", function()
  plotFails({ y = { 1, 0, 2, 3 }, name = "Count", ylog = true }, 'needs positive values, but "Count" has 0')
  plotFails({ ylog = true, ylim = { 0, 10 } }, "the limits of a logarithmic y axis must be positive")
  plotFails({ x = { "a", "b", "c", "d" }, xlog = true }, "categories cannot be logarithmic")
  local id = std.plot({ x = X, y = Y, ylog = true })
  plotFails({ chart = id, y = { 1, -2, 3, 4 } }, "has -2")
  std.plot({ chart = id, x = X, y = { 1, -2, 3, 4 }, axis = "y2" })
  check.fails(function()
    std.setchart({ chart = id, y2log = true })
  end, "logarithmic y2 axis")
  check.equal(#std.chartdata(id), 2)
  check.equal(std.plot(X, Y), id + 1)
end)

test("a Matrix gives a series of bars for each column", function()
  local series = std.chartdata(std.bar({ "a", "b" }, { { 1, 2 }, { 3, 4 } }, { "Left", "Right" }))
  check.equal({ series[1].y, series[2].y, series[2].labels }, { { 1, 3 }, { 2, 4 }, { "a", "b" } })
  check.equal(series[2].name, "Right")
  check.equal(first(std.bar({ 5, 6 })).labels, { "1", "2" })
end)

test("a chart refuses more than it could draw", function()
  local many = std.ones(100001)
  plotFails({ x = many, y = many, yerr = 1 }, "at most 100000 error bars")
  for text, call in pairs({
    ["100000 bars"] = { std.bar, many },
    ["10000 series"] = { std.bar, std.ones(2, 10001) },
    ["10000 boxes"] = { std.boxplot, std.ones(2, 10001) },
  }) do
    check.fails(function()
      call[1](call[2])
    end, "a chart takes at most " .. text)
  end
end)

test("a bin holds its lower edge, and the last its upper edge too", function()
  local bins = first(std.histogram({ 0, 1, 1, 2, 3, 4, NAN, math.huge }, 4))
  check.equal({ bins.x, bins.y }, { { 0, 1, 2, 3, 4 }, { 1, 2, 1, 2 } })
  check.equal(first(std.histogram({ -5, 0.1, 0.3, 0.3, 9 }, { 0, 0.3, 1 })).y, { 1, 2 })
  check.equal(
    first(std.histogram({ x = { 0.5, 1.5, 2.5, 2.5 }, bins = { 0, 1, 3 }, density = true })).y,
    { 0.25, 0.375 }
  )
  check.equal(first(std.histogram({ 1, 2, 2, 3, 6 })).x, { 0.5, 1.5, 2.5, 3.5, 4.5, 5.5, 6.5 })
end)

test("automatic bins ascend and count every value once, at any scale", function()
  std.seed(1)
  local samples = { { 7 }, { 2, 2, 2 }, { -1.7e308, 0, 1.7e308 }, { 1e15, 1e15 + 0.25 }, { 5e-324, 1e-323 } }
  for power = -300, 300, 25 do
    samples[#samples + 1] = (std.rand(math.random(2, 400)) ^ 3 + math.random(-3, 3) ^ 9) * 10.0 ^ power
  end
  for _, sample in ipairs(samples) do
    local bins = first(std.histogram(sample))
    check.equal(std.sum(bins.y), #sample)
    for i = 2, #bins.x do
      assert(bins.x[i] > bins.x[i - 1], "the edges must ascend")
    end
  end
end)

-- Expected values from here on are R's: quantile, boxplot's rule for whiskers, qqnorm and lm.
test("a box has R's quartiles, and whiskers that end at data", function()
  local plot =
    first(std.boxplot({ { 4.1, 4.8, 5, 5.2, 7.9, 4.9, 5.5, 1, NAN }, std.tovector({ 3 }) }, { "A", "B" }))
  check.near(
    plot.boxes[1],
    { low = 4.1, q1 = 4.625, median = 4.95, q3 = 5.275, high = 5.5, outliers = { 1, 7.9 } }
  )
  check.equal(plot.boxes[2], { low = 3, q1 = 3, median = 3, q3 = 3, high = 3, outliers = {} })
  check.equal(first(std.boxplot(std.tomatrix({ { 1, 10 }, { 3, 30 } }))).y, { 2, 20 })
  check.fails(function()
    std.boxplot({ { 1 }, { NAN } })
  end, "group 2 holds no finite number")
end)

test("a normal plot has R's plotting positions", function()
  local plot = first(std.qqnorm({ 4.8, 4.2, 5.6, 7.3, 4.4 }))
  check.near(plot.x, { -1.17976111761186, -0.497200570681554, 0, 0.497200570681554, 1.17976111761186 }, 1e-14)
  check.equal(plot.y, { 4.2, 4.4, 4.8, 5.6, 7.3 })
  check.near(first(std.qqnorm(std.sequence(1, 12))).x[1], -1.731664396122245)
end)

local function trend(x, y, options)
  return std.trendline(std.plot({ x = x, y = y, trendline = options }))
end

test("a quadratic with a fixed intercept is a callable table that prints its equation", function()
  local f = trend(std.sequence(0, 6), { 75, 105, 125, 140, 135, 120, 100 }, { type = "poly", intercept = 60 })
  check.equal(type(f), "table")
  check.equal(tostring(f), "y = -6.65179x^2+46.0268*x+60")
  check.near({ f(1.1), f(7), f.rsquared }, { 102.580803571428575, 56.25, 0.904651162790698 }, 1e-13)
  check.near(f(std.tovector({ 0, 7 })), { 60, 56.25 }, 1e-13)
end)

test("each type of trendline has R's coefficients and R squared", function()
  local expected = {
    exp = { 0.4629100498862758, 0.876446984923298, 0.9892919691709641, "y = 0.46291*exp(0.876447*x)" },
    log = { 8.5915401215167577, -0.5760942479435958, 0.8104334264587413, "y = 8.59154*ln(x)-0.576094" },
    pow = { 0.9271963021747207, 1.8835236869464429, 0.9907355651581614, "y = 0.927196*x^1.88352" },
  }
  for kind, values in pairs(expected) do
    local f = trend({ 1, 2, NAN, 3, 4, 5 }, { 1, 3, 9, 7, 14, NAN }, { type = kind })
    check.near({ f.coefficients[1], f.coefficients[2], f.rsquared, tostring(f) }, values, 1e-13, 0, kind)
  end
  check.near(trend(X, Y, { type = "pow" })(2), 0.9271963021747207 * 2 ^ 1.8835236869464429, 1e-13)
  check.near(trend(X, Y, { type = "exp", intercept = 0.5 }).coefficients, { 0.5, 0.8507552049520879 }, 1e-13)
end)

test("a trendline against years is evaluated without cancellation or overflow", function()
  local years = std.sequence(2000, 2011)
  local f = trend(years, { 3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8 }, { type = "poly", degree = 7 })
  check.near({ f(2004.5), f.rsquared }, { 5.4958900149329839, 0.4772927434735952 }, 1e-11)
  local growth = trend(years, std.exp(years - 2000), { type = "exp" })
  check.near(growth(2003), math.exp(3), 1e-12)
  check.equal(tostring(growth), "y = exp(1*x-2000)")
end)

test("a trendline that the data does not allow says why", function()
  plotFails({ x = { 0, 1, 2, 3 }, trendline = { type = "log" } }, "needs every x to be positive")
  plotFails({ y = { 1, -1, 2, 3 }, trendline = { type = "exp" } }, "needs every y to be positive")
  plotFails({ trendline = { type = "poly", degree = 4 } }, "needs at least 5 different values of x")
  plotFails({ x = { 2, 2, 2, 2 }, trendline = {} }, "needs at least 2 different values of x")
  plotFails({ trendline = { type = "pow", intercept = 1 } }, "has no intercept to fix")
  check.equal(trend(X, { 5, 5, 5, 5 }, {}).rsquared, nil)
end)

local function gapsOf(series)
  local gaps = {}
  for i, y in ipairs(series.y) do
    local isNew = #gaps == 0 or series.x[i] - gaps[#gaps] > 0.1
    gaps[#gaps + 1] = y ~= y and isNew and series.x[i] or nil
  end
  return gaps
end

test("a function's line breaks at poles and jumps, and nowhere else", function()
  check.near(gapsOf(first(std.fplot(math.tan, -3, 5))), { -math.pi / 2, math.pi / 2, 1.5 * math.pi }, 0, 0.01)
  check.near(gapsOf(first(std.fplot(math.floor, 0.5, 2.5))), { 1, 2 }, 0, 0.001)
  local peak = first(std.fplot(function(x)
    return math.exp(-((x - 0.31) * 20) ^ 2)
  end, -10, 10))
  check.equal(gapsOf(peak), {})
  check.near(std.max(peak.y), 1, 0.002)
  check.equal(#first(std.fplot(math.abs, 1, 2)).x, 401)
  check.fails(function()
    std.fplot(tostring, 0, 1)
  end, "the function must return a number, got string at 0")
end)

test("an equation has the digits that it needs to give the fitted curve", function()
  local years, y = { 2001, 2002, 2003, 2004, 2005 }, { 1, 4, 2, 8, 5 }
  local id = std.scatter({ x = years, y = y, trendline = { type = "poly", degree = 3 } })
  local printed = load("local x = ... return " .. tostring(std.trendline(id)):sub(5):gsub("(%d)x", "%1*x"))
  -- R: fitted(lm(y ~ poly(years, 3)))
  check.equal(math.abs(printed(2003.0) - 32 / 7) < 0.01, true)
end)
