- name: math.abs
  helpOnly: true
  summary: The absolute value.
  params: [&real { name: x, type: number, summary: Any number. }]
  returns: [{ type: number, summary: x without its sign; an integer if x is one. }]
  example: print(math.abs(-2.5))
- name: math.acos
  helpOnly: true
  summary: The inverse cosine, in radians.
  params: [{ name: x, type: number, summary: "A cosine, from -1 to 1." }]
  returns: [{ type: number, summary: From 0 to π; NaN if x is out of range. }]
  example: print(math.acos(0.5))
- name: math.asin
  helpOnly: true
  summary: The inverse sine, in radians.
  params: [{ name: x, type: number, summary: "A sine, from -1 to 1." }]
  returns: [{ type: number, summary: From -π/2 to π/2; NaN if x is out of range. }]
  example: print(math.asin(0.5))
- name: math.atan
  helpOnly: true
  summary: The angle of the point (x, y), from -π to π.
  params:
    - { name: y, type: number, summary: "The height of the point; on its own, a tangent." }
    - name: x
      type: number
      default: 1
      summary: Its distance to the right, whose sign settles the quadrant.
  returns: [{ type: number, summary: "Radians, anticlockwise from the x axis." }]
  example: print(math.atan(1, -1))
- name: math.ceil
  helpOnly: true
  summary: The smallest integer that is not below x.
  params: [*real]
  returns: [&whole { type: integer, summary: A float only if no integer can hold it. }]
  example: print(math.ceil(2.1))
- name: math.cos
  helpOnly: true
  summary: The cosine of an angle in radians.
  params: [&radians { name: x, type: number, summary: "The angle, in radians." }]
  returns: [&unit { type: number, summary: From -1 to 1. }]
  example: print(math.cos(math.pi))
- name: math.deg
  helpOnly: true
  summary: An angle in radians as degrees.
  params: [*radians]
  returns: [{ type: number, summary: x × 180 / π. }]
  example: print(math.deg(math.pi))
- name: math.exp
  helpOnly: true
  summary: e raised to the power x.
  params: [*real]
  returns: [{ type: number, summary: Infinite once x passes about 709.78. }]
  example: print(math.exp(1))
- name: math.floor
  helpOnly: true
  summary: The largest integer that is not above x.
  params: [*real]
  returns: [*whole]
  example: print(math.floor(-2.1))
- name: math.fmod
  helpOnly: true
  summary: The remainder of x / y with the sign of x, where `%` takes the sign of y.
  params:
    - { name: x, type: number, summary: The number to divide. }
    - { name: y, type: number, summary: "The divisor. With two integers, 0 is an error." }
  returns: [{ type: number, summary: Smaller than y in size; an integer if both are. }]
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
  params:
    - { name: x, type: number, summary: "A number above zero. 0 gives `-math.huge`, and less gives NaN." }
    - { name: base, type: number, optional: true, summary: Such as 2 or 10; e by default. }
  returns: [{ type: number, summary: The power of the base that equals x. }]
  example: print(math.log(8, 2))
- name: math.max
  helpOnly: true
  summary: The largest argument.
  params:
    - &first { name: x, type: number, summary: The first number. }
    - &others { name: "...", type: number, optional: true, summary: The others. }
  returns: [{ type: number, summary: "That argument, unchanged. For a container, use `std.max`." }]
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
  params: [*first, *others]
  returns: [{ type: number, summary: "That argument, unchanged. For a container, use `std.min`." }]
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
  params: [*real]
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
  params: [{ name: x, type: number, summary: "The angle, in degrees." }]
  returns: [{ type: number, summary: x × π / 180. }]
  example: print(math.rad(180))
- name: math.random
  helpOnly: true
  summary: A random number from 0 up to 1, or an integer from 1 to m or from m to n.
  params:
    - { name: m, type: integer, optional: true, summary: "Alone, the largest result; with n, the smallest." }
    - { name: n, type: integer, optional: true, summary: The largest result. }
  returns: [{ type: number, summary: Uniformly distributed; a float below 1 if there is no argument. }]
  example: print(math.random(6))
- name: math.randomseed
  helpOnly: true
  summary: Starts the sequence of `math.random` from a known point.
  params:
    - name: seed
      type: integer
      optional: true
      summary: The same seed starts the same sequence. Without one, it is picked anew.
    - { name: more, type: integer, optional: true, summary: A second part of the seed; 0 by default. }
  example: |
    math.randomseed(1)
    print(math.random(100))
- name: math.sin
  helpOnly: true
  summary: The sine of an angle in radians.
  params: [*radians]
  returns: [*unit]
  example: print(math.sin(math.pi / 2))
- name: math.sqrt
  helpOnly: true
  summary: The square root.
  params: [{ name: x, type: number, summary: Zero or more. }]
  returns: [{ type: number, summary: A float; NaN if x is negative. }]
  example: print(math.sqrt(2))
- name: math.tan
  helpOnly: true
  summary: The tangent of an angle in radians.
  params: [*radians]
  returns: [{ type: number, summary: sin x / cos x. }]
  example: print(math.tan(1))
- name: math.tointeger
  helpOnly: true
  summary: A whole number as an integer, or nil for anything else.
  params: [{ name: x, type: any, summary: "What to convert, such as 3.0." }]
  returns: [{ type: integer|nil, summary: Nil if x has a fraction or is too large. }]
  example: print(math.tointeger(3.0), math.tointeger(3.5))
- name: math.type
  helpOnly: true
  summary: '"integer" or "float", or nil for what is not a number.'
  params: [{ name: x, type: any, summary: What to test. }]
  returns: [{ type: string|nil, summary: "How the number is stored: 1 is an integer and 1.0 a float." }]
  example: print(math.type(1), math.type(1.0))
- name: math.ult
  helpOnly: true
  summary: Whether a is below b when both are read as unsigned.
  params:
    - { name: a, type: integer, summary: The left side. A negative one counts as 2^64 more. }
    - { name: b, type: integer, summary: "The right side, read in the same way." }
  returns: [{ type: boolean, summary: True if a is the smaller. }]
  example: print(math.ult(1, -1))
