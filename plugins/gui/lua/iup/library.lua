-- The `iup` table, which `require("iuplua")` returns.
local plugin = ...

local Widget = plugin.require("iup/widget")
local Dialog = plugin.require("iup/dialog")
local Events = plugin.require("iup/events")
local Images = plugin.require("iup/images")
local classes = plugin.require("iup/classes")
local constants = plugin.require("iup/constants")

local UNSUPPORTED = [[
  animatedlabel backgroundbox calendar canvas cbox cells clipboard colorbar colorbrowser colordlg cursor datepick
  detachbox dial dropbutton expander filedlg flatbutton flatframe flatlabel flatlist flatscrollbox flatseparator
  flattabs flattoggle flattree flatval fontdlg gauge glcanvas image link matrix matrixex matrixlist messagedlg mglplot
  multibox normalizer olecontrol param parambox plot progressdlg sbox scintilla scrollbox spin spinbox split thread
  timer tree user webbrowser GetColor GetFile GetParam ListDialog
]]

local library = {}

for _, part in ipairs({ constants, plugin.require("iup/prompts") }) do
  for name, value in pairs(part) do
    library[name] = value
  end
end

local function addConstructor(class)
  library[class.name] = function(attributes)
    return Widget.new(class, attributes).handle
  end
end

for _, class in pairs(classes) do
  addConstructor(class)
end
addConstructor(Dialog.class)
library.imagergb = Images.constructor("imagergb", 3)
library.imagergba = Images.constructor("imagergba", 4)

function library.multiline(attributes)
  local text = library.text(attributes)
  text.multiline = "YES"
  return text
end

--- Adds a function whose first argument is a widget, which it receives as a node. It may be a method too.
local function add(name, method, implementation)
  library[name] = function(handle, ...)
    return implementation(Widget.nodeOf(handle, "iup." .. name), ...)
  end
  if method then
    Widget.methods[method] = library[name]
  end
end

local function setVisible(node, value)
  Widget.set(node, "visible", value)
  return constants.NOERROR
end

for name, method in pairs({ Show = "show", ShowXY = "showxy" }) do
  add(name, method, function(node)
    return setVisible(node, "YES")
  end)
end

add("Hide", "hide", function(node)
  return setVisible(node, "NO")
end)

add("Popup", "popup", function(node)
  if node.class == classes.menu then
    Widget.publish(node)
    plugin.native.iupSend({ type = "menu", id = node.id })
  elseif node.class == Dialog.class then
    Dialog.show(node, true)
    Events.runUntilClosed(node)
  else
    plugin.fail("iup.Popup: expected a dialog or a menu, got iup.%s", node.class.name)
  end
  return constants.NOERROR
end)

add("Destroy", "destroy", function(node)
  if node.class == Dialog.class then
    Dialog.hide(node)
  end
  Widget.detach(node)
  Widget.call(node, "destroy_cb")
  node.isDestroyed = true
end)

add("Detach", "detach", Widget.detach)

add("Append", "append", function(node, child)
  Widget.insert(node, Widget.nodeOf(child, "iup.Append"))
  return node.handle
end)

add("Insert", "insert", function(node, reference, child)
  local before = reference == nil and node.children[1] or reference and Widget.nodeOf(reference, "iup.Insert")
  if before and before.parent ~= node then
    plugin.fail("iup.Insert: the widget to insert before is not in the container")
  end
  Widget.insert(node, Widget.nodeOf(child, "iup.Insert"), before or nil)
  return node.handle
end)

-- The page lays itself out, so these have nothing left to do.
for name, method in pairs({ Map = "map", Unmap = "unmap", Refresh = false, Update = false }) do
  add(name, method, function()
    return constants.NOERROR
  end)
end

add("SetFocus", nil, function(node)
  plugin.native.iupSend({ type = "focus", id = node.id })
end)

add("GetAttribute", nil, Widget.get)
add("SetAttribute", nil, Widget.set)

add("GetClassName", nil, function(node)
  return node.class.name
end)

add("GetParent", nil, function(node)
  return node.parent and node.parent.handle
end)

add("GetDialog", nil, function(node)
  local dialog = Widget.enclosing(node, "dialog")
  return dialog and dialog.handle
end)

add("GetChildCount", nil, function(node)
  return #node.children
end)

add("GetChild", nil, function(node, position)
  local child = node.children[(tonumber(position) or -1) + 1]
  return child and child.handle
end)

add("GetDialogChild", nil, function(node, name)
  local found
  Widget.walk(Widget.enclosing(node, "dialog") or node, function(widget)
    found = found or (name ~= nil and widget.attributes.name == name and widget.handle)
  end)
  return found or nil
end)

--- The workbench is the main loop, and is always running.
function library.MainLoop()
  return constants.NOERROR
end

function library.MainLoopLevel()
  return 1
end

function library.Flush()
  plugin.native.iupFlush()
end

function library.Close() end

function library.isdouble(status)
  return tostring(status):sub(6, 6) == "D"
end

local refusals = {}
for name in UNSUPPORTED:gmatch("%S+") do
  refusals[name] = function()
    plugin.fail("iup.%s is not supported; help(iup) lists what is", name)
  end
end

plugin.provide("iup", setmetatable(library, { __index = refusals }))
plugin.provide("package.preload.iuplua", function()
  return library
end)

return library
