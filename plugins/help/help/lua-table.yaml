- name: table.concat
  helpOnly: true
  summary: Joins the strings and numbers of a list.
  params:
    - { name: list, type: table }
    - { name: separator, type: string, default: "" }
    - { name: i, type: integer, default: 1 }
    - { name: j, type: integer, optional: true }
  returns: [{ type: string }]
  example: print(table.concat({1, 2, 3}, ", "))
- name: table.insert
  helpOnly: true
  summary: Adds a value at the end of a list, or at a position.
  params:
    - { name: list, type: table }
    - { name: position, type: integer, optional: true }
    - { name: value, type: any }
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
    - { name: source, type: table }
    - { name: first, type: integer }
    - { name: last, type: integer }
    - { name: to, type: integer }
    - { name: target, type: table, optional: true }
  returns: [{ type: table, summary: The target. }]
  example: print(table.concat(table.move({4, 5, 6}, 2, 3, 1, {}), " "))
- name: table.pack
  helpOnly: true
  summary: A list of the arguments, with their number in `n`.
  params: [{ name: "...", type: any, optional: true }]
  returns: [{ type: table }]
  example: print(table.pack(4, nil, 6).n)
- name: table.remove
  helpOnly: true
  summary: Takes out the last element, or another, and closes the gap.
  params: [{ name: list, type: table }, { name: position, type: integer, optional: true }]
  returns: [{ type: any, summary: The value removed. }]
  example: print(table.remove({"a", "b", "c"}, 1))
- name: table.sort
  helpOnly: true
  summary: Sorts a list in place. Equal elements may change places.
  description: >-
    `before(a, b)` returns true if a must come before b.
  params: [{ name: list, type: table }, { name: before, type: function, optional: true }]
  example: |
    local t = {2, 3, 1}
    table.sort(t, function(a, b) return a > b end)
    print(table.concat(t, " "))
- name: table.unpack
  helpOnly: true
  summary: The elements of a list as separate values.
  params:
    - { name: list, type: table }
    - { name: i, type: integer, default: 1 }
    - { name: j, type: integer, optional: true }
  returns: [{ type: any, summary: One for each element. }]
  example: print(math.max(table.unpack{4, 9, 2}))
