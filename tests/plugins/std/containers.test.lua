local function V(list)
  return Vector.new(list)
end

local function randomList(length)
  local list = {}
  for i = 1, length do
    list[i] = math.random(-99, 99)
  end
  return list
end

--- A selector of any form, and the positions that it stands for.
local function randomSelector(size)
  local positions = {}
  if math.random() < 0.3 then
    for i = 1, math.random(2, 6) do
      positions[i] = math.random(size)
    end
    return math.random() < 0.5 and positions or V(positions), positions
  end
  local from, to, by = math.random(size), math.random(size), math.random(3)
  for position = from, to, from <= to and by or -by do
    positions[#positions + 1] = position
  end
  return { from = from, to = to, by = by }, positions
end

test("selectors read and write as a loop over a table does", function()
  std.seed(1)
  for _ = 1, 300 do
    local model = randomList(math.random(12))
    local v = V(model)
    local selector, positions = randomSelector(#model)
    local picked, written = {}, randomList(#positions)
    for i, position in ipairs(positions) do
      picked[i] = model[position]
    end
    check.equal(v[selector], #picked == 1 and picked[1] or picked)
    v[selector] = written
    for i, position in ipairs(positions) do
      model[position] = written[i]
    end
    check.equal(v, model)
  end
end)

test("two selectors take a block of a Matrix", function()
  std.seed(2)
  for _ = 1, 100 do
    local m = std.rand(math.random(7), math.random(7))
    local rowSelector, rows = randomSelector(m:nrows())
    local colSelector, cols = randomSelector(m:ncols())
    local block = m(rowSelector, colSelector)
    check.equal({ std.size(block) }, { #rows, #cols })
    for i, row in ipairs(rows) do
      for j, col in ipairs(cols) do
        check.equal(block(i, j), m(row, col))
      end
    end
  end
end)

test("each operator gives what Lua's gives for the elements", function()
  std.seed(3)
  for operator in ("+ - * / % // ^"):gmatch("%S+") do
    local apply = load("local a, b = ... return a " .. operator .. " b")
    local a, b = std.rand(9) * 10, std.rand(9) * 8 - 4
    local both, left, right = apply(a, b), apply(2.5, b), apply(a, -1.5)
    for i = 1, #a do
      check.near(
        { both[i], left[i], right[i] },
        { apply(a[i], b[i]), apply(2.5, b[i]), apply(a[i], -1.5) },
        3e-16
      )
    end
  end
end)

test("sorting agrees with table.sort, and puts NaN last", function()
  std.seed(4)
  for _, length in ipairs({ 1, 2, 31, 257, 5000 }) do
    local v = std.exp(std.rand(length) * 100 - 50) * (std.round(std.rand(length) * 2) - 1)
    local model = v:totable()
    table.sort(model)
    model[length + 1] = 0 / 0
    v:insert(1, 0 / 0)
    v:sort()
    check.equal(v, model)
  end
end)

test("a link follows its Matrix as that grows, and keeps it alive", function()
  local m = std.tomatrix({ { 1, 2 }, { 3, 4 } })
  local link = m[2]
  for i = 1, 1000 do
    m:append(std.trans(V({ i, i })))
  end
  link[1] = 30
  check.equal(m(2, 1), 30)
  link = std.eye(3)[3]
  collectgarbage()
  std.ones(3, 3)
  check.equal(link, { 0, 0, 1 })
end)

test("an index outside a container says what the range is", function()
  local v, m = V({ 1, 2, 3 }), std.eye(2)
  for _, index in ipairs({ 0, -1, 5, 2 ^ 32 + 1, math.mininteger }) do
    check.fails(function()
      return v[index]
    end, "(1 to 3)")
    check.fails(function()
      return m(1, index)
    end, "(1 to 2)")
  end
  check.fails(function()
    v[1.5] = 0
  end, "must be an integer")
  check.fails(function()
    return v + V({ 1, 2 })
  end, "cannot add a Vector of size 3 and a Vector of size 2")
end)

test("temporaries are collected", function()
  local v, most = std.zeros(1e6), 0
  for _ = 1, 100 do
    v = v + 1
    most = math.max(most, collectgarbage("count"))
  end
  check.equal(v[1e6], 100)
  assert(most < 64 * 1024, most .. " kB")
end)

test("an Array sorts numbers before strings, and keeps integers", function()
  local a = std.toarray({ "b", 2, "A", 1.5, math.maxinteger })
  a:sort()
  check.equal(a, { 1.5, 2, math.maxinteger, "A", "b" })
end)

test("containers print with six digits and their shape", function()
  check.equal(tostring(V({ 1 / 3, 1e21, 0 / 0 })), "0.333333 1e+21 nan COL")
  check.equal(tostring(std.trans(V({ 1 }))), "1 ROW")
  assert(#tostring(std.zeros(1e6)) < 2000)
end)

test("arithmetic is the same as that of numbers, at every length", function()
  local operations = {
    function(a, b)
      return a + b
    end,
    function(a, b)
      return a - b
    end,
    function(a, b)
      return a * b
    end,
    function(a, b)
      return a / b
    end,
  }
  std.seed(3)
  for _, length in ipairs { 1, 2, 3, 4, 5, 6, 7, 8, 9, 1023, 1024, 1027 } do
    local u, v = std.rand(length), std.rand(length)
    for _, operate in ipairs(operations) do
      local found = { operate(u, v), operate(u, 0.3), operate(0.3, v) }
      collectgarbage()
      for i = 1, length do
        check.equal(
          { found[1][i], found[2][i], found[3][i] },
          { operate(u[i], v[i]), operate(u[i], 0.3), operate(0.3, v[i]) }
        )
      end
    end
  end
end)

test("large temporaries are collected before more are made", function()
  local megabytes = 17
  collectgarbage()
  local before = collectgarbage("count")
  local v = std.ones(megabytes * 2 ^ 17)
  for _ = 1, 8 do
    v = v + 1
    assert(collectgarbage("count") - before < 2.5 * megabytes * 1024)
  end
  check.equal(v[#v], 9)
end)
