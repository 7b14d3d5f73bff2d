-- What every widget has: attributes, callbacks and a place in a tree. Lua holds the truth and the page follows it.
local plugin = ...

local native = plugin.native
local Widget = {}

---@class WidgetClass
---@field name string
---@field defaults? table<string, string>
---@field holds? integer How many children it takes; none by default.
---@field get? table<string, fun(node: WidgetNode): any> Attributes that are computed.
---@field set? table<string, fun(node: WidgetNode, value: any)> Attributes with effects beyond being stored.
---@field item? fun(node: WidgetNode, index: integer, value: string?) Sets a numbered attribute.
---@field arranged? fun(node: WidgetNode) Called when the widgets inside it have changed.

---@class WidgetNode The state behind the handle that a script holds.
---@field id integer
---@field class WidgetClass
---@field handle table
---@field attributes table<string, string> By lower-case name.
---@field fields table Callbacks, methods and other values that are not text.
---@field children WidgetNode[]
---@field parent? WidgetNode
---@field edited? fun(node: WidgetNode) Called when its value has changed.

local MAX_DEPTH, MAX_CHILDREN = 40, 10000
local INHERITED = { active = "YES", visible = "YES", margin = false, gap = false, font = false }

local nodes = setmetatable({}, { __mode = "k" })
local lastId = 0

--- The widgets that are on the page, by id. This keeps an open dialog alive.
---@type table<integer, WidgetNode>
Widget.onPage = {}
Widget.methods = {}

---@return WidgetNode?
function Widget.find(handle)
  return nodes[handle]
end

---@return WidgetNode
function Widget.nodeOf(handle, caller)
  return nodes[handle] or plugin.fail("%s: expected a widget, got %s", caller, plugin.typeName(handle))
end

---@param value? string
function Widget.isOn(value)
  local word = value and value:upper()
  return word == "ON" or word == "YES" or word == "1" or word == "TRUE"
end

---@return WidgetNode? ancestor The nearest of a class, which may be the widget itself.
function Widget.enclosing(node, className)
  while node and node.class.name ~= className do
    node = node.parent
  end
  return node
end

--- Visits a widget and all inside it, in order.
function Widget.walk(node, visit)
  visit(node)
  for _, child in ipairs(node.children) do
    Widget.walk(child, visit)
  end
end

local function describe(node)
  Widget.onPage[node.id] = node
  local children = {}
  for i, child in ipairs(node.children) do
    children[i] = describe(child)
  end
  local menu = node.class.name == "dialog" and nodes[node.fields.menu]
  local image = nodes[node.fields.image]
  return {
    id = node.id,
    class = node.class.name,
    attributes = node.attributes,
    children = children,
    menu = menu and describe(menu) or nil,
    image = image and image.picture,
  }
end

--- Sends a widget and all inside it to the page.
function Widget.publish(node)
  if plugin.page.attached then
    native.iupSend({ type = "tree", tree = describe(node) })
  end
end

local function republish(node)
  if Widget.onPage[node.id] then
    Widget.publish(node)
  end
end

--- Stops following a widget that has left the page.
function Widget.withdraw(root)
  Widget.walk(root, function(node)
    Widget.onPage[node.id] = nil
  end)
  if root.class.name == "dialog" and nodes[root.fields.menu] then
    Widget.withdraw(nodes[root.fields.menu])
  end
end

--- Stores an attribute as it is.
---@param value? string
function Widget.store(node, name, value)
  if node.attributes[name] ~= value then
    node.attributes[name] = value
    if Widget.onPage[node.id] then
      native.iupSend({ type = "attribute", id = node.id, name = name, value = value })
    end
  end
end

local function inherited(node, name)
  while node and node.attributes[name] == nil do
    node = node.parent
  end
  return node and node.attributes[name] or INHERITED[name] or nil
end

function Widget.get(node, key)
  if math.type(key) and node.class.holds then
    return node.children[key] and node.children[key].handle
  elseif plugin.rawtype(key) ~= "string" and not math.type(key) then
    return nil
  end
  local name = tostring(math.tointeger(key) or key):lower()
  local getter = node.class.get and node.class.get[name]
  if getter then
    return getter(node)
  elseif node.fields[name] ~= nil then
    return node.fields[name]
  elseif INHERITED[name] ~= nil then
    return inherited(node, name)
  end
  return node.attributes[name] or Widget.methods[key]
end

function Widget.set(node, key, given)
  if plugin.rawtype(key) ~= "string" and not math.type(key) then
    plugin.fail("iup.%s: an attribute's name must be a string, not %s", node.class.name, plugin.typeName(key))
  end
  local value = math.type(given) and tostring(given) or given
  local isText = value == nil or plugin.rawtype(value) == "string"
  local name, index = tostring(key):lower(), math.tointeger(tonumber(key))
  local setter = node.class.set and node.class.set[name]
  if index and node.class.item then
    node.class.item(node, index, value ~= nil and tostring(value) or nil)
  elseif setter then
    setter(node, (isText or nodes[value]) and value or value ~= nil and tostring(value) or nil)
  else
    local hadWidget = nodes[node.fields[name]]
    node.fields[name] = nil
    if not isText then
      node.fields[name] = value
    end
    -- The page listens for some events only where there is a callback.
    Widget.store(node, name, isText and value or name:find("_cb$") and "YES" or nil)
    if hadWidget or nodes[value] then
      republish(node)
    end
  end
end

--- Calls a callback if the widget has it.
function Widget.call(node, name, ...)
  local callback = node.fields[name]
  if plugin.rawtype(callback) == "function" then
    return callback(node.handle, ...)
  end
  return nil
end

local function rearranged(parent)
  local node = parent
  while node do
    if node.class.arranged then
      node.class.arranged(node)
    end
    node = node.parent
  end
  republish(parent)
end

local function heightOf(node)
  local height = 0
  for _, child in ipairs(node.children) do
    height = math.max(height, heightOf(child))
  end
  return height + 1
end

---@return integer position Counted from 1.
function Widget.positionOf(node)
  local position = 1
  while node.parent.children[position] ~= node do
    position = position + 1
  end
  return position
end

function Widget.detach(node)
  local parent = node.parent
  if parent then
    table.remove(parent.children, Widget.positionOf(node))
    node.parent = nil
    Widget.withdraw(node)
    rearranged(parent)
  end
end

local function checkPlace(parent, child)
  local name = "iup." .. parent.class.name
  local room = parent.class.holds or 0
  if #parent.children >= room then
    plugin.fail(
      "%s holds %s",
      name,
      room == 0 and "no widgets" or "one widget; put several in a vbox or hbox"
    )
  elseif child.class.name == "dialog" then
    plugin.fail("%s cannot hold a dialog", name)
  end
  local depth, ancestor = heightOf(child), parent
  while ancestor do
    if ancestor == child then
      plugin.fail("%s cannot hold itself", name)
    end
    depth, ancestor = depth + 1, ancestor.parent
  end
  if depth > MAX_DEPTH then
    plugin.fail("%s: widgets nest at most %d deep", name, MAX_DEPTH)
  end
end

--- Puts a widget in a container, taking it from any other.
---@param before? WidgetNode The default is the end.
function Widget.insert(parent, child, before)
  checkPlace(parent, child)
  if before == child then
    return
  end
  Widget.detach(child)
  table.insert(parent.children, before and Widget.positionOf(before) or #parent.children + 1, child)
  child.parent = parent
  rearranged(parent)
end

local meta = { __name = "Widget" }

function meta.__index(handle, key)
  return Widget.get(nodes[handle], key)
end

function meta.__newindex(handle, key, value)
  Widget.set(nodes[handle], key, value)
end

function meta.__tostring(handle)
  return ("iup.%s %d"):format(nodes[handle].class.name, nodes[handle].id)
end

local function fill(node, given)
  local names, last = {}, 0
  for key in pairs(given) do
    if math.type(key) == "integer" then
      last = math.max(last, key)
    else
      names[#names + 1] = key
    end
  end
  if last > MAX_CHILDREN and not node.class.item then
    plugin.fail("iup.%s is given at most %d widgets", node.class.name, MAX_CHILDREN)
  end
  for i = 1, last do
    if node.class.item and given[i] == nil then
      break
    elseif node.class.item then
      Widget.set(node, i, given[i])
    elseif given[i] == nil then
      plugin.warn(("iup.%s: child %d is nil, and is left out"):format(node.class.name, i))
    else
      Widget.insert(node, Widget.nodeOf(given[i], ("iup.%s, child %d"):format(node.class.name, i)))
    end
  end
  -- A value can only be chosen once the items and the other attributes are there.
  local values = {}
  for _, key in ipairs(names) do
    if tostring(key):lower():find("^value") then
      values[#values + 1] = key
    else
      Widget.set(node, key, given[key])
    end
  end
  for _, key in ipairs(values) do
    Widget.set(node, key, given[key])
  end
end

--- Makes a widget from a constructor's table: children or items by position, attributes and callbacks by name.
---@param class WidgetClass
---@return WidgetNode
function Widget.new(class, given)
  if nodes[given] then
    given = { given }
  elseif given ~= nil and plugin.rawtype(given) ~= "table" then
    plugin.fail("iup.%s: expected a table of attributes, got %s", class.name, plugin.typeName(given))
  end
  lastId = lastId + 1
  local node = { id = lastId, class = class, attributes = {}, fields = {}, children = {} }
  node.handle = setmetatable({}, meta)
  nodes[node.handle] = node
  for name, value in pairs(class.defaults or {}) do
    node.attributes[name] = value
  end
  fill(node, given or {})
  return node
end

return Widget
