local plugin = ...

--- The declaration in help/ has already checked `x`, and made a Vector of a table.
---@param x Vector
---@return number
local function rms(x)
  if #x == 0 then
    plugin.fail("my_plugin.rms: x must not be empty")
  end
  return plugin.wasm.kernel.rootMeanSquare(x)
end

plugin.define("my_plugin.rms", rms)

-- Answers the panel in ui/.
plugin.page.handle("rms", rms)
