- name: std.polyfit
  summary: The least-squares polynomial of degree n through points.
  params:
    - &x { name: x, type: Vector, summary: The x of each point. }
    - &y { name: y, type: Vector, summary: The y of each point. }
    - { name: n, type: integer, min: 0, max: 200, aliases: [degree], summary: The degree. }
    - { name: intercept, type: number, finite: true, optional: true, summary: Fixes the value at x = 0. }
  returns: [{ type: Vector, summary: "The n + 1 coefficients, highest power first." }]
  example: print(std.polyfit({0, 1, 2, 3, 4, 5}, {4, 10, 26, 58, 112, 194}, 3))
- name: std.polyval
  summary: The value of a polynomial, by Horner's rule with its rounding errors compensated.
  params:
    - { name: v, type: Vector, summary: "The coefficients, highest power first." }
    - { name: arg, type: "number|number[]|Vector|Matrix", aliases: [x], summary: Where to evaluate it. }
  returns: [{ type: "number|number[]|Vector|Matrix", summary: Of the same kind as arg. }]
  example: print(std.polyval({1, 2, 3, 4}, 3.5))
- name: std.expfit
  summary: Fits y = a·exp(b·x) by least squares on ln y.
  params: [*x, &positiveY { name: y, type: Vector, summary: "The y of each point, all above zero." }]
  returns: [{ type: Vector, summary: a and b. }]
  example: print(std.expfit({1, 2, 3, 4}, {1, 3, 7, 14}))
- name: std.logfit
  summary: Fits y = a·ln(x) + b by least squares.
  params: [&positiveX { name: x, type: Vector, summary: "The x of each point, all above zero." }, *y]
  returns: [{ type: Vector, summary: a and b. }]
  example: print(std.logfit({1, 2, 3, 4}, {1, 4, 9, 16}))
- name: std.powfit
  summary: Fits y = a·x^n by least squares on ln x and ln y.
  params: [*positiveX, *positiveY]
  returns: [{ type: Vector, summary: a and n. }]
  example: print(std.powfit({1, 2, 3, 4}, {1, 3, 7, 14}))
