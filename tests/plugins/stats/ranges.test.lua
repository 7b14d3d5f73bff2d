local book = std.activeworkbook()
book:cur():write({ { 1, 2, 5 }, { 2, 1, 6 }, { 3, 5, 14 }, { 4, 3, 12 }, { 7 } }, 1, 1)

local function cells(address)
  return Range.new(book, "Sheet 1!" .. address)
end

test("summaries and groups leave out empty cells", function()
  check.equal(std.mean(cells("B1:B9")), 2.75)
  check.equal(select(2, std.anova(cells("A1:C5"))).SampleSizes, { 5, 4, 4 })
end)

test("paired data keep their rows, with NaN for an empty cell", function()
  check.equal(std.cor(cells("A1:A5"), cells("B1:B5")), 0 / 0)
  check.equal({ std.dropnan(cells("A1:A5"), cells("B1:B5")) }, { { 1, 2, 3, 4 }, { 2, 1, 5, 3 } })
  check.fails(function()
    std.lm(cells("A1:A5"), cells("B1:B5"))
  end, "entry 5 of the factors is NaN")
end)

test("each column of a Range is a factor", function()
  check.equal(
    std.lm(cells("C1:C4"), cells("A1:B4")).coefficients,
    std.lm({ 5, 6, 14, 12 }, { { 1, 2 }, { 2, 1 }, { 3, 5 }, { 4, 3 } }).coefficients
  )
  check.equal(std.lm(cells("C1:C4"), cells("A1:A4")).name, "slm")
end)
