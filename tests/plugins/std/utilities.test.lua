test("element-wise functions keep a table's keys and nesting, and an Array's type", function()
  check.equal(std.sqrt({ a = 4, 9, { 16, Vector.new({ 25 }) } }), { a = 2, 3, { 4, { 5 } } })
  check.equal(type(std.abs(std.toarray({ -1 }))), "Array")
  local loop = {}
  loop[1] = loop
  check.fails(function()
    std.sin(loop)
  end, "contains itself")
  check.fails(function()
    std.sin({ 1, "two" })
  end, "entry 2 of x must be a number, got string")
end)

test("the logarithm of an exact power is exact", function()
  for _, base in ipairs({ 2, 3, 5, 7, 10, 0.5 }) do
    local power = 1
    for exponent = 0, 18 do
      check.equal(std.log(power, base), exponent)
      power = power * base
    end
  end
end)

test("round takes halves away from zero, and leaves what has no decimals", function()
  check.equal(std.round({ 0.5, -2.5, 0.49999999999999994, 2 ^ 52 + 1 }), { 1, -3, 0, 2 ^ 52 + 1 })
  check.equal({ std.round(1234.5678, 2), std.round(1250, -2), std.round(1e308, 5) }, { 1234.57, 1300, 1e308 })
  check.equal({ math.type(std.round(2.5)), math.type(std.floor(2.5)) }, { "integer", "integer" })
end)

test("pow takes a container on either side", function()
  check.equal(std.pow(2, { 1, 2, 3 }), { 2, 4, 8 })
  check.equal(std.pow({ 2, 3 }, std.tovector({ 3, 2 })), { 8, 9 })
end)

test("frexp and ldexp reach the subnormals and the largest doubles", function()
  check.equal({ math.frexp(5e-324) }, { 0.5, -1073 })
  check.equal({ math.ldexp(0.5, -1073), math.ldexp(5e-324, 2097) }, { 5e-324, 2.0 ^ 1023 })
  check.equal({ math.ldexp(1, math.maxinteger), math.ldexp(1, math.mininteger) }, { math.huge, 0 })
end)

test("sum loses nothing to cancellation or to integer overflow", function()
  check.equal(std.sum({ 1e100, 1, -1e100 }), 1)
  check.equal(std.sum({ math.maxinteger, math.maxinteger }), 2.0 ^ 64)
  check.equal(std.sum({ 1 << 60, 1 }), (1 << 60) + 1)
  check.equal(std.sum({}), 0)
end)

test("extremes show NaN, and refuse empty or mixed containers", function()
  check.equal({ std.minmax({ 1, 0 / 0, 3 }) }, { 0 / 0, 0 / 0 })
  check.equal({ std.find_minmax({ a = 2, b = 1, c = 3 }) }, { "b", "c" })
  check.fails(function()
    std.max({})
  end, "empty")
  check.fails(function()
    std.min({ 1, "a" })
  end, "entry 2 is a string")
end)

test("gcd and lcm take signs, zeros and large integers", function()
  check.equal({ std.gcd(-12, 18), std.gcd(0, 0), std.lcm(-4, 6), std.lcm(0, 5) }, { 6, 0, 12, 0 })
  check.equal(std.gcd(math.maxinteger, 7 * 73), 7 * 73)
  check.fails(function()
    std.lcm(math.maxinteger, 2)
  end, "too large")
end)

test("tokenize knows long brackets, escapes and a minus's two roles", function()
  local tokens, _, kinds = std.tokenize("-a-[==[]]]==]..'\\''--[[\n]]0x1p-2", false)
  check.equal(tokens, { "-", "a", "-", "[==[]]]==]", "..", "'\\''", "--[[\n]]", "0x1p-2" })
  check.equal(table.concat(kinds, " "), "unop name binop str binop str scmt num")
end)

test("the tokens of any text join to that text", function()
  std.seed(5)
  local pieces =
    { "[", "=", "]", "--", "'", '"', "\\", "z", "\n", "\r", " ", "1", "e", "+", ".", "0x", "é", "\0" }
  for _ = 1, 1000 do
    local text = {}
    for i = 1, math.random(0, 12) do
      text[i] = pieces[math.random(#pieces)]
    end
    check.equal(table.concat((std.tokenize(table.concat(text)))), table.concat(text))
  end
end)
