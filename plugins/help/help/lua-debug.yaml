- name: debug.gethook
  helpOnly: true
  summary: The hook of a coroutine. Retort keeps hooks for Stop, so none can be set.
  params: [{ name: co, type: thread, optional: true, summary: The running one by default. }]
  returns: [{ type: any, summary: 'Nil, or "external hook" while Retort''s own is set.' }]
  example: print(debug.gethook())
- name: debug.getinfo
  helpOnly: true
  summary: Facts about a function, or about the caller at a level.
  params:
    - &level
      name: f
      type: function|integer
      summary: "A function, or a level: 1 for the function that asks, 2 for its caller."
    - name: what
      type: string
      optional: true
      summary: >-
        Letters that pick the facts: "S" source, "l" line, "n" name, "u" parameters, "f" function. All of
        these by default.
  returns:
    - type: table|nil
      summary: >-
        Such as `short_src`, `linedefined`, `currentline`, `name`, `nparams` and `func`. Nil if there is no
        such level.
  example: print(debug.getinfo(1, "l").currentline)
- name: debug.getlocal
  helpOnly: true
  summary: A local variable of the caller at a level, or a function's parameter.
  params:
    - *level
    - &local
      name: index
      type: integer
      summary: Which variable, counted from 1 in the order of declaration.
  returns: [{ type: string|nil, summary: The name. }, { type: any, summary: The value. }]
  example: print(debug.getlocal(function(mass) end, 1))
- name: debug.getmetatable
  helpOnly: true
  summary: The metatable of a value, even a protected one.
  params: [{ name: value, type: any, summary: "A table, or any other value." }]
  returns: [{ type: table|nil, summary: Nil if it has none. }]
  example: print(debug.getmetatable("").__index == string)
- name: debug.getupvalue
  helpOnly: true
  summary: An outer variable that a function uses.
  params:
    - &user { name: f, type: function, summary: The function that uses it. }
    - &outer { name: index, type: integer, summary: "Which outer variable of f, counted from 1." }
  returns: [{ type: string|nil, summary: The name. }, { type: any, summary: The value. }]
  example: |
    local g = 9.81
    print(debug.getupvalue(function() return g end, 1))
- name: debug.setcstacklimit
  helpOnly: true
  summary: Does nothing in this version of Lua.
  params: [{ name: limit, type: integer, summary: Ignored. }]
  returns: [{ type: integer, summary: The fixed limit on nested calls through C. }]
  example: print(debug.setcstacklimit(200))
- name: debug.setlocal
  helpOnly: true
  summary: Changes a local variable of the caller at a level.
  params:
    - { name: level, type: integer, summary: "1 for the function that asks, 2 for its caller, and so on." }
    - *local
    - &new { name: value, type: any, summary: The variable's new value. }
  returns: [{ type: string|nil, summary: The name. }]
  example: |
    local x = 1
    debug.setlocal(1, 1, 2)
    print(x)
- name: debug.setmetatable
  helpOnly: true
  summary: Sets the metatable of any value.
  params:
    - name: value
      type: any
      summary: Unless it is a table or userdata, every value of its type is affected.
    - { name: metatable, type: table|nil, summary: Nil removes the present one. }
  returns: [{ type: any, summary: The same value. }]
  example: print(debug.setmetatable({}, {__index = {unit = "kg"}}).unit)
- name: debug.setupvalue
  helpOnly: true
  summary: Changes an outer variable that a function uses.
  params: [*user, *outer, *new]
  returns: [{ type: string|nil, summary: The name. }]
  example: |
    local g = 9.81
    debug.setupvalue(function() return g end, 1, 1.62)
    print(g)
- name: debug.traceback
  helpOnly: true
  summary: The calls that led here, as text.
  params:
    - { name: message, type: string, optional: true, summary: Text to put above the calls. }
    - name: level
      type: integer
      default: 1
      summary: "Where to start: 1 for the function that asks, 2 for its caller."
  returns: [{ type: string, summary: "A line for each call, the innermost first." }]
  example: print(debug.traceback("here"))
- name: debug.upvaluejoin
  helpOnly: true
  summary: Makes an outer variable of f the same as one of g.
  params:
    - *user
    - *outer
    - { name: g, type: function, summary: The function whose variable f will share. }
    - { name: other, type: integer, summary: "Which outer variable of g, counted from 1." }
  example: |
    local a, b = 1, 2
    local function f() return a end
    debug.upvaluejoin(f, 1, function() return b end, 1)
    print(f())
