- name: type
  summary: The name of a value's type; "Vector", "Matrix" and the like as well as Lua's own.
  description: A table or userdata whose metatable has `__name`, as a string or a function, reports that name.
  params: [{ name: value, type: any }]
  returns: [{ type: string }]
  example: print(type(3), type(std.eye(2)))
- name: next
  summary: The key and value that follow a key in a table or another container.
  description: A type of your own takes part through a field called `next` in its metatable.
  params: [{ name: container, type: iterable }, { name: key, type: any, optional: true }]
  returns: [{ type: any, summary: "The key, or nil at the end." }, { type: any, summary: The value. }]
  example: print(next(std.tovector{10, 20}, 1))
