- name: Range
  kind: type
  summary: A view of a rectangle of cells, whose (1, 1) is its top-left cell.
  description: |
    `r(i, j)` reads a cell, and `pairs` visits those that are not empty, row by row. `std.tovector` takes the numbers
    and skips the rest. `std.tomatrix`, and any function that wants a Vector or a Matrix, take an empty cell as NaN and
    refuse text. In `std.toarray` an empty cell is "".
  example: |
    local r = std.activeworksheet():write{1, 2, 3}
    print(std.tovector(r))
- name: Range.new
  summary: The cells at an address such as "Sheet 1!A1:B5".
  description: Without a sheet's name, the address is on the current sheet. Whole columns ("A:B") end at their last value.
  params:
    - { name: workbook, type: Workbook, summary: The workbook that holds the cells. }
    - name: address
      type: string
      summary: A cell, a rectangle or whole columns, perhaps after a sheet's name and "!".
  returns:
    - { type: Range, summary: "A view of the cells, which follows later changes to their values." }
  example: print(Range.new(Workbook.new(false), "Sheet 1!B2:C5"))
- name: Range:get
  summary: The value of a cell, or nil if it is empty.
  params:
    - &row { name: i, type: integer, summary: "The row, counted from 1 within the range." }
    - &column { name: j, type: integer, summary: "The column, counted from 1 within the range." }
  returns: [{ type: number|string|nil, summary: "The stored value, whatever its number format shows." }]
  example: print(std.activeworksheet():write{{1, "a"}}:get(1, 2))
- name: Range:set
  summary: Writes a cell, as an assignment to `ws[row][col]` does.
  params:
    - *row
    - *column
    - name: val
      type: number|string|table|nil
      summary: A value, nil to empty the cell, or a table with `value` and formats.
  example: std.activeworksheet():range("B2:C3"):set(1, 1, 10)
- name: Range:col
  summary: One column, with "" for an empty cell.
  params: [{ name: i, type: integer, summary: "The column, counted from 1 within the range." }]
  returns: [{ type: Array, summary: "A copy of its values, from top to bottom." }]
  example: print(std.activeworksheet():write{{1, "a"}, {2, "b"}}:col(2))
- name: Range:row
  summary: One row, with "" for an empty cell.
  params: [{ name: i, type: integer, summary: "The row, counted from 1 within the range." }]
  returns: [{ type: Array, summary: "A copy of its values, from left to right." }]
  example: print(std.activeworksheet():write{{1, "a"}, {2, "b"}}:row(2))
- name: Range:subrange
  summary: A part of the range, from one of its cells to its end or of a given size.
  params:
    - { name: row, type: integer, summary: "The first row, counted from 1 within the range." }
    - { name: col, type: integer, default: 1, summary: The first column. }
    - name: nrows
      type: integer
      min: 1
      optional: true
      summary: The number of rows; all the rest by default.
    - name: ncols
      type: integer
      min: 1
      optional: true
      summary: The number of columns; all the rest by default.
  returns: [{ type: Range, summary: "A view of those cells, not a copy." }]
  example: print(std.activeworksheet():range("A1:C9"):subrange(2))
- name: Range:nrows
  summary: The number of rows.
  returns: [{ type: integer, summary: Empty rows count too. }]
  example: print(std.activeworksheet():range("A1:B5"):nrows())
- name: Range:ncols
  summary: The number of columns.
  returns: [{ type: integer, summary: Empty columns count too. }]
  example: print(std.activeworksheet():range("A1:B5"):ncols())
- name: Range:coords
  summary: The top-left and bottom-right cells on the sheet, each as a table with `r` and `c`.
  returns:
    - { type: table, summary: "The first row `r` and column `c`, counted from 1." }
    - { type: table, summary: The last row and column. }
  example: print(std.activeworksheet():range("B2:C5"):coords().r)
- name: Range:parent
  summary: The sheet that the range is on.
  returns: [{ type: Worksheet, summary: "The sheet, whether or not it is current." }]
  example: print(std.activeworksheet():range("A1"):parent():name())
- name: Range:select
  summary: Selects the range and makes its sheet current.
  example: std.activeworksheet():range("A1:B5"):select()
- name: Range:clear
  summary: Empties the cells, and leaves their formats.
  example: std.activeworksheet():range("A1:B5"):clear()
- name: Range:sort
  summary: Sorts whole rows by one column.
  description: The sort is stable. Numbers are smaller than text, and empty cells go last in either order.
  params:
    - { name: pos, type: integer, summary: The column of the range to sort by. }
    - { name: order, type: string, choices: [A, D], default: A, summary: Ascending or descending. }
    - name: casesensitive
      type: boolean
      default: true
      summary: False orders capital and small letters alike.
  example: |
    local r = std.activeworksheet():write{{2, "b"}, {1, "a"}}
    r:sort(1, "A")
    print(r:col(2))
- name: Range:setformat
  summary: Formats every cell. Formats that are not named stay as they are.
  description: |
    `fgcolor` and `bgcolor` are "R G B", "#rrggbb" or "none". `weight` is "bold" or "normal", `style` "italic" or
    "normal", and `underline` "single" or "none". `align` is "left", "center", "right" or "auto", and `valign` "top",
    "center", "bottom" or "auto". `border` is "top", "bottom", "both", "all" or "none". `font` is a family, `size` is
    in points, and `format` is a number format such as "0.00", "0%" or "yyyy-mm-dd".
  params:
    - name: formats
      type: table
      summary: >-
        Any of `fgcolor`, `bgcolor`, `weight`, `style`, `underline`, `align`, `valign`, `border`, `font`,
        `size` and `format`.
  example: std.activeworksheet():range("A1:C1"):setformat{weight = "bold", bgcolor = "230 240 255"}
- name: Range:getformat
  summary: The formats of one cell, as `setformat` takes them.
  params:
    - { name: i, type: integer, default: 1, summary: "The row, counted from 1 within the range." }
    - { name: j, type: integer, default: 1, summary: "The column, counted from 1 within the range." }
  returns: [{ type: table, summary: "The formats that are set, by name." }]
  example: |
    local r = std.activeworksheet():range("A1")
    r:setformat{weight = "bold"}
    print(r:getformat().weight)
- name: Range:tostring
  summary: The address, such as "Sheet 1!B1:B5".
  returns: [{ type: string, summary: Text that `Range.new` takes. }]
  example: print(std.activeworksheet():range("B1:B5"):tostring())
