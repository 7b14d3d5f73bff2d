- name: std.sum
  summary: The sum of a container's entries, which may be numbers or anything else that can be added.
  description: Numbers are added as if in twice the precision.
  params: &container
    - &entries { name: container, type: iterable, summary: "A table, Vector, Matrix, Array or Range." }
  returns: [{ type: any, summary: The total; 0 if the container is empty. }]
  example: print(std.sum{1e16, 1, -1e16})
- name: std.min
  summary: The least entry of a container; NaN if it holds one.
  params: *container
  returns: [&extreme { type: any, summary: The entry itself. An empty container is an error. }]
  example: print(std.min{3, 1, 2})
- name: std.max
  summary: The greatest entry of a container; NaN if it holds one.
  params: *container
  returns: [*extreme]
  example: print(std.max{"pear", "apple"})
- name: std.minmax
  summary: The least and the greatest entry of a container.
  params: *container
  returns: [{ type: any, summary: The least. }, { type: any, summary: The greatest. }]
  example: print(std.minmax{3, 1, 2})
- name: std.accumulate
  summary: Adds a container's entries, or a function of each, to a starting value.
  params:
    - *entries
    - { name: x0, type: any, default: 0, summary: The starting value. }
    - { name: f, type: function, optional: true, summary: "Takes an entry, and returns what to add for it." }
  returns: [{ type: any, summary: The total. }, { type: integer, summary: The number of entries. }]
  example: print(std.accumulate({1, 2, 3}, 0, function(x) return x * x end))
- name: std.find
  summary: The key of the first entry that equals a value.
  params:
    - *entries
    - { name: value, type: any, summary: What to look for. }
    - { name: tol, type: number, default: 1.0e-5, min: 0, summary: How far apart equal numbers may be. }
  returns: &key [{ type: any, summary: Nil if there is none. A Matrix's entries are counted row by row. }]
  example: print(std.find({10, 20, 30}, 20))
- name: std.findfirst_if
  summary: The key of the first entry that passes a test.
  params: &tested
    - *entries
    - { name: func, type: function, summary: "Takes an entry, and returns true if it is wanted." }
  returns: *key
  example: print(std.findfirst_if({10, 20, 30}, function(x) return x > 15 end))
- name: std.find_if
  summary: The keys of all entries that pass a test.
  params: *tested
  returns: [{ type: table|nil, summary: Nil if there is none. }]
  example: print(table.unpack(std.find_if({10, 20, 30}, function(x) return x > 15 end)))
- name: std.find_minmax
  summary: The keys of the least and the greatest entry.
  params: *container
  returns:
    - { type: any, summary: "The key of the least; the first, if several tie." }
    - { type: any, summary: The key of the greatest. }
  example: print(std.find_minmax{3, 1, 2})
- name: std.for_each
  summary: Replaces each entry of a container by a function of it, in place.
  params:
    - {
        name: container,
        type: iterable,
        summary: "A table, Vector, Matrix or Array, or the filled cells of a Range.",
      }
    - name: func
      type: function
      summary: Takes an entry, and returns its replacement, which must not be nil.
    - { name: "...", type: any, summary: Passed on to the function. }
  returns: [{ type: iterable, summary: The same container. }]
  example: print(std.for_each(std.tovector{1, 5, 9}, math.min, 6))
- name: std.size
  summary: The length of a container, or its rows and columns if it has both.
  params: [{ name: container, type: any, summary: "A table, Vector, Matrix, Array, Range or the like." }]
  returns:
    - { type: integer, summary: "The number of entries, or of rows." }
    - { type: integer|nil, summary: "The number of columns, if it has any." }
  example: print(std.size(std.zeros(2, 3)))
- name: std.gcd
  summary: The greatest common divisor of integers.
  params: &integers
    - { name: m, type: integer, summary: The first integer. Signs are ignored. }
    - { name: n, type: integer, summary: The second. }
    - { name: "...", type: integer, summary: Any more. }
  returns: [{ type: integer, summary: "Never negative, and 0 only if all of them are." }]
  example: print(std.gcd(12, 18, 30))
- name: std.lcm
  summary: The least common multiple of integers.
  params: *integers
  returns: [{ type: integer, summary: "Never negative, and 0 if any of them is. Overflow is an error." }]
  example: print(std.lcm(4, 6))
- name: std.cwd
  summary: The path of the working folder, where relative paths start.
  returns: [{ type: string, summary: An absolute path. }]
  example: print(std.cwd())
- name: std.tic
  summary: Starts the timer that `std.toc` reads.
  example: &timing |
    std.tic()
    local product = std.rand(100, 100) * std.rand(100, 100)
    std.toc()
- name: std.toc
  summary: Stops the timer, and prints the time since `std.tic`.
  returns: [{ type: number, summary: Seconds. }]
  example: *timing
- name: std.toformattedstring
  summary: A number as text with a few significant digits. Integers keep every digit; other values go to `tostring`.
  params:
    - { name: value, type: any|nil, summary: What to write. }
    - name: digits
      type: integer
      default: 6
      min: 1
      max: 17
      summary: The most significant digits of a float.
  returns: [{ type: string, summary: 'Such as "3.14159" or "1e-07", without trailing zeros.' }]
  example: print(std.toformattedstring(math.pi, 3))
- name: std.tokenize
  summary: Splits Lua source into tokens.
  description: >-
    The kinds are num, name, str, rword (a reserved word), kword (true, false, nil), unop, binop, asgnt, vararg,
    fieldsep, lbl, brkt, punc, scmt (a comment), wspc and nl.
  params:
    - { name: str, type: string, summary: The source. }
    - name: ShowWhiteSpace
      type: boolean
      default: true
      summary: False leaves out spaces and tabs. Line ends stay.
  returns:
    - { type: table, summary: The tokens. }
    - { type: table, summary: The byte at which each starts. }
    - { type: table, summary: The kind of each. }
  example: print(table.concat(std.tokenize("area = 2 * r", false), " | "))
- name: std.const.tolerance
  kind: value
  summary: 1e-5, the usual allowance when comparing numbers.
  example: print(math.abs(0.1 * 3 - 0.3) < std.const.tolerance)
- name: std.const.exedir
  kind: value
  summary: The folder that Retort is installed in.
  example: print(std.const.exedir)
- name: std.const.color
  kind: value
  summary: Common colours by name, as "R G B".
  example: print(std.const.color.blue_royal)
- name: std.const.font
  kind: value
  summary: The styles, weights and underlines that a cell's format takes.
  example: print(std.const.font.weight_bold)
