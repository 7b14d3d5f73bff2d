-- Runs the Lua files of a folder of apps that was installed from its manifest.xml.
local plugin = ...

local global = plugin.require("global")

local Packages = {}

--- Readers of the installed folders' files, by their paths inside the folder, in lower case.
local files = {}

--- The content of the installed file that a path ends with, as in `std.const.exedir .. "apps/images/a.png"`.
---@param path string
---@return string?
function Packages.findFile(path)
  local rest = path:gsub("\\", "/"):lower()
  while rest and not files[rest] do
    rest = rest:match("/(.*)")
  end
  return rest and files[rest]()
end

--- Runs each script once, whether its turn or a `require` from another comes first. Returns their errors.
local function runScripts(owner, paths)
  local results, scripts, problems = {}, {}, {}
  local function run(path)
    if results[path] == nil then
      results[path] = true
      local source = owner.read("apps/" .. path):gsub("^\239\187\191", "")
      local chunk, message = load(source, ("@%s/%s"):format(owner.id, path), "t", plugin.globals)
      results[path] = (chunk or error(message, 0))() or true
    end
    return results[path]
  end
  table.insert(package.searchers, function(name)
    local path = name:gsub("%.", "/"):gsub("^[Aa]pps/", "") .. ".lua"
    return scripts[path] and function()
      return run(path)
    end
  end)
  for _, path in ipairs(paths) do
    scripts[path] = path:find("%.lua$")
  end
  for _, path in ipairs(paths) do
    if scripts[path] then
      local ok, message = pcall(run, path)
      problems[#problems + 1] = not ok and tostring(message) or nil
    end
  end
  return problems
end

local function lines(text)
  local list = {}
  for line in text:gmatch("[^\n]+") do
    list[#list + 1] = line
  end
  return list
end

--- Installed plugins call this, so its arguments and the data that it reads must stay as they are.
---@param owner Plugin Its data `files` and `functions` list one name a line, and `apps` is the folder.
function Packages.start(owner)
  local paths = lines(owner.read("files"))
  for _, path in ipairs(paths) do
    files[path:lower()] = function()
      return owner.read("apps/" .. path)
    end
  end
  local problems = runScripts(owner, paths)
  for _, problem in ipairs(problems) do
    io.stderr:write("WARNING: ", problem, "\n")
  end
  for _, name in ipairs(lines(owner.read("functions"))) do
    owner.provide(name, global(name) or function()
      plugin.fail("the Lua files of %s do not define %s. %s", owner.id, name, table.concat(problems, "; "))
    end)
  end
end

package.loaded["iuplua.packages"] = Packages

return Packages
