local function newSheet()
  return Workbook.new(false):cur()
end

test("cells keep numbers and text exactly", function()
  local ws = newSheet()
  for row, value in ipairs({ 10, 0.1 + 0.2, 6.022e23, -math.huge, 0 / 0, "", "007", "a\0b", "μ" }) do
    ws[row][1] = value
    check.equal(ws(row, 1), value)
  end
  check.equal(math.type(ws[1][1]), "integer")
  ws[1][1], ws[2][1], ws[3][1] = nil, math.maxinteger, -0.0
  check.equal(ws(1, 1), nil)
  check.equal(ws(2, 1), "9223372036854775807")
  check.equal(1 / ws(3, 1), -math.huge)
end)

test("a bad assignment names its cause and changes nothing", function()
  local ws = newSheet()
  local function refuses(row, col, value, message)
    check.fails(function()
      ws[row][col] = value
    end, message)
  end
  refuses(0, 1, 1, "row must be an integer from 1 to 1048576")
  refuses(1.5, 1, 1, "got 1.5")
  refuses(1, 16385, 1, "column must be an integer from 1 to 16384")
  refuses(1, 1, true, "got boolean")
  refuses(1, 1, "\xff", "valid UTF-8")
  refuses(1, 1, string.rep("a", 1000001), "at most 1000000 characters")
  refuses(1, 1, { value = 1, colour = "1 2 3" }, '"colour" is not a cell format')
  refuses(1, 1, { value = 1, weight = "heavy" }, '"normal", "bold"')
  refuses(1, 1, { value = 1, bgcolor = "1 2" }, "from 0 to 255")
  check.equal(ws:used(), nil)
end)

test("a sheet grows with its values, up to its last cell", function()
  local ws = newSheet()
  ws[1048576][16384] = 1
  check.equal({ std.size(ws) }, { 1048576, 16384 })
  check.equal(tostring(ws:used()), "Sheet 1!XFD1048576")
  check.equal({ next(ws:range("XF1:XFD1048576")) }, { 1048576 * 15755, 1 })
end)

test("formats add up, and are turned off by name", function()
  local ws = newSheet()
  ws[1][1] = { value = 1, weight = "bold", fgcolor = "255 0 0" }
  ws[1][1] = { style = "italic", weight = "normal", format = "0.0" }
  ws[1][1] = ws(1, 1) + 1
  check.equal(ws:range("A1"):getformat(), { fgcolor = "255 0 0", style = "italic", format = "0.0" })
  check.equal(ws(1, 1), 2)
end)

test("write takes every container", function()
  local ws = newSheet()
  check.equal(tostring(ws:write(2, 2, std.tomatrix({ { 1, 2 }, { 3, 0 / 0 } }))), "Sheet 1!B2:C3")
  check.equal(std.toarray(ws:used()), { 1, 2, 3, "" })
  check.equal(tostring(ws:write(std.tovector({ 1, 2, 3 }))), "Sheet 1!A1:A3")
  check.equal(ws:write(Array.new({ "007", 7 })):col(1), { "007", 7 })
  local report = ws:write(5, 1, { { { value = "t", weight = "bold" } }, { 1, nil, 3 } })
  check.equal(std.toarray(report), { "t", "", "", 1, "", 3 })
  check.equal(report:getformat().weight, "bold")
  check.fails(function()
    ws:write(1048576, 1, { 1, 2 })
  end, "at most 1048576 rows")
end)

test("for_each changes the filled cells of a Range", function()
  local range = newSheet():write({ { 1, 4, 9 }, { nil, 16, 25 } })
  std.for_each(range, math.sqrt)
  check.equal(std.tomatrix(range), { 1, 2, 3, 0 / 0, 4, 5 })
end)

test("a Range converts row by row", function()
  local range = newSheet():write({ { 1, 2 }, { nil, 4 }, { "x", 6 } })
  check.equal({ std.tovector(range) }, { { 1, 2, 4, 6 }, 1 })
  check.equal(std.tomatrix(range:subrange(1, 1, 2)), { 1, 2, 0 / 0, 4 })
  check.fails(function()
    std.tomatrix(range)
  end, 'Sheet 1!A3 holds the text "x"')
  local keys = {}
  for key in pairs(range) do
    keys[#keys + 1] = key
  end
  check.equal(keys, { 1, 2, 4, 5, 6 })
  check.equal(tostring(range:parent():range("B:B")), "Sheet 1!B1:B3")
end)

test("sort is stable, keeps empty cells last and takes formats along", function()
  local range =
    newSheet():write({ { 2, "a" }, { nil, "b" }, { "z", "c" }, { 2, { value = "d", weight = "bold" } } })
  range:sort(1, "D")
  check.equal(range:col(2), { "c", "a", "d", "b" })
  check.equal(range:getformat(3, 2), { weight = "bold" })
  check.equal(range:getformat(4, 2), {})
end)

test("a Range follows its sheet's name, and one sheet is one value", function()
  local ws = newSheet()
  local range = ws:range("A1:B2")
  ws:rename("It's!")
  check.equal(tostring(range), "It's!!A1:B2")
  check.equal(rawequal(range:parent(), ws), true)
  check.equal(Range.new(ws:parent(), "'It''s!'!A1:B2") == range, true)
end)

test("addvariable lays out each kind of value", function()
  local wb = Workbook.new(false)
  local function shown(value)
    return std.toarray(wb:addvariable(value, "v"):used())
  end
  check.equal(shown({ b = {}, a = true, 7 }), { 1, 7, "a", "true", "b", "table" })
  check.equal(shown(std.tomatrix({ { 1, 2 }, { 3, 4 } })), { 1, 2, 3, 4 })
  local printable = {
    __tostring = function()
      return "one\ntwo\n"
    end,
  }
  check.equal(shown(setmetatable({}, printable)), { "one", "two" })
  check.fails(function()
    shown(setmetatable({}, {}))
  end, "no __tostring")
  check.equal({ wb:count(), wb:cur():name() }, { 4, "v (3)" })
end)
