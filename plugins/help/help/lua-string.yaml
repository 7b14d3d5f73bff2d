- name: string.byte
  helpOnly: true
  summary: The codes of the bytes from i to j.
  params:
    - { name: s, type: string }
    - { name: i, type: integer, default: 1 }
    - { name: j, type: integer, optional: true }
  returns: [{ type: integer, summary: One for each byte. }]
  example: print(string.byte("AB", 1, 2))
- name: string.char
  helpOnly: true
  summary: The string with the given byte codes.
  params: [{ name: "...", type: integer }]
  returns: [{ type: string }]
  example: print(string.char(112, 72))
- name: string.dump
  helpOnly: true
  summary: A Lua function as bytecode, which `load` takes.
  params: [{ name: f, type: function }, { name: strip, type: boolean, default: false }]
  returns: [{ type: string }]
  example: print(load(string.dump(function() return 42 end))())
- name: string.find
  helpOnly: true
  summary: Where a pattern first matches.
  description: >-
    With `plain` the pattern is taken literally. See `string.match` for patterns.
  params:
    - { name: s, type: string }
    - { name: pattern, type: string }
    - { name: init, type: integer, default: 1 }
    - { name: plain, type: boolean, default: false }
  returns:
    - { type: integer|nil, summary: The start. }
    - { type: integer, summary: "The end, followed by any captures." }
  example: print(string.find("T = 21.5", "%d+"))
- name: string.format
  helpOnly: true
  summary: Fills the % fields of a text with values.
  description: >-
    `%d` takes an integer, `%s` anything, and `%f`, `%e` and `%g` a number. `%8.3f` is 8 wide with 3 decimals,
    `%-8s` aligns left, `%q` quotes, and `%%` is a percent sign.
  params: [{ name: format, type: string }, { name: "...", type: any, optional: true }]
  returns: [{ type: string }]
  example: print(string.format("%s = %.3f (n = %d)", "mean", 2 / 3, 12))
- name: string.gmatch
  helpOnly: true
  summary: Walks every match of a pattern.
  params:
    - { name: s, type: string }
    - { name: pattern, type: string }
    - { name: init, type: integer, default: 1 }
  returns: [{ type: function, summary: "The iterator for a `for` loop." }]
  example: for field in string.gmatch("1.5,2.5", "[^,]+") do print(field) end
- name: string.gsub
  helpOnly: true
  summary: Replaces every match of a pattern, or the first n.
  description: >-
    In a string, `%1` stands for the first capture. A table is indexed, and a function called, with the capture.
  params:
    - { name: s, type: string }
    - { name: pattern, type: string }
    - { name: replacement, type: string|table|function }
    - { name: n, type: integer, optional: true }
  returns: [{ type: string }, { type: integer, summary: The number of matches. }]
  example: print(string.gsub("1,5 2,5", "(%d),(%d)", "%1.%2"))
- name: string.len
  helpOnly: true
  summary: The number of bytes in a string.
  params: [{ name: s, type: string }]
  returns: [{ type: integer }]
  example: print(string.len("whey"))
- name: string.lower
  helpOnly: true
  summary: A copy with A to Z in lower case.
  params: [{ name: s, type: string }]
  returns: [{ type: string }]
  example: print(string.lower("NaCl"))
- name: string.match
  helpOnly: true
  summary: What a pattern first matches.
  description: >-
    In a pattern `.` is any byte, `%a` a letter, `%d` a digit, `%s` a space, `%w` a letter or digit, and `[abc]`
    one of a set; `%D` and `[^abc]` are opposites. After one of these, `*` repeats it any number of times, `+`
    at least once, `-` as few times as possible and `?` at most once. `^` and `$` anchor, parentheses capture,
    and `%.` is a real dot.
  params:
    - { name: s, type: string }
    - { name: pattern, type: string }
    - { name: init, type: integer, default: 1 }
  returns: [{ type: string|nil, summary: "The captures, or else the whole match." }]
  example: print(string.match("run_07.csv", "(%a+)_(%d+)"))
- name: string.pack
  helpOnly: true
  summary: Values as binary data.
  description: >-
    In the format `<` and `>` set the byte order, `i4` is a 4-byte integer, `I2` an unsigned 2-byte one, `f` a
    float, `d` a double and `z` a string that ends in a zero.
  params: [{ name: format, type: string }, { name: "...", type: any }]
  returns: [{ type: string }]
  example: print(#string.pack("<i4d", 7, 2.5))
- name: string.packsize
  helpOnly: true
  summary: The number of bytes that a format of `string.pack` takes.
  params: [{ name: format, type: string }]
  returns: [{ type: integer }]
  example: print(string.packsize("<i4d"))
- name: string.rep
  helpOnly: true
  summary: A string repeated n times.
  params:
    - { name: s, type: string }
    - { name: n, type: integer }
    - { name: separator, type: string, default: "" }
  returns: [{ type: string }]
  example: print(string.rep("ab", 3, "-"))
- name: string.reverse
  helpOnly: true
  summary: The bytes of a string in reverse order.
  params: [{ name: s, type: string }]
  returns: [{ type: string }]
  example: print(string.reverse("GATC"))
- name: string.sub
  helpOnly: true
  summary: The bytes from i to j. Negative positions count from the end.
  params: [{ name: s, type: string }, { name: i, type: integer }, { name: j, type: integer, default: -1 }]
  returns: [{ type: string }]
  example: print(string.sub("run_07.csv", 1, -5))
- name: string.unpack
  helpOnly: true
  summary: Reads binary data, with the formats of `string.pack`.
  params:
    - { name: format, type: string }
    - { name: s, type: string }
    - { name: position, type: integer, default: 1 }
  returns: [{ type: any, summary: "The values, then the next position." }]
  example: print(string.unpack("<I2", "\1\1"))
- name: string.upper
  helpOnly: true
  summary: A copy with a to z in upper case.
  params: [{ name: s, type: string }]
  returns: [{ type: string }]
  example: print(string.upper("gatc"))
- name: utf8.char
  helpOnly: true
  summary: The text with the given code points.
  params: [{ name: "...", type: integer }]
  returns: [{ type: string }]
  example: print(utf8.char(0xB5) .. "m")
- name: utf8.charpattern
  kind: value
  helpOnly: true
  summary: A pattern that matches one UTF-8 character.
  returns: [{ type: string }]
  example: print(string.match("µm", utf8.charpattern))
- name: utf8.codepoint
  helpOnly: true
  summary: The code points of the characters that start in bytes i to j.
  params:
    - { name: s, type: string }
    - { name: i, type: integer, default: 1 }
    - { name: j, type: integer, optional: true }
  returns: [{ type: integer, summary: One for each character. }]
  example: print(utf8.codepoint("µm"))
- name: utf8.codes
  helpOnly: true
  summary: Walks the byte position and code point of each character.
  params: [{ name: s, type: string }]
  returns: [{ type: function, summary: "The iterator for a `for` loop." }]
  example: for position, code in utf8.codes("µm") do print(position, code) end
- name: utf8.len
  helpOnly: true
  summary: The number of characters, or nil if the text is not UTF-8.
  params:
    - { name: s, type: string }
    - { name: i, type: integer, default: 1 }
    - { name: j, type: integer, default: -1 }
  returns: [{ type: integer|nil }]
  example: |
    print(utf8.len("20 °C"), #"20 °C")
- name: utf8.offset
  helpOnly: true
  summary: The byte at which the nth character starts.
  params: [{ name: s, type: string }, { name: n, type: integer }, { name: i, type: integer, default: 1 }]
  returns: [{ type: integer|nil }]
  example: print(utf8.offset("µm", 2))
