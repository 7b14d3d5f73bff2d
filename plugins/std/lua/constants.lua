local plugin = ...

plugin.provide("std.const.tolerance", 1e-5)
plugin.provide("std.const.exedir", plugin.native.home())

plugin.provide("std.const.font", {
  style_normal = "normal",
  style_italic = "italic",
  weight_normal = "normal",
  weight_bold = "bold",
  underline_none = "none",
  underline_single = "single",
})

-- The values are those of CSS's named colours.
plugin.provide("std.const.color", {
  black = "0 0 0",
  blue = "0 0 255",
  blue_navy = "0 0 128",
  blue_royal = "65 105 225",
  blue_sky = "135 206 235",
  brown = "165 42 42",
  cyan = "0 255 255",
  gold = "255 215 0",
  gray = "128 128 128",
  green = "0 128 0",
  green_forest = "34 139 34",
  green_lime = "0 255 0",
  grey = "128 128 128",
  magenta = "255 0 255",
  maroon = "128 0 0",
  olive = "128 128 0",
  orange = "255 165 0",
  pink = "255 192 203",
  purple = "128 0 128",
  red = "255 0 0",
  silver = "192 192 192",
  teal = "0 128 128",
  white = "255 255 255",
  yellow = "255 255 0",
})
