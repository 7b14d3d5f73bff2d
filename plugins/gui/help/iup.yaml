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
  params:
    - &one
      name: attributes
      type: table
      optional: true
      summary: The one widget inside it, then attributes and callbacks by name.
  returns:
    - { type: Widget, summary: "The dialog, which stays closed until its `show` or `popup` is called." }
  example: iup.dialog{iup.label{title="Ready"}, title="Dryer"}:show()
- name: iup.hbox
  helpOnly: true
  summary: Widgets in a row, with alignment, margin and gap.
  params:
    - &several
      name: attributes
      type: table
      optional: true
      summary: The widgets inside it, in order, then attributes and callbacks by name.
  returns: [&widget { type: Widget, summary: "The new widget, to put in a container or a dialog." }]
  example: print(iup.hbox{iup.label{title="Mass"}, iup.text{}, alignment="ACENTER"})
- name: iup.vbox
  helpOnly: true
  summary: Widgets in a column, with alignment, margin and gap.
  params: [*several]
  returns: [*widget]
  example: print(iup.vbox{iup.label{title="Mass"}, iup.text{}, gap=8})
- name: iup.gridbox
  helpOnly: true
  summary: Widgets in `numdiv` columns, or rows if `orientation` is VERTICAL, with cgaplin, cgapcol and homogeneouscol.
  params: [*several]
  returns: [*widget]
  example: print(iup.gridbox{iup.label{title="Mass"}, iup.text{}, numdiv=2})
- name: iup.zbox
  helpOnly: true
  summary: "Widgets of which one shows: `value`, or `valuepos` counted from 0."
  params: [*several]
  returns: [*widget]
  example: print(iup.zbox{iup.text{}, iup.list{}, valuepos=1}.value)
- name: iup.tabs
  helpOnly: true
  summary: Pages, each named by its `tabtitle`, with value, valuepos and tabchange_cb(new, old).
  params: [*several]
  returns: [*widget]
  example: print(iup.tabs{iup.vbox{tabtitle="Data"}, iup.vbox{tabtitle="Options"}}.value.tabtitle)
- name: iup.frame
  helpOnly: true
  summary: A border with a title around one widget.
  params: [*one]
  returns: [*widget]
  example: print(iup.frame{iup.text{}, title="Sample"})
- name: iup.radio
  helpOnly: true
  summary: Lets only one of the toggles inside it be on, which is its `value`.
  params: [*one]
  returns: [*widget]
  example: print(iup.radio{iup.hbox{iup.toggle{title="Wet"}, iup.toggle{title="Dry"}}}.value.title)
- name: iup.fill
  helpOnly: true
  summary: Takes up the spare room of a row or column.
  params:
    - &named
      name: attributes
      type: table
      optional: true
      summary: Attributes and callbacks by name, those of every `Widget` included.
  returns: [*widget]
  example: print(iup.hbox{iup.fill{}, iup.button{title="OK"}})
- name: iup.space
  helpOnly: true
  summary: Empty room of a given `size`.
  params: [*named]
  returns: [*widget]
  example: print(iup.space{size="x5"})
- name: iup.separator
  helpOnly: true
  summary: A line between a menu's items or other widgets.
  params: [*named]
  returns: [*widget]
  example: print(iup.separator{})
- name: iup.label
  helpOnly: true
  summary: Shows a title, an image or both.
  params: [*named]
  returns: [*widget]
  example: print(iup.label{title="Time:"}.title)
- name: iup.button
  helpOnly: true
  summary: A button with a title or an image, and the callback action().
  params: [*named]
  returns: [*widget]
  example: |
    local go = iup.button{title="Go"}
    function go:action() print(self.title) end
    go:action()
- name: iup.toggle
  helpOnly: true
  summary: A check box whose value is ON or OFF, with the callback action(state).
  params: [*named]
  returns: [*widget]
  example: print(iup.toggle{title="Pooled", value="ON"}.value)
- name: iup.text
  helpOnly: true
  summary: A text box with value, readonly, multiline, password and append, and action(code, text) and valuechanged_cb().
  params: [*named]
  returns: [*widget]
  example: print(iup.text{value="0.95"}.value)
- name: iup.multiline
  helpOnly: true
  summary: A text box of several lines.
  params: [*named]
  returns: [*widget]
  example: |
    local log = iup.multiline{value="One"}
    log.append = "Two"
    print(log.value)
- name: iup.list
  helpOnly: true
  summary: Items by number, with value, count, dropdown and multiple, and action(text, item, state) and dblclick_cb(item, text).
  params:
    - name: attributes
      type: table
      optional: true
      summary: The text of each item, in order, then attributes and callbacks by name.
  returns: [*widget]
  example: |
    local sides = iup.list{"less", "greater", dropdown="YES", value=2}
    print(sides[sides.value])
    sides[1] = nil
    print(sides.count)
- name: iup.val
  helpOnly: true
  summary: A slider with min, max and value, and the callback valuechanged_cb().
  params: [*named]
  returns: [*widget]
  example: print(iup.val{min=0, max=100, value=20}.value)
- name: iup.progressbar
  helpOnly: true
  summary: A bar with min, max and value.
  params: [*named]
  returns: [*widget]
  example: print(iup.progressbar{value=0.5}.value)
- name: iup.menu
  helpOnly: true
  summary: Items and submenus, for a dialog's `menu` or to pop up.
  params:
    - name: attributes
      type: table
      optional: true
      summary: Its items, submenus and separators, in order.
  returns: [{ type: Widget, summary: The new menu. }]
  example: print(iup.menu{iup.item{title="Export"}})
- name: iup.submenu
  helpOnly: true
  summary: A menu's entry, with a title, that opens another menu.
  params:
    - { name: attributes, type: table, optional: true, summary: "The menu that it opens, and its `title`." }
  returns: [&entry { type: Widget, summary: "The new entry, to put in a menu." }]
  example: print(iup.submenu{iup.menu{iup.item{title="Export"}}, title="File"})
- name: iup.item
  helpOnly: true
  summary: A menu's entry with title, value and autotoggle, and the callback action().
  params: [*named]
  returns: [*entry]
  example: print(iup.item{title="Export", active="NO"}.active)
- name: iup.imagergb
  helpOnly: true
  summary: An image from width, height and pixels, with three numbers from 0 to 255 to a pixel.
  params:
    - &pixels
      name: attributes
      type: table
      optional: true
      summary: "`width` and `height`, from 1 to 1024, and `pixels`, a flat list that runs row by row."
  returns: [&image { type: Widget, summary: A value for the `image` of a label or a button. }]
  example: print(iup.imagergb{width=1, height=1, pixels={255, 0, 0}})
- name: iup.imagergba
  helpOnly: true
  summary: An image with four numbers to a pixel, the last its opacity.
  params: [*pixels]
  returns: [*image]
  example: print(iup.imagergba{width=1, height=1, pixels={255, 0, 0, 128}})
- name: iup.Message
  helpOnly: true
  summary: Shows a message and waits. Without a page it prints.
  params:
    - &title { name: title, type: string, summary: The title of the window. }
    - { name: message, type: string, summary: The text to show. }
  example: iup.Message("Done", "3 samples")
- name: iup.Alarm
  helpOnly: true
  summary: "Asks with up to three buttons, and returns the number of the one pressed: 1 without a page."
  params:
    - *title
    - { name: message, type: string, summary: The question. }
    - { name: "...", type: string, summary: 'The text of each button. Without any, there is one "OK".' }
  returns: [{ type: integer, summary: "1, 2 or 3. Dismissing the window counts as the last button." }]
  example: print(iup.Alarm("Replace", "Are you sure?", "Yes", "No"))
- name: iup.GetText
  helpOnly: true
  summary: Lets the user edit a text. Nil if they cancel; without a page, the text as it is.
  params: [*title, { name: text, type: string, optional: true, summary: What the box holds at first. }]
  returns: [{ type: string|nil, summary: The edited text. }]
  example: print(iup.GetText("Name", "milk"))
- name: iup.Show
  helpOnly: true
  summary: Opens a dialog and returns at once, or makes a widget visible.
  params: [&either { name: widget, type: Widget, summary: "A dialog, or a widget in one." }]
  example: iup.Show(iup.dialog{})
- name: iup.ShowXY
  helpOnly: true
  summary: As `iup.Show`. The workbench chooses the position.
  params:
    - *either
    - { name: x, type: integer, optional: true, summary: Ignored. }
    - { name: y, type: integer, optional: true, summary: Ignored. }
  example: iup.ShowXY(iup.dialog{}, iup.CENTER, iup.CENTER)
- name: iup.Hide
  helpOnly: true
  summary: Closes a dialog, which keeps its state, or hides a widget.
  params: [*either]
  example: iup.Hide(iup.dialog{})
- name: iup.Popup
  helpOnly: true
  summary: Opens a menu at the pointer, or a modal dialog and waits until it closes. Without a page it does not wait.
  params: [{ name: widget, type: Widget, summary: A menu or a dialog. }]
  example: iup.Popup(iup.dialog{})
- name: iup.Destroy
  helpOnly: true
  summary: Closes a dialog for good, or takes a widget out of its container.
  params: [*either]
  example: iup.Destroy(iup.dialog{})
- name: iup.Append
  helpOnly: true
  summary: Adds a widget at the end of a container.
  params:
    - &container { name: container, type: Widget, summary: "A box, or another widget that holds widgets." }
    - &added { name: widget, type: Widget, summary: The widget to add. }
  returns: [&parent { type: Widget, summary: The container. }]
  example: print(iup.Append(iup.vbox{}, iup.text{}))
- name: iup.Insert
  helpOnly: true
  summary: Adds a widget before another, or first if that is nil.
  params:
    - *container
    - { name: before, type: Widget|nil, summary: "A widget that is in the container, or nil." }
    - *added
  returns: [*parent]
  example: print(iup.Insert(iup.vbox{}, nil, iup.text{}))
- name: iup.Detach
  helpOnly: true
  summary: Takes a widget out of its container.
  params: [{ name: widget, type: Widget, summary: "The widget, which can then be added elsewhere." }]
  example: iup.Detach(iup.vbox{iup.text{}}[1])
- name: iup.Map
  helpOnly: true
  summary: "Does nothing: widgets show as soon as they are added."
  params: [&any { name: widget, type: Widget, summary: Any widget. }]
  example: iup.Map(iup.text{})
- name: iup.Refresh
  helpOnly: true
  summary: "Does nothing: dialogs lay themselves out."
  params: [*any]
  example: iup.Refresh(iup.dialog{})
- name: iup.SetFocus
  helpOnly: true
  summary: Gives a widget the keyboard.
  params: [{ name: widget, type: Widget, summary: A widget in an open dialog. }]
  example: iup.SetFocus(iup.text{})
- name: iup.GetAttribute
  helpOnly: true
  summary: Reads an attribute.
  params: [*any, &attribute { name: name, type: string, summary: "The attribute, in any case." }]
  returns: [{ type: any, summary: "Usually text, and nil if it is not set." }]
  example: print(iup.GetAttribute(iup.toggle{}, "VALUE"))
- name: iup.SetAttribute
  helpOnly: true
  summary: Sets an attribute.
  params: [*any, *attribute, { name: value, type: any, summary: The new value. A number is stored as text. }]
  example: iup.SetAttribute(iup.toggle{}, "VALUE", "ON")
- name: iup.GetClassName
  helpOnly: true
  summary: The kind of a widget.
  params: [*any]
  returns: [{ type: string, summary: Such as "text" or "vbox". }]
  example: print(iup.GetClassName(iup.text{}))
- name: iup.GetParent
  helpOnly: true
  summary: The container that holds a widget.
  params: [*any]
  returns: [{ type: Widget|nil, summary: Nil if it is in none. }]
  example: print(iup.GetParent(iup.text{}))
- name: iup.GetDialog
  helpOnly: true
  summary: The dialog that a widget is in.
  params: [*any]
  returns: [{ type: Widget|nil, summary: Nil if it is in none. }]
  example: print(iup.GetDialog(iup.text{}))
- name: iup.GetChildCount
  helpOnly: true
  summary: How many widgets a container holds.
  params: [&holder { name: widget, type: Widget, summary: "A box, or another widget that holds widgets." }]
  returns: [{ type: integer, summary: "Those directly inside it, without their own children." }]
  example: print(iup.GetChildCount(iup.vbox{iup.text{}}))
- name: iup.GetChild
  helpOnly: true
  summary: A container's widget by position, counted from 0.
  params: [*holder, { name: position, type: integer, summary: 0 for the first. }]
  returns: [{ type: Widget|nil, summary: Nil if there is none there. }]
  example: print(iup.GetChild(iup.vbox{iup.text{}}, 0))
- name: iup.GetDialogChild
  helpOnly: true
  summary: The widget of a dialog that has a given `name` attribute.
  params:
    - { name: widget, type: Widget, summary: "The dialog, or any widget in it." }
    - { name: name, type: string, summary: The `name` to look for. }
  returns: [{ type: Widget|nil, summary: "The first that has it, or nil." }]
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
  params: [{ name: status, type: string, summary: The last argument of button_cb. }]
  returns: [{ type: boolean, summary: False for a single click. }]
  example: print(iup.isdouble("     D    "))
- name: iup.Unmap
  helpOnly: true
  summary: Does nothing, as `iup.Map`.
  params: [*any]
  example: iup.Unmap(iup.text{})
- name: iup.Update
  helpOnly: true
  summary: Does nothing, as `iup.Refresh`.
  params: [*any]
  example: iup.Update(iup.text{})
- name: iup.MainLoopLevel
  helpOnly: true
  summary: Always 1, for the workbench is the main loop.
  example: print(iup.MainLoopLevel())
- name: iup.Close
  helpOnly: true
  summary: Does nothing, for the workbench goes on.
  example: iup.Close()
