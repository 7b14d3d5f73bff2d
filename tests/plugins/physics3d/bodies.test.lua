local pi = math.pi
local CORNERS = { { 0, 0, 0 }, { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } }

local function newBody()
  return physics3d.world():body(DYNAMIC, 1, 2, 3)
end

test("each shape has its textbook volume and moment about y", function()
  for _, case in ipairs({
    { "sphere", { 2 }, 32 * pi / 3, 0.4 * 4 },
    { "box", { 1, 2, 3 }, 48, (4 + 36) / 12 },
    { "cylinder", { 2, 3 }, 12 * pi, 4 / 2 },
    { "cone", { 2, 3 }, 4 * pi, 0.3 * 4 },
    { "capsule", { 1, 2 }, 10 * pi / 3, 0.6 * 0.5 + 0.4 * 0.4 },
  }) do
    local shape, sizes, volume, gyration = table.unpack(case)
    local body = newBody()
    local collider = body[shape](body, table.unpack(sizes))
    collider.density = 3
    local found = { collider.shape, collider.volume, body.mass, body.inertiaTensor[2].y }
    check.near(found, { shape, volume, 3 * volume, 3 * volume * gyration }, 1e-5)
  end
end)

test("offset colliders obey the parallel-axis theorem, and a given mass scales the inertia", function()
  local body = newBody()
  body:sphere(1, 1, 1, 0)
  body:sphere(1).offset = vec3(-1, -1, 0)
  body.mass = 10
  -- Rapier finds the principal axes of two equal moments to only the square root of single precision.
  check.near(body.inertiaTensor, { { 14, -10, 0 }, { -10, 14, 0 }, { 0, 0, 24 } }, 0, 24 * 2 ^ -12)
  check.near(body.inertia, 52 / 3, 1e-5)
  body.colliders[1].density = 3
  check.near({ body.mass, body.centerOfMass }, { 10, { 1.5, 2.5, 3 } }, 1e-6)
  body.colliders[2]:destroy()
  check.near({ #body.colliders, body.inertia }, { 1, 4 }, 1e-5)
end)

test("a hull or a closed mesh has a volume, and an open mesh has none", function()
  local faces = { { 1, 3, 2 }, { 1, 2, 4 }, { 1, 4, 3 }, { 2, 3, 4 } }
  check.near(newBody():mesh(CORNERS, true).volume, 1 / 6, 1e-6)
  check.near(newBody():mesh({ vertices = CORNERS, indices = faces }).volume, 1 / 6, 1e-6)
  local open = newBody():mesh({ vertices = CORNERS, indices = { 1, 3, 2, 2, 3, 4 } })
  check.equal({ open.volume, open.body.mass }, { 0, 1 })
end)

test("world… maps local to world, and local… the reverse", function()
  local body = newBody()
  body.rotation = quat.angleAxis(pi / 2, vec3(0, 0, 1))
  local x = vec3(1, 0, 0)
  check.near({ body:worldPoint(x), body:localPoint(vec3(1, 3, 3)) }, { { 1, 3, 3 }, x }, 0, 1e-6)
  check.near({ body:worldVector(x), body:localVector(x) }, { { 0, 1, 0 }, { 0, -1, 0 } }, 0, 1e-6)
  body.linearVelocity, body.angularVelocity = vec3(0, 0, 5), vec3(0, 0, 2)
  check.near(body:velocityAtLocalPoint(x), { -2, 0, 5 }, 0, 1e-6)
  check.near(body:velocityAtWorldPoint(vec3(2, 2, 3)), { 0, 2, 5 }, 0, 1e-6)
end)

test("a destroyed body takes its colliders and joints, and any use of them is an error", function()
  local body = newBody()
  local other = body.world:body(DYNAMIC, vec3(5, 0, 0))
  local collider, joint = body:sphere(1), other:weld(body)
  body:applyForce(vec3(1, 0, 0))
  body:destroy()
  body:destroy()
  other.world:step()
  check.equal({ body.destroyed, collider.destroyed, joint.destroyed, #other.joints }, { true, true, true, 0 })
  check.equal({ other.world.bodies, tostring(body) }, { { other }, "physics3d.body (destroyed)" })
  local scope = { body = body, other = other, collider = collider, joint = joint }
  for code, message in pairs({
    ["return body.position"] = "the body has been destroyed",
    ["body.mass = 1"] = "the body has been destroyed",
    ["body:sphere(1)"] = "the body has been destroyed",
    ["other:weld(body)"] = "the other body has been destroyed",
    ["collider.friction = 1"] = "the collider has been destroyed",
    ["joint:setLimits()"] = "the joint has been destroyed",
  }) do
    check.fails(load(code, "=code", "t", scope), message)
  end
  other.world:destroy()
  check.equal(other.destroyed, true)
end)

test("a body keeps its world alive", function()
  local body = newBody()
  collectgarbage()
  body.world:step(1)
  check.near(body.linearVelocity.y, -9.81, 1e-4)
end)

test("bad sizes, values and meshes are named, and change nothing", function()
  local body = newBody()
  local scope = setmetatable({ body = body, world = body.world, corners = CORNERS }, { __index = _G })
  for code, message in pairs({
    ["body:sphere(0)"] = "(radius) must be at least",
    ["body:box(1, 0/0, 1)"] = "(halfHeight) must be at least",
    ["body:cone(1, math.huge)"] = "(height) must be at most",
    ["body:sphere(1, 0/0)"] = "the offset must be finite",
    ["body.mass = -1"] = "mass must be a number from 1e-12 to 1e12, got -1",
    ["body.position = vec3(0, 0/0, 0)"] = "position must be finite",
    ["body.position = 3"] = "position must be a vec3, got number",
    ["body.rotation = quat(0, 0, 0, 0)"] = "rotation must be finite and not zero",
    ["body.bullet = 1"] = "bullet must be true or false",
    ["body.inertia = 1"] = "the inertia of a body cannot be set",
    ["body.positon = vec3()"] = 'a body has no property "positon"',
    ["world:body(7)"] = "type must be STATIC, DYNAMIC or KINEMATIC",
    ["world:step(-1)"] = "must be at least zero",
    ["world:body(STATIC).linearVelocity = {1, 0, 0}"] = "a STATIC body cannot have a velocity",
    ["body:mesh(corners)"] = "three vertices for each triangle, got 4",
    ["body:mesh{vertices = corners, indices = {0, 1, 2}}"] = "indices[1] must be an integer from 1 to 4, got 0",
    ["body:mesh{vertices = corners, faces = {}}"] = 'no "faces"',
    ["body:mesh({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {1, 1, 0}}, true)"] = "must not all lie in one plane",
    ["body:mesh{{0, 0, 0}, {1, 0}, {0, 1, 0}}"] = "vertices[2] must be a vec3",
  }) do
    check.fails(load(code, "=code", "t", scope), message)
  end
  check.equal({ #body.colliders, body.position, body.mass }, { 0, { 1, 2, 3 }, 1 })
end)

test("motion that overflows is an error, and the rest of the world carries on", function()
  local body = newBody()
  local other = body.world:body(DYNAMIC)
  body:sphere(1e-6)
  body:applyAngularImpulse(vec3(1e12, 0, 0))
  check.fails(function()
    body.world:step()
  end, "has overflowed")
  other.world:step(1)
  check.near({ body.enabled, other.linearVelocity.y }, { false, -9.81 }, 1e-3)
end)
