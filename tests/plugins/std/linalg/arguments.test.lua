local function checkError(text, fn, ...)
  local arguments = table.pack(...)
  check.fails(function()
    fn(table.unpack(arguments, 1, arguments.n))
  end, text)
end

test("a factorisation says where a NaN or an infinity is", function()
  for _, name in ipairs({ "inv", "lu", "qr", "chol", "eig", "svd", "rank", "null", "pinv", "cond" }) do
    checkError("must be finite, but has NaN at row 2, column 1", std[name], { { 1, 2 }, { 0 / 0, 4 } })
  end
  checkError("b must be finite, but has Infinity at element 2", std.solve, std.eye(2), { 1, math.huge })
end)

test("wrong sizes and options are named", function()
  local wide = std.ones(2, 3)
  for _, name in ipairs({ "det", "inv", "chol", "eig", "trace" }) do
    checkError("must be square, got a 2×3 Matrix", std[name], wide)
  end
  checkError("b must have an element for each of the 2 rows of A", std.solve, wide, { 1, 2, 3 })
  checkError("unless p is 2, A must be square", std.cond, wide, 1)
  checkError('p must be 1, 2, "inf" or "fro", got 3', std.norm, wide, 3)
  checkError("equally long, got 2 and 1", std.dot, { 1, 2 }, { 1 })
  checkError("3 elements each", std.cross, { 1, 2 }, { 1, 2 })
  checkError("not enough memory", std.svd, std.ones(100000, 1))
end)

test("empty matrices give empty results", function()
  for _, size in ipairs({ { 0, 0 }, { 0, 3 }, { 3, 0 } }) do
    local rows, cols = table.unpack(size)
    local a = std.zeros(rows, cols)
    check.equal(std.solve(a, std.ones(rows)), std.zeros(cols))
    check.equal({ std.rank(a), std.norm(a), #std.pinv(a), #std.lu(a, "lupq"), #std.lu(a) }, { 0, 0, 0, 0, 0 })
    check.equal({ #std.qr(a), #std.svd(a), #(std.null(a) or {}) }, { rows * rows, rows * rows, cols * cols })
  end
  local empty = std.zeros(0, 0)
  check.equal(
    { #std.inv(empty), #std.chol(empty), #std.eig(empty, true), #std.eig(empty, true, false) },
    { 0, 0, 0, 0 }
  )
end)

test("arguments are left as they were", function()
  local a, b = std.tomatrix({ { 4, 1 }, { 1, 3 } }), std.tovector({ 1, 2 })
  for _, name in ipairs({ "det", "inv", "lu", "qr", "chol", "eig", "svd", "rank", "null", "pinv", "cond" }) do
    std[name](a)
  end
  std.solve(a, b)
  std.norm(b, 3)
  check.equal({ a, b }, { { 4, 1, 1, 3 }, { 1, 2 } })
end)
