- name: std.app
  kind: value
  summary: The table in which an app written with `iup` puts the function that opens it.
  example: |
    function std.app.Greeting() iup.Message("Hello", "world") end
    std.app.Greeting()
- name: std.gui.gridtext
  summary: A text box that, once clicked, takes the address of each selection of cells. It has the method setOwner(dialog).
  params: [{ name: attributes, type: table, optional: true, summary: As for `iup.text`. }]
  returns: [{ type: Widget, summary: "The box, whose `value` is an address for `Range.new`." }]
  example: |
    local cells = std.gui.gridtext()
    cells.value = "Sheet 1!A1:A9"
    print(cells.value)
- name: std.gui.numtext
  summary: A text box that turns red for what is not a number, and yellow outside `min` and `max`.
  params:
    - { name: attributes, type: table, optional: true, summary: "`min` and `max`, and those of `iup.text`." }
  returns: [{ type: Widget, summary: "The box. Its `value` is text, so read it with `tonumber`." }]
  example: print(std.gui.numtext{min=1, max=150, value=200}.bgcolor)
- name: std.gui.initvaltext
  summary: A text box whose first `value` is a grey hint, which a click clears.
  params:
    - name: attributes
      type: table
      optional: true
      summary: The hint as `value`, and the others of `iup.text`.
  returns: [{ type: Widget, summary: "The box, whose `value` is the hint until it is clicked." }]
  example: print(std.gui.initvaltext{value="Search"}.value)
- name: std.gui.frmOutput
  summary: A frame that asks where a report goes. Its GetRange() gives the chosen Range, or nil for a new sheet.
  description: |
    A test reaches its parts as `newsheet`, `selection` and `cells`.
  returns: [{ type: Widget, summary: "The frame, to put in a container." }]
  example: print(std.gui.frmOutput():GetRange())
- name: std.gui.makeicon
  summary: An image from a file or from an installed folder of apps. A missing file gives a blank one.
  params:
    - name: path
      type: string
      summary: The image's file, which is looked for among the installed apps first.
  returns: [{ type: Widget, summary: A value for the `image` of a label or a button. }]
  example: print(std.gui.makeicon("images/dryer.png"))
- name: std.gui.PrepareAppForPreSelection
  summary: Puts the selected cells' address in one text box, or that of a column in each of several.
  params:
    - name: "..."
      type: Widget
      summary: The boxes, or a list of them. Several are filled only if as many columns are selected.
  example: |
    local cells = std.gui.gridtext()
    std.activeworksheet():range("A1:A9"):select()
    std.gui.PrepareAppForPreSelection(cells)
    print(cells.value)
- name: std.gui.dialogs
  summary: The `iup` dialogs that are open, oldest first. A test reaches an app's widgets through them.
  returns: [{ type: "Widget[]", summary: An empty list if none is open. }]
  example: |
    iup.dialog{title="Dryer"}:show()
    print(std.gui.dialogs()[1].title)
