- name: type
  summary: The name of a value's type; "Vector", "Matrix" and the like as well as Lua's own.
  description: A table or userdata whose metatable has `__name`, as a string or a function, reports that name.
  params: [{ name: value, type: any, summary: "Anything, nil included." }]
  returns: [{ type: string, summary: 'Such as "nil", "number", "string", "table", "function" or "Vector".' }]
  example: print(type(3), type(std.eye(2)))
- name: next
  summary: The key and value that follow a key in a table or another container.
  description: A type of your own takes part through a field called `next` in its metatable.
  params:
    - { name: container, type: iterable, summary: "A table, Vector, Matrix, Array or Range." }
    - name: key
      type: any
      optional: true
      summary: The key that the last call gave; nil for the first entry.
  returns: [{ type: any, summary: "The key, or nil at the end." }, { type: any, summary: The value. }]
  example: print(next(std.tovector{10, 20}, 1))
- name: math.sinh
  summary: The hyperbolic sine.
  params: [&real { name: x, type: number, summary: Any number. }]
  returns: [{ type: number, summary: (e^x - e^-x) / 2. }]
  example: print(math.sinh(1))
- name: math.cosh
  summary: The hyperbolic cosine.
  params: [*real]
  returns: [{ type: number, summary: (e^x + e^-x) / 2. }]
  example: print(math.cosh(1))
- name: math.tanh
  summary: The hyperbolic tangent.
  params: [*real]
  returns: [{ type: number, summary: From -1 to 1. }]
  example: print(math.tanh(1))
- name: math.pow
  summary: x raised to the power y, as `x ^ y` gives it.
  params: [{ name: x, type: number, summary: The base. }, { name: y, type: number, summary: The exponent. }]
  returns: [{ type: number, summary: Always a float; NaN for a negative base with a fractional exponent. }]
  example: print(math.pow(2, 10))
- name: math.log10
  summary: The logarithm to base 10.
  params: [{ name: x, type: number, summary: A number above zero. }]
  returns: [{ type: number, summary: The power of 10 that equals x. }]
  example: print(math.log10(1000))
- name: math.frexp
  summary: Splits a number into m and e such that it equals m × 2^e.
  params: [{ name: x, type: number, summary: "Any number. Zero, NaN and infinities come back with e = 0." }]
  returns: [{ type: number, summary: "m, from 0.5 up to 1 in size." }, { type: integer, summary: e. }]
  example: print(math.frexp(8))
- name: math.ldexp
  summary: m × 2^e, the reverse of `math.frexp`.
  params:
    - { name: m, type: number, summary: The number to scale. }
    - { name: e, type: integer, summary: The power of two. }
  returns: [{ type: number, summary: "Exact, unless it overflows or underflows." }]
  example: print(math.ldexp(0.5, 4))
