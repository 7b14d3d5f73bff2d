local plugin = ...

local mathType, huge = math.type, math.huge

--- Calls a user's function of one number, and insists on a finite number.
---@param f fun(x: number): number
---@param x number
---@param name? string What an error calls the function; "f" by default.
---@return number
return function(f, x, name)
  local y = f(x)
  if not mathType(y) then
    plugin.fail("%s(%g) must be a number, got %s", name or "f", x, plugin.typeName(y))
  elseif not (y > -huge and y < huge) then
    plugin.fail("%s(%g) is %s", name or "f", x, y == y and "infinite" or "NaN")
  end
  return y + 0.0
end
