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
  returns: [&closed { type: boolean, summary: "True, or nil and a message if it could not be written." }]
  example: print(io.open("example.txt", "w"):close())
- name: File:flush
  helpOnly: true
  summary: Writes what is waiting.
  returns: [{ type: File, summary: "The same file, or nil and a message on failure." }]
  example: io.open("example.txt", "w"):write("started"):flush()
- name: File:lines
  helpOnly: true
  summary: "Walks the lines, or whatever the formats of `File:read` ask for."
  params:
    - &formats
      name: "..."
      type: string|integer
      optional: true
      summary: Formats of `File:read` for each step; a line by default.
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
  params:
    - &wanted
      name: "..."
      type: string|integer
      optional: true
      summary: 'A format for each value to read: "l", "L", "n", "a" or a count of bytes.'
  returns: [{ type: string|number|nil, summary: One for each format; nil at the end of the file. }]
  example: |
    io.open("example.txt", "w"):write("pH\n6.5"):close()
    print(io.open("example.txt"):read("l", "n"))
- name: File:seek
  helpOnly: true
  summary: 'Moves to an offset from the start ("set"), the present place ("cur") or the "end".'
  params:
    - { name: whence, type: string, default: "cur", summary: What the offset is measured from. }
    - { name: offset, type: integer, default: 0, summary: In bytes; negative goes back. }
  returns: [{ type: integer, summary: The new position. }]
  example: print(io.open("example.txt", "w"):write("abc"):seek("end"))
- name: File:setvbuf
  helpOnly: true
  summary: Does nothing, because buffering is automatic.
  params:
    - { name: mode, type: string, summary: Ignored. }
    - { name: size, type: integer, optional: true, summary: Ignored. }
  returns: [{ type: boolean, summary: Always true. }]
  example: io.open("example.txt", "w"):setvbuf("no")
- name: File:write
  helpOnly: true
  summary: Writes strings and numbers, with nothing between them.
  params:
    - &written
      name: "..."
      type: string|number
      summary: What to write. A float is written with 14 significant digits.
  returns: [{ type: File, summary: The same file. }]
  example: io.open("example.csv", "w"):write("t,", 2.5, "\n"):close()
- name: io.close
  helpOnly: true
  summary: Closes a file, or else the default output.
  params: [{ name: file, type: File, optional: true, summary: An open file other than the standard streams. }]
  returns: [*closed]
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
  params:
    - name: file
      type: string|File
      optional: true
      summary: An open file, or a path to open for reading.
  returns: [{ type: File, summary: The default input from now on. }]
  example: |
    io.open("example.txt", "w"):write("6.5"):close()
    print(io.input("example.txt"):read("n"))
    io.input(io.stdin)
- name: io.lines
  helpOnly: true
  summary: Walks the lines of a file, and closes it at the end.
  params:
    - name: path
      type: string
      optional: true
      summary: The file, which must exist. Without one, the default input is read and left open.
    - *formats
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
  params:
    - { name: path, type: string, summary: The file. Its folder must exist. }
    - name: mode
      type: string
      default: "r"
      summary: '"r", "w", "a", "r+", "w+" or "a+". A final "b" changes nothing.'
  returns:
    - { type: File|nil, summary: "The open file, or nil." }
    - { type: string, summary: "What is wrong, on failure." }
  example: |
    local file = assert(io.open("example.txt", "w"))
    file:write("batch 7\n")
    file:close()
- name: io.output
  helpOnly: true
  summary: The file that `io.write` writes, after changing it if one is given.
  params:
    - name: file
      type: string|File
      optional: true
      summary: An open file, or a path to create or empty.
  returns: [{ type: File, summary: The default output from now on. }]
  example: |
    io.output("example.txt"):write("started"):close()
    io.output(io.stdout)
- name: io.read
  helpOnly: true
  summary: "Reads the default input, as `File:read` does."
  params: [*wanted]
  returns: [{ type: string|number|nil, summary: One for each format; nil at the end of the input. }]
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
  returns: [{ type: File, summary: An empty file that exists only in memory. }]
  example: |
    local file = io.tmpfile():write("abc")
    file:seek("set")
    print(file:read("a"))
- name: io.type
  helpOnly: true
  summary: '"file" or "closed file", or nil for anything else.'
  params: [{ name: value, type: any, summary: What to test. }]
  returns: [{ type: string|nil, summary: "Whether it is a file, and still open." }]
  example: print(io.type(io.stdout), io.type(1))
- name: io.write
  helpOnly: true
  summary: Writes to the default output, adding no separator or line end.
  params: [*written]
  returns: [{ type: File, summary: The default output. }]
  example: io.write("n = ", 12, "\n")
- name: os.clock
  helpOnly: true
  summary: A clock in seconds, for timing code.
  returns: [{ type: number, summary: "Elapsed seconds, waiting included. Only differences have a meaning." }]
  example: |
    local start = os.clock()
    print(os.clock() - start < 60)
- name: os.date
  helpOnly: true
  summary: A time, by default the present, as text or as a table.
  description: >-
    A format that starts with "!" gives UTC. "*t" gives a table of year, month, day, hour, min and sec.
  params:
    - name: format
      type: string
      default: "%c"
      summary: Text with fields such as %Y (year), %m (month), %d (day), %H, %M and %S.
    - { name: time, type: integer, optional: true, summary: "Seconds since 1970, as `os.time` gives." }
  returns:
    - type: string|table
      summary: The text; or the table, which also has `wday` (1 for Sunday), `yday` and `isdst`.
  example: print(os.date("!%Y-%m-%d %H:%M:%S", 86400))
- name: os.difftime
  helpOnly: true
  summary: The seconds between two results of `os.time`.
  params:
    - { name: later, type: integer, summary: "The end, in seconds since 1970." }
    - { name: earlier, type: integer, summary: The start. }
  returns: [{ type: number, summary: "later - earlier, as a float." }]
  example: print(os.difftime(90, 30))
- name: os.exit
  helpOnly: true
  summary: Ends the script. The code is the exit status of `retort run`.
  params: [{ name: code, type: integer|boolean, default: 0, summary: 0 or true for success. False is 1. }]
  example: |
    local rows = 12
    if rows == 0 then os.exit(1) end
- name: os.getenv
  helpOnly: true
  summary: An environment variable. There are none in a browser.
  params: [{ name: name, type: string, summary: 'The variable, such as "HOME".' }]
  returns: [{ type: string|nil, summary: "Its value, or nil if it is not set." }]
  example: print(os.getenv("LAB_NAME") or "not set")
- name: os.remove
  helpOnly: true
  summary: Deletes a file or an empty folder.
  params: [{ name: path, type: string, summary: What to delete. }]
  returns:
    - &done { type: boolean|nil, summary: "True, or nil on failure." }
    - { type: string, summary: "What is wrong, on failure." }
  example: |
    io.open("example.txt", "w"):close()
    print(os.remove("example.txt"))
- name: os.rename
  helpOnly: true
  summary: Renames or moves a file or folder.
  params:
    - { name: from, type: string, summary: The present path. }
    - { name: to, type: string, summary: The new path. }
  returns: [*done, { type: string, summary: "What is wrong, on failure." }]
  example: |
    io.open("example.txt", "w"):close()
    print(os.rename("example.txt", "example-2.txt"))
- name: os.setlocale
  helpOnly: true
  summary: The locale. Numbers are always written with a decimal point.
  params:
    - name: locale
      type: string
      optional: true
      summary: The name to record, which changes no formatting. Without one, it is only read.
    - name: category
      type: string
      default: "all"
      summary: '"all", "collate", "ctype", "monetary", "numeric" or "time".'
  returns: [{ type: string|nil, summary: The name in force; "C" at first. }]
  example: print(os.setlocale())
- name: os.time
  helpOnly: true
  summary: The seconds since 1970, now or at a local date.
  params:
    - name: date
      type: table
      optional: true
      summary: "`year`, `month` and `day`, and perhaps `hour` (12), `min` (0), `sec` (0) and `isdst`."
  returns: [{ type: integer, summary: Whole seconds since the start of 1970 in UTC. }]
  example: print(os.time{year = 2030, month = 1, day = 31, hour = 12})
- name: os.tmpname
  helpOnly: true
  summary: A name for a scratch file.
  returns: [{ type: string, summary: A random name in the working folder. No file is made. }]
  example: print(os.tmpname())
