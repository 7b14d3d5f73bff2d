- name: table.concat
  helpOnly: true
  summary: Joins the strings and numbers of a list.
  params:
    - { name: list, type: table, summary: Strings and numbers; any other entry is an error. }
    - { name: separator, type: string, default: "", summary: What goes between them. }
    - &first { name: i, type: integer, default: 1, summary: The first index. }
    - &last { name: j, type: integer, optional: true, summary: The last index; `#list` by default. }
  returns: [{ type: string, summary: The joined text; "" for an empty list. }]
  example: print(table.concat({1, 2, 3}, ", "))
- name: table.insert
  helpOnly: true
  summary: Adds a value at the end of a list, or at a position.
  params:
    - &changed { name: list, type: table, summary: "The list, which is changed in place." }
    - name: position
      type: integer
      optional: true
      summary: "From 1 to #list + 1. Later elements move up."
    - { name: value, type: any, summary: What to add. }
  forms: [[list, value], [list, position, value]]
  example: |
    local t = {"b"}
    table.insert(t, "c")
    table.insert(t, 1, "a")
    print(table.concat(t))
- name: table.move
  helpOnly: true
  summary: Copies a run of elements, within a list or to another.
  params:
    - { name: source, type: table, summary: The list to copy from. }
    - { name: first, type: integer, summary: The first index to copy. }
    - { name: last, type: integer, summary: The last index to copy. }
    - { name: to, type: integer, summary: The index at which the first copy lands. }
    - { name: target, type: table, optional: true, summary: The list to copy into; source by default. }
  returns: [{ type: table, summary: The target. }]
  example: print(table.concat(table.move({4, 5, 6}, 2, 3, 1, {}), " "))
- name: table.pack
  helpOnly: true
  summary: A list of the arguments, with their number in `n`.
  params: [{ name: "...", type: any, optional: true, summary: "Any values, nils included." }]
  returns: [{ type: table, summary: The values at 1 to `n`. }]
  example: print(table.pack(4, nil, 6).n)
- name: table.remove
  helpOnly: true
  summary: Takes out the last element, or another, and closes the gap.
  params:
    - *changed
    - { name: position, type: integer, optional: true, summary: Its index; `#list` by default. }
  returns: [{ type: any, summary: The value removed. }]
  example: print(table.remove({"a", "b", "c"}, 1))
- name: table.sort
  helpOnly: true
  summary: Sorts a list in place. Equal elements may change places.
  description: >-
    `before(a, b)` returns true if a must come before b.
  params:
    - *changed
    - name: before
      type: function
      optional: true
      summary: Compares two elements, and must be false for equal ones. `<` by default.
  example: |
    local t = {2, 3, 1}
    table.sort(t, function(a, b) return a > b end)
    print(table.concat(t, " "))
- name: table.unpack
  helpOnly: true
  summary: The elements of a list as separate values.
  params: [{ name: list, type: table, summary: The list to spread out. }, *first, *last]
  returns: [{ type: any, summary: One for each element. }]
  example: print(math.max(table.unpack{4, 9, 2}))
