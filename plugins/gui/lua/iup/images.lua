-- Images for labels and buttons: from pixels, or from a file.
local plugin = ...

local Widget = plugin.require("iup/widget")
local packages = plugin.require("iup/packages")

local Images = {}

local MAX_SIDE = 1024

local function sideOf(given, key, name)
  local side = math.tointeger(tonumber(given[key] or given[key:upper()]))
  if not side or side < 1 or side > MAX_SIDE then
    plugin.fail("iup.%s: %s must be a whole number from 1 to %d", name, key, MAX_SIDE)
  end
  return side
end

--- The constructor of an image that has `channels` numbers to a pixel.
function Images.constructor(name, channels)
  return function(given)
    if plugin.rawtype(given) ~= "table" then
      plugin.fail("iup.%s: expected a table with width, height and pixels", name)
    end
    local width, height = sideOf(given, "width", name), sideOf(given, "height", name)
    local source, pixels = plugin.rawtype(given.pixels) == "table" and given.pixels or given, {}
    for i = 1, width * height * channels do
      pixels[i] = tonumber(source[i])
        or plugin.fail("iup.%s: pixels must hold %d numbers", name, width * height * channels)
    end
    local node = Widget.new({ name = name }, { width = width, height = height })
    node.picture = { width = width, height = height, pixels = pixels }
    return node.handle
  end
end

local function readFile(path)
  local file = io.open(path, "rb")
  local bytes = file and file:read("a")
  if file then
    file:close()
  end
  return bytes
end

--- An image from an installed folder of apps or from a file. A missing one is blank, so that its app still opens.
---@param path string
function Images.load(path)
  local bytes = packages.findFile(path) or readFile(path)
  local node = Widget.new({ name = "image" })
  -- Text crosses to the page as UTF-8, so each byte goes as the character of its number.
  node.picture = bytes
    and { file = (bytes:gsub("[\128-\255]", function(byte)
      return utf8.char(byte:byte())
    end)) }
  return node.handle
end

return Images
