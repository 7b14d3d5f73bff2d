-- A football is kicked at 25 m/s and 40°, and flies through the air until it lands. Drag shortens its flight.
local speed, angle = 25, math.rad(40)
local radius, mass = 0.11, 0.43
local airDensity, dragCoefficient = 1.2, 0.25

local function fly(density)
  local world = physics3d.world()
  local ball = world:body(DYNAMIC)
  ball:sphere(radius)
  ball.mass = mass
  ball.linearVelocity = speed * vec3(math.cos(angle), math.sin(angle), 0)

  local drag = density * dragCoefficient * math.pi * radius ^ 2 / 2
  local x, y = { 0 }, { 0 }
  repeat
    local velocity = ball.linearVelocity
    ball:applyForce(-drag * velocity.length * velocity)
    world:step(0.002)
    x[#x + 1], y[#y + 1] = ball.position:unpack()
  until y[#y] < 0

  print(("air of %.1f kg/m³: %.1f m in %.2f s"):format(density, x[#x], world.time))
  return x, y
end

local x, y = fly(0)
local chart =
  std.plot { x = x, y = y, name = "In a vacuum", line = { style = "dash" }, xlabel = "Distance (m)" }
x, y = fly(airDensity)
std.plot { x = x, y = y, name = "In air", line = true, chart = chart, ylabel = "Height (m)" }
std.savefig(chart, "projectile.svg")
