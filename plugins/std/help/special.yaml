- name: std.gamma
  summary: The gamma function of each element.
  description: Γ(n) is (n - 1)!. The result is infinite at zero and beyond 171.6, and NaN at the negative integers.
  params: [&x { name: x, type: number|iterable, summary: "A number, or a container of numbers." }]
  returns: &alike [{ type: number|table|Vector|Matrix|Array, summary: Of the same kind and size as x. }]
  example: print(std.gamma(std.tovector{0.5, 5}))
- name: std.gammaln
  summary: The natural logarithm of |Γ(x)| for each element, which stays finite where Γ overflows.
  params: [*x]
  returns: *alike
  example: print(std.gammaln(200))
- name: std.beta
  summary: The beta function Γ(x) Γ(y) / Γ(x + y) for each element of x.
  description: A negative x gives NaN.
  params:
    - *x
    - { name: y, type: number, above: 0, summary: "The second argument, the same for every element." }
  returns: *alike
  example: print(std.beta(std.tovector{1, 1.5, 2}, 2))
- name: std.besselj
  summary: The Bessel function of the first kind of each element.
  description: A negative x with a fractional order gives NaN, because the value is complex.
  params: [*x, { name: alpha, type: number, min: -1000000, max: 1000000, summary: The order. }]
  returns: *alike
  example: print(std.besselj(std.tovector{0, 1, 2.4048}, 0))
- name: std.erf
  summary: The error function of each element.
  params: [*x]
  returns: *alike
  example: print(std.erf(0.5))
- name: std.erfc
  summary: 1 - erf(x) for each element, with all its digits however small it is.
  params: [*x]
  returns: *alike
  example: print(std.erfc(10))
