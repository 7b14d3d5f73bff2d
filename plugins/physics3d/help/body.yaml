- name: physics3d.body
  kind: type
  summary: A rigid body in a world.
  description: A vec3 or quat that is read from a property is a copy. To change the property, assign to it.
  example: |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    print(body)
- name: physics3d.body:position
  kind: value
  summary: Where the body's origin is.
  returns: [{ type: vec3 }]
  example: &motion |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    body:sphere(0.5)
    body.linearVelocity, body.angularVelocity = vec3(3, 4, 0), vec3(0, 1, 0)
    body.linearDamping, body.angularDamping = 0.1, 0.5
    body.world:step(1)
    print(body.position, body.rotation)
- name: physics3d.body:rotation
  kind: value
  summary: How the body is turned.
  returns: [{ type: quat }]
  example: *motion
- name: physics3d.body:linearVelocity
  kind: value
  summary: The velocity of the centre of mass, in m/s.
  returns: [{ type: vec3 }]
  example: *motion
- name: physics3d.body:angularVelocity
  kind: value
  summary: The spin about the world's axes, in rad/s.
  returns: [{ type: vec3 }]
  example: *motion
- name: physics3d.body:linearDamping
  kind: value
  summary: The rate at which the velocity decays, per second. The default is 0.
  returns: [{ type: number }]
  example: *motion
- name: physics3d.body:angularDamping
  kind: value
  summary: The rate at which the spin decays, per second. The default is 0.
  returns: [{ type: number }]
  example: *motion
- name: physics3d.body:mass
  kind: value
  summary: The mass in kg. Until it is set it follows from the colliders' densities, or is 1 if they have no volume.
  returns: [{ type: number }]
  example: &mass |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    body:box(1, 2, 3)
    body.mass = 6
    print(body.centerOfMass, body.inertia, body.inertiaTensor[1].x)
- name: physics3d.body:centerOfMass
  kind: value
  summary: Where the centre of mass is in the world. Read-only.
  returns: [{ type: vec3 }]
  example: *mass
- name: physics3d.body:inertia
  kind: value
  summary: The mean of the three principal moments of inertia, in kg m². Read-only.
  returns: [{ type: number }]
  example: *mass
- name: physics3d.body:inertiaTensor
  kind: value
  summary: The three rows of the inertia tensor, about the centre of mass and in the body's axes. Read-only.
  returns: [{ type: "vec3[]" }]
  example: *mass
- name: physics3d.body:sleepingAllowed
  kind: value
  summary: Lets the body be stopped, to save work, after half a second of near rest. The default is false.
  returns: [{ type: boolean }]
  example: &flags |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    body.sleepingAllowed, body.bullet = true, true
    print(body.awake, body.enabled)
- name: physics3d.body:awake
  kind: value
  summary: Whether the body is being moved. Setting it to false also allows sleep.
  returns: [{ type: boolean }]
  example: *flags
- name: physics3d.body:enabled
  kind: value
  summary: False takes the body out of steps, casts and drawings until it is true again.
  returns: [{ type: boolean }]
  example: *flags
- name: physics3d.body:bullet
  kind: value
  summary: Keeps a fast body from passing through other moving bodies. Static ones always stop it.
  returns: [{ type: boolean }]
  example: *flags
- name: physics3d.body:constraints
  kind: value
  summary: The world's axes that the body cannot move along or turn about, as freeze flags joined by |.
  returns: [{ type: integer }]
  example: &freeze |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    body.constraints = physics3d.freezePositionY | physics3d.freezeRotation
    body.world:step(1)
    print(body.position)
- name: physics3d.freezePositionX
  kind: value
  summary: The flag for constraints that stops a body from moving along x.
  returns: [{ type: integer }]
  example: *freeze
- name: physics3d.freezePositionY
  kind: value
  summary: The flag for constraints that stops a body from moving along y.
  returns: [{ type: integer }]
  example: *freeze
- name: physics3d.freezePositionZ
  kind: value
  summary: The flag for constraints that stops a body from moving along z.
  returns: [{ type: integer }]
  example: *freeze
- name: physics3d.freezePosition
  kind: value
  summary: The flag for constraints that stops a body from moving, and lets it turn.
  returns: [{ type: integer }]
  example: *freeze
- name: physics3d.freezeRotationX
  kind: value
  summary: The flag for constraints that stops a body from turning about x.
  returns: [{ type: integer }]
  example: *freeze
- name: physics3d.freezeRotationY
  kind: value
  summary: The flag for constraints that stops a body from turning about y.
  returns: [{ type: integer }]
  example: *freeze
- name: physics3d.freezeRotationZ
  kind: value
  summary: The flag for constraints that stops a body from turning about z.
  returns: [{ type: integer }]
  example: *freeze
- name: physics3d.freezeRotation
  kind: value
  summary: The flag for constraints that stops a body from turning, and lets it move.
  returns: [{ type: integer }]
  example: *freeze
- name: physics3d.freezeAll
  kind: value
  summary: The flag for constraints that holds a body still.
  returns: [{ type: integer }]
  example: *freeze
- name: physics3d.body:world
  kind: value
  summary: The world that the body is in. Read-only.
  returns: [{ type: physics3d.world }]
  example: &parts |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    body:sphere(0.5)
    print(body.world, body.type == DYNAMIC, #body.colliders, #body.joints)
    body:destroy()
    print(body.destroyed)
- name: physics3d.body:type
  kind: value
  summary: STATIC, DYNAMIC or KINEMATIC. Read-only.
  returns: [{ type: integer }]
  example: *parts
- name: physics3d.body:colliders
  kind: value
  summary: A list of the body's colliders, oldest first. Read-only.
  returns: [{ type: "physics3d.collider[]" }]
  example: *parts
- name: physics3d.body:joints
  kind: value
  summary: A list of the joints that hold the body. Read-only.
  returns: [{ type: "physics3d.joint[]" }]
  example: *parts
- name: physics3d.body:destroyed
  kind: value
  summary: Whether the body has been destroyed. Read-only.
  returns: [{ type: boolean }]
  example: *parts
- name: physics3d.body:destroy
  summary: Removes the body with its colliders and joints. Any further use of them is an error.
  example: *parts
- name: physics3d.body:applyForce
  summary: Applies a force throughout the next step.
  params:
    - { name: force, type: vec3, summary: In newtons. }
    - &point { name: worldPoint, type: vec3, optional: true, summary: The default is the centre of mass. }
  example: &push |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    body:sphere(0.5)
    body:applyForce(vec3(2, 0, 0))
    body:applyTorque(vec3(0, 0.1, 0))
    body.world:step(0.5)
    print(body.linearVelocity, body.angularVelocity)
- name: physics3d.body:applyTorque
  summary: Applies a torque throughout the next step.
  params:
    - { name: torque, type: vec3, summary: In N m. }
  example: *push
- name: physics3d.body:applyLinearImpulse
  summary: Changes the momentum at once.
  params:
    - { name: impulse, type: vec3, summary: In N s. }
    - *point
  example: &kick |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    body:sphere(0.5)
    body:applyLinearImpulse(vec3(2, 0, 0))
    body:applyAngularImpulse(vec3(0, 0.1, 0))
    print(body.linearVelocity, body.angularVelocity)
- name: physics3d.body:applyAngularImpulse
  summary: Changes the angular momentum at once.
  params:
    - { name: impulse, type: vec3, summary: In N m s. }
  example: *kick
- name: physics3d.body:worldPoint
  summary: Where a point of the body is in the world.
  params:
    - &local
      name: localPoint
      type: vec3
      summary: In metres from the body's origin, along its own axes.
  returns: [{ type: vec3, summary: "The same point, in the world's axes." }]
  example: &points |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    print(body:worldPoint(vec3(1, 0, 0)), body:localPoint(vec3(1, 0, 0)))
- name: physics3d.body:localPoint
  summary: Where a point of the world is in the body's axes.
  params: [&global { name: worldPoint, type: vec3, summary: "In metres, in the world's axes." }]
  returns: [{ type: vec3, summary: "The same point, from the body's origin." }]
  example: *points
- name: physics3d.body:worldVector
  summary: Turns a direction from the body's axes into the world's.
  params: [{ name: localVector, type: vec3, summary: A direction in the body's axes. }]
  returns: [&turned { type: vec3, summary: Of the same length. The body's position plays no part. }]
  example: &vectors |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    body.rotation = quat.eulerAngles(0, 0, math.pi / 6)
    print(body:worldVector(vec3(1, 0, 0)), body:localVector(vec3(1, 0, 0)))
- name: physics3d.body:localVector
  summary: Turns a direction from the world's axes into the body's.
  params: [{ name: worldVector, type: vec3, summary: A direction in the world's axes. }]
  returns: [*turned]
  example: *vectors
- name: physics3d.body:velocityAtLocalPoint
  summary: The velocity, in the world's axes, of a point given in the body's.
  params: [*local]
  returns: [&velocity { type: vec3, summary: "In m/s, with the share that the spin adds." }]
  example: &spin |
    local body = physics3d.world():body(DYNAMIC, 0, 2, 0)
    body.angularVelocity = vec3(0, 0, 2)
    print(body:velocityAtLocalPoint(vec3(1, 0, 0)), body:velocityAtWorldPoint(vec3(1, 2, 0)))
- name: physics3d.body:velocityAtWorldPoint
  summary: The velocity of the part of the body that is at a point of the world.
  params: [*global]
  returns: [*velocity]
  example: *spin
