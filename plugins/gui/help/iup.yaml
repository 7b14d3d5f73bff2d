- name: iup
  kind: value
  summary: Widgets for dialogs written in Lua, after the IUP toolkit. `require("iuplua")` returns this table.
  description: |
    Widgets: dialog, hbox, vbox, gridbox, zbox, frame, tabs, radio, fill, space, separator, label, button, toggle,
    text, multiline, list, val, progressbar, menu, submenu, item, imagergb and imagergba. Any other is an error.
    Callbacks return DEFAULT, IGNORE or CLOSE. BUTTON1 to BUTTON3 name the mouse's buttons.
  example: |
    local name = iup.text{value="Ada"}
    local greet = iup.button{title="Greet"}
    function greet:action() iup.Message("Hello", name.value) end
    iup.dialog{iup.hbox{name, greet}, title="Greeting"}:show()
    greet:action()
- name: package.preload.iuplua
  kind: value
  summary: The loader through which `require("iuplua")` gives `iup`.
  example: print(require("iuplua") == iup)
- name: Widget
  kind: type
  helpOnly: true
  summary: A part of a dialog. Its fields are attributes, whose names ignore case and whose values are text, and callbacks.
  description: |
    It has the methods show, showxy, hide, popup, destroy, append, insert, detach, map and unmap, which do as
    the functions of those names in `iup`. Every widget takes size, rastersize, expand, active, visible, tip, fgcolor,
    bgcolor and font, and the callbacks button_cb, getfocus_cb, killfocus_cb and map_cb.
  example: |
    local box = iup.text{VALUE=12}
    print(box.value)
- name: iup.dialog
  helpOnly: true
  summary: A window around one widget, with title, menu, margin, gap and resize, and the callbacks show_cb and close_cb.
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: iup.dialog{iup.label{title="Ready"}, title="Dryer"}:show()
- name: iup.hbox
  helpOnly: true
  summary: Widgets in a row, with alignment, margin and gap.
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.hbox{iup.label{title="Mass"}, iup.text{}, alignment="ACENTER"})
- name: iup.vbox
  helpOnly: true
  summary: Widgets in a column, with alignment, margin and gap.
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.vbox{iup.label{title="Mass"}, iup.text{}, gap=8})
- name: iup.gridbox
  helpOnly: true
  summary: Widgets in `numdiv` columns, or rows if `orientation` is VERTICAL, with cgaplin, cgapcol and homogeneouscol.
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.gridbox{iup.label{title="Mass"}, iup.text{}, numdiv=2})
- name: iup.zbox
  helpOnly: true
  summary: "Widgets of which one shows: `value`, or `valuepos` counted from 0."
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.zbox{iup.text{}, iup.list{}, valuepos=1}.value)
- name: iup.tabs
  helpOnly: true
  summary: Pages, each named by its `tabtitle`, with value, valuepos and tabchange_cb(new, old).
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.tabs{iup.vbox{tabtitle="Data"}, iup.vbox{tabtitle="Options"}}.value.tabtitle)
- name: iup.frame
  helpOnly: true
  summary: A border with a title around one widget.
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.frame{iup.text{}, title="Sample"})
- name: iup.radio
  helpOnly: true
  summary: Lets only one of the toggles inside it be on, which is its `value`.
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.radio{iup.hbox{iup.toggle{title="Wet"}, iup.toggle{title="Dry"}}}.value.title)
- name: iup.fill
  helpOnly: true
  summary: Takes up the spare room of a row or column.
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.hbox{iup.fill{}, iup.button{title="OK"}})
- name: iup.space
  helpOnly: true
  summary: Empty room of a given `size`.
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.space{size="x5"})
- name: iup.separator
  helpOnly: true
  summary: A line between a menu's items or other widgets.
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.separator{})
- name: iup.label
  helpOnly: true
  summary: Shows a title, an image or both.
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.label{title="Time:"}.title)
- name: iup.button
  helpOnly: true
  summary: A button with a title or an image, and the callback action().
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: |
    local go = iup.button{title="Go"}
    function go:action() print(self.title) end
    go:action()
- name: iup.toggle
  helpOnly: true
  summary: A check box whose value is ON or OFF, with the callback action(state).
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.toggle{title="Pooled", value="ON"}.value)
- name: iup.text
  helpOnly: true
  summary: A text box with value, readonly, multiline, password and append, and action(code, text) and valuechanged_cb().
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.text{value="0.95"}.value)
- name: iup.multiline
  helpOnly: true
  summary: A text box of several lines.
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: |
    local log = iup.multiline{value="One"}
    log.append = "Two"
    print(log.value)
- name: iup.list
  helpOnly: true
  summary: Items by number, with value, count, dropdown and multiple, and action(text, item, state) and dblclick_cb(item, text).
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: |
    local sides = iup.list{"less", "greater", dropdown="YES", value=2}
    print(sides[sides.value])
    sides[1] = nil
    print(sides.count)
- name: iup.val
  helpOnly: true
  summary: A slider with min, max and value, and the callback valuechanged_cb().
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.val{min=0, max=100, value=20}.value)
- name: iup.progressbar
  helpOnly: true
  summary: A bar with min, max and value.
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.progressbar{value=0.5}.value)
- name: iup.menu
  helpOnly: true
  summary: Items and submenus, for a dialog's `menu` or to pop up.
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.menu{iup.item{title="Export"}})
- name: iup.submenu
  helpOnly: true
  summary: A menu's entry, with a title, that opens another menu.
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.submenu{iup.menu{iup.item{title="Export"}}, title="File"})
- name: iup.item
  helpOnly: true
  summary: A menu's entry with title, value and autotoggle, and the callback action().
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.item{title="Export", active="NO"}.active)
- name: iup.imagergb
  helpOnly: true
  summary: An image from width, height and pixels, with three numbers from 0 to 255 to a pixel.
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.imagergb{width=1, height=1, pixels={255, 0, 0}})
- name: iup.imagergba
  helpOnly: true
  summary: An image with four numbers to a pixel, the last its opacity.
  params: [{ name: attributes, type: table, optional: true }]
  returns: [{ type: Widget }]
  example: print(iup.imagergba{width=1, height=1, pixels={255, 0, 0, 128}})
- name: iup.Message
  helpOnly: true
  summary: Shows a message and waits. Without a page it prints.
  params: [{ name: title, type: string }, { name: message, type: string }]
  example: iup.Message("Done", "3 samples")
- name: iup.Alarm
  helpOnly: true
  summary: "Asks with up to three buttons, and returns the number of the one pressed: 1 without a page."
  params: [{ name: title, type: string }, { name: message, type: string }, { name: "...", type: string }]
  returns: [{ type: integer }]
  example: print(iup.Alarm("Replace", "Are you sure?", "Yes", "No"))
- name: iup.GetText
  helpOnly: true
  summary: Lets the user edit a text. Nil if they cancel; without a page, the text as it is.
  params: [{ name: title, type: string }, { name: text, type: string, optional: true }]
  returns: [{ type: string|nil }]
  example: print(iup.GetText("Name", "milk"))
- name: iup.Show
  helpOnly: true
  summary: Opens a dialog and returns at once, or makes a widget visible.
  params: [{ name: widget, type: Widget }]
  example: iup.Show(iup.dialog{})
- name: iup.ShowXY
  helpOnly: true
  summary: As `iup.Show`. The workbench chooses the position.
  params:
    [
      { name: widget, type: Widget },
      { name: x, type: integer, optional: true },
      { name: y, type: integer, optional: true },
    ]
  example: iup.ShowXY(iup.dialog{}, iup.CENTER, iup.CENTER)
- name: iup.Hide
  helpOnly: true
  summary: Closes a dialog, which keeps its state, or hides a widget.
  params: [{ name: widget, type: Widget }]
  example: iup.Hide(iup.dialog{})
- name: iup.Popup
  helpOnly: true
  summary: Opens a menu at the pointer, or a modal dialog and waits until it closes. Without a page it does not wait.
  params: [{ name: widget, type: Widget }]
  example: iup.Popup(iup.dialog{})
- name: iup.Destroy
  helpOnly: true
  summary: Closes a dialog for good, or takes a widget out of its container.
  params: [{ name: widget, type: Widget }]
  example: iup.Destroy(iup.dialog{})
- name: iup.Append
  helpOnly: true
  summary: Adds a widget at the end of a container.
  params: [{ name: container, type: Widget }, { name: widget, type: Widget }]
  returns: [{ type: Widget }]
  example: print(iup.Append(iup.vbox{}, iup.text{}))
- name: iup.Insert
  helpOnly: true
  summary: Adds a widget before another, or first if that is nil.
  params:
    [{ name: container, type: Widget }, { name: before, type: Widget|nil }, { name: widget, type: Widget }]
  returns: [{ type: Widget }]
  example: print(iup.Insert(iup.vbox{}, nil, iup.text{}))
- name: iup.Detach
  helpOnly: true
  summary: Takes a widget out of its container.
  params: [{ name: widget, type: Widget }]
  example: iup.Detach(iup.vbox{iup.text{}}[1])
- name: iup.Map
  helpOnly: true
  summary: "Does nothing: widgets show as soon as they are added."
  params: [{ name: widget, type: Widget }]
  example: iup.Map(iup.text{})
- name: iup.Refresh
  helpOnly: true
  summary: "Does nothing: dialogs lay themselves out."
  params: [{ name: widget, type: Widget }]
  example: iup.Refresh(iup.dialog{})
- name: iup.SetFocus
  helpOnly: true
  summary: Gives a widget the keyboard.
  params: [{ name: widget, type: Widget }]
  example: iup.SetFocus(iup.text{})
- name: iup.GetAttribute
  helpOnly: true
  summary: Reads an attribute.
  params: [{ name: widget, type: Widget }, { name: name, type: string }]
  returns: [{ type: any }]
  example: print(iup.GetAttribute(iup.toggle{}, "VALUE"))
- name: iup.SetAttribute
  helpOnly: true
  summary: Sets an attribute.
  params: [{ name: widget, type: Widget }, { name: name, type: string }, { name: value, type: any }]
  example: iup.SetAttribute(iup.toggle{}, "VALUE", "ON")
- name: iup.GetClassName
  helpOnly: true
  summary: The kind of a widget.
  params: [{ name: widget, type: Widget }]
  returns: [{ type: string }]
  example: print(iup.GetClassName(iup.text{}))
- name: iup.GetParent
  helpOnly: true
  summary: The container that holds a widget.
  params: [{ name: widget, type: Widget }]
  returns: [{ type: Widget|nil }]
  example: print(iup.GetParent(iup.text{}))
- name: iup.GetDialog
  helpOnly: true
  summary: The dialog that a widget is in.
  params: [{ name: widget, type: Widget }]
  returns: [{ type: Widget|nil }]
  example: print(iup.GetDialog(iup.text{}))
- name: iup.GetChildCount
  helpOnly: true
  summary: How many widgets a container holds.
  params: [{ name: widget, type: Widget }]
  returns: [{ type: integer }]
  example: print(iup.GetChildCount(iup.vbox{iup.text{}}))
- name: iup.GetChild
  helpOnly: true
  summary: A container's widget by position, counted from 0.
  params: [{ name: widget, type: Widget }, { name: position, type: integer }]
  returns: [{ type: Widget|nil }]
  example: print(iup.GetChild(iup.vbox{iup.text{}}, 0))
- name: iup.GetDialogChild
  helpOnly: true
  summary: The widget of a dialog that has a given `name` attribute.
  params: [{ name: widget, type: Widget }, { name: name, type: string }]
  returns: [{ type: Widget|nil }]
  example: print(iup.GetDialogChild(iup.dialog{iup.text{name="mass"}}, "mass"))
- name: iup.Flush
  helpOnly: true
  summary: Shows the changes made so far, in the middle of a callback.
  example: iup.Flush()
- name: iup.MainLoop
  helpOnly: true
  summary: "Returns at once: the workbench answers events."
  example: iup.MainLoop()
- name: iup.isdouble
  helpOnly: true
  summary: Whether the status given to button_cb is that of a double click.
  params: [{ name: status, type: string }]
  returns: [{ type: boolean }]
  example: print(iup.isdouble("     D    "))
- name: iup.Unmap
  helpOnly: true
  summary: Does nothing, as `iup.Map`.
  params: [{ name: widget, type: Widget }]
  example: iup.Unmap(iup.text{})
- name: iup.Update
  helpOnly: true
  summary: Does nothing, as `iup.Refresh`.
  params: [{ name: widget, type: Widget }]
  example: iup.Update(iup.text{})
- name: iup.MainLoopLevel
  helpOnly: true
  summary: Always 1, for the workbench is the main loop.
  example: print(iup.MainLoopLevel())
- name: iup.Close
  helpOnly: true
  summary: Does nothing, for the workbench goes on.
  example: iup.Close()
