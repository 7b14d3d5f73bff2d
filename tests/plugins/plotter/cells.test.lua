local NAN = 0 / 0

local function sheetWith(rows)
  local sheet = Workbook.new():cur()
  sheet:write(rows)
  return sheet
end

test("a series of Ranges follows its cells, and so does its trendline", function()
  local sheet = sheetWith({ { 1, 2 }, { 2, 4 }, { 3, 6 }, { 4, "n/a" } })
  local id = std.plot({ x = sheet:range("A1:A4"), y = sheet:range("B1:B4"), trendline = {} })
  check.equal(std.chartdata(id)[1].y, { 2, 4, 6, NAN })
  check.near(std.trendline(id)(10), 20)
  sheet:write(1, 2, { 3, 6, 9, 12 })
  check.equal(std.chartdata(id)[1].y, { 3, 6, 9, 12 })
  check.near(std.trendline(id)(10), 30)
end)

test("edits that rule a trendline out are reported when it is asked for", function()
  local sheet = sheetWith({ { 1, 2 }, { 2, 4 } })
  local id = std.plot({ x = sheet:range("A1:A2"), y = sheet:range("B1:B2"), trendline = { type = "exp" } })
  sheet[1][2] = -1
  check.fails(function()
    std.trendline(id)
  end, "needs every y to be positive")
  sheet[1][2] = 1
  check.near(std.trendline(id)(3), 16)
end)

test("bars take their names from text, and a histogram counts again", function()
  local sheet = sheetWith({ { "Oat", 1, 5 }, { "Rye", 2, 6 } })
  local bars = std.bar(sheet:range("A1:A2"), sheet:range("B1:C2"))
  local bins = std.histogram(sheet:range("B1:B2"), 2)
  sheet:write({ { "Spelt", 4 } })
  check.equal(std.chartdata(bars)[2].labels, { "Spelt", "Rye" })
  check.equal(std.chartdata(bars)[1].y, { 4, 2 })
  check.equal(std.chartdata(bins)[1].x, { 2, 3, 4 })
  sheet:range("B1:B2"):clear()
  check.equal(#std.chartdata(bins)[1].y, 0)
end)

test("a box plot of a Range leaves out headings and empty cells", function()
  local sheet = sheetWith({ { "A", "B" }, { 1, 10 }, { 3, 20 }, { 5 } })
  check.equal(std.chartdata(std.boxplot(sheet:range("A1:B4")))[1].y, { 3, 15 })
end)

test("Ranges of the wrong shape are refused", function()
  local sheet = sheetWith({ { 1, 2 }, { 3, 4 } })
  check.fails(function()
    std.plot(sheet:range("A1:A2"), sheet:range("A1:B2"))
  end, "y must be one column or one row of cells")
  check.fails(function()
    std.plot(sheet:range("A1:A2"), sheet:range("B1:B3"))
  end, "x and y must be of equal length, got 2 and 3")
end)
