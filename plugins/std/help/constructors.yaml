- name: std.tovector
  summary: Copies the numbers of a container into a column Vector.
  params: [{ name: container, type: iterable }]
  returns:
    - { type: Vector|nil, summary: Nil if the container holds no number. }
    - { type: integer, summary: How many entries were skipped for not being numbers. }
  example: print(std.tovector{1, 2, "a", 3})
- name: std.tomatrix
  summary: Makes a Matrix from a list of equally long rows, a Vector or a Range.
  params: [{ name: container, type: iterable }]
  returns: [{ type: Matrix }]
  example: print(std.tomatrix{{1, 2}, {3, 4}})
- name: std.zeros
  summary: A Vector of zeros, or with two sizes a Matrix.
  params: &sizes
    - { name: rows, type: integer, min: 0, aliases: [n] }
    - { name: cols, type: integer, min: 0, optional: true }
  returns: &either [{ type: Vector|Matrix }]
  example: print(std.zeros(2, 3))
- name: std.ones
  summary: A Vector of ones, or with two sizes a Matrix.
  params: *sizes
  returns: *either
  example: print(std.ones(3))
- name: std.eye
  summary: An identity Matrix, square unless a number of columns is given.
  params: [{ name: m, type: integer, min: 2 }, { name: n, type: integer, min: 2, optional: true }]
  returns: [{ type: Matrix }]
  example: print(std.eye(3, 2))
- name: std.diag
  summary: The diagonal of a Matrix, or the diagonal Matrix of a Vector.
  params: [{ name: m, type: Matrix|Vector }]
  returns: *either
  example: print(std.diag{{1, 2}, {3, 4}})
- name: std.trans
  summary: The transpose of a Matrix, or a Vector turned between column and row, as a copy.
  params: [{ name: arg, type: Matrix|Vector }]
  returns: *either
  example: print(std.trans{{1, 2}, {3, 4}})
- name: std.reshape
  summary: The same elements, taken row by row, as a Matrix of another size or as a Vector.
  params:
    - { name: x, type: Matrix|Vector }
    - { name: rows, type: integer, min: 0 }
    - { name: cols, type: integer, min: 0, optional: true }
  returns: *either
  example: print(std.reshape(std.sequence(1, 6), 2, 3))
- name: std.linspace
  summary: Evenly spaced points that include both ends.
  params:
    - { name: a, type: number, finite: true }
    - { name: b, type: number, finite: true }
    - { name: n, type: integer, min: 2, default: 100, summary: The number of points. }
  returns: [{ type: Vector }]
  example: print(std.linspace(0, 1, 5))
- name: std.sequence
  summary: Numbers a fixed step apart. An end point that only rounding would lose is kept.
  params:
    - { name: from, type: number, finite: true }
    - { name: to, type: number, finite: true }
    - { name: by, type: number, finite: true, default: 1 }
  returns: [{ type: Vector }]
  example: print(std.sequence{from=0, to=0.3, by=0.1})
- name: std.meshgrid
  summary: The coordinates of a grid, with x along each row and y down each column.
  params: [{ name: x, type: Vector }, { name: y, type: Vector }]
  returns: [{ type: Matrix, summary: x at each point. }, { type: Matrix, summary: y at each point. }]
  example: |
    local X, Y = std.meshgrid({1, 2, 3}, {10, 20})
    print(X + Y)
- name: std.rand
  summary: Uniform random numbers on [0, 1); one number, a Vector, or with two sizes a Matrix.
  params:
    - { name: rows, type: integer, min: 0, optional: true, aliases: [n] }
    - { name: cols, type: integer, min: 0, optional: true }
  returns: [{ type: number|Vector|Matrix }]
  example: print(std.rand(2, 3))
- name: std.seed
  summary: Makes every later random number repeatable, those of `math.random` too.
  description: The generator is xoshiro256++, and gives the same numbers in every browser and in Node.
  params: [{ name: n, type: integer }]
  example: |
    std.seed(42)
    print(std.rand(3))
