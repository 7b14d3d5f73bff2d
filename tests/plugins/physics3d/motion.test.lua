-- Tolerances are the first-order error of a step or substep, or else that of single precision.
local g, SUBSTEP = 9.81, 1 / 960
local X, Z = vec3(1, 0, 0), vec3(0, 0, 1)

local function space()
  return physics3d.world(vec3())
end

local function ball(world, x, y, radius)
  local body = world:body(DYNAMIC, x, y, 0)
  return body, body:sphere(radius or 0.5)
end

local function floor(world)
  return world:body(STATIC, 0, -1, 0):box(50, 1, 50)
end

test("free fall follows g t² / 2, and the error halves with the substep", function()
  for _, substeps in ipairs({ 16, 32 }) do
    local world = physics3d.world()
    world.substeps = substeps
    local body = ball(world, 0, 0)
    for _ = 1, 60 do
      world:step()
    end
    check.near({ world.time, body.linearVelocity.y }, { 1, -g }, 5e-5)
    check.near(-body.position.y - g / 2, g / (2 * 60 * substeps), 0.03)
  end
end)

test("a long step is the same as many short ones, and a body with no collider falls too", function()
  local long, short = physics3d.world(), physics3d.world()
  local a, b = long:body(DYNAMIC), ball(short, 0, 0)
  long:step(2)
  long:step(0)
  for _ = 1, 120 do
    short:step()
  end
  check.near({ a.position, a.mass, long.time }, { b.position, 1, 2 }, 1e-5)
end)

test("a collision keeps momentum, and gives back the share that restitution says", function()
  for _, e in ipairs({ 0, 0.5, 1 }) do
    local world = space()
    local light, surface = ball(world, 0, 0)
    local heavy = ball(world, 3, 0)
    light.mass, heavy.mass, surface.restitution, light.linearVelocity = 1, 3, e, 4 * X
    world:step(1)
    check.near({ light.linearVelocity.x, heavy.linearVelocity.x }, { 1 - 3 * e, 1 + e }, 0, 1e-4)
  end
end)

test("glancing collisions of tumbling boxes keep linear and angular momentum", function()
  math.randomseed(2)
  for _ = 1, 5 do
    local world = space()
    for side = -1, 1, 2 do
      local body = world:body(DYNAMIC, 2 * side, math.random() / 2, math.random() / 2)
      body:box(0.5, 0.5, 0.5).density = 1 + math.random()
      body.linearVelocity, body.angularVelocity = -2 * side * X, vec3(math.random(), math.random(), 0)
    end
    local function totals()
      local linear, angular = vec3(), vec3()
      for _, body in ipairs(world.bodies) do
        local momentum = body.mass * body.linearVelocity
        linear, angular =
          linear + momentum, angular + body.position:cross(momentum) + body.inertia * body.angularVelocity
      end
      return linear, angular
    end
    local linear, angular = totals()
    world:step(1.5)
    assert(world.bodies[1].linearVelocity:distance(2 * X) > 0.5, "they have met")
    check.near(totals(), linear, 0, 1e-4)
    check.near(select(2, totals()), angular, 0, 0.02)
  end
end)

test("a block slides v² / (2 mu g), with the geometric mean of the two frictions", function()
  local world = physics3d.world()
  floor(world).friction = 0.8
  local block = world:body(DYNAMIC, 0, 0.1, 0)
  block:box(0.5, 0.1, 0.5).friction = 0.2
  world:step(0.5)
  block.linearVelocity = 4 * X
  world:step(2)
  check.near(block.position.x, 16 / (2 * 0.4 * g), 0.01)
end)

test("a sliding marble ends up rolling at 5/7 of its speed", function()
  local world = physics3d.world()
  floor(world)
  local marble = ball(world, 0, 0.01, 0.01)
  marble.linearVelocity = 2.1 * X
  world:step(1)
  check.near({ marble.linearVelocity.x, marble.angularVelocity.z }, { 1.5, -150 }, 0.01)
end)

test("a bullet does not tunnel through a thin plate, fixed or free", function()
  local function shoot(plateType, isBullet)
    local world = space()
    local plate = world:body(plateType, 20, 0, 0)
    plate:box(0.01, 2, 2).density = 7850
    local shot = ball(world, 0.3, 0, 0.01)
    shot.bullet, shot.linearVelocity = isBullet, 900 * X
    world:step(0.2)
    return shot.position.x - plate.position.x
  end
  assert(shoot(STATIC, true) < 0 and shoot(STATIC, false) < 0 and shoot(DYNAMIC, true) < 0)
  check.near(shoot(DYNAMIC, false), 160.3, 1e-4)
end)

test("no bullet gets through, whatever its speed and wherever a step leaves it", function()
  math.randomseed(3)
  for i = 1, 60 do
    local world = space()
    local plate = world:body(i % 2 == 0 and STATIC or DYNAMIC, 2 + 3 * math.random(), 0, 0)
    plate:box(0.01, 2, 2).density = 7850
    local shot = ball(world, 0, 0, 0.005 + 0.02 * math.random())
    local speed = 20 * 150 ^ math.random()
    shot.bullet, shot.linearVelocity = true, speed * X
    world:step(0.6)
    assert(shot.position.x < plate.position.x, "at " .. speed .. " m/s")
  end
end)

test("speed and spin are not capped, and a slow body is not stopped", function()
  local world = space()
  local fast, slow, top = ball(world, 0, 0), ball(world, 0, 5), ball(space(), 0, 0)
  fast.linearVelocity, slow.linearVelocity, top.angularVelocity = 7800 * X, 0.001 * X, 500 * Z
  world:step(2)
  top.world:step(0.1)
  check.near({ fast.position.x, slow.position.x, top.angularVelocity.z }, { 15600, 0.002, 500 }, 1e-3)
  local falling = ball(physics3d.world(), 0, 0)
  falling.world:step(60)
  check.near(falling.linearVelocity.y, -60 * g, 2e-3)
end)

test("a force or a torque lasts for one step, and an impulse acts at once", function()
  local body = ball(space(), 0, 0)
  body.mass = 10
  body:applyForce(20 * X, vec3(0, -0.5, 0))
  body:applyTorque(-4 * Z)
  body.world:step(0.5)
  body.world:step(0.5)
  check.near({ body.linearVelocity, body.angularVelocity }, { X, 3 * Z }, 1e-4)
  body:applyLinearImpulse(10 * X, body.position + vec3(0, 0.1, 0))
  body:applyAngularImpulse(5 * Z)
  check.near({ body.linearVelocity, body.angularVelocity }, { 2 * X, 7 * Z }, 1e-4)
end)

test("damping is exponential decay", function()
  local body = ball(space(), 0, 0)
  body.linearVelocity, body.angularVelocity, body.linearDamping, body.angularDamping = X, Z, 0.5, 1
  body.world:step(1)
  check.near({ body.linearVelocity.x, body.angularVelocity.z }, { math.exp(-0.5), math.exp(-1) }, 1 / 60)
end)

test("frozen axes hold against gravity, impulses and given velocities", function()
  local body = ball(physics3d.world(), 0, 0)
  body.linearVelocity = vec3(1, 1, 1)
  body.constraints = physics3d.freezePositionY | physics3d.freezeRotationX | physics3d.freezeRotationZ
  body.angularVelocity = vec3(1, 1, 1)
  body:applyLinearImpulse(vec3(0, 5, 0))
  body:applyAngularImpulse(5 * Z)
  body.world:step(1)
  check.near({ body.position, body.angularVelocity }, { { 1, 0, 1 }, { 0, 1, 0 } }, 1e-4)
  check.equal(physics3d.freezePosition | physics3d.freezeRotation, physics3d.freezeAll)
  body.constraints = 0
  body.world:step(1)
  check.near(body.position.y, -g / 2, 2 * SUBSTEP)
end)

test("a kinematic body keeps its velocity and carries others", function()
  local world = physics3d.world()
  local lift = world:body(KINEMATIC, 0, -0.5, 0)
  lift:box(2, 0.5, 2)
  lift.linearVelocity = vec3(0, 0.05, 0)
  local load = ball(world, 0, 0.5)
  world:step(4)
  check.near({ lift.position.y, load.position.y }, { -0.3, 0.7 }, 0, 2e-3)
end)

test("a body sleeps only where it is allowed to, and a disabled one stands still", function()
  local world = physics3d.world()
  floor(world)
  local sleeper, waker, absent, hanging =
    ball(world, 0, 0.5), ball(world, 3, 0.5), ball(world, 6, 5), ball(world, 9, 5)
  sleeper.sleepingAllowed, absent.enabled, hanging.awake = true, false, false
  world:step(3)
  check.equal({ sleeper.awake, waker.awake, absent.position.y, hanging.position.y }, { false, true, 5, 5 })
  sleeper.awake, absent.enabled = true, true
  absent:applyLinearImpulse(absent.mass * X)
  check.near({ sleeper.awake, absent.linearVelocity }, { true, X }, 1e-6)
end)

test("categories and masks decide what collides", function()
  local world = physics3d.world()
  floor(world).category = 1 << 15
  local solid, ghost = ball(world, 0, 0.5), ball(world, 3, 0.5)
  ghost.colliders[1].mask = ~(1 << 15)
  world:step(1)
  check.near({ solid.position.y, ghost.position.y }, { 0.5, 0.5 - g / 2 }, 0, 0.01)
end)
