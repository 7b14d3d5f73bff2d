test("vectors do arithmetic part by part, with each other and with numbers", function()
  local a, b = vec3(1, 2, 3), vec3(4, 6, 8)
  check.equal({ a + b, b - a, a * b, b / a }, { { 5, 8, 11 }, { 3, 4, 5 }, { 4, 12, 24 }, { 4, 3, 8 / 3 } })
  check.equal({ 2 * a, a * 2, a / 2, 6 / a }, { { 2, 4, 6 }, { 2, 4, 6 }, { 0.5, 1, 1.5 }, { 6, 3, 2 } })
  check.equal({ -a, vec2(1, 2) + vec2(3, 4), vec3() }, { { -1, -2, -3 }, { 4, 6 }, { 0, 0, 0 } })
  check.equal({ a == vec3(1, 2, 3), a == b, vec2(1, 2) == vec3(1, 2, 0) }, { true, false, false })
end)

test("parts are read and set by name and by number", function()
  local v = vec3(1, 2, 3)
  v.x, v[3] = 7, 9
  check.equal({ v[1], v.y, v.z, #v, v:unpack() }, { 7, 2, 9, 3, 7, 2, 9 })
  check.equal(
    { v[0] or "none", v[4] or "none", v[1.5] or "none", vec2().z or "none" },
    { "none", "none", "none", "none" }
  )
  check.equal({ type(v), tostring(v), tostring(quat()) }, { "vec3", "vec3(7, 2, 9)", "quat(1, 0, 0, 0)" })
end)

test("products, lengths and angles", function()
  check.equal(vec3(1, 2, 3):cross(vec3(4, 5, 6)), { -3, 6, -3 })
  check.equal({ vec3(1, 2, 3):dot({ 4, 5, 6 }), vec2(1, 2):cross(vec2(3, 4)) }, { 32, -2 })
  check.near(
    { vec3(2, 3, 6).length, vec2(1, 1):distance(vec2(4, 5)), vec2(3e200, 4e200).length },
    { 7, 5, 5e200 }
  )
  check.near(
    { vec2(3, 4):normalized(), vec3(0, 4, 8):lerp(vec3(4, 0, 8), 0.25) },
    { { 0.6, 0.8 }, { 1, 3, 8 } }
  )
  check.near(vec3(1, 0, 0):angleBetween(vec3(1, 1e-10, 0)), 1e-10)
end)

test("quaternions follow Hamilton's rules and turn by the right hand", function()
  check.equal(quat(0, 1, 0, 0) * quat(0, 0, 1, 0), { 0, 0, 0, 1 })
  check.near(quat.angleAxis(2 * math.pi / 3, vec3(1, 1, 1)) * vec3(1, 2, 3), { 3, 1, 2 })
  -- About x takes y to z, and then about y takes z to x.
  check.near(quat.eulerAngles(math.pi / 2, math.pi / 2, 0) * vec3(0, 1, 0), { 1, 0, 0 }, 0, 1e-15)
  check.near(quat(1, 2, 3, 4):inverse(), { 1 / 30, -2 / 30, -3 / 30, -4 / 30 })
  local part = quat():slerp(quat.angleAxis(1.5 * math.pi, vec3(0, 0, 1)), 0.5)
  check.near({ part.angle, part.axis }, { math.pi / 4, { 0, 0, -1 } })
end)

test("fromToRotation reaches any direction, the opposite one too", function()
  math.randomseed(1)
  local function random()
    return vec3(math.random() - 0.5, math.random() - 0.5, math.random() - 0.5):normalized()
  end
  for _ = 1, 50 do
    local from = random()
    for _, to in ipairs({ random(), from, -from, (1e-9 * random() - from):normalized() }) do
      check.near(quat.fromToRotation(from, to) * from, to, 0, 1e-14)
    end
  end
end)

test("mistakes with vectors are named", function()
  local v = vec3()
  for code, message in pairs({
    ["return vec3() + vec2()"] = "cannot compute vec3 + vec2",
    ["return nil * vec3()"] = "cannot compute nil * vec3",
    ["return vec3() * quat()"] = "cannot compute vec3 * quat",
    ["vec3().x = 'a'"] = "x must be a number, got string",
    ["vec2().z = 1"] = "only x, y of a vec2 can be set",
    ["return vec3():normalized()"] = "must be finite and not zero",
    ["return vec3():dot({1, 2})"] = "must be a vec3, got table",
  }) do
    check.fails(load(code), message)
  end
  check.fails(function()
    getmetatable(v).__newindex(io.stdout, 3, 1)
  end, "expected a vec3")
end)
