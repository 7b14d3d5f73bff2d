-- Calls a function with bad arguments. Its help example supplies good ones, which are spoilt one at a time.
local plugin = ...

local function spoilers()
  local loop = {}
  loop[1] = loop
  local sheet = Workbook.new(false):cur()
  return {
    ["nil"] = nil,
    ["true"] = true,
    ["0"] = 0,
    ["-1"] = -1,
    ["0.5"] = 0.5,
    ["NaN"] = 0 / 0,
    ["infinity"] = math.huge,
    ["1e308"] = 1e308,
    ["2^31"] = 1 << 31,
    ["maxinteger"] = math.maxinteger,
    ["mininteger"] = math.mininteger,
    ["an empty string"] = "",
    ["odd text"] = "%s\0\255<b>'",
    ["long text"] = ("x"):rep(1e4),
    ["a function"] = function() end,
    ["an empty table"] = {},
    ["a mixed table"] = { 1, "a", {}, key = true },
    ["a table that holds itself"] = loop,
    ["an empty Vector"] = std.zeros(0),
    ["a Vector with NaN"] = Vector.new({ 1, 0 / 0, 3 }),
    ["a huge Vector"] = Vector.new({ 1e308, -1e308, math.huge }),
    ["an empty Matrix"] = std.zeros(0, 0),
    ["a Matrix with NaN"] = std.tomatrix({ { 1, 0 / 0 }, { 3, 4 } }),
    ["an Array"] = std.toarray({ "a", 1 }),
    ["a Range"] = sheet:write({ { 1, 2 }, { 3, 5 } }),
    ["a Worksheet"] = sheet,
  }
end

local NAMES = { "nil" }
for name in pairs(spoilers()) do
  NAMES[#NAMES + 1] = name
end
table.sort(NAMES)

local function copy(source)
  local result = {}
  for key, value in pairs(source) do
    result[key] = value
  end
  return result
end

--- `keys` are the names of the function's parameters. Each distinct error is passed to `report` once.
local function sweep(fn, good, offset, keys, report)
  local seen = {}
  local function try(label, ...)
    plugin.globals.sweeping = label
    local ok, message = pcall(fn, ...)
    if not ok and not seen[message] then
      seen[message] = true
      report(label, tostring(message))
    end
  end
  local last = good[offset + 1]
  local isNamed = good.n == offset + 1 and type(last) == "table" and #last == 0 and next(last) ~= nil
  try("no arguments")
  for position = 1, math.max(good.n, offset + #keys) do
    local values = spoilers()
    for _, name in ipairs(NAMES) do
      local args, key = copy(good), keys[position - offset]
      if isNamed and key then
        args[offset + 1] = copy(last)
        args[offset + 1][key] = values[name]
      else
        args[position], args.n = values[name], math.max(good.n, position)
      end
      try(("%s as argument %d"):format(name, position - offset), table.unpack(args, 1, args.n))
    end
  end
end

local function holderOf(name)
  local typeName, method = name:match("^(.+):(.+)$")
  if typeName then
    return plugin.metatable(typeName).__methods, method, 1
  end
  local holder = plugin.globals
  for part in name:gmatch("([^.]+)%.") do
    holder = holder[part]
  end
  return holder, name:match("[^.]+$"), 0
end

--- Sets the global `errors` to a list of {label, message}. Returns whether the example got as far as the function.
plugin.provide("sweep", function(name, keys, example, withoutExample)
  local errors, reached = {}, false
  local holder, key, offset = holderOf(name)
  local original = holder[key]
  local function intercept(...)
    holder[key], reached = original, true
    sweep(original, table.pack(...), offset, keys, function(label, message)
      errors[#errors + 1] = { label, message:sub(1, 300) }
    end)
    error("the rest of the example is not needed")
  end
  holder[key] = intercept
  pcall(withoutExample and intercept or load(example, "=example", "t", plugin.globals))
  holder[key], plugin.globals.errors = original, errors
  return reached
end)
