local plugin = ...

---@param x number[]
---@return number
plugin.define("my_plugin.rms", function(x)
  if #x == 0 then
    plugin.fail("my_plugin.rms: x must not be empty")
  end
  local sum = 0
  for i = 1, #x do
    sum = sum + x[i] ^ 2
  end
  return math.sqrt(sum / #x)
end)
