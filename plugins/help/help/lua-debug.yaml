- name: debug.gethook
  helpOnly: true
  summary: The hook of a coroutine. Retort keeps hooks for Stop, so none can be set.
  params: [{ name: co, type: thread, optional: true }]
  returns: [{ type: any }]
  example: print(debug.gethook())
- name: debug.getinfo
  helpOnly: true
  summary: Facts about a function, or about the caller at a level.
  params: [{ name: f, type: function|integer }, { name: what, type: string, optional: true }]
  returns: [{ type: table|nil }]
  example: print(debug.getinfo(1, "l").currentline)
- name: debug.getlocal
  helpOnly: true
  summary: A local variable of the caller at a level, or a function's parameter.
  params: [{ name: f, type: function|integer }, { name: index, type: integer }]
  returns: [{ type: string|nil, summary: The name. }, { type: any, summary: The value. }]
  example: print(debug.getlocal(function(mass) end, 1))
- name: debug.getmetatable
  helpOnly: true
  summary: The metatable of a value, even a protected one.
  params: [{ name: value, type: any }]
  returns: [{ type: table|nil }]
  example: print(debug.getmetatable("").__index == string)
- name: debug.getupvalue
  helpOnly: true
  summary: An outer variable that a function uses.
  params: [{ name: f, type: function }, { name: index, type: integer }]
  returns: [{ type: string|nil, summary: The name. }, { type: any, summary: The value. }]
  example: |
    local g = 9.81
    print(debug.getupvalue(function() return g end, 1))
- name: debug.setcstacklimit
  helpOnly: true
  summary: Does nothing in this version of Lua.
  params: [{ name: limit, type: integer }]
  returns: [{ type: integer }]
  example: print(debug.setcstacklimit(200))
- name: debug.setlocal
  helpOnly: true
  summary: Changes a local variable of the caller at a level.
  params: [{ name: level, type: integer }, { name: index, type: integer }, { name: value, type: any }]
  returns: [{ type: string|nil, summary: The name. }]
  example: |
    local x = 1
    debug.setlocal(1, 1, 2)
    print(x)
- name: debug.setmetatable
  helpOnly: true
  summary: Sets the metatable of any value.
  params: [{ name: value, type: any }, { name: metatable, type: table|nil }]
  returns: [{ type: any, summary: The same value. }]
  example: print(debug.setmetatable({}, {__index = {unit = "kg"}}).unit)
- name: debug.setupvalue
  helpOnly: true
  summary: Changes an outer variable that a function uses.
  params: [{ name: f, type: function }, { name: index, type: integer }, { name: value, type: any }]
  returns: [{ type: string|nil, summary: The name. }]
  example: |
    local g = 9.81
    debug.setupvalue(function() return g end, 1, 1.62)
    print(g)
- name: debug.traceback
  helpOnly: true
  summary: The calls that led here, as text.
  params: [{ name: message, type: string, optional: true }, { name: level, type: integer, default: 1 }]
  returns: [{ type: string }]
  example: print(debug.traceback("here"))
- name: debug.upvaluejoin
  helpOnly: true
  summary: Makes an outer variable of f the same as one of g.
  params:
    - { name: f, type: function }
    - { name: index, type: integer }
    - { name: g, type: function }
    - { name: other, type: integer }
  example: |
    local a, b = 1, 2
    local function f() return a end
    debug.upvaluejoin(f, 1, function() return b end, 1)
    print(f())
