- name: std.tovector
  summary: Copies the numbers of a container into a column Vector.
  params:
    - name: container
      type: iterable
      summary: A table, Array, Range or Matrix. A Matrix is read row by row.
  returns:
    - { type: Vector|nil, summary: Nil if the container holds no number. }
    - { type: integer, summary: How many entries were skipped for not being numbers. }
  example: print(std.tovector{1, 2, "a", 3})
- name: std.tomatrix
  summary: Makes a Matrix from a list of equally long rows, a Vector or a Range.
  params: [{ name: container, type: iterable, summary: "The numbers, such as `{{1, 2}, {3, 4}}`." }]
  returns: [{ type: Matrix, summary: A copy of the numbers. }]
  example: print(std.tomatrix{{1, 2}, {3, 4}})
- name: std.zeros
  summary: A Vector of zeros, or with two sizes a Matrix.
  params: &sizes
    - name: rows
      type: integer
      min: 0
      aliases: [n]
      summary: The number of rows, or the Vector's length.
    - { name: cols, type: integer, min: 0, optional: true, summary: The number of columns. }
  returns: &either [{ type: Vector|Matrix, summary: A column Vector unless cols is given. }]
  example: print(std.zeros(2, 3))
- name: std.ones
  summary: A Vector of ones, or with two sizes a Matrix.
  params: *sizes
  returns: *either
  example: print(std.ones(3))
- name: std.eye
  summary: An identity Matrix, square unless a number of columns is given.
  params:
    - { name: m, type: integer, min: 2, summary: The number of rows. }
    - { name: n, type: integer, min: 2, optional: true, summary: The number of columns; m by default. }
  returns: [{ type: Matrix, summary: 1 on the main diagonal and 0 elsewhere. }]
  example: print(std.eye(3, 2))
- name: std.diag
  summary: The diagonal of a Matrix, or the diagonal Matrix of a Vector.
  params: [{ name: m, type: Matrix|Vector, summary: "A Matrix of any shape, or the elements of a diagonal." }]
  returns: [{ type: Vector|Matrix, summary: "A Vector for a Matrix, and a square Matrix for a Vector." }]
  example: print(std.diag{{1, 2}, {3, 4}})
- name: std.trans
  summary: The transpose of a Matrix, or a Vector turned between column and row, as a copy.
  params:
    - { name: arg, type: Matrix|Vector, summary: What to transpose. A list of numbers counts as a column. }
  returns: [{ type: Vector|Matrix, summary: Of the same kind as arg. }]
  example: print(std.trans{{1, 2}, {3, 4}})
- name: std.reshape
  summary: The same elements, taken row by row, as a Matrix of another size or as a Vector.
  params:
    - { name: x, type: Matrix|Vector, summary: "The elements, of which there must be rows × cols." }
    - { name: rows, type: integer, min: 0, summary: "The new number of rows, or the Vector's length." }
    - { name: cols, type: integer, min: 0, optional: true, summary: The new number of columns. }
  returns: *either
  example: print(std.reshape(std.sequence(1, 6), 2, 3))
- name: std.linspace
  summary: Evenly spaced points that include both ends.
  params:
    - { name: a, type: number, finite: true, summary: The first point. }
    - { name: b, type: number, finite: true, summary: "The last point, which may be below a." }
    - { name: n, type: integer, min: 2, default: 100, summary: The number of points. }
  returns: [{ type: Vector, summary: A column of n points. }]
  example: print(std.linspace(0, 1, 5))
- name: std.sequence
  summary: Numbers a fixed step apart. An end point that only rounding would lose is kept.
  params:
    - { name: from, type: number, finite: true, summary: The first number. }
    - { name: to, type: number, finite: true, summary: "The limit, which is included if a step lands on it." }
    - name: by
      type: number
      finite: true
      default: 1
      summary: The step; negative to count down, and never 0.
  returns: [{ type: Vector, summary: A column of the numbers. }]
  example: print(std.sequence{from=0, to=0.3, by=0.1})
- name: std.meshgrid
  summary: The coordinates of a grid, with x along each row and y down each column.
  params:
    - { name: x, type: Vector, summary: One coordinate for each column. }
    - { name: y, type: Vector, summary: One coordinate for each row. }
  returns: [{ type: Matrix, summary: x at each point. }, { type: Matrix, summary: y at each point. }]
  example: |
    local X, Y = std.meshgrid({1, 2, 3}, {10, 20})
    print(X + Y)
- name: std.rand
  summary: Uniform random numbers on [0, 1); one number, a Vector, or with two sizes a Matrix.
  params:
    - name: rows
      type: integer
      min: 0
      optional: true
      aliases: [n]
      summary: The number of rows, or the Vector's length.
    - { name: cols, type: integer, min: 0, optional: true, summary: The number of columns. }
  returns: [{ type: number|Vector|Matrix, summary: A single number if no size is given. }]
  example: print(std.rand(2, 3))
- name: std.seed
  summary: Makes every later random number repeatable, those of `math.random` too.
  description: The generator is xoshiro256++, and gives the same numbers in every browser and in Node.
  params: [{ name: n, type: integer, summary: The same n starts the same sequence. }]
  example: |
    std.seed(42)
    print(std.rand(3))
