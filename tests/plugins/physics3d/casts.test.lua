local DOWN = vec3(0, -1, 0)
local SQUARE = {
  vertices = { { 0, 0, 0 }, { 4, 0, 0 }, { 0, 0, 4 }, { 4, 0, 4 } },
  indices = { { 1, 3, 2 }, { 2, 3, 4 } },
  uvs = { { 0, 0 }, { 1, 0 }, { 0, 1 }, { 1, 1 } },
}

test("a ray meets a sphere where the quadratic says, before any step", function()
  local world = physics3d.world()
  local body = world:body(DYNAMIC)
  local sphere = body:sphere(5)
  local hit = world:raycast(vec3(3, 10, 0), 7 * DOWN, 12)
  check.near(hit, {
    point = { 3, 4, 0 },
    normal = { 0.6, 0.8, 0 },
    distance = 6,
    fraction = 0.5,
    collider = sphere,
    body = body,
  }, 1e-6)
  check.equal({ world.time, body.position }, { 0, { 0, 0, 0 } })
  check.equal(world:raycast(vec3(3, 10, 0), DOWN, 5.9), nil)
  check.near(world:raycast(vec3(3, 10, 0), DOWN, math.huge).distance, 6, 1e-6)
  local inside = world:raycast(vec3(), DOWN, 12)
  check.equal({ inside.distance, inside.normal }, { 0, -DOWN })
end)

test("a sphere cast stops at the sum of the radii", function()
  local world = physics3d.world()
  world:body(STATIC, 1, 0, 0):sphere(4)
  local hit = world:sphereCast(vec3(4, 10, 0), DOWN, 12, 1)
  check.near(
    { hit.distance, hit.fraction, hit.normal, hit.point },
    { 6, 0.5, { 0.6, 0.8, 0 }, { 3.4, 3.2, 0 } },
    1e-5
  )
  check.equal(world:sphereCast(vec3(6.1, 10, 0), DOWN, 12, 1), nil)
end)

test("casts see what has been added, moved, stepped, disabled or destroyed", function()
  local world = physics3d.world(vec3())
  local function distanceAt(x)
    local hit = world:raycast(vec3(x, 10, 0), DOWN, 20)
    return hit and hit.distance
  end
  world:step()
  local body = world:body(DYNAMIC)
  local box = body:box(1, 2, 3)
  check.near(distanceAt(0), 8, 1e-6)
  body.position = vec3(50, 0, 0)
  check.near({ distanceAt(0), distanceAt(50) }, { nil, 8 }, 1e-6)
  box.rotation = quat.eulerAngles(math.pi / 2, 0, 0)
  check.near(distanceAt(50), 7, 1e-6)
  body.linearVelocity = vec3(600, 0, 0)
  world:step()
  check.near({ distanceAt(50), distanceAt(60) }, { nil, 7 }, 1e-6)
  body.enabled = false
  check.equal(distanceAt(60), nil)
  body.enabled = true
  check.near(distanceAt(60), 7, 1e-6)
  body:destroy()
  check.equal(distanceAt(60), nil)
end)

test("casting between steps does not change the motion", function()
  local function simulate(withCasts)
    local world = physics3d.world()
    world:body(STATIC, 0, -1, 0):box(9, 1, 9)
    local marker, ball, bob =
      world:body(STATIC, 0, 50, 0), world:body(DYNAMIC, 0, 2, 0), world:body(DYNAMIC, 4, 3, 0)
    ball:sphere(0.5).restitution = 0.8
    ball.linearVelocity = vec3(-1, 0, 0)
    bob:sphere(0.1)
    bob:hinge(vec3(3, 3, 0), vec3(0, 0, 1))
    for _ = 1, 150 do
      ball:applyForce(vec3(0, 0, 0.2))
      marker.position = marker.position
      if withCasts then
        world:raycast(vec3(), DOWN, 1)
      end
      world:step()
    end
    return { ball.position, bob.position }
  end
  check.near(simulate(true), simulate(false), 0, 1e-4)
end)

test("a mask is compared with categories alone", function()
  local world = physics3d.world()
  local upper, lower = world:body(STATIC, 0, 5, 0):sphere(1), world:body(STATIC):sphere(1)
  lower.category, lower.mask = 4, 0
  local from = vec3(0, 10, 0)
  check.equal(world:raycast(from, DOWN, 20, 5).collider, upper)
  check.equal(world:raycast(from, DOWN, 20, ~1).collider, lower)
  check.equal(world:sphereCast(from, DOWN, 20, 0.5, 4).collider, lower)
  check.equal(world:raycast(from, DOWN, 20, 2), nil)
end)

test("a hit on a mesh names the triangle and the place in it, from either side", function()
  local world = physics3d.world()
  world:body(STATIC, 10, 0, 0):mesh(SQUARE)
  for _, hit in ipairs({
    world:raycast(vec3(13, 5, 2), DOWN, 9),
    world:raycast(vec3(13, -5, 2), -DOWN, 9),
    world:sphereCast(vec3(13, 5, 2), DOWN, 9, 0.25),
  }) do
    check.equal(math.type(hit.triangleIndex), "integer")
    -- A sphere's point of contact is found by iteration, to the square root of single precision.
    check.near(
      { hit.triangleIndex, hit.barycentric, hit.uv },
      { 2, { 0.25, 0.25 }, { 0.75, 0.5 } },
      0,
      2 ^ -12
    )
  end
  local edge = world:sphereCast(vec3(9.7, 5, 1), DOWN, 9, 0.5)
  check.near({ edge.triangleIndex, edge.distance, edge.uv }, { 1, 4.6, { 0, 0.25 } }, 0, 1e-3)
end)

test("a hit on a hull names the triangle if the mesh lists it", function()
  local world = physics3d.world()
  local corners = { { 0, 0, 0 }, { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } }
  world:body(STATIC):mesh({ vertices = corners, indices = { 1, 3, 2, 2, 3, 4 } }, true)
  local hit = world:raycast(vec3(0.2, 5, 0.3), DOWN, 9)
  check.near({ hit.triangleIndex, hit.barycentric }, { 2, { 0.5, 0.3 } }, 0, 1e-4)
  check.equal(world:raycast(vec3(0.2, -5, 0.3), -DOWN, 9).triangleIndex, nil)
end)
