- name: std.det
  summary: The determinant of a square Matrix.
  params: [{ name: m, type: Matrix, aliases: [A], summary: "A square Matrix, or a list of its rows." }]
  returns: [{ type: number, summary: NaN if an element is not finite. }]
  example: print(std.det{{1, 3, 2}, {4, 5, 6}, {7, 8, 9}})
- name: std.inv
  summary: The inverse of a square Matrix. A singular one is an error.
  description: To solve a system, `std.solve` is faster and more accurate.
  params: [&A { name: A, type: Matrix, aliases: [m], summary: "A square Matrix, or a list of its rows." }]
  returns: [{ type: Matrix, summary: The Matrix whose product with A is the identity. }]
  example: print(std.inv{{4, 7}, {2, 6}})
- name: std.solve
  summary: Solves A x = b; by least squares if A has more rows than columns.
  description: >-
    With fewer rows than columns it gives the shortest solution. A Matrix b holds one right-hand side in each column.
    An A that is singular, or has not full rank, is an error.
  params:
    - { name: A, type: Matrix, aliases: [m], summary: "The coefficients, with a row for each equation." }
    - name: b
      type: Matrix|Vector
      summary: The right-hand side, with an element or a row for each row of A.
  returns: [{ type: Vector|Matrix, summary: Of the same kind as b. }]
  example: print(std.solve({{1, 2}, {2, 3}}, {5, 11}))
- name: std.lu
  summary: The LU factors of a square or rectangular Matrix.
  params:
    - &anyShape
      name: A
      type: Matrix
      aliases: [m]
      summary: A Matrix of any shape, with finite elements.
    - name: method
      type: string
      choices: [lu, lup, lupq]
      default: lu
      summary: '"lu" gives A = L U with the rows of L permuted, "lup" P A = L U, and "lupq" P A Q = L U.'
  returns:
    - { type: Matrix, summary: 'L, lower triangular with a unit diagonal; with "lu" its rows are permuted.' }
    - { type: Matrix, summary: "U, upper triangular." }
    - { type: Matrix|nil, summary: 'P, which permutes the rows; only with "lup" or "lupq".' }
    - { type: Matrix|nil, summary: 'Q, which permutes the columns; only with "lupq".' }
  example: |
    local L, U, P = std.lu({{10, -7, 0}, {-3, 2, 6}, {5, -1, 5}}, "lup")
    print(std.trans(P) * L * U)
- name: std.qr
  summary: Factors a Matrix as Q R, with orthonormal columns in Q and an upper triangular R.
  params:
    - *anyShape
    - name: mode
      type: string
      choices: [full, economy]
      default: full
      summary: '"economy" gives Q no more columns than A has.'
  returns:
    - { type: Matrix, summary: "Q, with as many rows as A." }
    - { type: Matrix, summary: "R, with as many columns as A." }
  example: |
    local Q, R = std.qr({{1, 2}, {4, 5}, {7, 8}}, "economy")
    print(R)
- name: std.chol
  summary: The Cholesky factor of a symmetric positive definite Matrix.
  params:
    - name: A
      type: Matrix
      aliases: [m]
      summary: A symmetric Matrix whose eigenvalues are all above zero.
    - name: triangle
      type: string
      choices: [upper, lower]
      default: upper
      summary: '"upper" gives R with A = Rᵀ R, and "lower" L with A = L Lᵀ.'
  returns: [{ type: Matrix, summary: "The triangular factor, R or L." }]
  example: print(std.chol{{4, 2}, {2, 10}})
- name: std.eig
  summary: The eigenvalues of a square Matrix in ascending order, and if asked its eigenvectors.
  description: >-
    A symmetric Matrix gives a Vector of values and orthonormal columns. Any other gives an n×2 Matrix of real and
    imaginary parts, and an n×2n Matrix with a real and an imaginary column for each vector of unit length.
  params:
    - { name: m, type: Matrix, aliases: [A], summary: A square Matrix with finite elements. }
    - name: ComputeEigenVectors
      type: boolean
      default: false
      aliases: [vectors]
      summary: True returns the eigenvectors as well.
    - name: symmetric
      type: boolean
      optional: true
      summary: Chooses the form of the result in place of the test for symmetry. If true, m is averaged with its transpose.
  returns:
    [{ type: Vector|Matrix, summary: The eigenvalues. }, { type: Matrix|nil, summary: The eigenvectors. }]
  example: |
    local values, vectors = std.eig({{2, 1}, {1, 2}}, true)
    print(values)
    print(vectors)
- name: std.svd
  summary: The singular value decomposition A = U S Vᵀ, with the values descending.
  params:
    - *anyShape
    - name: mode
      type: string
      choices: [full, economy, values]
      default: full
      summary: '"economy" makes S square, and "values" gives only a Vector of the singular values.'
  returns:
    - { type: Matrix|Vector, summary: "U, or the values." }
    - { type: Matrix|nil, summary: "S, with the singular values on its diagonal." }
    - { type: Matrix|nil, summary: "V, not transposed." }
  example: |
    local U, S, V = std.svd{{2, 4}, {1, 3}, {0, 0}}
    print(S)
- name: std.rank
  summary: The number of singular values above a tolerance.
  params: &withTolerance
    - *anyShape
    - name: tol
      type: number
      min: 0
      optional: true
      summary: Singular values up to this count as zero. By default, the largest × the longer side × 2.2e-16.
  returns: [{ type: integer, summary: "How many rows, or columns, are linearly independent." }]
  example: print(std.rank{{1, 2, 3}, {4, 5, 6}, {7, 8, 9}})
- name: std.null
  summary: An orthonormal basis of the vectors x with A x = 0, as columns.
  params: *withTolerance
  returns: [{ type: Matrix|nil, summary: Nil if the columns of A are independent. }]
  example: print(std.null{{1, 2, 3}, {2, 3, 5}})
- name: std.pinv
  summary: The Moore-Penrose pseudoinverse.
  params: *withTolerance
  returns:
    - { type: Matrix, summary: "With as many rows as A has columns, and as many columns as A has rows." }
  example: print(std.pinv{{1, 2}, {2, 4}})
- name: std.norm
  summary: The length of a Vector or the norm of a Matrix.
  params:
    - { name: x, type: Matrix|Vector, summary: What to measure. }
    - name: p
      type: number|string
      min: 1
      choices: [inf, fro]
      default: 2
      summary: For a Vector, any order from 1 up or "inf". For a Matrix 1, 2 (the largest singular value), "inf" or "fro".
  returns: [{ type: number, summary: "The norm, which is never negative." }]
  example: print(std.norm{3, 4}, std.norm({{1, 2}, {3, 4}}, "inf"))
- name: std.cond
  summary: The condition number, by which a system can magnify relative errors.
  description: For a singular Matrix it is infinite or, through rounding, about 1e16 or more.
  params:
    - *anyShape
    - name: p
      type: number|string
      choices: [inf, fro]
      default: 2
      summary: The norm, which is 1, 2, "inf" or "fro". Only 2 suits a rectangular Matrix.
  returns: [{ type: number, summary: At least 1. Solving can lose about its log10 in digits. }]
  example: print(std.cond{{1, 2}, {3, 4}})
- name: std.trace
  summary: The sum of a square Matrix's diagonal.
  params: [*A]
  returns: [{ type: number, summary: "The trace, which is also the sum of the eigenvalues." }]
  example: print(std.trace{{1, 2}, {3, 4}})
- name: std.dot
  summary: The scalar product of two Vectors, whether rows or columns.
  params: &twoVectors
    - { name: a, type: Vector, summary: The left operand. }
    - { name: b, type: Vector, summary: "The right operand, as long as a." }
  returns: [{ type: number, summary: "The sum of a[i] × b[i]." }]
  example: print(std.dot({1, 2, 3}, {4, 5, 6}))
- name: std.cross
  summary: The cross product of two Vectors of three elements.
  params: *twoVectors
  returns: [{ type: Vector, summary: "A row or a column, as a is." }]
  example: print(std.cross({1, 0, 0}, {0, 1, 0}))
