- name: Workbook
  kind: type
  summary: A set of worksheets that is saved as one .sswb file.
  description: A workbook stays open until it is closed, even if no variable holds it. A closed one is bare userdata.
  example: print(std.activeworkbook():title())
- name: Workbook.new
  summary: Opens a workbook with one empty sheet.
  params: [{ name: show, type: boolean, default: true, summary: False keeps it out of sight. }]
  returns: [{ type: Workbook, summary: "The new workbook, which has no file yet." }]
  example: |
    local wb = Workbook.new(false)
    print(wb:count())
    wb:close()
- name: std.activeworkbook
  summary: The workbook that is in front.
  returns: [{ type: Workbook, summary: The one that `std.activeworksheet` and `std.appendworksheet` use. }]
  example: print(std.activeworkbook():title())
- name: std.activeworksheet
  summary: The current sheet of the active workbook.
  returns: [{ type: Worksheet, summary: The sheet whose tab is in front. }]
  example: std.activeworksheet()[1][1] = "Mass"
- name: std.appendworksheet
  summary: Adds a sheet to the active workbook and makes it current.
  params: &newSheet
    - { name: name, type: string, default: "", summary: Must be unique. Empty picks a name. }
    - {
        name: row,
        type: integer,
        min: 1,
        max: 1048576,
        default: 1000,
        summary: The rows that it starts with.,
      }
    - {
        name: col,
        type: integer,
        min: 1,
        max: 16384,
        default: 100,
        summary: The columns that it starts with.,
      }
  returns: [&empty { type: Worksheet, summary: "The new, empty sheet." }]
  example: print(std.appendworksheet():name())
- name: std.getworkbooks
  summary: The open workbooks, oldest first.
  returns: [{ type: "Workbook[]", summary: A list that includes the hidden ones. }]
  example: print(#std.getworkbooks())
- name: Workbook:add
  summary: Adds a sheet and makes it current. It grows as cells are written.
  params: *newSheet
  returns: [*empty]
  example: print(Workbook.new(false):add("Trial 2"):name())
- name: Workbook:addvariable
  summary: Shows a value on a new sheet.
  description: |
    A Vector or an Array fills a column, and a Matrix keeps its shape. A plain table gives its keys and values in two
    columns, one level deep. Anything else with `__tostring` gives one row for each line of its text.
  params:
    - { name: value, type: any, summary: "What to show. It is copied, so later changes do not appear." }
    - name: name
      type: string
      default: ""
      summary: "The sheet's name, which is numbered if it is taken."
  returns: [{ type: Worksheet, summary: The new sheet. }]
  example: print(std.activeworkbook():addvariable({a = 1, b = 2}, "settings"):used())
- name: Workbook:sheet
  summary: The sheet with a name, or at a position among the tabs.
  params: [{ name: which, type: string|integer, summary: "The name on its tab, or its position from 1." }]
  returns: [{ type: Worksheet, summary: The sheet. It is an error if there is none. }]
  example: print(std.activeworkbook():sheet(1):name())
- name: Workbook:cur
  summary: The current sheet.
  returns: [{ type: Worksheet, summary: The sheet whose tab is in front in this workbook. }]
  example: print(std.activeworkbook():cur():name())
- name: Workbook:count
  summary: The number of sheets.
  returns: [{ type: integer, summary: At least 1. }]
  example: print(std.activeworkbook():count())
- name: Workbook:del
  summary: Deletes a sheet, unless it is the last. Its ranges stop working.
  params:
    [
      {
        name: which,
        type: string|integer|Worksheet,
        aliases: [arg],
        summary: "A name, a position or the sheet.",
      },
    ]
  example: |
    local wb = Workbook.new(false)
    wb:add("Scratch")
    wb:del("Scratch")
- name: Workbook:id
  summary: A number that no other open workbook has.
  returns: [{ type: integer, summary: The same for as long as the workbook is open. }]
  example: print(std.activeworkbook():id())
- name: Workbook:title
  summary: The full path of its file, or a name such as "Workbook 2" if it has none.
  returns: [{ type: string, summary: The path or the name. }]
  example: print(std.activeworkbook():title())
- name: Workbook:show
  summary: Shows the workbook and makes it the active one.
  example: Workbook.new(false):show()
- name: Workbook:close
  summary: Closes a workbook that a script opened.
  description: In the workbench, the user is first asked about the unsaved changes of a workbook that is shown.
  example: Workbook.new(false):close()
- name: Workbook:open
  summary: Replaces the workbook's contents with those of a .sswb file.
  description: A file that cannot be read is an error, and leaves the workbook as it was.
  params: [{ name: path, type: string, optional: true, summary: "Without one, the user is asked." }]
  returns: [{ type: boolean, summary: False if the user cancelled. }]
  example: |
    Workbook.new(false):save("empty.sswb")
    local wb = Workbook.new(false)
    wb:open("empty.sswb")
- name: Workbook:save
  summary: Saves the workbook. Once it has a file, give no path.
  params:
    [
      {
        name: path,
        type: string,
        optional: true,
        summary: "Without one, and with no file, the user is asked.",
      },
    ]
  returns: [{ type: boolean, summary: False if the user cancelled. }]
  example: |
    local wb = Workbook.new(false)
    wb:cur()[1][1] = "Hello"
    wb:save("hello.sswb")
- name: Workbook:saveas
  summary: Saves the workbook to a file, which is its file from then on.
  params:
    [{ name: path, type: string, summary: The file to create or replace. ".sswb" is added if it is missing. }]
  returns: [{ type: boolean, summary: True. A failure is an error. }]
  example: Workbook.new(false):saveas("copy.sswb")
