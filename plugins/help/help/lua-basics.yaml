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
  params:
    - { name: condition, type: any, summary: What must hold. 0 and "" count as true. }
    - name: message
      type: any
      optional: true
      summary: The error to raise; "assertion failed!" by default.
  returns: [{ type: any, summary: "Its arguments, unchanged." }]
  example: print(assert(tonumber("2.5"), "not a number"))
- name: collectgarbage
  helpOnly: true
  summary: Frees unused memory, or reports on it.
  description: >-
    "count" gives the kilobytes in use. The other options are "stop", "restart", "step", "isrunning",
    "incremental" and "generational".
  params:
    - name: option
      type: string
      default: "collect"
      summary: What to do. "collect" frees all that it can now.
    - name: "..."
      type: any
      optional: true
      summary: Tuning numbers for "step", "incremental" and "generational".
  returns:
    - type: any
      summary: >-
        Kilobytes for "count", a boolean for "step" and "isrunning", the old mode after a change of mode, or
        else 0.
  example: print(collectgarbage("count") > 0)
- name: dofile
  helpOnly: true
  summary: Runs a Lua file.
  params:
    - &script
      name: path
      type: string
      summary: A file of source or bytecode. A relative path starts at the working folder.
  returns: [{ type: any, summary: What the file returns. }]
  example: |
    io.open("example.lua", "w"):write("return 1 + 1"):close()
    print(dofile("example.lua"))
- name: error
  helpOnly: true
  summary: Ends the present function with an error.
  description: >-
    Level 1 blames the line that calls `error`, level 2 that function's caller, and level 0 no line.
  params:
    - name: message
      type: any
      summary: Usually text, which gains a file and line. Any other value reaches `pcall` as it is.
    - { name: level, type: integer, default: 1, summary: Whose line the message names. }
  example: print(pcall(error, "no data"))
- name: getmetatable
  helpOnly: true
  summary: The metatable of a value.
  params: [{ name: value, type: any, summary: "A table, or any other value." }]
  returns: [{ type: table|nil, summary: Nil if it has none. A `__metatable` field is given in its place. }]
  example: print(getmetatable("text").__index == string)
- name: ipairs
  helpOnly: true
  summary: Walks a list from index 1 to its first nil.
  params: [{ name: list, type: iterable, summary: "A table, Vector or Array." }]
  returns: [{ type: function, summary: "The iterator for a `for` loop." }]
  example: for i, name in ipairs{"pH", "Brix"} do print(i, name) end
- name: load
  helpOnly: true
  summary: Compiles text into a function, without running it.
  description: >-
    The mode allows text ("t"), bytecode ("b") or both. `env` takes the place of the globals.
  params:
    - name: chunk
      type: string|function
      summary: The source or bytecode, or a function that gives it piece by piece and then nil.
    - { name: name, type: string, optional: true, summary: What error messages call the code. }
    - &mode
      name: mode
      type: string
      default: "bt"
      summary: '"t" accepts only text, "b" only bytecode and "bt" either.'
    - &env { name: env, type: table, optional: true, summary: The table that the code sees as its globals. }
  returns:
    - &compiled { type: function|nil, summary: Runs the code when called. Nil on failure. }
    - { type: string, summary: "What is wrong, on failure." }
  example: print(load("return 6 * 7")())
- name: loadfile
  helpOnly: true
  summary: Compiles a file into a function, without running it.
  params: [*script, *mode, *env]
  returns: [*compiled, { type: string, summary: "What is wrong, on failure." }]
  example: |
    io.open("example.lua", "w"):write("return 1 + 1"):close()
    print(loadfile("example.lua")())
- name: pairs
  helpOnly: true
  summary: Walks every key and value; those of a table in no set order.
  params:
    - name: container
      type: iterable
      summary: A table, Vector, Matrix, Array, Range or anything else with `__pairs`.
  returns: [{ type: function, summary: "The iterator for a `for` loop." }]
  example: for key, value in pairs{mass = 2.5} do print(key, value) end
- name: pcall
  helpOnly: true
  summary: Calls a function and catches its error.
  params:
    - &called { name: f, type: function, summary: The function to call. }
    - &passed { name: "...", type: any, optional: true, summary: Its arguments. }
  returns:
    - { type: boolean, summary: Whether it succeeded. }
    - { type: any, summary: "Its results, or its error." }
  example: print(pcall(string.rep))
- name: print
  helpOnly: true
  summary: Writes values on one line, with tabs between them.
  params:
    - { name: "...", type: any, optional: true, summary: "The values, each written as `tostring` gives it." }
  example: print("mean", 2.5)
- name: rawequal
  helpOnly: true
  summary: Compares two values, ignoring `__eq`.
  params: [{ name: a, type: any, summary: One value. }, { name: b, type: any, summary: The other. }]
  returns: [{ type: boolean, summary: "True for equal numbers or strings, and for one and the same object." }]
  example: print(rawequal({}, {}))
- name: rawget
  helpOnly: true
  summary: Reads a key, ignoring `__index`.
  params:
    - { name: t, type: table, summary: The table to read. }
    - { name: key, type: any, summary: The key to look up. }
  returns: [{ type: any, summary: "What the table itself holds there, or nil." }]
  example: print(rawget({a = 1}, "a"))
- name: rawlen
  helpOnly: true
  summary: The length of a table or string, ignoring `__len`.
  params: [{ name: value, type: table|string, summary: What to measure. }]
  returns: [{ type: integer, summary: "The entries of a list, or the bytes of a string." }]
  example: print(rawlen{4, 5, 6})
- name: rawset
  helpOnly: true
  summary: Writes a key, ignoring `__newindex`.
  params:
    - { name: t, type: table, summary: The table to change. }
    - { name: key, type: any, summary: Any value but nil and NaN. }
    - { name: value, type: any, summary: What to store; nil removes the key. }
  returns: [{ type: table, summary: The same table. }]
  example: print(rawset({}, "a", 1).a)
- name: require
  helpOnly: true
  summary: Runs a module the first time it is asked for, and remembers its result.
  description: >-
    "lab.units" is looked for as lab/units.lua, then as lab/units/init.lua, in the working folder.
  params: [{ name: name, type: string, summary: 'The module, with dots between folders and no ".lua".' }]
  returns: [{ type: any, summary: What the module returns. }]
  example: |
    io.open("example_units.lua", "w"):write("return {inch = 0.0254}"):close()
    print(require("example_units").inch)
- name: select
  helpOnly: true
  summary: 'The arguments from the nth on, or with "#" their number.'
  params:
    - { name: n, type: integer|string, summary: 'A position, from the end if negative, or "#".' }
    - { name: "...", type: any, optional: true, summary: The values to choose from. }
  returns: [{ type: any, summary: "The values from that position on, or how many there are, nils included." }]
  example: print(select("#", "a", "b", "c"), select(2, "a", "b", "c"))
- name: setmetatable
  helpOnly: true
  summary: Gives a table a metatable, which defines its operators and missing keys.
  params:
    - { name: t, type: table, summary: The table to change. }
    - name: metatable
      type: table|nil
      summary: Holds fields such as `__index` and `__add`. Nil removes the present one.
  returns: [{ type: table, summary: The same table. }]
  example: |
    local counts = setmetatable({}, {__index = function() return 0 end})
    print(counts.anything)
- name: tonumber
  helpOnly: true
  summary: The number that a text spells, or nil.
  params:
    - { name: value, type: any, summary: "Text, which may have spaces around it, or a number." }
    - name: base
      type: integer
      optional: true
      summary: From 2 to 36, to read a whole number in that base.
  returns:
    - type: number|nil
      summary: An integer or a float, as it is written; nil unless all of the text is a number.
  example: print(tonumber("1e3"), tonumber("ff", 16), tonumber("n/a"))
- name: tostring
  helpOnly: true
  summary: A value as text.
  params:
    - { name: value, type: any, summary: Anything. A `__tostring` in its metatable decides how it reads. }
  returns: [{ type: string, summary: The text. A plain table or a function gives its type and address. }]
  example: print(tostring(2.5) .. " kg")
- name: warn
  helpOnly: true
  summary: 'Issues a warning, if `warn("@on")` has switched warnings on.'
  params: [{ name: "...", type: string, summary: Pieces that are joined into one message. }]
  example: warn("this is not shown")
- name: xpcall
  helpOnly: true
  summary: As `pcall`, but passes the error through a handler first.
  params:
    - *called
    - name: handler
      type: function
      summary: Takes the error while the failed calls can still be seen, as `debug.traceback` needs.
    - *passed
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
    - { name: name, type: string, summary: 'The module, such as "lab.units".' }
    - { name: path, type: string, summary: 'Patterns with ";" between them, in which ? stands for the name.' }
    - { name: separator, type: string, default: ".", summary: The character between the parts of the name. }
    - { name: replacement, type: string, default: "/", summary: What that character becomes in a path. }
  returns:
    - { type: string|nil, summary: "The first of the files that exists, or nil." }
    - { type: string, summary: "The files tried, on failure." }
  example: print(package.searchpath("units", package.path))
