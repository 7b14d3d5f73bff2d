- name: physics3d.joint
  kind: type
  summary: Holds a body to another, or to the world.
  description: |
    A joint's axes are "x", "y" and "z" for sliding and "rx", "ry" and "rz" for turning. Its x is the axis that it was made
    with. Angles count from how the bodies stood then.
  example: &swing |
    local world = physics3d.world()
    local bob = world:body(DYNAMIC, 1, 0, 0)
    bob:sphere(0.1)
    local hinge = bob:hinge(vec3(0, 0, 0), vec3(0, 0, 1))
    world:step(0.5)
    print(hinge.kind, hinge.anchor, math.deg(hinge.angle), hinge.body, hinge.other)
- name: physics3d.body:hinge
  summary: Lets the body only turn about an axis.
  params: &axial
    - &other { name: other, type: physics3d.body, summary: "Without one, the joint holds on to the world." }
    - &anchor { name: anchor, type: vec3, summary: "Where the joint is, in the world." }
    - { name: axis, type: vec3, summary: In the world. }
    - &anchorA { name: anchorA, type: vec3, summary: "Where the joint is, in this body's axes." }
    - { name: axisA, type: vec3, summary: In this body's axes. }
    - &anchorB { name: anchorB, type: vec3, summary: "Where the joint is, in the other's axes." }
    - { name: axisB, type: vec3, summary: In the other's axes. }
  forms: &forms [[other, anchorA, axisA, anchorB, axisB], [other, anchor, axis], [anchor, axis]]
  returns: [&joint { type: physics3d.joint, summary: "The new joint, which holds until it is destroyed." }]
  example: *swing
- name: physics3d.body:slider
  summary: Lets the body only slide along an axis.
  params: *axial
  forms: *forms
  returns: [*joint]
  example: &slide |
    local world = physics3d.world()
    local bob = world:body(DYNAMIC, 1, 0, 0)
    bob:sphere(0.1)
    local slider = bob:slider(bob.position, vec3(1, -1, 0))
    world:step(1)
    print(slider.translation)
- name: physics3d.body:ballSocket
  summary: Lets the body turn freely about a point.
  params: [*other, *anchor, *anchorA, *anchorB]
  forms: [[other, anchorA, anchorB], [other, anchor], [anchor]]
  returns: [*joint]
  example: |
    local world = physics3d.world()
    local bob = world:body(DYNAMIC, 1, 0, 0)
    bob:sphere(0.1)
    bob:ballSocket(vec3(0, 0, 0))
    bob.linearVelocity = vec3(0, 0, 2)
    world:step(1)
    print(bob.position.length)
- name: physics3d.body:coneTwist
  summary: Lets the body swing within a cone around an axis, and twist about it, as a shoulder does.
  description: swingLimit sets the cone, and setLimits the twist.
  params: *axial
  forms: *forms
  returns: [*joint]
  example: &cone |
    local world = physics3d.world()
    local bob = world:body(DYNAMIC, 1, 0, 0)
    bob:sphere(0.1)
    local shoulder = bob:coneTwist(vec3(0, 0, 0), vec3(1, 0, 0))
    shoulder.swingLimit = math.rad(30)
    world:step(2)
    print(bob.position)
- name: physics3d.body:generic
  summary: A joint whose six axes are all locked until setLimits frees some.
  description: With the axis vec3(1, 0, 0), its y and z are the world's too.
  params: *axial
  forms: *forms
  returns: [*joint]
  example: |
    local world = physics3d.world()
    local bob = world:body(DYNAMIC, 1, 0, 0)
    bob:sphere(0.1)
    local joint = bob:generic(bob.position, vec3(1, 0, 0))
    joint:setLimits(-0.5, 0, "y")
    joint:setLimits{axis = "ry"}
    world:step(1)
    print(bob.position)
- name: physics3d.body:weld
  summary: Fixes the body to another, or to the world, as they now stand.
  params: [{ <<: *other, optional: true }]
  returns: [*joint]
  example: &weld |
    local world = physics3d.world()
    local bob = world:body(DYNAMIC, 1, 0, 0)
    bob:sphere(0.1)
    local weld = bob:weld()
    weld.collideConnected = true
    world:step(1)
    weld:destroy()
    print(bob.position, weld.destroyed)
- name: physics3d.joint:setLimits
  summary: Limits the joint's travel on one axis.
  description: A limit that is left out is lifted, and two zeros lock the axis.
  params:
    - { name: lower, type: number, optional: true, summary: "In metres, or in radians from -pi to pi." }
    - name: upper
      type: number
      optional: true
      summary: The other end of the travel, in the unit of lower.
    - &axis
      name: axis
      type: string
      choices: [x, y, z, rx, ry, rz]
      optional: true
      summary: Needed only for a ballSocket or a generic joint.
  example: |
    local world = physics3d.world()
    local bob = world:body(DYNAMIC, 1, 0, 0)
    bob:sphere(0.1)
    local hinge = bob:hinge(vec3(0, 0, 0), vec3(0, 0, 1))
    hinge:setLimits(-0.5, 0.5)
    world:step(2)
    print(hinge.angle)
- name: physics3d.joint:setMotor
  summary: Drives one axis at a speed, in place of any spring.
  params:
    - { name: speed, type: number, min: -1e12, max: 1e12, summary: In m/s or rad/s. 0 makes a brake. }
    - {
        name: maxForce,
        type: number,
        min: 0,
        optional: true,
        summary: In N or N m; by default unlimited. 0 turns the motor off.,
      }
    - *axis
  example: |
    local world = physics3d.world()
    local bob = world:body(DYNAMIC, 1, 0, 0)
    bob:sphere(0.1)
    bob:hinge(vec3(0, 0, 0), vec3(0, 1, 0)):setMotor(2, 50)
    world:step(1)
    print(bob.angularVelocity)
- name: physics3d.joint:setSpring
  summary: Puts a spring and a damper on one axis, in place of any motor.
  params:
    - { name: stiffness, type: number, min: 0, max: 1e12, summary: In N/m or N m/rad. }
    - { name: damping, type: number, min: 0, max: 1e12, default: 0, summary: In N s/m or N m s/rad. }
    - { name: target, type: number, min: -1e12, max: 1e12, default: 0, summary: Where the spring is slack. }
    - *axis
  example: |
    local world = physics3d.world()
    local bob = world:body(DYNAMIC, 1, 0, 0)
    bob:sphere(0.1)
    bob.mass = 2
    local slider = bob:slider(bob.position, vec3(0, 1, 0))
    slider:setSpring(200, 20)
    world:step(3)
    print(slider.translation)
- name: physics3d.joint:destroy
  summary: Removes the joint.
  example: *weld
- name: physics3d.joint:kind
  kind: value
  summary: The name of the method that made the joint, such as hinge. Read-only.
  returns: [{ type: string }]
  example: *swing
- name: physics3d.joint:body
  kind: value
  summary: The body whose method made the joint. Read-only.
  returns: [{ type: physics3d.body }]
  example: *swing
- name: physics3d.joint:other
  kind: value
  summary: The other body, or nil for the world. Read-only.
  returns: [{ type: physics3d.body|nil }]
  example: *swing
- name: physics3d.joint:anchor
  kind: value
  summary: Where the body's end of the joint now is in the world. Read-only.
  returns: [{ type: vec3 }]
  example: *swing
- name: physics3d.joint:angle
  kind: value
  summary: How far the body has turned about the axis, from -pi to pi radians. Read-only.
  returns: [{ type: number }]
  example: *swing
- name: physics3d.joint:translation
  kind: value
  summary: How far the body has slid along the axis. Read-only.
  returns: [{ type: number }]
  example: *slide
- name: physics3d.joint:swingLimit
  kind: value
  summary: For a coneTwist, the angle from the axis to the cone, in radians. The default is pi/4.
  returns: [{ type: number }]
  example: *cone
- name: physics3d.joint:collideConnected
  kind: value
  summary: Whether the two bodies collide with each other. The default is false.
  returns: [{ type: boolean }]
  example: *weld
- name: physics3d.joint:destroyed
  kind: value
  summary: Whether the joint has been destroyed. Read-only.
  returns: [{ type: boolean }]
  example: *weld
