- name: string.byte
  helpOnly: true
  summary: The codes of the bytes from i to j.
  params:
    - &text { name: s, type: string, summary: The text. }
    - &first
      name: i
      type: integer
      default: 1
      summary: The first byte, counted from 1, or from the end if negative.
    - { name: j, type: integer, optional: true, summary: The last byte; i by default. }
  returns: [{ type: integer, summary: One for each byte. }]
  example: print(string.byte("AB", 1, 2))
- name: string.char
  helpOnly: true
  summary: The string with the given byte codes.
  params: [{ name: "...", type: integer, summary: Codes from 0 to 255. }]
  returns: [{ type: string, summary: One byte for each code. }]
  example: print(string.char(112, 72))
- name: string.dump
  helpOnly: true
  summary: A Lua function as bytecode, which `load` takes.
  params:
    - name: f
      type: function
      summary: A function written in Lua. The values of its outer variables are not kept.
    - name: strip
      type: boolean
      default: false
      summary: True leaves out line numbers and the names of variables.
  returns: [{ type: string, summary: Binary data. }]
  example: print(load(string.dump(function() return 42 end))())
- name: string.find
  helpOnly: true
  summary: Where a pattern first matches.
  description: >-
    With `plain` the pattern is taken literally. See `string.match` for patterns.
  params:
    - &searched { name: s, type: string, summary: The text to search. }
    - &pattern { name: pattern, type: string, summary: What to look for; `string.match` explains patterns. }
    - &init
      name: init
      type: integer
      default: 1
      summary: The byte to start at, counted from the end if negative.
    - name: plain
      type: boolean
      default: false
      summary: True gives no character of the pattern a special meaning.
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
  params:
    - { name: format, type: string, summary: Text with a % field for each value. }
    - { name: "...", type: any, optional: true, summary: "The values, in the order of the fields." }
  returns: [{ type: string, summary: The filled text. }]
  example: print(string.format("%s = %.3f (n = %d)", "mean", 2 / 3, 12))
- name: string.gmatch
  helpOnly: true
  summary: Walks every match of a pattern.
  params: [*searched, *pattern, *init]
  returns: [{ type: function, summary: "The iterator for a `for` loop." }]
  example: for field in string.gmatch("1.5,2.5", "[^,]+") do print(field) end
- name: string.gsub
  helpOnly: true
  summary: Replaces every match of a pattern, or the first n.
  description: >-
    In a string, `%1` stands for the first capture. A table is indexed, and a function called, with the capture.
  params:
    - *searched
    - *pattern
    - name: replacement
      type: string|table|function
      summary: What each match becomes. If a table or function gives nil or false, the match stays.
    - { name: n, type: integer, optional: true, summary: The most matches to replace. }
  returns:
    - { type: string, summary: A copy with the replacements made. }
    - { type: integer, summary: The number of matches. }
  example: print(string.gsub("1,5 2,5", "(%d),(%d)", "%1.%2"))
- name: string.len
  helpOnly: true
  summary: The number of bytes in a string.
  params: [*text]
  returns: [{ type: integer, summary: As `#s` gives. `utf8.len` counts characters. }]
  example: print(string.len("whey"))
- name: string.lower
  helpOnly: true
  summary: A copy with A to Z in lower case.
  params: [*text]
  returns: [&cased { type: string, summary: The copy. Accented letters stay as they are. }]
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
    - *searched
    - name: pattern
      type: string
      summary: What to look for, with parentheses around the parts to return.
    - *init
  returns: [{ type: string|nil, summary: "The captures, or else the whole match." }]
  example: print(string.match("run_07.csv", "(%a+)_(%d+)"))
- name: string.pack
  helpOnly: true
  summary: Values as binary data.
  description: >-
    In the format `<` and `>` set the byte order, `i4` is a 4-byte integer, `I2` an unsigned 2-byte one, `f` a
    float, `d` a double and `z` a string that ends in a zero.
  params:
    - &layout { name: format, type: string, summary: 'A code for each value, such as "<i4d".' }
    - { name: "...", type: any, summary: "The values, in the order of the codes." }
  returns: [{ type: string, summary: The bytes. }]
  example: print(#string.pack("<i4d", 7, 2.5))
- name: string.packsize
  helpOnly: true
  summary: The number of bytes that a format of `string.pack` takes.
  params: [{ name: format, type: string, summary: "Codes of a fixed size, so neither `s` nor `z`." }]
  returns: [{ type: integer, summary: The length of what `string.pack` would give. }]
  example: print(string.packsize("<i4d"))
- name: string.rep
  helpOnly: true
  summary: A string repeated n times.
  params:
    - { name: s, type: string, summary: The text to repeat. }
    - { name: n, type: integer, summary: The number of copies. }
    - { name: separator, type: string, default: "", summary: What goes between them. }
  returns: [{ type: string, summary: The copies joined; "" if n is below 1. }]
  example: print(string.rep("ab", 3, "-"))
- name: string.reverse
  helpOnly: true
  summary: The bytes of a string in reverse order.
  params: [*text]
  returns: [{ type: string, summary: "The reversed copy, in which characters beyond ASCII are broken." }]
  example: print(string.reverse("GATC"))
- name: string.sub
  helpOnly: true
  summary: The bytes from i to j. Negative positions count from the end.
  params:
    - *text
    - { name: i, type: integer, summary: "The first byte, counted from 1, or from the end if negative." }
    - { name: j, type: integer, default: -1, summary: "The last byte, which is included." }
  returns: [{ type: string, summary: That part; "" if i comes after j. }]
  example: print(string.sub("run_07.csv", 1, -5))
- name: string.unpack
  helpOnly: true
  summary: Reads binary data, with the formats of `string.pack`.
  params:
    - *layout
    - { name: s, type: string, summary: The binary data. }
    - { name: position, type: integer, default: 1, summary: The byte to start at. }
  returns: [{ type: any, summary: "The values, then the next position." }]
  example: print(string.unpack("<I2", "\1\1"))
- name: string.upper
  helpOnly: true
  summary: A copy with a to z in upper case.
  params: [*text]
  returns: [*cased]
  example: print(string.upper("gatc"))
- name: utf8.char
  helpOnly: true
  summary: The text with the given code points.
  params: [{ name: "...", type: integer, summary: "Unicode numbers, such as 0xB0 for °." }]
  returns: [{ type: string, summary: "One character for each, in UTF-8." }]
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
    - &unicode { name: s, type: string, summary: Text in UTF-8. }
    - *first
    - { name: j, type: integer, optional: true, summary: The last byte; i by default. }
  returns: [{ type: integer, summary: One for each character. }]
  example: print(utf8.codepoint("µm"))
- name: utf8.codes
  helpOnly: true
  summary: Walks the byte position and code point of each character.
  params: [*unicode]
  returns: [{ type: function, summary: "The iterator for a `for` loop." }]
  example: for position, code in utf8.codes("µm") do print(position, code) end
- name: utf8.len
  helpOnly: true
  summary: The number of characters, or nil if the text is not UTF-8.
  params:
    - *unicode
    - *first
    - { name: j, type: integer, default: -1, summary: The last byte at which a counted character may start. }
  returns: [{ type: integer|nil, summary: The count; or nil and the position of the first bad byte. }]
  example: |
    print(utf8.len("20 °C"), #"20 °C")
- name: utf8.offset
  helpOnly: true
  summary: The byte at which the nth character starts.
  params:
    - *unicode
    - { name: n, type: integer, summary: "Which character, counted from byte i; backwards if negative." }
    - name: i
      type: integer
      default: 1
      summary: The byte to count from. For a negative n the default is just past the end.
  returns: [{ type: integer|nil, summary: "A position for `string.sub`, or nil if the text is too short." }]
  example: print(utf8.offset("µm", 2))
