-- Makes a curve of the formula and the starting values that a user has typed.
local formulas = {}

local MOST_PARAMETERS = 50

--- All that a formula can use beside x and its parameters.
local KNOWN = { pi = math.pi, ln = math.log }
for name in ("abs exp log log10 sqrt sin cos tan asin acos atan sinh cosh tanh min max"):gmatch("%S+") do
  KNOWN[name] = math[name]
end

--- The names in a formula that are to be fitted, in order of appearance.
local function parametersOf(formula, app)
  local names, seen = {}, { x = true }
  -- The frontier skips the exponent of a number such as 1e3.
  for name, bracket in formula:gmatch("%f[%w_.]([%a_][%w_]*)%s*(%(?)") do
    if bracket ~= "" and type(KNOWN[name]) ~= "function" then
      app.fail("formula", "there is no function named %s; write * to multiply", name)
    elseif bracket == "" and type(KNOWN[name]) == "function" then
      app.fail("formula", "%s needs brackets, as in %s(x)", name, name)
    elseif not KNOWN[name] and not seen[name] then
      names[#names + 1], seen[name] = name, true
    end
  end
  if #names == 0 or #names > MOST_PARAMETERS then
    app.fail("formula", "it needs from 1 to %d parameters, such as a and b in a * x ^ b", MOST_PARAMETERS)
  end
  return names
end

local function startOf(text, parameters, app)
  local start, positions = {}, {}
  for j, name in ipairs(parameters) do
    start[j], positions[name] = 1, j
  end
  for entry in text:gmatch("[^,;%s][^,;]*") do
    local name, value = entry:match("^([%w_]+)%s*=(.*)$")
    if not tonumber(value or "") then
      app.fail("start", "write it as in a = 10, k = 0.1")
    elseif not positions[name] then
      app.fail("start", "the formula has no parameter named %s", name)
    end
    start[positions[name]] = tonumber(value)
  end
  return start
end

local function compile(formula, parameters, app)
  local values = {}
  for j = 1, #parameters do
    values[j] = ("(...)[%d]"):format(j)
  end
  local source = ("return function(x, ...) local %s = %s return %s\nend"):format(
    table.concat(parameters, ", "),
    table.concat(values, ", "),
    formula
  )
  local chunk = not formula:find("[^%w%s_.,()+%-*/^%%]") and load(source, "=formula", "t", KNOWN)
  if not chunk then
    app.fail("formula", "this is not a formula; check its brackets, and write * to multiply")
  end
  return chunk()
end

--- The curve that the app's `formula` and `start` describe.
---@return Curve
function formulas.model(input, app)
  local formula = input.formula:gsub("·", "*"):gsub("−", "-"):gsub("^%s*y%s*=", ""):match("^%s*(.-)%s*$")
  local parameters = parametersOf(formula, app)
  local f, start = compile(formula, parameters, app), startOf(input.start or "", parameters, app)
  if not formula:find("%f[%w_]x%f[^%w_]") then
    app.fail("formula", "it must use x")
  end
  for _, x in ipairs(input.x) do
    local ok, y = pcall(f, x, start)
    if not (ok and math.type(y) and math.abs(y) < math.huge) then
      app.fail("start", "with these values the formula gives no number at x = %g", x)
    end
  end
  return {
    equation = formula,
    parameters = parameters,
    f = f,
    start = function()
      return start
    end,
  }
end

return formulas
