- name: std.abs
  summary: The absolute value of each element.
  params: &one [{ name: x, type: number|iterable, summary: "A number, or a container of numbers." }]
  returns: &alike [{ type: number|table|Vector|Matrix|Array, summary: Of the same kind and size as x. }]
  example: print(std.abs(std.tovector{-1.5, 2}))
- name: std.ceil
  summary: The nearest whole number at or above each element.
  params: *one
  returns: *alike
  example: print(std.ceil(std.tovector{-1.5, 2.1}))
- name: std.floor
  summary: The nearest whole number at or below each element.
  params: *one
  returns: *alike
  example: print(std.floor(std.tovector{-1.5, 2.9}))
- name: std.sqrt
  summary: The square root of each element.
  params: *one
  returns: *alike
  example: print(std.sqrt(std.tovector{4, 9}))
- name: std.exp
  summary: The exponential of each element.
  params: *one
  returns: *alike
  example: print(std.exp(std.tovector{0, 1}))
- name: std.ln
  summary: The natural logarithm of each element.
  params: *one
  returns: *alike
  example: print(std.ln(std.tovector{1, 10}))
- name: std.log10
  summary: The logarithm to base 10 of each element.
  params: *one
  returns: *alike
  example: print(std.log10(std.tovector{10, 1000}))
- name: std.sin
  summary: The sine, in radians, of each element.
  params: *one
  returns: *alike
  example: print(std.sin(std.tovector{0, math.pi / 2}))
- name: std.cos
  summary: The cosine, in radians, of each element.
  params: *one
  returns: *alike
  example: print(std.cos(std.tovector{0, math.pi}))
- name: std.tan
  summary: The tangent, in radians, of each element.
  params: *one
  returns: *alike
  example: print(std.tan(std.tovector{0, math.pi / 4}))
- name: std.asin
  summary: The inverse sine, in radians, of each element.
  params: *one
  returns: *alike
  example: print(std.asin(std.tovector{0, 1}))
- name: std.acos
  summary: The inverse cosine, in radians, of each element.
  params: *one
  returns: *alike
  example: print(std.acos(std.tovector{0, 1}))
- name: std.atan
  summary: The inverse tangent, in radians, of each element.
  params: *one
  returns: *alike
  example: print(std.atan(std.tovector{0, 1}))
- name: std.sinh
  summary: The hyperbolic sine of each element.
  params: *one
  returns: *alike
  example: print(std.sinh(std.tovector{0, 1}))
- name: std.cosh
  summary: The hyperbolic cosine of each element.
  params: *one
  returns: *alike
  example: print(std.cosh(std.tovector{0, 1}))
- name: std.tanh
  summary: The hyperbolic tangent of each element.
  params: *one
  returns: *alike
  example: print(std.tanh(std.tovector{0, 1}))
- name: std.log
  summary: The logarithm of each element, natural unless a base is given.
  params:
    - name: x
      type: number|iterable
      summary: A number, or a container of numbers. A negative one gives NaN.
    - name: base
      type: number
      optional: true
      above: 0
      finite: true
      summary: Such as 2 or 10, but not 1.
  returns: *alike
  example: print(std.log(std.tovector{2, 8}, 2))
- name: std.round
  summary: Rounds each element, with halves going away from zero.
  params:
    - { name: x, type: number|iterable, summary: "A number, or a container of numbers." }
    - name: digits
      type: integer
      default: 0
      min: -308
      max: 308
      summary: "Decimals to keep; -2 rounds to hundreds."
  returns: *alike
  example: print(std.round(math.pi, 3), std.round(2.5))
- name: std.pow
  summary: Raises to a power element by element, where `^` would give a Matrix's power.
  params:
    - { name: x, type: number|iterable, summary: "The base, or a container of bases." }
    - name: y
      type: number|iterable
      summary: The exponent, or a container of them; of the size of x if both are containers.
  returns:
    - type: number|table|Vector|Matrix|Array
      summary: Like the container if there is one; a Vector or a Matrix if there are two.
  example: print(std.pow(std.tomatrix{{1, 2}, {3, 4}}, 2))
- name: std.multiply
  summary: Multiplies element by element, where `*` would give the matrix product.
  params: &operands
    - { name: x, type: number|Matrix|Vector, summary: The left operand. }
    - name: y
      type: number|Matrix|Vector
      summary: The right operand; of the size of x, unless either is a number.
  returns: &result [{ type: number|Vector|Matrix, summary: Of the size of the operands. }]
  example: print(std.multiply({{1, 2}, {3, 4}}, {{10, 0}, {0, 10}}))
- name: std.divide
  summary: Divides element by element.
  params: *operands
  returns: *result
  example: print(std.divide({{10, 20}}, {{2, 4}}))
