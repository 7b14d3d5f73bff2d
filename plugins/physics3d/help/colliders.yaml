- name: physics3d.collider
  kind: type
  summary: A shape that belongs to a body, and what it is made of. A body may have many.
  example: |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    print(body:sphere(0.5))
- name: physics3d.body:sphere
  summary: Gives the body a sphere.
  params:
    - &size { name: radius, type: number, min: 0.000001, max: 1000000, summary: In metres. }
    - &x { name: offsetX, type: number, default: 0, summary: "The x of its centre in the body, in metres." }
    - &y { name: offsetY, type: number, default: 0, summary: The y of its centre. }
    - &z { name: offsetZ, type: number, default: 0, summary: The z of its centre. }
  returns:
    - &collider
      type: physics3d.collider
      summary: The new collider, on which to set density, friction and restitution.
  example: |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    body:sphere(0.5)
    print(body.mass)
- name: physics3d.body:box
  summary: Gives the body a box.
  params:
    - { <<: *size, name: halfWidth, summary: "Half its size along x, in metres." }
    - { <<: *size, name: halfHeight, summary: Half its size along y. }
    - { <<: *size, name: halfDepth, summary: Half its size along z. }
    - *x
    - *y
    - *z
  returns: [*collider]
  example: |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    print(body:box(0.5, 1, 2).volume)
- name: physics3d.body:capsule
  summary: Gives the body a cylinder along y with round ends.
  description: The height is that of the straight part, so the whole is longer by twice the radius.
  params: &round
    - *size
    - { <<: *size, name: height, summary: "Its length along y, in metres, without any round ends." }
    - *x
    - *y
    - *z
  returns: [*collider]
  example: |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    print(body:capsule(0.5, 2).volume)
- name: physics3d.body:cylinder
  summary: Gives the body a cylinder along y.
  params: *round
  returns: [*collider]
  example: |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    print(body:cylinder(0.5, 2).volume)
- name: physics3d.body:cone
  summary: Gives the body a cone that points up y, and is placed by the middle of its height.
  params: *round
  returns: [*collider]
  example: |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    body:cone(0.5, 2)
    print(body.centerOfMass)
- name: physics3d.body:mesh
  summary: Gives the body a surface of triangles, or the convex solid around some points.
  description: |
    The table holds `vertices`, a list of vec3. `indices` lists three vertex numbers for each triangle, flat or in threes
    and counted from 1; without it each three vertices make a triangle. `uvs` may give a vec2 for each vertex.
  params:
    - name: mesh
      type: table
      summary: "`vertices`, in metres in the body's axes, and perhaps `indices` and `uvs`."
    - name: convex
      type: boolean
      default: false
      summary: "Uses the solid, which suits a moving body better."
  returns: [*collider]
  example: |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    local corners = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
    print(body:mesh({vertices = corners}, true).volume)
- name: physics3d.collider:friction
  kind: value
  summary: The coefficient of friction. The default is 0.5, and a pair uses their geometric mean.
  returns: [{ type: number }]
  example: &material |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    local ball = body:sphere(0.02)
    ball.density, ball.friction, ball.restitution = 7850, 0.4, 0.6
    print(ball.volume, body.mass)
- name: physics3d.collider:restitution
  kind: value
  summary: The share of its speed that a collision gives back, from 0 (the default) to 1. A pair uses the larger.
  returns: [{ type: number }]
  example: *material
- name: physics3d.collider:density
  kind: value
  summary: The density in kg/m³. The default is 1. Once the body's mass is set, densities only share it out.
  returns: [{ type: number }]
  example: *material
- name: physics3d.collider:volume
  kind: value
  summary: The volume in m³, which is 0 for a mesh that is not closed. Read-only.
  returns: [{ type: number }]
  example: *material
- name: physics3d.collider:category
  kind: value
  summary: The groups that the collider is in, as up to 16 bits. The default is 1.
  returns: [{ type: integer }]
  example: &groups |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    local ghost = body:sphere(0.5)
    ghost.category, ghost.mask = 2, ~2
    print(ghost.category, ghost.mask)
- name: physics3d.collider:mask
  kind: value
  summary: The groups that it meets; by default all. Two collide if each one's mask shares a bit with the other's category.
  returns: [{ type: integer }]
  example: *groups
- name: physics3d.collider:offset
  kind: value
  summary: Where the collider's centre is in its body.
  returns: [{ type: vec3 }]
  example: &wheel |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    local wheel = body:cylinder(0.3, 0.1)
    wheel.offset, wheel.rotation = vec3(1, 0, 0), quat.eulerAngles(math.pi / 2, 0, 0)
    print(wheel.shape, wheel.body.centerOfMass)
    wheel:destroy()
    print(wheel.destroyed)
- name: physics3d.collider:rotation
  kind: value
  summary: How the collider is turned in its body.
  returns: [{ type: quat }]
  example: *wheel
- name: physics3d.collider:shape
  kind: value
  summary: '"sphere", "box", "capsule", "cylinder", "cone" or "mesh". Read-only.'
  returns: [{ type: string }]
  example: *wheel
- name: physics3d.collider:body
  kind: value
  summary: The body that the collider belongs to. Read-only.
  returns: [{ type: physics3d.body }]
  example: *wheel
- name: physics3d.collider:destroyed
  kind: value
  summary: Whether the collider has been destroyed. Read-only.
  returns: [{ type: boolean }]
  example: *wheel
- name: physics3d.collider:destroy
  summary: Removes the collider from its body.
  example: *wheel
