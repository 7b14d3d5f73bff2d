- name: Matrix
  kind: type
  summary: A table of numbers in rows and columns.
  description: |
    `m(i, j)` reads an element, and `m[i][j]` reads or writes one. `m[i]` is a link: a Vector that shares row i.
    `m[i] = v` replaces that row, and `m[i] = nil` deletes it.

    `m({}, j)` copies a column, `m(i, {})` a row, and `m(rows, cols)` a block, where each is a selector as for a
    Vector. One selector, `m[{from=3, to=5}]`, counts the elements row by row, as do `#m` and `pairs`.

    `+` and `-` work element by element. `*` is the matrix product and `m^n` the matrix power; `std.multiply`,
    `std.divide` and `std.pow` work element by element.

    A function that takes a Matrix also takes a list of rows or a Range.
  example: |
    local m = std.tomatrix{{1, 2}, {3, 4}}
    m[1][2] = 0
    print(m * m({}, 1))
- name: Matrix.new
  summary: Makes a Matrix of one repeated value.
  params:
    - { name: rows, type: integer, min: 0, summary: The number of rows. }
    - { name: cols, type: integer, min: 0, summary: The number of columns. }
    - { name: value, type: number, default: 0, summary: What every element is. }
  returns: [{ type: Matrix, summary: The new Matrix. }]
  example: print(Matrix.new(2, 3, 7))
- name: Matrix:clone
  summary: An independent copy.
  returns: [{ type: Matrix, summary: The same elements; changing them leaves the original alone. }]
  example: print(std.eye(2):clone())
- name: Matrix:nrows
  summary: The number of rows.
  returns: [{ type: integer, summary: The length of each column. }]
  example: print(std.zeros(2, 3):nrows())
- name: Matrix:ncols
  summary: The number of columns.
  returns: [{ type: integer, summary: The length of each row. }]
  example: print(std.zeros(2, 3):ncols())
- name: Matrix:totable
  summary: The elements as a Lua list of rows.
  returns: [{ type: table, summary: "A copy, in which `t[i][j]` is row i, column j." }]
  example: print(std.eye(2):totable()[2][2])
- name: Matrix:append
  summary: Adds a last row or column.
  params:
    - &line { name: elem, type: Vector, summary: "The new row or column, as long as the others." }
    - &align
      name: align
      type: string
      choices: [row, col]
      default: row
      summary: Whether elem becomes a row or a column.
  example: |
    local m = std.eye(2)
    m:append({5, 6}, "col")
    print(m)
- name: Matrix:insert
  summary: Inserts a row or column before a position.
  params:
    - *line
    - { name: pos, type: integer, summary: "The position that it takes, from 1 to one past the last." }
    - *align
  example: |
    local m = std.eye(2)
    m:insert({5, 6}, 1, "row")
    print(m)
- name: Matrix:delr
  summary: Deletes a row. Two must remain.
  params: [{ name: pos, type: integer, summary: "The row, counted from 1." }]
  example: |
    local m = std.eye(3)
    m:delr(2)
    print(m)
- name: Matrix:delc
  summary: Deletes a column. Two must remain.
  params: [{ name: pos, type: integer, summary: "The column, counted from 1." }]
  example: |
    local m = std.eye(3)
    m:delc(2)
    print(m)
- name: Matrix:sort
  summary: Sorts the rows by one column, in place. Ties keep their order, and NaN comes last.
  params:
    - { name: pos, type: integer, summary: The column. }
    - { name: order, type: string, choices: [A, D], default: A, summary: Ascending or descending. }
  example: |
    local m = std.tomatrix{{2, 20}, {1, 10}}
    m:sort(1, "A")
    print(m)
- name: Matrix:equal
  summary: Marks with 1 the elements that are within a tolerance of a number, or of another Matrix's.
  params:
    - &other { name: arg, type: number|Matrix, summary: "A number, or a Matrix of the same size." }
    - &tolerance
      name: tol
      type: number
      min: 0
      default: 1.0e-5
      summary: How far apart equal numbers may be.
  returns: &mask [{ type: Matrix, summary: "Of the same size, with 1 for each match and 0 elsewhere." }]
  example: print(std.eye(2):equal(0))
- name: Matrix:greater
  summary: Marks with 1 the elements above a number, or above another Matrix's.
  params: [*other]
  returns: *mask
  example: print(std.eye(2):greater(0.5))
- name: Matrix:greater_equal
  summary: Marks with 1 the elements that are greater, or equal within a tolerance.
  params: [*other, *tolerance]
  returns: *mask
  example: print(std.eye(2):greater_equal(1))
- name: Matrix:less
  summary: Marks with 1 the elements below a number, or below another Matrix's.
  params: [*other]
  returns: *mask
  example: print(std.eye(2):less(0.5))
- name: Matrix:less_equal
  summary: Marks with 1 the elements that are less, or equal within a tolerance.
  params: [*other, *tolerance]
  returns: *mask
  example: print(std.eye(2):less_equal(0))
