-- std.gui's controls, which are IUP widgets with some behaviour added, and the table std.app.
local plugin = ...

local Widget = plugin.require("iup/widget")
local Images = plugin.require("iup/images")
local classes = plugin.require("iup/classes")
local library = plugin.require("iup/library")

local RED, YELLOW, WHITE, GREY, BLACK = "255 0 0", "255 255 0", "255 255 255", "128 128 128", "0 0 0"

--- A dialog always floats above the sheet, so there is nothing to arrange.
local function setOwner(self, dialog)
  Widget.nodeOf(self, "setOwner").fields.owner = Widget.nodeOf(dialog, "setOwner").handle
end

local function newText(control, attributes)
  local node = Widget.new(classes.text, attributes)
  node.attributes.control = control
  return node
end

local function gridtext(attributes)
  local text = newText("range", attributes).handle
  text.setOwner = setOwner
  return text
end

local function limitsText(low, high)
  if low and high then
    return ("From %s to %s"):format(low, high)
  end
  return low and ("At least " .. low) or high and ("At most " .. high) or nil
end

local function checkNumber(node)
  local attributes = node.attributes
  local number, low, high = tonumber(attributes.value), tonumber(attributes.min), tonumber(attributes.max)
  local colour, problem = WHITE, nil
  if not number and attributes.value ~= "" then
    colour, problem = RED, "Not a number"
  elseif number and (number < (low or number) or number > (high or number)) then
    colour, problem = YELLOW, limitsText(low, high)
  end
  Widget.store(node, "bgcolor", colour)
  Widget.store(node, "problem", problem)
end

local function numtext(attributes)
  local node = newText("number", attributes)
  node.attributes.tip = node.attributes.tip
    or limitsText(tonumber(node.attributes.min), tonumber(node.attributes.max))
  node.edited = checkNumber
  checkNumber(node)
  return node.handle
end

local function initvaltext(attributes)
  local node = newText("hint", attributes)
  node.attributes.fgcolor, node.attributes.hint = GREY, node.attributes.value
  function node.edited()
    node.edited, node.focused = nil, nil
    Widget.store(node, "fgcolor", BLACK)
    Widget.store(node, "hint", nil)
  end
  function node.focused()
    -- The page has shown the hint as a placeholder, so its box is empty already.
    node.attributes.value = ""
    node.edited()
  end
  return node.handle
end

local function frmOutput()
  local newSheet = library.toggle({ title = "New Sheet" })
  local selection = library.toggle({ title = "Selection" })
  local cells = gridtext({ active = "NO", expand = "HORIZONTAL" })
  local choices = library.vbox({ newSheet, library.hbox({ selection, cells, alignment = "ACENTER" }) })
  choices.margin, choices.expand = "0x0", "HORIZONTAL"
  local frame = library.frame({ library.radio({ choices }), title = "Output Options" })
  frame.newsheet, frame.selection, frame.cells, frame.setOwner = newSheet, selection, cells, setOwner

  function selection:action(state)
    cells.active = state == 1 and "YES" or "NO"
    if state == 1 then
      library.SetFocus(cells)
    end
  end

  function frame.GetRange()
    if selection.value == "OFF" then
      return nil
    elseif cells.value == "" then
      plugin.fail("select a cell for the output, or choose New Sheet")
    end
    return Range.new(std.activeworkbook(), cells.value)
  end

  return frame
end

--- One box takes the whole selection. Several take a column each, if there are as many columns as boxes.
local function prepareForSelection(...)
  local boxes = select("#", ...) == 1 and plugin.typeName((...)) == "table" and (...) or { ... }
  local range = std.activeworksheet():selection()
  if not range or range:nrows() * range:ncols() == 1 or (#boxes > 1 and #boxes ~= range:ncols()) then
    return
  end
  for i, box in ipairs(boxes) do
    local part = #boxes == 1 and range or range:subrange(1, i, range:nrows(), 1)
    Widget.set(Widget.nodeOf(box, "std.gui.PrepareAppForPreSelection"), "value", part:tostring())
  end
end

plugin.provide("std.app", {})
plugin.provide("std.gui.gridtext", gridtext)
plugin.provide("std.gui.numtext", numtext)
plugin.provide("std.gui.initvaltext", initvaltext)
plugin.provide("std.gui.PrepareAppForPreSelection", prepareForSelection)
plugin.define("std.gui.frmOutput", frmOutput)
plugin.define("std.gui.makeicon", Images.load)
