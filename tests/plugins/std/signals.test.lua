local function directTransform(re, im)
  local n, outRe, outIm = #re, {}, {}
  for k = 0, n - 1 do
    local angles = std.linspace(0, n, n + 1) * k % n * (-2 * math.pi / n)
    angles:resize(n)
    local cosines, sines = std.cos(angles), std.sin(angles)
    outRe[k + 1], outIm[k + 1] = std.sum(re * cosines - im * sines), std.sum(re * sines + im * cosines)
  end
  return { outRe, outIm }
end

test("fft equals the defining sum at every kind of length", function()
  std.seed(1)
  for _, n in ipairs({ 1, 2, 3, 4, 5, 6, 8, 12, 30, 31, 37, 49, 64, 74, 100, 128, 257, 360 }) do
    local re, im = std.rand(n) - 0.5, std.rand(n) - 0.5
    check.near({ std.fft(re, im) }, directTransform(re, im), 0, 1e-15 * n, "length " .. n)
  end
end)

test("ifft undoes fft at a large prime length", function()
  std.seed(2)
  local x = std.rand(100003)
  local re, im = std.ifft(std.fft(x))
  assert(std.max(std.abs(re - x)) < 1e-14 and std.max(std.abs(im)) < 1e-14)
end)

test("the spline reproduces a cubic on uneven, unsorted points, and a parabola on three", function()
  local x, at = std.tovector({ 3, -1, 0, 0.5, 7, 4 }), std.linspace(-3, 9, 25)
  check.near(std.interp1(x, x ^ 3 - 2 * x, at, "spline", "extrapolate"), at ^ 3 - 2 * at, 1e-13, 1e-12)
  check.near(std.interp1({ 0, 1, 3 }, { 0, 1, 9 }, 2, "spline"), 4)
end)

test("pchip does not overshoot a step", function()
  local y = std.interp1({ 0, 1, 2, 3, 5 }, { 0, 0, 1, 1, 1 }, std.linspace(0, 5, 101), "pchip")
  check.equal({ std.minmax(y) }, { 0, 1 })
  check.near(y[31], 0.5)
end)

test("interp1 does with outside points what it is told", function()
  local function at(point, outside)
    return std.interp1({ x = { 0, 10 }, y = { 5, 25 }, xq = point, outside = outside })
  end
  check.equal(
    { at(2.5), at(10), at(20, "nan"), at(20, "clamp"), at(20, "extrapolate") },
    { 10, 25, 0 / 0, 25, 45 }
  )
  check.fails(function()
    at(20)
  end, "20 lies outside")
  check.fails(function()
    std.interp1({ 1, 1 }, { 1, 2 }, 1)
  end, "same value twice")
end)

test("diff's inner slopes are exact for a parabola on uneven points", function()
  local x = std.tovector({ 0, 1, 4, 5 })
  check.near(std.diff(x, x ^ 2), { 1, 2, 8, 9 })
end)
