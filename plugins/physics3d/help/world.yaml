- name: physics3d.world
  summary: Makes an empty world of rigid bodies.
  description: Units are metres, kilograms, seconds and radians, and y is up.
  params:
    - { name: gravity, type: vec3, optional: true, summary: "The default is vec3(0, -9.81, 0)." }
  returns: [{ type: physics3d.world, summary: "The world, at time 0." }]
  example: &fall |
    local world = physics3d.world()
    local ball = world:body(DYNAMIC, 0, 10, 0)
    ball:sphere(0.5)
    world:step(1)
    print(ball.position, ball.linearVelocity)
- name: STATIC
  kind: value
  summary: The type of a body that never moves, such as a floor.
  returns: [{ type: integer }]
  example: &types |
    local world = physics3d.world()
    print(world:body(STATIC), world:body(DYNAMIC), world:body(KINEMATIC))
- name: DYNAMIC
  kind: value
  summary: The type of a body that gravity, forces and collisions move.
  returns: [{ type: integer }]
  example: *types
- name: KINEMATIC
  kind: value
  summary: The type of a body that keeps the velocity that it is given, and pushes others aside.
  returns: [{ type: integer }]
  example: *types
- name: physics3d.world:body
  summary: Adds a body. Give it a shape with sphere, box and the like.
  params:
    - { name: type, type: integer, summary: "STATIC, DYNAMIC or KINEMATIC." }
    - { name: x, type: number, default: 0, summary: "The x of its origin, in metres." }
    - { name: y, type: number, default: 0, summary: "The y, which is its height." }
    - { name: z, type: number, default: 0, summary: The z. }
    - { name: position, type: vec3, optional: true, summary: "In place of x, y and z." }
  forms: [[type, x, y, z], [type, position]]
  returns: [{ type: physics3d.body, summary: "The new body, at rest and with no collider." }]
  example: *fall
- name: physics3d.world:step
  summary: Advances the simulation.
  description: A step of more than 1/60 s, or one in which a body would spin far, is taken in pieces.
  params:
    - {
        name: deltaTime,
        type: number,
        min: 0,
        max: 86400,
        optional: true,
        summary: In seconds. The default is 1/60.,
      }
  example: *fall
- name: physics3d.world:draw
  summary: Shows the world as wireframes in the Scene panel, or saves the picture as SVG.
  description: The panel plays successive draws back. Where there is no page, a draw with no path does nothing.
  params:
    - name: path
      type: string
      optional: true
      summary: An .svg file to write. The other arguments apply to it.
    - { name: width, type: integer, min: 16, max: 10000, default: 640, summary: In pixels. }
    - { name: height, type: integer, min: 16, max: 10000, default: 480, summary: In pixels. }
    - name: yaw
      type: number
      finite: true
      optional: true
      summary: "The camera's angle about y, in radians. At 0 it looks from +z."
    - name: pitch
      type: number
      finite: true
      optional: true
      summary: "Its angle above the horizon, in radians."
  example: |
    local world = physics3d.world()
    world:body(STATIC, 0, -0.1, 0):box(2, 0.1, 2)
    world:body(DYNAMIC, 0, 2, 0):sphere(0.3).restitution = 0.7
    for _ = 1, 120 do
      world:step()
      world:draw()
    end
    world:draw("bounce.svg")
- name: physics3d.world:raycast
  summary: Finds the first collider along a ray, or gives nil.
  description: A ray that starts inside a collider hits it at distance 0.
  params:
    - &origin { name: origin, type: vec3, summary: "Where the cast starts, in the world." }
    - &direction { name: direction, type: vec3, summary: Of any length. }
    - &distance { name: distance, type: number, above: 0, summary: How far to look. }
    - &mask
      name: mask
      type: integer
      min: -4294967296
      max: 4294967295
      optional: true
      summary: Only colliders whose category shares a bit with it are seen.
  returns:
    - &hit
      type: physics3d.rayHit|nil
      summary: The nearest hit, or nil if there is none within the distance.
  example: &ray |
    local world = physics3d.world()
    world:body(STATIC):sphere(1)
    local hit = world:raycast(vec3(0, 5, 0), vec3(0, -1, 0), 10)
    print(hit.point, hit.normal, hit.distance, hit.fraction, hit.collider, hit.body)
- name: physics3d.world:sphereCast
  summary: Finds the first collider that a moving sphere would touch, or gives nil.
  description: The hit's point is where they touch, and its distance is how far the sphere's centre has moved.
  params:
    - *origin
    - *direction
    - *distance
    - { name: radius, type: number, min: 0.000001, max: 1000000, summary: "The sphere's radius, in metres." }
    - *mask
  returns: [*hit]
  example: |
    local world = physics3d.world()
    world:body(STATIC):box(1, 1, 1)
    print(world:sphereCast(vec3(0, 5, 0), vec3(0, -1, 0), 10, 0.5).distance)
- name: physics3d.world:destroy
  summary: Frees the world and all that is in it now, without waiting for Lua to collect it.
  example: &destroy |
    local world = physics3d.world()
    world:destroy()
    print(world.destroyed)
- name: physics3d.world:destroyed
  kind: value
  summary: Whether the world has been destroyed. Read-only.
  returns: [{ type: boolean }]
  example: *destroy
- name: physics3d.world:gravity
  kind: value
  summary: The acceleration of free fall, in m/s².
  returns: [{ type: vec3 }]
  example: &moon |
    local world = physics3d.world()
    world.gravity, world.substeps = vec3(0, -1.62, 0), 64
    world:body(DYNAMIC)
    world:step(2)
    print(world.time, world.bodies[1].position)
- name: physics3d.world:substeps
  kind: value
  summary: Into how many parts the solver divides each step, from 1 to 1000. The default is 16. Doubling it halves the error.
  returns: [{ type: integer }]
  example: *moon
- name: physics3d.world:time
  kind: value
  summary: The seconds that have been simulated. Read-only.
  returns: [{ type: number }]
  example: *moon
- name: physics3d.world:bodies
  kind: value
  summary: A list of the bodies, oldest first. Read-only.
  returns: [{ type: "physics3d.body[]" }]
  example: *moon
- name: physics3d.rayHit
  kind: type
  summary: A table that says what a ray or a moving sphere has hit.
  example: *ray
- name: physics3d.rayHit:point
  kind: value
  summary: Where the hit is, in the world.
  returns: [{ type: vec3 }]
  example: *ray
- name: physics3d.rayHit:normal
  kind: value
  summary: The unit vector out of the surface there.
  returns: [{ type: vec3 }]
  example: *ray
- name: physics3d.rayHit:distance
  kind: value
  summary: How far the cast went.
  returns: [{ type: number }]
  example: *ray
- name: physics3d.rayHit:fraction
  kind: value
  summary: That distance, as a share of the distance asked for.
  returns: [{ type: number }]
  example: *ray
- name: physics3d.rayHit:collider
  kind: value
  summary: The collider that was hit.
  returns: [{ type: physics3d.collider }]
  example: *ray
- name: physics3d.rayHit:body
  kind: value
  summary: That collider's body.
  returns: [{ type: physics3d.body }]
  example: *ray
- name: physics3d.rayHit:triangleIndex
  kind: value
  summary: On a mesh, the number of the triangle, from 1.
  returns: [{ type: integer }]
  example: &meshHit |
    local world = physics3d.world()
    world:body(STATIC):mesh{vertices = {{0, 0, 0}, {4, 0, 0}, {0, 0, 4}}, uvs = {{0, 0}, {2, 0}, {0, 2}}}
    local hit = world:raycast(vec3(1, 5, 2), vec3(0, -1, 0), 10)
    print(hit.triangleIndex, hit.barycentric, hit.uv)
- name: physics3d.rayHit:barycentric
  kind: value
  summary: On a mesh, the weights of the triangle's second and third corners.
  returns: [{ type: vec2 }]
  example: *meshHit
- name: physics3d.rayHit:uv
  kind: value
  summary: On a mesh, its uvs blended at the hit. Without uvs it is the same as barycentric.
  returns: [{ type: vec2 }]
  example: *meshHit
