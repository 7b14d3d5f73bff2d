-- loadfile, dofile and require on the shell's file service. They are Lua so that what they run can wait.
local kernel, system = ...

local gsub, gmatch, concat = string.gsub, string.gmatch, table.concat
local load, error, type, ipairs, select = load, error, type, ipairs, select
local globals, package, open = _G, package, io.open
local find, sub, format, countCharacters = string.find, string.sub, string.format, utf8.len

--- Source as UTF-8, and bytecode as it is. A code page is only a guess, so reading one brings a warning.
local function decoded(source, path)
  -- Lua starts with ASCII, so a zero beside the first character is UTF-16 that lacks its mark.
  local mark = find(source, "^[^\0]\0") and "\255\254" or find(source, "^\0[^\0]") and "\254\255"
  if mark then
    return system.decodeText(mark .. source)
  end
  local _, firstBadByte = countCharacters(source)
  if not firstBadByte or find(source, "^\27") then
    return source
  end
  local text = system.decodeText(source)
  if not (find(source, "^\255\254") or find(source, "^\254\255")) then
    local _, linesBefore = gsub(sub(source, 1, firstBadByte), "\n", "")
    local warning = "WARNING: %s:%d: not UTF-8, so the file is read as Windows-1252; save it as UTF-8\n"
    system.write("stderr", format(warning, path, linesBefore + 1))
  end
  return text
end

--- A file's content as `load` takes it: in UTF-8, without a byte-order mark or a "#!" line, its line numbers kept.
function kernel.cleanSource(bytes, path)
  local source = decoded(bytes, path)
  return (gsub(gsub(source, "^\239\187\191", ""), "^#[^\r\n]*", ""))
end

local function loadfile(path, mode, ...)
  local file, message = open(path, "rb")
  if not file then
    return nil, "cannot open " .. message
  end
  local source = kernel.cleanSource(file:read("a"), path)
  if select("#", ...) > 0 then
    return load(source, "@" .. path, mode, ...)
  end
  return load(source, "@" .. path, mode)
end

globals.loadfile = loadfile

function globals.dofile(path)
  local chunk, message = loadfile(path)
  if not chunk then
    error(message, 0)
  end
  return chunk()
end

function package.searchpath(name, path, separator, replacement)
  local file = gsub(name, "%" .. (separator or "."), replacement or "/")
  local tried = {}
  for template in gmatch(path, "[^;]+") do
    local candidate = gsub(template, "%?", { ["?"] = file })
    if system.isFile(candidate) then
      return candidate
    end
    tried[#tried + 1] = "no file '" .. candidate .. "'"
  end
  return nil, concat(tried, "\n\t")
end

local function searchPreloaded(name)
  return package.preload[name] or "no field package.preload['" .. name .. "']", ":preload:"
end

local function searchFiles(name)
  local path, tried = package.searchpath(name, package.path)
  if not path then
    return tried
  end
  local chunk, message = loadfile(path)
  return chunk or error(message, 0), path
end

package.path, package.cpath, package.loadlib = "./?.lua;./?/init.lua", "", nil
package.searchers = { searchPreloaded, searchFiles }

function globals.require(name)
  if type(name) ~= "string" then
    kernel.fail("bad argument #1 to 'require' (string expected, got %s)", type(name))
  end
  local loaded = package.loaded
  if loaded[name] then
    return loaded[name]
  end
  local reasons = {}
  for _, searcher in ipairs(package.searchers) do
    local found, origin = searcher(name)
    if type(found) == "function" then
      local module = found(name, origin)
      if module ~= nil or loaded[name] == nil then
        loaded[name] = module == nil or module
      end
      return loaded[name], origin
    end
    reasons[#reasons + 1] = found
  end
  kernel.fail("module '%s' not found:\n\t%s", name, concat(reasons, "\n\t"))
end
