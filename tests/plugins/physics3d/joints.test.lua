local g, pi = 9.81, math.pi
local O, X, Y, Z = vec3(), vec3(1, 0, 0), vec3(0, 1, 0), vec3(0, 0, 1)

--- A ball of 2 kg and radius 0.1 m, whose moment of inertia is 0.008 kg m².
local function bobAt(position, world)
  world = world or physics3d.world()
  local bob = world:body(DYNAMIC, position)
  bob:sphere(0.1)
  bob.mass = 2
  return bob, world
end

--- The time between the first two occasions on which `measure` falls through zero.
local function periodOf(world, measure)
  local crossings, before = {}, measure()
  while #crossings < 2 and world.time < 20 do
    world:step()
    local now = measure()
    if before > 0 and now <= 0 then
      crossings[#crossings + 1] = world.time - now / (now - before) / 60
    end
    before = now
  end
  return crossings[2] - crossings[1]
end

test("a pendulum has the period that the elliptic integral gives", function()
  for _, case in ipairs({ { 0.05, 1e-4 }, { 1, 2e-3 } }) do
    local amplitude, tolerance = table.unpack(case)
    local bob, world = bobAt(vec3(math.sin(amplitude), -math.cos(amplitude), 0))
    bob:hinge(O, Z)
    local a, b = 1, math.cos(amplitude / 2)
    for _ = 1, 6 do
      a, b = (a + b) / 2, math.sqrt(a * b)
    end
    local period = periodOf(world, function()
      return bob.position.x
    end)
    check.near(period, 2 * pi * math.sqrt(1.004 / g) / a, tolerance)
  end
end)

test("a mass on a spring has the period 2 pi sqrt(m / k), and hangs at m g / k", function()
  local bob, world = bobAt(O)
  local slider = bob:slider(O, Y)
  slider:setSpring(50)
  local period = periodOf(world, function()
    return slider.translation + 2 * g / 50
  end)
  check.near(period, 2 * pi * math.sqrt(2 / 50), 1e-3)
  slider:setSpring({ stiffness = 50, damping = 20, target = 1 })
  world:step(4)
  check.near(slider.translation, 1 - 2 * g / 50, 1e-3)
end)

test("a slider is a frictionless ramp, with limits that can be lifted", function()
  local bob, world = bobAt(O)
  local slider = bob:slider(O, vec3(4, -3, 0))
  world:step(1)
  check.near({ slider.translation, bob.position }, { 0.3 * g, 0.3 * g * vec3(0.8, -0.6, 0) }, 2e-3, 1e-6)
  slider:setLimits(nil, 4)
  world:step(1)
  check.near(slider.translation, 4, 1e-3)
  slider:setLimits()
  world:step(1)
  check.near(slider.translation, 4 + 0.3 * g, 2e-3)
end)

test("a hinge stops at its limit, and its angle follows the right hand", function()
  local bob, world = bobAt(X)
  local hinge = bob:hinge(O, Z)
  hinge:setLimits(-0.5, 0.1)
  world:step(2)
  check.near({ hinge.angle, bob.position }, { -0.5, { math.cos(0.5), -math.sin(0.5), 0 } }, 0, 2e-3)
end)

test("a motor gives its greatest torque until it reaches its speed", function()
  local bob, world = bobAt(O)
  local hinge = bob:hinge(O, Y)
  hinge:setMotor(3, 0.016)
  world:step(1)
  check.near({ bob.angularVelocity.y, hinge.angle }, { 2, 1 }, 2e-3)
  world:step(1)
  check.near(bob.angularVelocity.y, 3, 1e-4)
  hinge:setMotor(0, 0)
  world:step(1)
  check.near(bob.angularVelocity.y, 3, 1e-4)
  hinge:setMotor(-1)
  world:step()
  check.near(bob.angularVelocity.y, -1, 1e-4)
end)

test("a conical pendulum keeps its height on a ballSocket", function()
  local bob, world = bobAt(vec3(0.6, -0.8, 0))
  bob:ballSocket(O)
  local rate = math.sqrt(g / 0.8)
  bob.linearVelocity, bob.angularVelocity = -0.6 * rate * Z, rate * Y
  world:step(pi / rate)
  check.near(bob.position, { -0.6, -0.8, 0 }, 0, 5e-3)
end)

test("a coneTwist's swing has the same limit in every direction, and its twist has its own", function()
  for _, bearing in ipairs({ 0, pi / 4, 2 }) do
    local bob, world = bobAt(X)
    world.gravity = g * vec3(0, math.cos(bearing), math.sin(bearing))
    local joint = bob:coneTwist(O, X)
    joint.swingLimit = 0.6
    joint:setLimits(-0.2, 0.2)
    joint:setMotor(1, 0.01)
    bob.angularDamping, bob.linearDamping = 2, 2
    world:step(4)
    check.near({ bob.position:angleBetween(X), joint.angle }, { 0.6, 0.2 }, 0, 0.01)
  end
end)

test("a generic joint moves only on the axes that have been freed", function()
  local bob, world = bobAt(O)
  local joint = bob:generic(O, X)
  joint:setLimits(-0.5, 0, "y")
  joint:setLimits({ axis = "z" })
  joint:setMotor(0.25, nil, "z")
  bob:applyLinearImpulse(X, Y)
  world:step(2)
  check.near({ bob.position, bob.rotation.angle }, { { 0, -0.5, 0.5 }, 0 }, 0, 2e-3)
end)

test("welded bodies move as one, however they were turned", function()
  local a, world = bobAt(O, physics3d.world(O))
  local b = bobAt(X, world)
  b.rotation = quat.eulerAngles(1, 2, 3)
  a:weld(b)
  a:applyLinearImpulse(Y)
  world:step(1)
  check.near((a.position + b.position) / 2, { 0.5, 0.25, 0 }, 0, 1e-4)
  check.near({ a:localPoint(b.position), b.angularVelocity.z }, { X, -0.5 / 1.016 }, 0, 2e-3)
  check.near((a.rotation:inverse() * b.rotation * quat.eulerAngles(1, 2, 3):inverse()).angle, 0, 0, 1e-3)
end)

test("an anchor in the world and anchors in each body make the same hinge", function()
  local function swing(attach)
    local bob, world = bobAt(X)
    local post = world:body(STATIC, 0, 2, 0)
    post.rotation, bob.rotation = quat.eulerAngles(0.3, 1, 0), quat.eulerAngles(2, 0, 1)
    local hinge = attach(bob, post)
    world:step(0.4)
    return { hinge.angle, bob.position, hinge.anchor, hinge.other == post }
  end
  local expected = swing(function(bob, post)
    return bob:hinge(post, O, Z)
  end)
  check.near(expected[2], { math.cos(expected[1]), math.sin(expected[1]), 0 }, 0, 1e-3)
  local found = swing(function(bob, post)
    return bob:hinge(post, bob:localPoint(O), bob:localVector(Z), post:localPoint(O), post:localVector(Z))
  end)
  check.near(found, expected, 0, 1e-4)
end)

test("joined bodies pass through each other unless collideConnected is set", function()
  for collides, expected in pairs({ [false] = 1 - g / 2, [true] = 0.2 }) do
    local bob, world = bobAt(Y)
    local base = world:body(KINEMATIC)
    base:sphere(0.1)
    bob:slider(base, O, Y).collideConnected = collides
    world:step(1)
    check.near(bob.position.y, expected, 0, 0.01)
  end
end)

test("a joint lets go while a body is disabled, and holds again afterwards", function()
  local bob, world = bobAt(O)
  local post = world:body(STATIC)
  post.enabled = false
  local slider = bob:slider(post, O, Y)
  slider:setMotor(1)
  world:step(0.5)
  check.near(bob.linearVelocity.y, -g / 2, 1e-4)
  post.enabled = true
  world:step(0.5)
  check.near(bob.linearVelocity.y, 1, 1e-4)
end)

test("freezing axes that a hinge already holds changes nothing", function()
  local function swing(flags)
    local bob, world = bobAt(X)
    bob.constraints = flags
    local hinge = bob:hinge(O, Z)
    world:step(2)
    return hinge.angle
  end
  local x, y, z = physics3d.freezeRotationX, physics3d.freezeRotationY, physics3d.freezePositionZ
  for _, flags in ipairs({ x, y, z, x | y | z }) do
    check.near(swing(flags), swing(0), 1e-3)
  end
end)

test("frozen axes hold a body that has joints, and again once it has none", function()
  local cart, world = bobAt(Y)
  local bob = bobAt(X + Y, world)
  cart.constraints = physics3d.freezeAll & ~physics3d.freezePositionX
  local hinge = bob:hinge(cart, Y, Z)
  world:step(3)
  check.near({ cart.position.y, cart.rotation.angle, cart.position.x + bob.position.x }, { 1, 0, 1 }, 0, 2e-3)
  assert(math.abs(cart.position.x) > 0.01, "the cart recoils")
  hinge:destroy()
  local height = cart.position.y
  world:step(1)
  check.near(cart.position.y, height, 0, 1e-5)
end)

test("mistakes with joints are named", function()
  local scope = { a = bobAt(O), stranger = bobAt(O), O = O, X = X }
  for code, message in pairs({
    ["a:weld(a)"] = "cannot be joined to itself",
    ["a:weld(stranger)"] = "different worlds",
    ["a:hinge(O, O)"] = "axis must be finite and not zero",
    ["a:hinge(O, X):setLimits(-45, 45)"] = "from -pi to pi radians, got -45",
    ["a:hinge(O, X):setLimits(1, 0)"] = "lower must not be above upper",
    ["a:ballSocket(O):setMotor(1)"] = 'must be "rx" or "ry" or "rz"',
    ["a:weld():setSpring(1)"] = "a weld joint cannot move",
    ["a:slider(O, X).swingLimit = 1"] = "a slider joint has no swingLimit",
  }) do
    check.fails(load(code, "=code", "t", scope), message)
  end
end)
