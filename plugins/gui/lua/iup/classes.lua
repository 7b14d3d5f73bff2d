-- The kinds of widget, apart from dialogs, lists and images.
local plugin = ...

local Widget = plugin.require("iup/widget")

local ANY = math.maxinteger

---@type table<string, WidgetClass>
local classes = {
  label = { defaults = { title = "" } },
  button = { defaults = { title = "" } },
  space = {},
  fill = {},
  separator = {},
  item = { defaults = { title = "", value = "OFF" } },
  val = { defaults = { min = "0", max = "1", value = "0" } },
  progressbar = { defaults = { min = "0", max = "1", value = "0" } },
  hbox = { holds = ANY },
  vbox = { holds = ANY },
  gridbox = { holds = ANY },
  menu = { holds = ANY },
  submenu = { holds = 1 },
  frame = { holds = 1 },
}

local function setText(node, value)
  Widget.store(node, "value", value and tostring(value) or "")
  if node.edited then
    node.edited(node)
  end
end

local function appendText(node, value)
  local old = node.attributes.value
  local breaks = old ~= ""
    and Widget.isOn(node.attributes.multiline)
    and node.attributes.appendnewline ~= "NO"
  setText(node, old .. (breaks and "\n" or "") .. tostring(value or ""))
end

classes.text = { defaults = { value = "" }, set = { value = setText, append = appendText } }

local function togglesOf(radio)
  local toggles = {}
  Widget.walk(radio, function(node)
    if node.class == classes.toggle and Widget.enclosing(node, "radio") == radio then
      toggles[#toggles + 1] = node
    end
  end)
  return toggles
end

local function chosenIn(radio)
  for _, toggle in ipairs(togglesOf(radio)) do
    if toggle.attributes.value == "ON" then
      return toggle
    end
  end
  return nil
end

local function choose(radio, chosen)
  for _, toggle in ipairs(togglesOf(radio)) do
    Widget.store(toggle, "value", toggle == chosen and "ON" or "OFF")
  end
end

local function setToggle(node, value)
  local word = tostring(value):upper()
  local on = Widget.isOn(word) or (word == "TOGGLE" and node.attributes.value == "OFF")
  local radio = Widget.enclosing(node, "radio")
  if not radio then
    Widget.store(node, "value", on and "ON" or "OFF")
  elseif on then
    choose(radio, node)
  end
end

classes.toggle = { defaults = { title = "", value = "OFF" }, set = { value = setToggle } }

local function chosenHandle(radio)
  local chosen = chosenIn(radio)
  return chosen and chosen.handle
end

local function setRadio(radio, handle)
  local toggle = Widget.find(handle)
  if toggle and toggle.class == classes.toggle and Widget.enclosing(toggle, "radio") == radio then
    choose(radio, toggle)
  end
end

classes.radio = {
  holds = 1,
  get = { value = chosenHandle, value_handle = chosenHandle },
  set = { value = setRadio, value_handle = setRadio },
  arranged = function(radio)
    choose(radio, chosenIn(radio) or togglesOf(radio)[1])
  end,
}

local function currentPage(node)
  local page = node.children[tonumber(node.attributes.valuepos) + 1]
  return page and page.handle
end

local function setPosition(node, value)
  local position = math.tointeger(tonumber(value))
  if position and node.children[position + 1] then
    Widget.store(node, "valuepos", tostring(position))
  end
end

local function setPage(node, handle)
  local page = Widget.find(handle)
  if page and page.parent == node then
    setPosition(node, Widget.positionOf(page) - 1)
  end
end

for _, name in ipairs({ "tabs", "zbox" }) do
  classes[name] = {
    holds = ANY,
    defaults = { valuepos = "0" },
    get = {
      value = currentPage,
      value_handle = currentPage,
      count = function(node)
        return tostring(#node.children)
      end,
    },
    set = { value = setPage, value_handle = setPage, valuepos = setPosition },
    arranged = function(node)
      if not currentPage(node) then
        Widget.store(node, "valuepos", "0")
      end
    end,
  }
end

for name, class in pairs(classes) do
  class.name = name
end
classes.list = plugin.require("iup/list")

return classes
