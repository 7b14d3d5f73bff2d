-- luacheck: read globals test check
local TEXTS = {
  "=1+1",
  "+A1",
  "-2+3",
  "@SUM(A1)",
  "\t=x",
  " =x",
  "'=x",
  "'tis",
  "'",
  "",
  " padded ",
  "12",
  "-1.5",
  "1,5",
  "007",
  "NA",
  "(3)",
  "2024-01-31",
  "1/2/2024",
  'a "b", c;d\te',
  "two\r\nlines",
  "μ😀",
  "sep=;",
  "```",
  "_x0041_",
  "<&>",
  "kg",
  "-",
}
local NUMBERS =
  { 0, 1.234, -1e-300, 0.1 + 0.2, 123456789012345680, 1e15, 5e-324, 1.7976931348623157e308, 1000 }
local KINDS =
  { { "a.csv" }, { "a.tsv" }, { "a.csv", { decimal = "," } }, { "a.txt", { delimiter = "|" } }, { "a.xlsx" } }

local function contentOf(path)
  return assert(io.open(path, "rb")):read("a")
end

test("random sheets read back cell for cell", function()
  math.randomseed(5)
  local function pick(list)
    return list[math.random(#list)]
  end
  for trial = 1, 150 do
    local wb, kind = Workbook.new(false), KINDS[trial % 25 == 0 and 5 or trial % 4 + 1]
    local ws, rows, cols = wb:cur(), math.random(6), math.random(4)
    for row = 1, rows do
      for col = 1, cols do
        ws[row][col] = ({ pick(TEXTS), pick(NUMBERS), nil })[math.random(3)]
      end
    end
    ws[rows][cols] = "end"
    ws:export(kind[1], kind[2])
    local back = wb:import(kind[1])
    for row = 1, rows + 1 do
      for col = 1, cols + 1 do
        check.equal(
          back(row, col),
          ws(row, col),
          ("cell %d, %d of %q"):format(row, col, contentOf(kind[1]):sub(1, 300))
        )
      end
    end
    wb:close()
  end
end)

test("columns read back as they were written", function()
  local numbers = std.tovector({ 0 / 0, math.huge, -math.huge, table.unpack(NUMBERS) })
  local digits = { "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12" }
  for _, kind in ipairs(KINDS) do
    local written = { ["2020"] = numbers, ["=digits"] = digits, k = std.ones(12) }
    std.writetable(kind[1], written, { "k", "=digits", "2020" }, kind[2])
    local data, names = std.readtable(kind[1])
    check.equal(names, { "k", "=digits", "2020" })
    check.equal(data, written, kind[1])
    std.writetable(kind[1], { text = TEXTS, x = std.ones(#TEXTS) }, nil, kind[2])
    check.equal(std.readtable(kind[1]).text, TEXTS, kind[1])
  end
  std.writetable("gaps.csv", { x = { 0 / 0, 1, 0 / 0 } })
  check.equal(std.readtable("gaps.csv").x, { 0 / 0, 1, 0 / 0 })
end)

test("rows, Matrices and Ranges are written plainly", function()
  local ws = Workbook.new(false):cur()
  ws:write({ { 1, 2.5 }, { 3, 4 } })
  local rows = { { 1, 2.5 }, { 3, 4 } }
  for _, data in ipairs({
    rows,
    std.tomatrix(rows),
    ws:used(),
    { std.tovector({ 1, 3 }), (std.tovector({ 2.5, 4 })) },
  }) do
    std.writetable("m.csv", data, { "a", "b" })
    check.equal(contentOf("m.csv"), "a,b\r\n1,2.5\r\n3,4\r\n")
  end
  std.writetable("m.csv", { { "=A1", -1, "-1-1" } })
  check.equal(contentOf("m.csv"), "'=A1,-1,'-1-1\r\n")
end)

test("a write that fails leaves the old file", function()
  std.writetable("kept.xlsx", { x = { 1 } })
  for message, call in pairs({
    ["32767 characters"] = { "kept.xlsx", { x = { ("a"):rep(40000) } } },
    ['there is no column "y"'] = { "kept.xlsx", { x = { 1 } }, { "y" } },
    ['column "x" must be a Vector'] = { "kept.xlsx", { x = { print } } },
    ["2 names for 1 columns"] = { "kept.xlsx", std.ones(2), { "a", "b" } },
    ["nothing to write"] = { "kept.xlsx", {} },
    ["written as .xlsx"] = { "kept.xls", { x = { 1 } } },
  }) do
    check.fails(function()
      std.writetable(table.unpack(call))
    end, message)
  end
  check.equal(std.readtable("kept.xlsx").x, { 1 })
end)
