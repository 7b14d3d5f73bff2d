- name: std.bisection
  summary: Finds a root of f between two points where its signs differ.
  params:
    - &f { name: f, type: function, summary: A function of one number. }
    - { name: a, type: number, finite: true, summary: One end of the interval to search. }
    - { name: b, type: number, finite: true, summary: The other end. }
    - &tol { name: tol, type: number, default: 1.0e-5, above: 0, summary: The error at which to stop. }
    - &maxiter
      name: maxiter
      type: integer
      default: 100
      min: 1
      max: 1000000
      summary: The most iterations; needing more is an error.
    - name: method
      type: string
      default: bf
      choices: [bf, rf]
      summary: "Halving (bf) or false position (rf)."
    - name: modified
      type: boolean
      default: false
      summary: With false position, halves the value at a bound that is kept twice running.
  returns: &root
    - { type: number, summary: The root. }
    - { type: number, summary: "The error: a bound when halving, otherwise the last step." }
    - { type: integer, summary: The number of iterations. }
  example: print(std.bisection{f=function(x) return x^3 - 2 end, a=0, b=2, tol=1e-10})
- name: std.newton
  summary: Finds a root by Newton's method if given the derivative, or else by the secant method.
  params:
    - *f
    - { name: x0, type: number, finite: true, summary: The starting point. }
    - { name: fprime, type: function, optional: true, summary: The derivative of f. }
    - { name: x1, type: number, finite: true, optional: true, summary: A second starting point. }
    - *tol
    - *maxiter
  forms: [[f, x0, fprime, tol, maxiter], [f, x0, x1, tol, maxiter]]
  returns: *root
  example: print(std.newton(math.cos, 1, 2))
- name: std.trapz
  summary: The area under samples, or under a function, by the trapezoidal rule.
  params:
    - *f
    - &v1 { name: v1, type: Vector, aliases: [x], summary: The points. }
    - &v2 { name: v2, type: Vector, aliases: [y], summary: The values there. }
    - &from { name: a, type: number, finite: true, summary: The lower limit. }
    - &to { name: b, type: number, finite: true, summary: The upper limit. }
    - { name: inter, type: integer, default: 100, min: 1, max: 100000000, summary: The number of intervals. }
  forms: &sampled [[f, a, b, inter], [f, v1], [v1, v2]]
  returns: [{ type: number, summary: "The area, in which parts below zero count as negative." }]
  example: print(std.trapz({0, 1, 3}, {0, 1, 9}), std.trapz(math.sin, 0, math.pi))
- name: std.cumtrapz
  summary: The area up to each point, by the trapezoidal rule.
  params:
    - *f
    - *v1
    - *v2
    - *from
    - *to
    - { name: inter, type: integer, default: 10, min: 1, max: 100000000, summary: The number of intervals. }
  forms: *sampled
  returns: [{ type: Vector, summary: "One area for each point, starting with 0." }]
  example: print(std.cumtrapz({0, 1, 3}, {0, 1, 9}))
- name: std.simpson
  summary: The area under a function by Simpson's rule.
  params:
    - *f
    - *from
    - *to
    - name: inter
      type: integer
      default: 100
      min: 2
      max: 100000000
      summary: The number of intervals. If it is odd, the last three take the three-eighths rule.
  returns: [{ type: number, summary: "The area, which is exact for a cubic." }]
  example: print(std.simpson(math.sin, 0, math.pi))
- name: std.integrate
  summary: The integral of a function to a given accuracy, by adaptive Gauss-Kronrod quadrature.
  description: >-
    A limit may be `math.huge`, and f may be infinite at a limit. Split the range at a singularity inside it, and at a
    peak that is very narrow for the range, which any method can step over.
  params:
    - *f
    - { name: a, type: number, summary: "The lower limit, which may be `-math.huge`." }
    - { name: b, type: number, summary: "The upper limit, which may be `math.huge`." }
    - name: rtol
      type: number
      default: 1.0e-10
      min: 0
      aliases: [tol]
      summary: The relative error allowed.
    - { name: atol, type: number, default: 0, min: 0, summary: An absolute error that is good enough. }
    - name: maxintervals
      type: integer
      default: 5000
      min: 16
      max: 100000
      summary: The most pieces to split the range into; needing more is an error.
  returns: [{ type: number, summary: The integral. }, { type: number, summary: An estimate of its error. }]
  example: print(std.integrate(function(x) return math.exp(-x^2) end, -math.huge, math.huge))
- name: std.ode45
  summary: Solves dy/dt = f(t, y) by the adaptive Dormand-Prince method, which suits problems that are not stiff.
  params:
    - { name: f, type: function, summary: "Takes t and y, and returns a number, a Vector or a table." }
    - name: tspan
      type: Vector
      summary: The first and last time, for a result at every step; or more times, for results at just those.
    - { name: y0, type: number|Vector, summary: y at the first time. }
    - name: rtol
      type: number
      default: 1.0e-6
      min: 1.0e-14
      below: 1
      summary: The relative error of a step.
    - name: atol
      type: number
      default: 1.0e-9
      above: 0
      finite: true
      summary: The absolute error of a step.
    - name: maxstep
      type: number
      optional: true
      above: 0
      summary: The longest step; a tenth of the span by default.
    - name: maxsteps
      type: integer
      default: 100000
      min: 1
      max: 100000000
      summary: The most steps to try; needing more is an error.
  returns:
    - { type: Vector, summary: The times. }
    - { type: Vector|Matrix, summary: "y at each time; a row for each, unless y0 is a number." }
  example: |
    local t, y = std.ode45(function(t, y) return {y[2], -y[1]} end, {0, 1, 2}, {0, 1})
    print(y)
- name: std.fminsearch
  summary: Finds a local minimum without derivatives, by the Nelder-Mead simplex method.
  params:
    - {
        name: f,
        type: function,
        summary: "Takes a Vector, or a number if x0 is one. NaN keeps the search away.",
      }
    - { name: x0, type: number|Vector, summary: Where to start. Its size sets the scale of the search. }
    - {
        name: tol,
        type: number,
        default: 1.0e-8,
        min: 1.0e-15,
        summary: The relative change in x at which to stop.,
      }
    - { name: maxiter, type: integer, optional: true, min: 1, summary: "By default, 5000 for each variable." }
  returns:
    - { type: number|Vector, summary: Where the minimum is. }
    - { type: number, summary: f there. }
    - { type: integer, summary: The number of iterations. }
  example: print(std.fminsearch(function(x) return (x[1] - 1)^2 + (x[2] + 2)^2 end, {0, 0}))
