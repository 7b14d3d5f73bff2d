-- iup.dialog: opening and closing.
local plugin = ...

local Widget = plugin.require("iup/widget")
local constants = plugin.require("iup/constants")

local Dialog = {}

---@type WidgetNode[] In the order of their opening.
local open = {}

function Dialog.isOpen(node)
  return node.isOpen == true
end

plugin.define("std.gui.dialogs", function()
  local handles = {}
  for i, node in ipairs(open) do
    handles[i] = node.handle
  end
  return handles
end)

---@param modal? boolean
function Dialog.show(node, modal)
  if node.isDestroyed then
    plugin.fail("the dialog has been destroyed")
  end
  local wasOpen = node.isOpen
  if not wasOpen then
    node.isOpen, open[#open + 1] = true, node
  end
  if not node.isMapped then
    node.isMapped = true
    Widget.walk(node, function(widget)
      Widget.call(widget, "map_cb")
    end)
  end
  Widget.publish(node)
  plugin.native.iupSend({ type = "show", id = node.id, modal = modal == true })
  if not wasOpen then
    Widget.call(node, "show_cb", constants.SHOW)
  end
end

function Dialog.hide(node)
  if node.isOpen then
    node.isOpen = false
    for i = #open, 1, -1 do
      if open[i] == node then
        table.remove(open, i)
      end
    end
    Widget.withdraw(node)
    plugin.native.iupSend({ type = "hide", id = node.id })
    Widget.call(node, "show_cb", constants.HIDE)
  end
end

---@type WidgetClass
Dialog.class = {
  name = "dialog",
  holds = 1,
  get = {
    visible = function(node)
      return node.isOpen and "YES" or "NO"
    end,
  },
  set = {
    visible = function(node, value)
      (Widget.isOn(tostring(value)) and Dialog.show or Dialog.hide)(node)
    end,
  },
}

return Dialog
