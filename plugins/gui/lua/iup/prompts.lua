-- IUP's ready-made dialogs. Without a page they print, and answer as if the first button had been pressed.
local plugin = ...

local prompts = {}

local function text(value)
  return value == nil and "" or tostring(value)
end

local function ask(question)
  plugin.native.iupFlush()
  return plugin.page.request("iup.ask", question)
end

---@return integer button The number of the button pressed; the last if the dialog was dismissed.
function prompts.Alarm(title, message, first, second, third)
  if not plugin.page.attached then
    print(("%s: %s"):format(text(title), text(message)))
    return 1
  end
  local buttons = { text(first or "OK"), second and text(second), second and third and text(third) }
  return math.tointeger(tonumber(ask({ title = text(title), message = text(message), buttons = buttons })))
    or #buttons
end

function prompts.Message(title, message)
  -- Where Lua cannot wait, as in a sort comparator, the message still shows.
  pcall(prompts.Alarm, text(title), text(message))
end

---@return string? text Nil if the user cancels.
function prompts.GetText(title, initial)
  if not plugin.page.attached then
    return text(initial)
  end
  return ask({ title = text(title), text = text(initial) })
end

return prompts
