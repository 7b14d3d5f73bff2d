- name: Array
  kind: type
  summary: A list of numbers and strings, with no arithmetic.
  description: |
    `a[i]` and `a(i)` read an entry, `a[i] = x` replaces one, and `#a`, `pairs` and `ipairs` work as on a list.
  example: print(std.toarray{1, "a"})
- name: Array.new
  summary: Makes an Array of one repeated value, or from a container with its text untouched.
  params:
    - name: size
      type: integer|iterable
      min: 0
      max: 50000000
      summary: "The number of entries, or the entries."
    - { name: value, type: number|string, default: 0, summary: "What every entry is, when size is a number." }
  returns: [{ type: Array, summary: The new Array. }]
  example: print(Array.new(3, "a"), Array.new{"007", 7})
- name: std.toarray
  summary: Copies a container into an Array, storing numeric text as numbers.
  description: Text with a leading zero, or a whole number of more than 15 digits, stays text.
  params:
    - { name: container, type: iterable, summary: "A table, Vector, Matrix or Range of numbers and strings." }
  returns: [{ type: Array, summary: "The entries, in the container's order." }]
  example: print(std.toarray{1, "2", "b"})
- name: Array:size
  summary: The number of entries, as `#a` gives.
  returns: [{ type: integer, summary: 0 for an empty Array. }]
  example: print(Array.new(3):size())
- name: Array:clone
  summary: An independent copy.
  returns: [{ type: Array, summary: The same entries; changing them leaves the original alone. }]
  example: print(std.toarray{1, "a"}:clone())
- name: Array:totable
  summary: The entries as a Lua list.
  returns: [{ type: table, summary: "A copy, indexed from 1." }]
  example: print(table.concat(std.toarray{"a", "b"}:totable()))
- name: Array:capacity
  summary: The size, or what was reserved if that is more.
  returns: [{ type: integer, summary: A number of entries. }]
  example: print(Array.new(3):capacity())
- name: Array:reserve
  summary: Raises the capacity. An Array grows by itself, so this is never needed.
  params: [{ name: n, type: integer, min: 0, summary: The number of entries to allow for. }]
  example: |
    local a = Array.new(3)
    a:reserve(10)
    print(a:capacity())
- name: Array:resize
  summary: Cuts the Array short, or pads it with zeros.
  params: [{ name: n, type: integer, min: 1, max: 50000000, summary: The new number of entries. }]
  example: |
    local a = std.toarray{"a"}
    a:resize(3)
    print(a)
- name: Array:erase
  summary: Removes an entry. One must remain.
  params: [{ name: pos, type: integer, summary: "Its position, from 1 to #a." }]
  example: |
    local a = std.toarray{"a", "b"}
    a:erase(1)
    print(a)
- name: Array:insert
  summary: Inserts a value, or a container's entries, before an existing entry.
  params:
    - name: i
      type: integer
      aliases: [pos]
      summary: "The position that the first new entry takes, from 1 to #a."
    - &added { name: elem, type: number|string|iterable, summary: "One entry, or a container of several." }
  example: |
    local a = std.toarray{"a", "d"}
    a:insert(2, {"b", "c"})
    print(a)
- name: Array:push_back
  summary: Adds a value, or a container's entries, at the end.
  params: [*added]
  example: |
    local a = std.toarray{"a"}
    a:push_back("b")
    print(a)
- name: Array:slice
  summary: Copies of the entries up to a position, and of those after it.
  params:
    - name: index
      type: integer
      min: 1
      aliases: [pos]
      summary: "The last position of the first part, below #a."
  returns: [{ type: Array, summary: Entries 1 to index. }, { type: Array, summary: The rest. }]
  example: print(std.toarray{1, 2, "a"}:slice(2))
- name: Array:shuffle
  summary: Puts the entries in random order, in place.
  example: |
    local a = std.toarray{"a", "b", "c"}
    a:shuffle()
    print(a)
- name: Array:sort
  summary: Sorts in place. Numbers count as less than strings, and strings are ordered by their bytes.
  params:
    - { name: order, type: string, choices: [A, D], default: A, summary: Ascending or descending. }
    - name: caseSensitive
      type: boolean
      default: true
      summary: False orders A to Z as if they were a to z.
  example: |
    local a = std.toarray{"b", 2, "A"}
    a:sort("A", false)
    print(a)
- name: Array:unique
  summary: Removes repeated entries, and leaves the rest ascending.
  example: |
    local a = std.toarray{"b", 1, "b"}
    a:unique()
    print(a)
