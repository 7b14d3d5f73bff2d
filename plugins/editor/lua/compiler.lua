-- What the editor needs from Lua itself. None of it runs the user's code.
local plugin = ...

local load, dump, open, package = load, string.dump, io.open, package

--- As when a script runs, a first line that starts with "#" is ignored.
local function compile(source, name)
  return load(source:gsub("^#[^\n]*", ""), name, "t")
end

local tools = {}

--- The first syntax error, as "line: message".
function tools.check(source)
  local _, message = compile(source, "=")
  return message and message:gsub("^:", "")
end

--- Returns what went wrong, if anything.
function tools.writeBytecode(source, name, target)
  local chunk, message = compile(source, "@" .. name)
  if not chunk then
    return message
  end
  local file, failure = open(target, "wb")
  if file then
    file:write(dump(chunk)):close()
  end
  return failure
end

--- The files of the modules that `require` has run, by name.
function tools.modules()
  local files = {}
  for name in plugin.rawnext, package.loaded do
    local isLibrary = rawget(_ENV, name) ~= nil
    if plugin.rawtype(name) == "string" and not isLibrary then
      files[name] = package.searchpath(name, package.path)
    end
  end
  return files
end

function tools.forget(name)
  package.loaded[name] = nil
end

plugin.native.offer(tools)
