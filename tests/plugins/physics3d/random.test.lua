-- Seeded runs of everything that a script can do, in any order. Rapier traps on a state that it does not expect.
local random = math.random

local function point(scale)
  return scale * vec3(random() - 0.5, random() - 0.5, random() - 0.5)
end

local function pick(list)
  return #list > 0 and list[random(#list)] or nil
end

local function toss()
  return random(2) == 1
end

local actions = {}

function actions.add(world)
  local body = world:body(pick({ STATIC, DYNAMIC, DYNAMIC, KINEMATIC }), point(4))
  actions.shape(world, body)
end

function actions.shape(_, body)
  local shape = pick({ "sphere", "box", "capsule", "cylinder", "cone", "hull", "mesh" })
  if shape == "hull" or shape == "mesh" then
    body:mesh({ point(2), point(2), point(2), point(2), point(2), point(2) }, shape == "hull")
  else
    body[shape](body, 0.1 + random(), 0.1 + random(), 0.1 + random()).restitution = random()
  end
end

function actions.join(world, body)
  local other, kind = pick(world.bodies), pick({ "hinge", "slider", "coneTwist", "generic" })
  if other ~= body then
    body[kind](body, other, point(4), point(1)):setMotor(random(), 1, kind == "generic" and "ry" or nil)
  end
end

function actions.remove(_, body)
  (pick(pick({ { body }, body.colliders, body.joints })) or body):destroy()
end

function actions.flag(_, body)
  body[pick({ "enabled", "awake", "sleepingAllowed", "bullet" })] = toss()
end

function actions.change(_, body)
  local key, value = table.unpack(
    pick({ { "position", point(4) }, { "mass", 0.1 + random() }, { "constraints", random(0, 63) } })
  )
  body[key] = value
end

function actions.push(_, body)
  body[pick({ "applyForce", "applyTorque", "applyLinearImpulse" })](body, point(0.2))
end

function actions.cast(world)
  world:sphereCast(point(8), point(1), 10, 0.2)
end

function actions.step(world)
  world:step(pick({ 0, 1 / 60, 0.05 }))
end

test("any sequence of calls leaves a world that still steps", function()
  local names =
    { "add", "add", "shape", "join", "remove", "flag", "flag", "change", "push", "cast", "step", "step" }
  for seed = 1, 15 do
    math.randomseed(seed)
    local world = physics3d.world()
    world.substeps = 2
    local ok, message = pcall(function()
      for _ = 1, 100 do
        local body = pick(world.bodies)
        local name = body and pick(names) or "add"
        actions[name](world, body)
      end
      actions.step(world)
    end)
    assert(ok, ("seed %d: %s"):format(seed, message))
  end
end)

test("rays agree with the closed form while spheres come, go and move", function()
  math.randomseed(1)
  local world = physics3d.world()
  local hits = 0
  for _ = 1, 300 do
    local body, choice = pick(world.bodies), random(6)
    if not body or choice <= 2 then
      world:body(toss() and STATIC or DYNAMIC, point(20)):sphere(1)
    elseif choice == 3 then
      body.position = point(20)
    elseif choice == 4 then
      body.enabled = toss()
    elseif choice == 5 then
      body:destroy()
    else
      world:step()
    end
    local target = body and not body.destroyed and body or pick(world.bodies)
    local origin = 30 * point(1):normalized()
    local direction = ((target and target.position or vec3()) + point(0.5) - origin):normalized()
    local nearest
    for _, sphere in ipairs(world.bodies) do
      local offset = sphere.position - origin
      local depth = 1 - offset:cross(direction).length ^ 2
      if sphere.enabled and depth > 0 then
        nearest = math.min(nearest or math.huge, offset:dot(direction) - math.sqrt(depth))
      end
    end
    local hit = world:raycast(origin, direction, 100)
    check.near(hit and hit.distance, nearest, 1e-3)
    hits = hits + (hit and 1 or 0)
  end
  assert(hits > 150)
end)
