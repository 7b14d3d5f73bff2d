local iup = require("iuplua")

test("require gives the global table", function()
  check.equal(iup, _G.iup)
end)

test("attributes ignore case, and are text", function()
  local box = iup.text({ VALUE = 12, Tip = "Mass" })
  check.equal(box.value, "12")
  box.Value = 0.5
  check.equal({ box.VALUE, box.tip, box.active }, { "0.5", "Mass", "YES" })
  box.value = nil
  check.equal(box.value, "")
end)

test("a widget is inactive with its container", function()
  local button = iup.button({ title = "Go" })
  iup.vbox({ button }).active = "NO"
  check.equal(button.active, "NO")
end)

test("callbacks are methods, which a test can call", function()
  local toggle, seen = iup.toggle({ title = "Pooled" }), nil
  function toggle:action(state)
    seen = { self.title, state }
  end
  toggle:action(1)
  check.equal(seen, { "Pooled", 1 })
end)

test("a radio keeps exactly one toggle on", function()
  local wet, dry = iup.toggle({ title = "Wet" }), iup.toggle({ title = "Dry" })
  local radio = iup.radio({ iup.hbox({ wet, dry }), value = dry })
  check.equal({ wet.value, dry.value }, { "OFF", "ON" })
  wet.value = "on"
  check.equal({ wet.value, dry.value, radio.value.title }, { "ON", "OFF", "Wet" })
end)

test("a list's items are set by number, and nil at 1 clears it", function()
  local list = iup.list({ "less", "greater", dropdown = "YES", value = 2 })
  list[3] = "two-sided"
  check.equal({ list.count, list[list.value], list[3] }, { "3", "greater", "two-sided" })
  list[1] = nil
  check.equal({ list.count, list.value }, { "0", "0" })
  check.equal(list[2], nil)
end)

test("widgets can be moved between containers", function()
  local a, b, c = iup.label({ title = "a" }), iup.label({ title = "b" }), iup.label({ title = "c" })
  local box = iup.vbox({ a, c })
  iup.Insert(box, c, b)
  iup.Map(b)
  iup.Detach(a)
  iup.Refresh(box)
  check.equal({ box[1].title, box[2].title, iup.GetChildCount(box) }, { "b", "c", 2 })
  check.equal(iup.GetParent(a), nil)
end)

test("a dialog keeps its state while it is closed, and is listed while it is open", function()
  local box = iup.text({ name = "mass", value = "3" })
  local dialog = iup.dialog({ iup.vbox({ box }), title = "Dryer" })
  dialog:showxy(iup.CENTER, iup.CENTER)
  check.equal(iup.GetDialogChild(std.gui.dialogs()[1], "mass").value, "3")
  dialog:hide()
  check.equal({ dialog.visible, #std.gui.dialogs(), box.value }, { "NO", 0, "3" })
end)

test("numtext is red for what is no number, and yellow outside its limits", function()
  local box = std.gui.numtext({ min = 1, max = 150, value = 121 })
  check.equal({ box.bgcolor, box.tip }, { "255 255 255", "From 1 to 150" })
  box.value = "hot"
  check.equal(box.bgcolor, "255 0 0")
  box.value = 151
  check.equal(box.bgcolor, "255 255 0")
end)

test("frmOutput gives nil for a new sheet, and otherwise the chosen range", function()
  local output = std.gui.frmOutput()
  output:setOwner(iup.dialog({ output }))
  check.equal(output:GetRange(), nil)
  output.selection.value = "ON"
  check.fails(output.GetRange, "select a cell")
  output.cells.value = "Sheet 1!C4"
  check.equal(output:GetRange():coords(), { r = 4, c = 3 })
end)

test("a selection of several columns is shared among as many boxes", function()
  local x, y = std.gui.gridtext(), std.gui.gridtext()
  std.activeworksheet():range("B2:C9"):select()
  std.gui.PrepareAppForPreSelection(x, y)
  check.equal({ x.value, y.value }, { "Sheet 1!B2:B9", "Sheet 1!C2:C9" })
end)

test("the names of later apps lead to the same things", function()
  check.equal(std.Range.new(std.activeworkbook(), "A1:B3"):nrows(), 3)
  check.equal(std.misc.tostring(math.pi), std.toformattedstring(math.pi))
  check.near(std.fluid.searchorderedtable(std.fluid.new("water"), "T", 100).P, 101.418, 1e-5)
end)

test("what is not supported is an error that names it", function()
  for _, name in ipairs({ "matrix", "canvas", "tree", "GetParam" }) do
    check.fails(iup[name], "iup." .. name .. " is not supported")
  end
end)

test("a tree that cannot be drawn is refused", function()
  local box = iup.vbox({})
  local function fails(text, fn, ...)
    local arguments = { ... }
    check.fails(function()
      fn(table.unpack(arguments))
    end, text)
  end
  fails("cannot hold itself", iup.Append, box, box)
  fails("child 1: expected a widget, got string", iup.hbox, { "text" })
  fails("holds one widget", iup.frame, { iup.text({}), iup.text({}) })
  fails("at most 10000 widgets", iup.hbox, { [1e9] = box })
  fails("nest at most 40 deep", function()
    for _ = 1, 40 do
      box = iup.vbox({ box })
    end
  end)
end)

test("no argument, however wrong, gets an error from inside the library", function()
  local odd =
    { false, 0 / 0, -1, 1e308, "", "x", {}, { 1 }, print, iup.text({}), iup.vbox({}), iup.list({ "a" }) }
  local function expectClear(label, fn, ...)
    local ok, message = pcall(fn, ...)
    assert(ok or not tostring(message):find("%[gui%]/"), ("%s: %s"):format(label, message))
  end
  local functions =
    { std.gui.gridtext, std.gui.numtext, std.gui.initvaltext, std.gui.PrepareAppForPreSelection }
  for name, value in pairs(iup) do
    functions[name] = type(value) == "function" and name ~= "Message" and name ~= "Alarm" and value or nil
  end
  for name, fn in pairs(functions) do
    for i = 0, #odd do
      for j = 0, #odd do
        expectClear(name, fn, odd[i], odd[j], odd[j])
      end
    end
  end
  for _, class in ipairs({ "text", "list", "toggle", "radio", "tabs", "dialog" }) do
    for key in ("value valuepos valuestring removeitem appenditem append menu visible 1"):gmatch("%S+") do
      for i = 0, #odd do
        expectClear(class .. "." .. key, iup.SetAttribute, iup[class]({}), key, odd[i])
      end
    end
  end
end)
