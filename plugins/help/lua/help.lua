-- Finds the topic that a value stands for. The pages themselves are written in src/text.ts.
local plugin = ...

local native, rawtype = plugin.native, plugin.rawtype

--- The value of a dotted name or a method, without activating a plugin or running a metamethod.
local function valueOf(name)
  local typeName, method = name:match("^(.+):(.+)$")
  if typeName then
    return plugin.metatable(typeName).__methods[method]
  end
  local value = plugin.globals
  for part in name:gmatch("[^.]+") do
    if rawtype(value) ~= "table" then
      return nil
    end
    value = rawget(value, part)
  end
  return value
end

--- The declared function or library that a value is.
local function declaredName(value)
  for _, name in ipairs(native.names()) do
    local owner = name:match("^(.+)[.:]")
    if rawequal(valueOf(name), value) then
      return name
    elseif owner and rawequal(valueOf(owner), value) then
      return owner
    end
  end
  return nil
end

--- The `---` comments above a function in its file, and the name that it has there.
local function commentsAbove(info)
  local file = info.source:sub(1, 1) == "@" and io.open(info.source:sub(2))
  if not file then
    return ""
  end
  local comments = {}
  for _ = 1, info.linedefined - 1 do
    local line = file:read("l") or ""
    if line:find("^%s*%-%-%-") then
      comments[#comments + 1] = line
    else
      comments = {}
    end
  end
  local header = file:read("l") or ""
  file:close()
  local name = header:match("function%s+([%w_.:]+)") or header:match("([%w_.]+)%s*=%s*function")
  -- Without a function on that line, the file has changed since it ran.
  return name and table.concat(comments, "\n") or "", name
end

local function ownPage(fn, name)
  local info = debug.getinfo(fn, "Su")
  local parameters = {}
  for i = 1, info.nparams do
    parameters[i] = debug.getlocal(fn, i) or ("arg" .. i)
  end
  parameters[#parameters + 1] = info.isvararg and "..." or nil
  local comments, written = commentsAbove(info)
  if written and written:find(":") then
    table.remove(parameters, 1)
  end
  return native.commentedPage(comments, name or written or "function", table.concat(parameters, ", "))
end

local function pageOfValue(value, name)
  local isObject = rawtype(value) == "function" or rawtype(value) == "table"
  local declared = isObject and declaredName(value)
  if rawtype(value) == "function" and not declared then
    return ownPage(value, name)
  end
  return native.topic(declared or io.type(value) and "File" or plugin.typeName(value))
end

plugin.define("help", function(topic)
  if topic == nil or topic == "" then
    return native.overview()
  elseif rawtype(topic) ~= "string" then
    return pageOfValue(topic) or native.search(plugin.typeName(topic))
  end
  local value = not topic:find(":") and valueOf(topic)
  return native.topic(topic)
    or rawtype(value) == "function" and pageOfValue(value, topic)
    or native.search(topic)
end)

-- So that `help` alone at the prompt says how to use it.
getmetatable(help).__tostring = function()
  return native.overview()
end
