-- Turns what the user does in the page into attribute changes and callbacks.
local plugin = ...

local Widget = plugin.require("iup/widget")
local Dialog = plugin.require("iup/dialog")
local constants = plugin.require("iup/constants")

local native = plugin.native
local Events = {}
local handlers = {}

--- Takes a value that the page shows already. Sending it back would undo what has been typed since.
local function accept(node, value)
  node.attributes.value = value
end

function handlers.press(node)
  if Widget.isOn(node.attributes.autotoggle) then
    Widget.store(node, "value", Widget.isOn(node.attributes.value) and "OFF" or "ON")
  end
  return Widget.call(node, "action")
end

function handlers.toggle(node, event)
  local radio = Widget.enclosing(node, "radio")
  local previous = radio and Widget.find(radio.handle.value)
  Widget.set(node, "value", event.value)
  if previous and previous ~= node then
    Widget.call(previous, "action", 0)
    Widget.call(previous, "valuechanged_cb")
  end
  local result = Widget.call(node, "action", event.value == "ON" and 1 or 0)
  Widget.call(node, "valuechanged_cb")
  return result
end

function handlers.type(node, event)
  local old = node.attributes.value
  local typed = event.typed and event.typed ~= "" and utf8.codepoint(event.typed) or 0
  local result = Widget.call(node, "action", typed, event.value)
  accept(node, event.value)
  if result == constants.IGNORE then
    Widget.set(node, "value", old)
    return nil
  elseif node.edited then
    node.edited(node)
  end
  return Widget.call(node, "valuechanged_cb") or result
end

function handlers.slide(node, event)
  accept(node, event.value)
  return Widget.call(node, "valuechanged_cb")
end

local function reportItem(node, index, state)
  local text = node.attributes[tostring(index)]
  return text and Widget.call(node, "action", text, math.tointeger(tonumber(index)), state)
end

function handlers.choose(node, event)
  local old = node.attributes.value
  accept(node, event.value)
  if not Widget.isOn(node.attributes.multiple) then
    reportItem(node, old, 0)
    local result = reportItem(node, event.value, 1)
    return Widget.call(node, "valuechanged_cb") or result
  end
  if node.fields.multiselect_cb then
    Widget.call(node, "multiselect_cb", event.value)
  else
    for index = 1, #event.value do
      local isChosen = event.value:sub(index, index) == "+"
      if isChosen ~= (old:sub(index, index) == "+") then
        reportItem(node, index, isChosen and 1 or 0)
      end
    end
  end
  return Widget.call(node, "valuechanged_cb")
end

function handlers.open(node)
  local index = math.tointeger(tonumber(node.attributes.value))
  local text = node.attributes[tostring(index)]
  return text and Widget.call(node, "dblclick_cb", index, text)
end

function handlers.tab(node, event)
  local old, oldPosition = node.handle.value, tonumber(node.attributes.valuepos)
  Widget.set(node, "valuepos", event.value)
  if node.fields.tabchange_cb then
    return Widget.call(node, "tabchange_cb", node.handle.value, old)
  end
  return Widget.call(node, "tabchangepos_cb", tonumber(event.value), oldPosition)
end

function handlers.mouse(node, event)
  local button, pressed, x, y = table.unpack(event.numbers)
  button, pressed = constants.BUTTON1 + math.floor(button), math.floor(pressed)
  return Widget.call(node, "button_cb", button, pressed, math.floor(x), math.floor(y), event.value)
end

function handlers.focus(node)
  if node.focused then
    node.focused(node)
  end
  return Widget.call(node, "getfocus_cb")
end

function handlers.blur(node)
  return Widget.call(node, "killfocus_cb")
end

function handlers.close(node)
  -- A dialog whose close_cb fails must still close.
  local ok, result = pcall(Widget.call, node, "close_cb")
  if result ~= constants.IGNORE then
    Dialog.hide(node)
  end
  if not ok then
    error(result, 0)
  end
end

local function dispatch(event)
  local node = Widget.onPage[math.tointeger(event.id)]
  if not node then
    return
  end
  local dialog = Widget.onPage[math.tointeger(event.dialog)]
  -- A click made before the script's change reached the page must not count.
  if event.type == "press" and not Widget.isOn(node.handle.active) then
    return
  end
  if handlers[event.type](node, event) == constants.CLOSE and dialog then
    Dialog.hide(dialog)
  end
end

--- Answers events until a modal dialog closes. A callback's error is shown, and the dialog stays.
function Events.runUntilClosed(dialog)
  while plugin.page.attached and Dialog.isOpen(dialog) do
    local ok, message = pcall(dispatch, native.iupNextEvent())
    if not ok then
      native.iupSend({ type = "error", message = tostring(message) })
    end
  end
end

native.iupOnEvent(function()
  local event = native.iupTakeEvent()
  if event then
    dispatch(event)
  end
end)

return Events
