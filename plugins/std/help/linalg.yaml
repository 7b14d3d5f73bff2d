- name: std.det
  summary: The determinant of a square Matrix.
  params: [{ name: m, type: Matrix, aliases: [A] }]
  returns: [{ type: number, summary: NaN if an element is not finite. }]
  example: print(std.det{{1, 3, 2}, {4, 5, 6}, {7, 8, 9}})
- name: std.inv
  summary: The inverse of a square Matrix. A singular one is an error.
  description: To solve a system, `std.solve` is faster and more accurate.
  params: [&A { name: A, type: Matrix, aliases: [m] }]
  returns: [{ type: Matrix }]
  example: print(std.inv{{4, 7}, {2, 6}})
- name: std.solve
  summary: Solves A x = b; by least squares if A has more rows than columns.
  description: >-
    With fewer rows than columns it gives the shortest solution. A Matrix b holds one right-hand side in each column.
    An A that is singular, or has not full rank, is an error.
  params: [*A, { name: b, type: Vector|Matrix }]
  returns: [{ type: Vector|Matrix, summary: Of the same kind as b. }]
  example: print(std.solve({{1, 2}, {2, 3}}, {5, 11}))
- name: std.lu
  summary: The LU factors of a square or rectangular Matrix.
  params:
    - *A
    - name: method
      type: string
      choices: [lu, lup, lupq]
      default: lu
      summary: '"lu" gives A = L U with the rows of L permuted, "lup" P A = L U, and "lupq" P A Q = L U.'
  returns:
    - { type: Matrix, summary: L }
    - { type: Matrix, summary: U }
    - { type: Matrix|nil, summary: P }
    - { type: Matrix|nil, summary: Q }
  example: |
    local L, U, P = std.lu({{10, -7, 0}, {-3, 2, 6}, {5, -1, 5}}, "lup")
    print(std.trans(P) * L * U)
- name: std.qr
  summary: Factors a Matrix as Q R, with orthonormal columns in Q and an upper triangular R.
  params:
    - *A
    - name: mode
      type: string
      choices: [full, economy]
      default: full
      summary: '"economy" gives Q no more columns than A has.'
  returns: [{ type: Matrix, summary: Q }, { type: Matrix, summary: R }]
  example: |
    local Q, R = std.qr({{1, 2}, {4, 5}, {7, 8}}, "economy")
    print(R)
- name: std.chol
  summary: The Cholesky factor of a symmetric positive definite Matrix.
  params:
    - *A
    - name: triangle
      type: string
      choices: [upper, lower]
      default: upper
      summary: '"upper" gives R with A = Rᵀ R, and "lower" L with A = L Lᵀ.'
  returns: [{ type: Matrix }]
  example: print(std.chol{{4, 2}, {2, 10}})
