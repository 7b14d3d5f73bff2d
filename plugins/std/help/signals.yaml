- name: std.diff
  summary: The differences between neighbours in x, or with two Vectors the slope dy/dx at each point.
  description: Inner slopes are central differences, weighted where x is uneven. The two ends are one-sided.
  params:
    - name: x
      type: Vector
      summary: At least two values; with y, the points, of which no neighbours may be equal.
    - { name: y, type: Vector, optional: true, summary: The value at each point. }
  returns:
    - { type: Vector, summary: "x[i + 1] - x[i], which is one shorter than x; or a slope for each point." }
  example: print(std.diff({0, 1, 2, 3}, {0, 1, 4, 9}))
- name: std.interp1
  summary: Interpolates a table of values.
  params:
    - { name: x, type: Vector, summary: "Distinct points, in any order." }
    - { name: y, type: Vector, summary: The values there. }
    - { name: xq, type: number|Vector|Matrix, summary: Where values are wanted. }
    - name: method
      type: string
      default: linear
      choices: [linear, nearest, spline, pchip]
      summary: The spline is the not-a-knot cubic; pchip is a cubic that never overshoots.
    - name: outside
      type: string
      default: error
      choices: [error, nan, clamp, extrapolate]
      summary: What a point beyond the range of x gives.
  returns:
    - { type: number|Vector|Matrix, summary: "The interpolated values, of the same kind and size as xq." }
  example: print(std.interp1({0, 1, 2, 3}, {0, 1, 8, 27}, 1.5, "spline"))
- name: std.fft
  summary: The discrete Fourier transform, of any length.
  params: &parts
    - { name: re, type: Vector, aliases: [x], summary: The real parts. }
    - { name: im, type: Vector, optional: true, summary: The imaginary parts. }
  returns:
    &complex [{ type: Vector, summary: The real parts. }, { type: Vector, summary: The imaginary parts. }]
  example: print(std.fft{1, 2, 3})
- name: std.ifft
  summary: The inverse of `std.fft`, which includes the division by the length.
  params: *parts
  returns: *complex
  example: print((std.ifft(std.fft{1, 2, 3})))
