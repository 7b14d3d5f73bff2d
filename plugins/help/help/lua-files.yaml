- name: File
  kind: type
  helpOnly: true
  summary: An open file, from `io.open`.
  example: |
    local file = io.open("example.txt", "w")
    file:write("started\n")
    file:close()
- name: File:close
  helpOnly: true
  summary: Writes what is waiting and closes the file.
  returns: [{ type: boolean }]
  example: print(io.open("example.txt", "w"):close())
- name: File:flush
  helpOnly: true
  summary: Writes what is waiting.
  returns: [{ type: File }]
  example: io.open("example.txt", "w"):write("started"):flush()
- name: File:lines
  helpOnly: true
  summary: "Walks the lines, or whatever the formats of `File:read` ask for."
  params: [{ name: "...", type: string|integer, optional: true }]
  returns: [{ type: function, summary: "The iterator for a `for` loop." }]
  example: |
    io.open("example.txt", "w"):write("a\nb\n"):close()
    for line in io.open("example.txt"):lines() do print(line) end
- name: File:read
  helpOnly: true
  summary: Reads a line, a number or some bytes.
  description: >-
    The formats are "l" (a line, the default), "L" (a line with its end), "n" (a number), "a" (all the rest) and
    a count of bytes.
  params: [{ name: "...", type: string|integer, optional: true }]
  returns: [{ type: string|number|nil, summary: One for each format; nil at the end of the file. }]
  example: |
    io.open("example.txt", "w"):write("pH\n6.5"):close()
    print(io.open("example.txt"):read("l", "n"))
- name: File:seek
  helpOnly: true
  summary: 'Moves to an offset from the start ("set"), the present place ("cur") or the "end".'
  params: [{ name: whence, type: string, default: "cur" }, { name: offset, type: integer, default: 0 }]
  returns: [{ type: integer, summary: The new position. }]
  example: print(io.open("example.txt", "w"):write("abc"):seek("end"))
- name: File:setvbuf
  helpOnly: true
  summary: Does nothing, because buffering is automatic.
  params: [{ name: mode, type: string }, { name: size, type: integer, optional: true }]
  returns: [{ type: boolean }]
  example: io.open("example.txt", "w"):setvbuf("no")
- name: File:write
  helpOnly: true
  summary: Writes strings and numbers, with nothing between them.
  params: [{ name: "...", type: string|number }]
  returns: [{ type: File, summary: The same file. }]
  example: io.open("example.csv", "w"):write("t,", 2.5, "\n"):close()
- name: io.close
  helpOnly: true
  summary: Closes a file, or else the default output.
  params: [{ name: file, type: File, optional: true }]
  returns: [{ type: boolean }]
  example: print(io.close(io.open("example.txt", "w")))
- name: io.flush
  helpOnly: true
  summary: Writes what is waiting for the default output.
  example: |
    io.write("working")
    io.flush()
- name: io.input
  helpOnly: true
  summary: The file that `io.read` reads, after changing it if one is given.
  params: [{ name: file, type: string|File, optional: true }]
  returns: [{ type: File }]
  example: |
    io.open("example.txt", "w"):write("6.5"):close()
    print(io.input("example.txt"):read("n"))
    io.input(io.stdin)
- name: io.lines
  helpOnly: true
  summary: Walks the lines of a file, and closes it at the end.
  params:
    - { name: path, type: string, optional: true }
    - { name: "...", type: string|integer, optional: true }
  returns: [{ type: function, summary: "The iterator for a `for` loop." }]
  example: |
    io.open("example.txt", "w"):write("a\nb\n"):close()
    for line in io.lines("example.txt") do print(line) end
- name: io.open
  helpOnly: true
  summary: Opens a file.
  description: >-
    The mode is "r" to read, "w" to replace or "a" to append; a "+" after it allows both reading and writing. A
    relative path starts at the working folder.
  params: [{ name: path, type: string }, { name: mode, type: string, default: "r" }]
  returns: [{ type: File|nil }, { type: string, summary: "What is wrong, on failure." }]
  example: |
    local file = assert(io.open("example.txt", "w"))
    file:write("batch 7\n")
    file:close()
- name: io.output
  helpOnly: true
  summary: The file that `io.write` writes, after changing it if one is given.
  params: [{ name: file, type: string|File, optional: true }]
  returns: [{ type: File }]
  example: |
    io.output("example.txt"):write("started"):close()
    io.output(io.stdout)
- name: io.read
  helpOnly: true
  summary: "Reads the default input, as `File:read` does."
  params: [{ name: "...", type: string|integer, optional: true }]
  returns: [{ type: string|number|nil }]
  example: |
    io.open("example.txt", "w"):write("6.5"):close()
    io.input("example.txt")
    print(io.read("n"))
    io.input(io.stdin)
- name: io.stderr
  kind: value
  helpOnly: true
  summary: The stream for warnings.
  returns: [{ type: File }]
  example: io.stderr:write("only 3 points\n")
- name: io.stdin
  kind: value
  helpOnly: true
  summary: The standard input, which is empty in a browser.
  returns: [{ type: File }]
  example: print(io.type(io.stdin))
- name: io.stdout
  kind: value
  helpOnly: true
  summary: The stream that `print` writes.
  returns: [{ type: File }]
  example: io.stdout:write("done\n")
- name: io.tmpfile
  helpOnly: true
  summary: A scratch file, open for reading and writing.
  returns: [{ type: File }]
  example: |
    local file = io.tmpfile():write("abc")
    file:seek("set")
    print(file:read("a"))
- name: io.type
  helpOnly: true
  summary: '"file" or "closed file", or nil for anything else.'
  params: [{ name: value, type: any }]
  returns: [{ type: string|nil }]
  example: print(io.type(io.stdout), io.type(1))
- name: io.write
  helpOnly: true
  summary: Writes to the default output, adding no separator or line end.
  params: [{ name: "...", type: string|number }]
  returns: [{ type: File }]
  example: io.write("n = ", 12, "\n")
- name: os.clock
  helpOnly: true
  summary: A clock in seconds, for timing code.
  returns: [{ type: number }]
  example: |
    local start = os.clock()
    print(os.clock() - start < 60)
- name: os.date
  helpOnly: true
  summary: A time, by default the present, as text or as a table.
  description: >-
    A format that starts with "!" gives UTC. "*t" gives a table of year, month, day, hour, min and sec.
  params: [{ name: format, type: string, default: "%c" }, { name: time, type: integer, optional: true }]
  returns: [{ type: string|table }]
  example: print(os.date("!%Y-%m-%d %H:%M:%S", 86400))
- name: os.difftime
  helpOnly: true
  summary: The seconds between two results of `os.time`.
  params: [{ name: later, type: integer }, { name: earlier, type: integer }]
  returns: [{ type: number }]
  example: print(os.difftime(90, 30))
- name: os.exit
  helpOnly: true
  summary: Ends the script. The code is the exit status of `retort run`.
  params: [{ name: code, type: integer|boolean, default: 0 }]
  example: |
    local rows = 12
    if rows == 0 then os.exit(1) end
- name: os.getenv
  helpOnly: true
  summary: An environment variable. There are none in a browser.
  params: [{ name: name, type: string }]
  returns: [{ type: string|nil }]
  example: print(os.getenv("LAB_NAME") or "not set")
- name: os.remove
  helpOnly: true
  summary: Deletes a file or an empty folder.
  params: [{ name: path, type: string }]
  returns: [{ type: boolean|nil }, { type: string, summary: "What is wrong, on failure." }]
  example: |
    io.open("example.txt", "w"):close()
    print(os.remove("example.txt"))
- name: os.rename
  helpOnly: true
  summary: Renames or moves a file or folder.
  params: [{ name: from, type: string }, { name: to, type: string }]
  returns: [{ type: boolean|nil }, { type: string, summary: "What is wrong, on failure." }]
  example: |
    io.open("example.txt", "w"):close()
    print(os.rename("example.txt", "example-2.txt"))
- name: os.setlocale
  helpOnly: true
  summary: The locale. Numbers are always written with a decimal point.
  params: [{ name: locale, type: string, optional: true }, { name: category, type: string, default: "all" }]
  returns: [{ type: string|nil }]
  example: print(os.setlocale())
- name: os.time
  helpOnly: true
  summary: The seconds since 1970, now or at a local date.
  params: [{ name: date, type: table, optional: true }]
  returns: [{ type: integer }]
  example: print(os.time{year = 2030, month = 1, day = 31, hour = 12})
- name: os.tmpname
  helpOnly: true
  summary: A name for a scratch file.
  returns: [{ type: string }]
  example: print(os.tmpname())
