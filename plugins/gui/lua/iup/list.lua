-- iup.list. Its items are the attributes "1", "2" and so on, and its value is the number of the chosen one.
local plugin = ...

local Widget = plugin.require("iup/widget")

local function count(node)
  return tonumber(node.attributes.count)
end

local function truncate(node, length)
  for index = count(node), length + 1, -1 do
    Widget.store(node, tostring(index), nil)
  end
  Widget.store(node, "count", tostring(length))
  if (tonumber(node.attributes.value) or 0) > length then
    Widget.store(node, "value", "0")
  end
end

--- As in IUP, nil drops an item with all that follow, and an item past the end is ignored.
local function setItem(node, index, text)
  if index < 1 or index > count(node) + 1 then
    return
  elseif text == nil then
    truncate(node, index - 1)
  else
    Widget.store(node, tostring(index), text)
    Widget.store(node, "count", tostring(math.max(index, count(node))))
  end
end

local function removeItem(node, which)
  local index, length = math.tointeger(tonumber(which)), count(node)
  if which == nil or tostring(which):upper() == "ALL" then
    truncate(node, 0)
  elseif index and index >= 1 and index <= length then
    local chosen = math.tointeger(tonumber(node.attributes.value)) or 0
    for i = index, length - 1 do
      Widget.store(node, tostring(i), node.attributes[tostring(i + 1)])
    end
    truncate(node, length - 1)
    if chosen >= index then
      Widget.store(node, "value", tostring(chosen == index and 0 or chosen - 1))
    end
  end
end

local function setValue(node, value)
  if Widget.isOn(node.attributes.multiple) then
    Widget.store(node, "value", value and tostring(value) or "")
  else
    local index = math.tointeger(tonumber(value)) or 0
    Widget.store(node, "value", tostring(index >= 1 and index <= count(node) and index or 0))
  end
end

local function chooseText(node, text)
  for index = 1, count(node) do
    if node.attributes[tostring(index)] == text then
      return setValue(node, index)
    end
  end
end

---@type WidgetClass
return {
  name = "list",
  defaults = { count = "0", value = "0" },
  item = setItem,
  get = {
    valuestring = function(node)
      return node.attributes[node.attributes.value]
    end,
  },
  set = {
    value = setValue,
    valuestring = chooseText,
    removeitem = removeItem,
    count = function() end,
    appenditem = function(node, text)
      setItem(node, count(node) + 1, text and tostring(text))
    end,
    editbox = function(_, value)
      if Widget.isOn(tostring(value)) then
        plugin.fail("iup.list: the attribute editbox is not supported")
      end
    end,
  },
}
