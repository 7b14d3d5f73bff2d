-- Reads a user's global by its dotted name, which gives nil if any part of it is not there.
local plugin = ...

---@param name string
return function(name)
  local value = plugin.globals
  for part in name:gmatch("[^.]+") do
    if plugin.rawtype(value) ~= "table" then
      return nil
    end
    value = value[part]
  end
  return value
end
