- name: Worksheet
  kind: type
  summary: A grid of numbers and text, of up to 1,048,576 rows and 16,384 columns.
  description: |
    `ws[row][col]` and `ws(row, col)` read a cell, which is nil if empty. `ws[row][col] = x` writes a number, a string,
    nil, or a table with a `value` and any of the formats of `Range:setformat`.
  example: |
    local ws = std.activeworksheet()
    ws[1][1] = {value = "Mass", weight = "bold"}
    ws[2][1] = 12.5
    print(ws(2, 1))
- name: Worksheet:name
  summary: The name on the sheet's tab.
  returns: [{ type: string, summary: Such as "Sheet 1". }]
  example: print(std.activeworksheet():name())
- name: Worksheet:rename
  summary: Gives the sheet a name that no other sheet of its workbook has.
  params: [{ name: name, type: string, summary: The new text of its tab. }]
  example: Workbook.new(false):cur():rename("Raw data")
- name: Worksheet:parent
  summary: The workbook that holds the sheet.
  returns: [{ type: Workbook, summary: "The workbook, whether or not it is active." }]
  example: print(std.activeworksheet():parent():title())
- name: Worksheet:show
  summary: Makes the sheet current, and its workbook active unless that is hidden.
  example: std.activeworkbook():sheet(1):show()
- name: Worksheet:selection
  summary: The selected cells, or nil before anything is selected.
  description: Of several areas, this is the last. Whole columns end at their last value.
  returns: [{ type: Range|nil, summary: "A view of those cells, which later selections do not move." }]
  example: |
    local ws = std.activeworksheet()
    ws:range("B3:C4"):select()
    print(ws:selection())
- name: Worksheet:range
  summary: The cells at an address such as "A1:B5", "C3" or "A:B".
  params: [{ name: address, type: string, summary: "A cell, a rectangle or whole columns of this sheet." }]
  returns:
    - { type: Range, summary: "A view of the cells, which follows later changes to their values." }
  example: print(std.activeworksheet():range("A1:B5"))
- name: Worksheet:used
  summary: The smallest range that holds all the sheet's values, or nil if it has none.
  returns: [{ type: Range|nil, summary: "A view of those cells, which need not start at A1." }]
  example: |
    local ws = Workbook.new(false):cur()
    ws[2][2], ws[5][3] = 1, 2
    print(ws:used())
- name: Worksheet:write
  summary: Writes many cells in one call, from a given cell or from A1.
  description: |
    A list, an Array or a column Vector runs down, and a row Vector across. A Matrix or a list of rows keeps its shape.
    NaN in a Vector or a Matrix leaves its cell empty. In a table, a cell may be formatted: `{value = 1, weight = "bold"}`.
  params:
    - name: data
      type: Vector|Matrix|Array|table
      summary: The values, which replace what the cells hold.
    - { name: row, type: integer, min: 1, max: 1048576, default: 1, summary: The row of the first cell. }
    - name: col
      type: integer
      min: 1
      max: 16384
      default: 1
      summary: The column of the first cell; 1 is A.
  forms: [[data], [row, col, data]]
  returns: [{ type: Range, summary: What was written. }]
  example: print(std.activeworksheet():write(2, 1, {{"t", "T"}, {0, 20.5}, {60, 48.1}}))
- name: Worksheet:setwidth
  summary: Sets a column's width.
  params:
    - { name: col, type: integer, min: 1, max: 16384, summary: The column; 1 is A. }
    - { name: pixels, type: integer, min: 1, max: 2000, summary: The new width. }
  example: std.activeworksheet():setwidth(1, 160)
- name: Worksheet:connect
  summary: Calls a function, with the arguments given, whenever cells of the sheet have been selected.
  description: A sheet has one connection. A new one replaces it, and nil ends it.
  params:
    - { name: func, type: function|nil, summary: "The function to call, or nil to disconnect." }
    - { name: "...", type: any, summary: Passed to it at each call. }
  example: |
    local ws = Workbook.new(false):cur()
    ws:connect(function(label) print(label, ws:selection()) end, "Selected:")
    ws:range("A1:B2"):select()
