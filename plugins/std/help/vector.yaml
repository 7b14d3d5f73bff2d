- name: Vector
  kind: type
  summary: A list of numbers that is a column, a row, or a link to a row of a Matrix.
  description: |
    `v[i]` and `v(i)` read one element, counted from 1. An index out of range is an error, except that
    `v[#v + 1]` is nil so that `ipairs` ends.

    A selector reads or writes several: `v[{2, 5}]`, `v[{from=2, to=8, by=2}]`, a Vector of positions, or `v[{}]`
    for all. Assigning a number fills them. Assigning a list or Vector stops when either side runs out.

    `+ - * / ^ % //` work element by element, with a number or a Vector of the same size. A row times a column is
    a number, and a column times a row is a Matrix.

    A function that takes a Vector also takes a list of numbers, an Array or a Range.
  example: |
    local v = std.tovector{1, 2, 3, 4}
    v[{from=3}] = 0
    print(2 * v + 1)
- name: Vector.new
  summary: Makes a column Vector of one repeated value, or from a list of numbers.
  params:
    - name: size
      type: integer|iterable
      min: 0
      default: 0
      summary: "The number of elements, or the elements."
    - { name: value, type: number, default: 0, summary: "What every element is, when size is a number." }
  returns: [{ type: Vector, summary: The new Vector. }]
  example: print(Vector.new(3, 1.5), Vector.new{1, 2})
- name: Vector:clone
  summary: An independent copy. The copy of a link is a row Vector.
  returns: [{ type: Vector, summary: The same elements; changing them leaves the original alone. }]
  example: print(std.tovector{1, 2}:clone())
- name: Vector:size
  summary: The number of elements, as `#v` gives.
  returns: [{ type: integer, summary: 0 for an empty Vector. }]
  example: print(std.tovector{5, 6, 7}:size())
- name: Vector:shape
  summary: '"col", "row", or "lnk" for a link to a row of a Matrix.'
  returns: [{ type: string, summary: "The shape. `std.trans` turns a column into a row, and back." }]
  example: print(std.trans(std.tovector{1, 2}):shape())
- name: Vector:totable
  summary: The elements as a Lua list.
  returns: [{ type: "number[]", summary: "A copy, indexed from 1." }]
  example: print(table.concat(std.tovector{1, 2}:totable(), ", "))
- name: Vector:capacity
  summary: How many elements the Vector has room for; at least 1000.
  returns: [{ type: integer, summary: A number of elements. For a link it is the length. }]
  example: print(std.tovector{1, 2}:capacity())
- name: Vector:reserve
  summary: Makes room ahead of growth. It never lowers the capacity.
  params: [{ name: num, type: integer, min: 0, summary: The number of elements to allow for. }]
  example: |
    local v = Vector.new()
    v:reserve(5000)
    print(v:capacity())
- name: Vector:resize
  summary: Cuts the Vector short, or pads it with zeros.
  params:
    - { name: size, type: integer, min: 0, aliases: [num, newSize], summary: The new number of elements. }
  example: |
    local v = std.tovector{1, 2}
    v:resize(4)
    print(v)
- name: Vector:push_back
  summary: Adds one number or several at the end.
  params: [{ name: arg, type: number|Vector, summary: "The numbers to add, in order." }]
  example: |
    local v = std.tovector{1}
    v:push_back{2, 3}
    print(v)
- name: Vector:insert
  summary: Inserts one number or several before a position.
  params:
    - { name: pos, type: integer, summary: "From 1 to #v + 1." }
    - { name: elem, type: number|Vector, summary: "The numbers to insert, in order." }
  example: |
    local v = std.tovector{1, 3}
    v:insert(2, 2)
    print(v)
- name: Vector:reverse
  summary: Reverses the elements in place.
  example: |
    local v = std.tovector{1, 2, 3}
    v:reverse()
    print(v)
- name: Vector:shuffle
  summary: Puts the elements in random order, in place.
  example: |
    local v = std.sequence(1, 5)
    v:shuffle()
    print(v)
- name: Vector:sort
  summary: Sorts in place, with NaN last.
  params: [{ name: order, type: string, choices: [A, D], default: A, summary: Ascending or descending. }]
  example: |
    local v = std.tovector{2, 3, 1}
    v:sort("D")
    print(v)
- name: Vector:slice
  summary: Copies of the elements up to a position, and of those after it.
  params: [{ name: pos, type: integer, summary: "The last position of the first part, from 1 to #v - 1." }]
  returns: [{ type: Vector, summary: Elements 1 to pos. }, { type: Vector, summary: The rest. }]
  example: print(std.sequence(1, 5):slice(2))
- name: Vector:equal
  summary: Finds elements that are within a tolerance of a number, or of another Vector's.
  description: &matches |
    Against a number, the result is the matching elements: a Vector, a number if only one matches, or nil.
    Against a Vector, it is a Vector of 1 for each match and 0 elsewhere.
  params:
    - &other { name: arg, type: number|Vector, summary: "A number, or a Vector of the same size." }
    - { name: tol, type: number, min: 0, default: 1.0e-5, summary: How far apart equal numbers may be. }
  returns: &found
    - { type: Vector|number|nil, summary: The matching elements for a number; ones and zeros for a Vector. }
  example: print(std.tovector{1, 3, 3.1}:equal(3, 0.2))
- name: Vector:greater
  summary: Finds elements above a number, or above another Vector's.
  description: *matches
  params: [*other]
  returns: *found
  example: print(std.sequence(1, 5):greater(3))
- name: Vector:greater_equal
  summary: Finds elements that are at least a number, or another Vector's, with no tolerance.
  description: *matches
  params: [*other]
  returns: *found
  example: print(std.sequence(1, 5):greater_equal(3))
- name: Vector:less
  summary: Finds elements below a number, or below another Vector's.
  description: *matches
  params: [*other]
  returns: *found
  example: print(std.tovector{1, 5}:less{2, 2})
- name: Vector:less_equal
  summary: Finds elements that are at most a number, or another Vector's, with no tolerance.
  description: *matches
  params: [*other]
  returns: *found
  example: print(std.sequence(1, 5):less_equal(2))
