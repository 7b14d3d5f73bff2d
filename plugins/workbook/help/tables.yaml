- name: std.readtable
  summary: Reads a CSV, TSV, text or xlsx file as columns by name.
  description: |
    A numeric column is a Vector, with NaN for a missing cell. Any other is an Array of its text. The encoding, the
    delimiter, the decimal mark and the header are detected. What is guessed or left out is a warning, and what cannot
    be decided is an error; both name the option that settles it.
  params:
    - &path { name: path, type: string, summary: The file. A relative path starts at the working folder. }
    - &reading
      name: options
      type: table
      optional: true
      summary: >-
        delimiter, decimal ("." or ","), encoding, header (true or false), skip (lines above the table), rows (the most
        to read), missing (further marks), text (columns to leave as text), numeric (columns whose leading zeros are
        padding), dates ("dmy" or "mdy") and sheet.
  returns:
    - { type: table, summary: The columns by name. }
    - { type: "string[]", summary: "The names, in the file's order." }
  example: |
    std.writetable("trial.csv", { day = { 1, 2, 3 }, mass = { 12.5, 13.1, 13.8 } })
    local data, names = std.readtable("trial.csv")
    print(names[2], std.sum(data.mass))
- name: std.writetable
  summary: Writes columns to a CSV, TSV or xlsx file, as its extension says.
  description: Numbers are written in full, and NaN as an empty cell. Text cannot become a formula in a spreadsheet.
  params:
    - &target { name: path, type: string, summary: The file to create or replace. }
    - name: data
      type: table|Matrix|Vector|Array|Range
      summary: Columns by name, a list of Vectors and Arrays, a list of rows, a Matrix, a Range or one column.
    - name: names
      type: "string[]"
      optional: true
      summary: The header. For columns by name it picks and orders them; the default is all, sorted.
    - &writing { name: options, type: table, optional: true, summary: 'delimiter and decimal ("." or ",").' }
  example: |
    local data = { time = std.linspace(0, 1, 3), sample = { "A", "B", "C" } }
    std.writetable("results.csv", data, { "time", "sample" })
- name: std.listfiles
  summary: The paths of the files that match a pattern, with run2 before run10.
  description: Case is ignored. A name that starts with a point or with ~$ matches only a pattern that does too.
  params:
    - name: pattern
      type: string
      default: "*"
      summary: A folder, or a path in which * stands for any characters of a name and ? for one.
  returns:
    - { type: "string[]", summary: "The paths, ready for `std.readtable`; an empty list if none matches." }
  example: |
    std.writetable("run1.csv", { mass = { 12.5, 13.1 } })
    for _, path in ipairs(std.listfiles("run*.csv")) do
      print(path, std.sum(std.readtable(path).mass))
    end
- name: Workbook:import
  summary: Adds a sheet from a CSV, TSV or text file, or the sheets of an xlsx or .sswb file.
  description: A text file is read as by std.readtable, but each cell has its own type, and dates become dates.
  params: [*path, *reading]
  returns:
    - { type: Worksheet, summary: "The first new sheet, which becomes current." }
    - { type: "Worksheet[]", summary: All the new sheets. }
  example: |
    std.writetable("trial.csv", { mass = { 12.5, 13.1 } })
    local ws = std.activeworkbook():import("trial.csv")
    print(ws:name(), ws(2, 1))
- name: Workbook:export
  summary: Writes all the sheets to an xlsx file, with their formats.
  params: [*target, *writing]
  example: |
    std.activeworksheet()[1][1] = "Mass"
    std.activeworkbook():export("book.xlsx")
- name: Worksheet:export
  summary: Writes the sheet to a CSV, TSV or xlsx file, as its extension says.
  params: [*target, *writing]
  example: |
    local ws = std.activeworksheet()
    ws:write({ { "Sample", "Mass" }, { "A", 12.5 } })
    ws:export("masses.csv", { decimal = "," })
