- name: vec2
  summary: A vector with the parts x and y.
  description: |
    The parts can be read and set by name or by number. `+`, `-`, `*` and `/` work part by part, with another vec2 or a
    number, and `==` compares the parts. A list of 2 numbers serves wherever a vec2 is an argument.
  params:
    - &x { name: x, type: number, default: 0, summary: "Read back as `v.x` or `v[1]`." }
    - &y { name: y, type: number, default: 0, summary: "Read back as `v.y` or `v[2]`." }
  returns: [{ type: vec2, summary: The new vector. }]
  example: print(2 * vec2(3, 4) - vec2(1, 0), vec2(3, 4).y)
- name: vec2:length
  kind: value
  summary: The vector's length.
  returns: [{ type: number }]
  example: print(vec2(3, 4).length)
- name: vec2:normalized
  summary: The unit vector in the same direction.
  returns: [{ type: vec2, summary: A new vector of length 1. }]
  example: print(vec2(3, 4):normalized())
- name: vec2:dot
  summary: The dot product.
  params: [{ name: other, type: vec2, summary: The right operand. }]
  returns: [{ type: number, summary: 0 if the two are at right angles. }]
  example: print(vec2(3, 4):dot(vec2(1, 0)))
- name: vec2:cross
  summary: The z part of the cross product.
  params: [{ name: other, type: vec2, summary: The right operand. }]
  returns: [{ type: number, summary: Positive if other lies anticlockwise from this vector. }]
  example: print(vec2(3, 4):cross(vec2(1, 0)))
- name: vec2:distance
  summary: The distance to another point.
  params: [{ name: other, type: vec2, summary: The other point. }]
  returns: [{ type: number, summary: The length of their difference. }]
  example: print(vec2(3, 4):distance(vec2(1, 0)))
- name: vec2:angleBetween
  summary: The angle to another vector, from 0 to pi radians.
  params: [{ name: other, type: vec2, summary: "The other direction, of any length." }]
  returns: [{ type: number, summary: "In radians, with no sign." }]
  example: print(math.deg(vec2(3, 4):angleBetween(vec2(1, 0))))
- name: vec2:lerp
  summary: A point on the line to another.
  params:
    - { name: other, type: vec2, summary: The other point. }
    - { name: t, type: number, summary: 0 gives this point and 1 the other. }
  returns: [{ type: vec2, summary: "The point at t, which is beyond the ends if t is outside 0 to 1." }]
  example: print(vec2(3, 4):lerp(vec2(1, 0), 0.25))
- name: vec2:unpack
  summary: The parts, as separate numbers.
  returns: [{ type: number, summary: x. }, { type: number, summary: y. }]
  example: print(vec2(3, 4):unpack())
- name: vec3
  summary: A vector with the parts x, y and z.
  description: |
    The parts can be read and set by name or by number. `+`, `-`, `*` and `/` work part by part, with another vec3 or a
    number, and `==` compares the parts. A list of 3 numbers serves wherever a vec3 is an argument.
  params: [*x, *y, { name: z, type: number, default: 0, summary: "Read back as `v.z` or `v[3]`." }]
  returns: [{ type: vec3, summary: The new vector. }]
  example: print(2 * vec3(1, 2, 2) - vec3(1, 0, 0), vec3(1, 2, 2).y)
- name: vec3:length
  kind: value
  summary: The vector's length.
  returns: [{ type: number }]
  example: print(vec3(1, 2, 2).length)
- name: vec3:normalized
  summary: The unit vector in the same direction.
  returns: [{ type: vec3, summary: A new vector of length 1. }]
  example: print(vec3(1, 2, 2):normalized())
- name: vec3:dot
  summary: The dot product.
  params: [{ name: other, type: vec3, summary: The right operand. }]
  returns: [{ type: number, summary: 0 if the two are at right angles. }]
  example: print(vec3(1, 2, 2):dot(vec3(1, 0, 0)))
- name: vec3:cross
  summary: The cross product, by the right-hand rule.
  params: [{ name: other, type: vec3, summary: The right operand. }]
  returns:
    - { type: vec3, summary: "At right angles to both, and as long as the area of their parallelogram." }
  example: print(vec3(1, 2, 2):cross(vec3(1, 0, 0)))
- name: vec3:distance
  summary: The distance to another point.
  params: [{ name: other, type: vec3, summary: The other point. }]
  returns: [{ type: number, summary: The length of their difference. }]
  example: print(vec3(1, 2, 2):distance(vec3(1, 0, 0)))
- name: vec3:angleBetween
  summary: The angle to another vector, from 0 to pi radians.
  params: [{ name: other, type: vec3, summary: "The other direction, of any length." }]
  returns: [{ type: number, summary: "In radians, with no sign." }]
  example: print(math.deg(vec3(1, 2, 2):angleBetween(vec3(1, 0, 0))))
- name: vec3:lerp
  summary: A point on the line to another.
  params:
    - { name: other, type: vec3, summary: The other point. }
    - { name: t, type: number, summary: 0 gives this point and 1 the other. }
  returns: [{ type: vec3, summary: "The point at t, which is beyond the ends if t is outside 0 to 1." }]
  example: print(vec3(1, 2, 2):lerp(vec3(1, 0, 0), 0.25))
- name: vec3:unpack
  summary: The parts, as separate numbers.
  returns: [{ type: number, summary: x. }, { type: number, summary: y. }, { type: number, summary: z. }]
  example: print(vec3(1, 2, 2):unpack())
