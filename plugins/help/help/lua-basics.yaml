- name: _G
  kind: value
  helpOnly: true
  summary: The table of all globals.
  returns: [{ type: table }]
  example: |
    answer = 42
    print(_G["answer"])
- name: _VERSION
  kind: value
  helpOnly: true
  summary: The version of the language.
  returns: [{ type: string }]
  example: print(_VERSION)
- name: assert
  helpOnly: true
  summary: Raises an error if a value is false or nil.
  params: [{ name: condition, type: any }, { name: message, type: any, optional: true }]
  returns: [{ type: any, summary: "Its arguments, unchanged." }]
  example: print(assert(tonumber("2.5"), "not a number"))
- name: collectgarbage
  helpOnly: true
  summary: Frees unused memory, or reports on it.
  description: >-
    "count" gives the kilobytes in use. The other options are "stop", "restart", "step", "isrunning",
    "incremental" and "generational".
  params: [{ name: option, type: string, default: "collect" }, { name: "...", type: any, optional: true }]
  returns: [{ type: any }]
  example: print(collectgarbage("count") > 0)
- name: dofile
  helpOnly: true
  summary: Runs a Lua file.
  params: [{ name: path, type: string }]
  returns: [{ type: any, summary: What the file returns. }]
  example: |
    io.open("example.lua", "w"):write("return 1 + 1"):close()
    print(dofile("example.lua"))
- name: error
  helpOnly: true
  summary: Ends the present function with an error.
  description: >-
    Level 1 blames the line that calls `error`, level 2 that function's caller, and level 0 no line.
  params: [{ name: message, type: any }, { name: level, type: integer, default: 1 }]
  example: print(pcall(error, "no data"))
- name: getmetatable
  helpOnly: true
  summary: The metatable of a value.
  params: [{ name: value, type: any }]
  returns: [{ type: table|nil }]
  example: print(getmetatable("text").__index == string)
- name: ipairs
  helpOnly: true
  summary: Walks a list from index 1 to its first nil.
  params: [{ name: list, type: iterable }]
  returns: [{ type: function, summary: "The iterator for a `for` loop." }]
  example: for i, name in ipairs{"pH", "Brix"} do print(i, name) end
- name: load
  helpOnly: true
  summary: Compiles text into a function, without running it.
  description: >-
    The mode allows text ("t"), bytecode ("b") or both. `env` takes the place of the globals.
  params:
    - { name: chunk, type: string|function }
    - { name: name, type: string, optional: true }
    - { name: mode, type: string, default: "bt" }
    - { name: env, type: table, optional: true }
  returns: [{ type: function|nil }, { type: string, summary: "What is wrong, on failure." }]
  example: print(load("return 6 * 7")())
- name: loadfile
  helpOnly: true
  summary: Compiles a file into a function, without running it.
  params:
    - { name: path, type: string }
    - { name: mode, type: string, default: "bt" }
    - { name: env, type: table, optional: true }
  returns: [{ type: function|nil }, { type: string, summary: "What is wrong, on failure." }]
  example: |
    io.open("example.lua", "w"):write("return 1 + 1"):close()
    print(loadfile("example.lua")())
- name: pairs
  helpOnly: true
  summary: Walks every key and value; those of a table in no set order.
  params: [{ name: container, type: iterable }]
  returns: [{ type: function, summary: "The iterator for a `for` loop." }]
  example: for key, value in pairs{mass = 2.5} do print(key, value) end
- name: pcall
  helpOnly: true
  summary: Calls a function and catches its error.
  params: [{ name: f, type: function }, { name: "...", type: any, optional: true }]
  returns:
    - { type: boolean, summary: Whether it succeeded. }
    - { type: any, summary: "Its results, or its error." }
  example: print(pcall(string.rep))
- name: print
  helpOnly: true
  summary: Writes values on one line, with tabs between them.
  params: [{ name: "...", type: any, optional: true }]
  example: print("mean", 2.5)
- name: rawequal
  helpOnly: true
  summary: Compares two values, ignoring `__eq`.
  params: [{ name: a, type: any }, { name: b, type: any }]
  returns: [{ type: boolean }]
  example: print(rawequal({}, {}))
- name: rawget
  helpOnly: true
  summary: Reads a key, ignoring `__index`.
  params: [{ name: t, type: table }, { name: key, type: any }]
  returns: [{ type: any }]
  example: print(rawget({a = 1}, "a"))
- name: rawlen
  helpOnly: true
  summary: The length of a table or string, ignoring `__len`.
  params: [{ name: value, type: table|string }]
  returns: [{ type: integer }]
  example: print(rawlen{4, 5, 6})
- name: rawset
  helpOnly: true
  summary: Writes a key, ignoring `__newindex`.
  params: [{ name: t, type: table }, { name: key, type: any }, { name: value, type: any }]
  returns: [{ type: table }]
  example: print(rawset({}, "a", 1).a)
- name: require
  helpOnly: true
  summary: Runs a module the first time it is asked for, and remembers its result.
  description: >-
    "lab.units" is looked for as lab/units.lua, then as lab/units/init.lua, in the working folder.
  params: [{ name: name, type: string }]
  returns: [{ type: any, summary: What the module returns. }]
  example: |
    io.open("example_units.lua", "w"):write("return {inch = 0.0254}"):close()
    print(require("example_units").inch)
- name: select
  helpOnly: true
  summary: 'The arguments from the nth on, or with "#" their number.'
  params: [{ name: n, type: integer|string }, { name: "...", type: any, optional: true }]
  returns: [{ type: any }]
  example: print(select("#", "a", "b", "c"), select(2, "a", "b", "c"))
- name: setmetatable
  helpOnly: true
  summary: Gives a table a metatable, which defines its operators and missing keys.
  params: [{ name: t, type: table }, { name: metatable, type: table|nil }]
  returns: [{ type: table, summary: The same table. }]
  example: |
    local counts = setmetatable({}, {__index = function() return 0 end})
    print(counts.anything)
- name: tonumber
  helpOnly: true
  summary: The number that a text spells, or nil.
  params: [{ name: value, type: any }, { name: base, type: integer, optional: true }]
  returns: [{ type: number|nil }]
  example: print(tonumber("1e3"), tonumber("ff", 16), tonumber("n/a"))
- name: tostring
  helpOnly: true
  summary: A value as text.
  params: [{ name: value, type: any }]
  returns: [{ type: string }]
  example: print(tostring(2.5) .. " kg")
- name: warn
  helpOnly: true
  summary: 'Issues a warning, if `warn("@on")` has switched warnings on.'
  params: [{ name: "...", type: string }]
  example: warn("this is not shown")
- name: xpcall
  helpOnly: true
  summary: As `pcall`, but passes the error through a handler first.
  params:
    - { name: f, type: function }
    - { name: handler, type: function }
    - { name: "...", type: any, optional: true }
  returns:
    - { type: boolean, summary: Whether it succeeded. }
    - { type: any, summary: "Its results, or the handler's." }
  example: print(xpcall(error, string.upper, "no data"))
- name: package.config
  kind: value
  helpOnly: true
  summary: The separators that module paths use, one to a line.
  returns: [{ type: string }]
  example: print(package.config:sub(1, 1))
- name: package.cpath
  kind: value
  helpOnly: true
  summary: Empty, because modules written in C cannot be loaded.
  returns: [{ type: string }]
  example: print(#package.cpath)
- name: package.loaded
  kind: value
  helpOnly: true
  summary: The modules that `require` has run. Set one to nil to have it run again.
  returns: [{ type: table }]
  example: print(package.loaded.string == string)
- name: package.path
  kind: value
  helpOnly: true
  summary: Where `require` looks. Each ? stands for the module's name.
  returns: [{ type: string }]
  example: print(package.path)
- name: package.preload
  kind: value
  helpOnly: true
  summary: Functions that `require` tries before any file.
  returns: [{ type: table }]
  example: |
    package.preload.example_units = function() return {inch = 0.0254} end
    print(require("example_units").inch)
- name: package.searchers
  kind: value
  helpOnly: true
  summary: The functions that `require` asks in turn for a module.
  returns: [{ type: table }]
  example: print(#package.searchers)
- name: package.searchpath
  helpOnly: true
  summary: The file that a module's name leads to.
  params:
    - { name: name, type: string }
    - { name: path, type: string }
    - { name: separator, type: string, default: "." }
    - { name: replacement, type: string, default: "/" }
  returns: [{ type: string|nil }, { type: string, summary: "The files tried, on failure." }]
  example: print(package.searchpath("units", package.path))
