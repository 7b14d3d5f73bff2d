- name: math.abs
  helpOnly: true
  summary: The absolute value.
  params: [{ name: x, type: number }]
  returns: [{ type: number }]
  example: print(math.abs(-2.5))
- name: math.acos
  helpOnly: true
  summary: The inverse cosine, in radians.
  params: [{ name: x, type: number }]
  returns: [{ type: number }]
  example: print(math.acos(0.5))
- name: math.asin
  helpOnly: true
  summary: The inverse sine, in radians.
  params: [{ name: x, type: number }]
  returns: [{ type: number }]
  example: print(math.asin(0.5))
- name: math.atan
  helpOnly: true
  summary: The angle of the point (x, y), from -π to π.
  params: [{ name: y, type: number }, { name: x, type: number, default: 1 }]
  returns: [{ type: number }]
  example: print(math.atan(1, -1))
- name: math.ceil
  helpOnly: true
  summary: The smallest integer that is not below x.
  params: [{ name: x, type: number }]
  returns: [{ type: integer }]
  example: print(math.ceil(2.1))
- name: math.cos
  helpOnly: true
  summary: The cosine of an angle in radians.
  params: [{ name: x, type: number }]
  returns: [{ type: number }]
  example: print(math.cos(math.pi))
- name: math.deg
  helpOnly: true
  summary: An angle in radians as degrees.
  params: [{ name: x, type: number }]
  returns: [{ type: number }]
  example: print(math.deg(math.pi))
- name: math.exp
  helpOnly: true
  summary: e raised to the power x.
  params: [{ name: x, type: number }]
  returns: [{ type: number }]
  example: print(math.exp(1))
- name: math.floor
  helpOnly: true
  summary: The largest integer that is not above x.
  params: [{ name: x, type: number }]
  returns: [{ type: integer }]
  example: print(math.floor(-2.1))
- name: math.fmod
  helpOnly: true
  summary: The remainder of x / y with the sign of x, where `%` takes the sign of y.
  params: [{ name: x, type: number }, { name: y, type: number }]
  returns: [{ type: number }]
  example: print(math.fmod(-7, 3), -7 % 3)
- name: math.huge
  kind: value
  helpOnly: true
  summary: Infinity.
  returns: [{ type: number }]
  example: print(1 / 0 == math.huge)
- name: math.log
  helpOnly: true
  summary: The natural logarithm, or that to a base.
  params: [{ name: x, type: number }, { name: base, type: number, optional: true }]
  returns: [{ type: number }]
  example: print(math.log(8, 2))
- name: math.max
  helpOnly: true
  summary: The largest argument.
  params: [{ name: x, type: number }, { name: "...", type: number, optional: true }]
  returns: [{ type: number }]
  example: print(math.max(4, 9, 2))
- name: math.maxinteger
  kind: value
  helpOnly: true
  summary: The largest integer, 2^63 - 1.
  returns: [{ type: integer }]
  example: print(math.maxinteger)
- name: math.min
  helpOnly: true
  summary: The smallest argument.
  params: [{ name: x, type: number }, { name: "...", type: number, optional: true }]
  returns: [{ type: number }]
  example: print(math.min(4, 9, 2))
- name: math.mininteger
  kind: value
  helpOnly: true
  summary: The smallest integer, -2^63.
  returns: [{ type: integer }]
  example: print(math.mininteger)
- name: math.modf
  helpOnly: true
  summary: Splits a number at its decimal point.
  params: [{ name: x, type: number }]
  returns: [{ type: number, summary: The whole part. }, { type: number, summary: The fraction. }]
  example: print(math.modf(-2.25))
- name: math.pi
  kind: value
  helpOnly: true
  summary: "π."
  returns: [{ type: number }]
  example: print(math.pi)
- name: math.rad
  helpOnly: true
  summary: An angle in degrees as radians.
  params: [{ name: x, type: number }]
  returns: [{ type: number }]
  example: print(math.rad(180))
- name: math.random
  helpOnly: true
  summary: A random number from 0 up to 1, or an integer from 1 to m or from m to n.
  params: [{ name: m, type: integer, optional: true }, { name: n, type: integer, optional: true }]
  returns: [{ type: number }]
  example: print(math.random(6))
- name: math.randomseed
  helpOnly: true
  summary: Starts the sequence of `math.random` from a known point.
  params: [{ name: seed, type: integer, optional: true }, { name: more, type: integer, optional: true }]
  example: |
    math.randomseed(1)
    print(math.random(100))
- name: math.sin
  helpOnly: true
  summary: The sine of an angle in radians.
  params: [{ name: x, type: number }]
  returns: [{ type: number }]
  example: print(math.sin(math.pi / 2))
- name: math.sqrt
  helpOnly: true
  summary: The square root.
  params: [{ name: x, type: number }]
  returns: [{ type: number }]
  example: print(math.sqrt(2))
- name: math.tan
  helpOnly: true
  summary: The tangent of an angle in radians.
  params: [{ name: x, type: number }]
  returns: [{ type: number }]
  example: print(math.tan(1))
- name: math.tointeger
  helpOnly: true
  summary: A whole number as an integer, or nil for anything else.
  params: [{ name: x, type: any }]
  returns: [{ type: integer|nil }]
  example: print(math.tointeger(3.0), math.tointeger(3.5))
- name: math.type
  helpOnly: true
  summary: '"integer" or "float", or nil for what is not a number.'
  params: [{ name: x, type: any }]
  returns: [{ type: string|nil }]
  example: print(math.type(1), math.type(1.0))
- name: math.ult
  helpOnly: true
  summary: Whether a is below b when both are read as unsigned.
  params: [{ name: a, type: integer }, { name: b, type: integer }]
  returns: [{ type: boolean }]
  example: print(math.ult(1, -1))
