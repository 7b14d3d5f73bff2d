- name: quat
  summary: A quaternion with the parts w, x, y and z, which stands for a rotation.
  description: |
    `q * v` turns a vec3, and `a * b` is the turn b followed by the turn a. `quat()` is no turn. The parts can be read and
    set by name or by number.
  params:
    - { name: w, type: number, default: 1, summary: "The real part: the cosine of half the angle." }
    - name: x
      type: number
      default: 0
      summary: The x of the unit axis, times the sine of half the angle.
    - { name: y, type: number, default: 0, summary: The same for y. }
    - { name: z, type: number, default: 0, summary: The same for z. }
  returns: [{ type: quat, summary: "The quaternion as given, not normalised." }]
  example: print(quat(0, 0, 0, 1) * vec3(1, 2, 3))
- name: quat.angleAxis
  summary: A turn about an axis, by the right-hand rule.
  params:
    - { name: angle, type: number, finite: true, summary: In radians. }
    - { name: axis, type: vec3, summary: "The direction to turn about, of any length but zero." }
  returns: [&rotation { type: quat, summary: "The rotation, of length 1." }]
  example: print(quat.angleAxis(math.rad(30), vec3(0, 0, 1)) * vec3(1, 0, 0))
- name: quat.eulerAngles
  summary: Turns about the fixed x, y and z axes, in that order and in radians.
  params:
    - { name: x, type: number, finite: true, default: 0, summary: "The first turn, about x." }
    - { name: y, type: number, finite: true, default: 0, summary: "The second, about y." }
    - { name: z, type: number, finite: true, default: 0, summary: "The third, about z." }
  returns: [*rotation]
  example: print(quat.eulerAngles(0, math.pi / 3, 0))
- name: quat.fromToRotation
  summary: The shortest turn from one direction to another.
  params:
    - { name: from, type: vec3, summary: "The direction before, of any length but zero." }
    - { name: to, type: vec3, summary: The direction after. }
  returns: [*rotation]
  example: print(quat.fromToRotation(vec3(1, 0, 0), vec3(1, 1, 0)))
- name: quat:angle
  kind: value
  summary: The angle of the turn, from 0 to pi radians.
  returns: [{ type: number }]
  example: &turn |
    local turn = quat.eulerAngles(math.pi / 2, math.pi / 2, 0)
    print(math.deg(turn.angle), turn.axis, turn.length)
- name: quat:axis
  kind: value
  summary: The unit vector that the turn is about.
  returns: [{ type: vec3 }]
  example: *turn
- name: quat:length
  kind: value
  summary: The quaternion's length, which is 1 for a rotation.
  returns: [{ type: number }]
  example: *turn
- name: quat:normalized
  summary: The same rotation, with length 1.
  returns: [{ type: quat, summary: A new quat; this one is unchanged. }]
  example: print(quat(1, 1, 0, 0):normalized())
- name: quat:inverse
  summary: The turn that undoes this one.
  returns: [{ type: quat, summary: "`q * q:inverse()` is no turn." }]
  example: print(quat.eulerAngles(1, 0, 0):inverse())
- name: quat:slerp
  summary: A rotation part of the way to another, turning at a steady rate the short way round.
  params:
    - { name: other, type: quat, summary: The rotation to turn towards. }
    - { name: t, type: number, finite: true, summary: 0 gives this rotation and 1 the other. }
  returns: [{ type: quat, summary: The rotation at t. }]
  example: print(quat():slerp(quat.eulerAngles(1, 0, 0), 0.25).angle)
- name: quat:unpack
  summary: The parts w, x, y and z, as separate numbers.
  returns:
    - { type: number, summary: "w, the real part." }
    - { type: number, summary: x. }
    - { type: number, summary: y. }
    - { type: number, summary: z. }
  example: print(quat():unpack())
