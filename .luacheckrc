std = "lua54"
max_line_length = 120
self = false
exclude_files = { "node_modules", "dist", "**/fixtures", "docs/reference" }
-- The names that plugins provide.
read_globals = {
  "std", "Vector", "Matrix", "Array", "sequence", "help",
  "Workbook", "Worksheet", "Range", "Database",
  "Food", "ThermoFluid", "Image", "iup",
  "physics3d", "vec2", "vec3", "quat", "STATIC", "DYNAMIC", "KINEMATIC",
  math = { other_fields = true },
}
files["**/*.test.lua"] = { read_globals = { "test", "check" } }
-- An app written with widgets puts its function in std.app.
files["docs/examples"] = { globals = { "std.app" } }
-- The kernel replaces parts of Lua's own library.
files["kernel/lua/scripts"] = { globals = { "coroutine", "package" } }
-- `not (x < y)` is written on purpose, so that NaN fails the test.
ignore = { "581" }
files["shell/cli/templates/*/tests"] = { read_globals = { "my_plugin" } }
