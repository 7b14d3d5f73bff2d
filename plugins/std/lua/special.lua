-- The special functions, on numbers and any container.
local plugin = ...

local map = plugin.require("maths").map

for _, name in ipairs({ "gamma", "gammaln", "beta", "besselj", "erf", "erfc" }) do
  local kernel = plugin.native[name]
  plugin.define("std." .. name, function(x, parameter)
    return map(kernel, x, parameter)
  end)
end
