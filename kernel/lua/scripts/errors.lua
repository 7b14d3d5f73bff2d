-- Puts errors at the user's line. Chunks of the kernel and of plugins have names that start with "=[".
local kernel = ...

local getinfo, format, sub, find = debug.getinfo, string.format, string.sub, string.find
local pcall, unpack = pcall, table.unpack
local type, tostring, error, select, getmetatable = type, tostring, error, select, debug.getmetatable

--- The public name of each declared function.
kernel.functionNames = setmetatable({}, { __mode = "k" })

local DEEPEST_SEARCH = 200
local LONGEST_TRACE = 10

--- The innermost line of user code, and the declared function that it called.
local function caller()
  local name
  for level = 3, DEEPEST_SEARCH do
    local info = getinfo(level, "Slf")
    if not info then
      break
    end
    if sub(info.source, 1, 2) ~= "=[" then
      return format("%s:%d: ", info.short_src, info.currentline), name
    end
    name = kernel.functionNames[info.func] or name
  end
  return "", name
end

local function hasPosition(message)
  return find(message, "^[^\n]-:%-?%d+: ") ~= nil
end

local function isInternal(message)
  return find(message, "^%[[%w-]+%]/") ~= nil
end

--- Prefixes a message with the user's line and the function that they called.
function kernel.locate(message)
  local position, name = caller()
  if sub(message, 1, #position) == position and position ~= "" then
    return message
  end
  return position .. (name and name .. ": " or "") .. message
end

--- Raises an error at the user's line. With further arguments, the message is a format.
function kernel.fail(message, ...)
  error(kernel.locate(select("#", ...) > 0 and format(message, ...) or message), 0)
end

--- The lines of script files that were being run, innermost first, and the level of the innermost user code.
local function traceOfError()
  local trace, innermost = {}, nil
  for level = 3, DEEPEST_SEARCH do
    local info = getinfo(level, "Sl")
    if not info or #trace == LONGEST_TRACE then
      break
    end
    local position = format("%s:%d", info.short_src, info.currentline)
    if sub(info.source, 1, 1) == "@" and position ~= trace[#trace] then
      trace[#trace + 1] = position
    end
    innermost = innermost or sub(info.source, 1, 2) ~= "=[" and level - 1
  end
  return trace, innermost
end

--- Where the last run was when it failed or was stopped.
function kernel.lastTrace()
  return unpack(kernel.trace or {})
end

--- The message handler of a run: whatever was thrown becomes text that starts with a position.
function kernel.describeError(thrown)
  local message = thrown
  if type(thrown) ~= "string" then
    local meta = getmetatable(thrown)
    local printable = type(thrown) == "number" or (meta and meta.__tostring)
    message = printable and tostring(thrown) or format("(error object is a %s value)", type(thrown))
  end
  if not hasPosition(message) or isInternal(message) then
    message = kernel.locate(message)
  end
  local level
  kernel.trace, level = traceOfError()
  -- One level more, for pcall. A guess that fails must not hide the error.
  local guessed, guess = pcall(kernel.guess, message, level and level + 1)
  return guessed and guess and format("%s; did you mean %s?", message, guess) or message
end
