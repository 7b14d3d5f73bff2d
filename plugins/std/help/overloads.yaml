- name: type
  summary: The name of a value's type; "Vector", "Matrix" and the like as well as Lua's own.
  description: A table or userdata whose metatable has `__name`, as a string or a function, reports that name.
  params: [{ name: value, type: any }]
  returns: [{ type: string }]
  example: print(type(3), type(std.eye(2)))
- name: next
  summary: The key and value that follow a key in a table or another container.
  description: A type of your own takes part through a field called `next` in its metatable.
  params: [{ name: container, type: iterable }, { name: key, type: any, optional: true }]
  returns: [{ type: any, summary: "The key, or nil at the end." }, { type: any, summary: The value. }]
  example: print(next(std.tovector{10, 20}, 1))
- name: math.sinh
  summary: The hyperbolic sine.
  params: [{ name: x, type: number }]
  returns: [{ type: number }]
  example: print(math.sinh(1))
- name: math.cosh
  summary: The hyperbolic cosine.
  params: [{ name: x, type: number }]
  returns: [{ type: number }]
  example: print(math.cosh(1))
- name: math.tanh
  summary: The hyperbolic tangent.
  params: [{ name: x, type: number }]
  returns: [{ type: number }]
  example: print(math.tanh(1))
- name: math.pow
  summary: x raised to the power y, as `x ^ y` gives it.
  params: [{ name: x, type: number }, { name: y, type: number }]
  returns: [{ type: number }]
  example: print(math.pow(2, 10))
- name: math.log10
  summary: The logarithm to base 10.
  params: [{ name: x, type: number }]
  returns: [{ type: number }]
  example: print(math.log10(1000))
- name: math.frexp
  summary: Splits a number into m and e such that it equals m × 2^e.
  params: [{ name: x, type: number }]
  returns: [{ type: number, summary: "m, from 0.5 up to 1 in size." }, { type: integer, summary: e. }]
  example: print(math.frexp(8))
- name: math.ldexp
  summary: m × 2^e, the reverse of `math.frexp`.
  params: [{ name: m, type: number }, { name: e, type: integer }]
  returns: [{ type: number }]
  example: print(math.ldexp(0.5, 4))
