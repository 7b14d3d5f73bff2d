-- Makes a curve of the formula and the starting values that a user has typed.
local formulas = {}

local MOST_PARAMETERS = 50
local MOST_TRIED_AS_RATES = 5
local SWEEPS = 3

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

--- The starting values that the user has given, by position.
local function givenStart(text, parameters, app)
  local start, positions = {}, {}
  for j, name in ipairs(parameters) do
    positions[name] = j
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

local function misfit(f, b, x, y)
  local sum = 0
  for i = 1, #x do
    local ok, value = pcall(f, x[i], b)
    if not (ok and math.type(value)) then
      return math.huge
    end
    sum = sum + (value - y[i]) ^ 2
  end
  return sum < math.huge and sum or math.huge
end

--- Finds the parameters that were not `given`, one at a time, by trying each order of magnitude and both signs.
local function searchFrom(count, given, f, x, y)
  local b = {}
  for j = 1, count do
    b[j] = given[j] or 1.0
  end
  local least = misfit(f, b, x, y)
  local function try(j, value)
    local before = b[j]
    b[j] = value
    local sum = misfit(f, b, x, y)
    if sum < least then
      least = sum
    else
      b[j] = before
    end
  end
  local function tryEachSize(j)
    for power = -9, 9, 0.5 do
      try(j, 10 ^ power)
      try(j, -10 ^ power)
    end
  end
  for _ = 1, SWEEPS do
    for j = 1, #b do
      if not given[j] then
        tryEachSize(j)
      end
    end
  end
  return b
end

--- Several places to search from. Any parameter may be a rate, whose sign such a search cannot change later.
local function startsFor(count, given, f, x, y)
  local starts = { searchFrom(count, given, f, x, y) }
  for j = 1, math.min(count, MOST_TRIED_AS_RATES) do
    for _, sign in ipairs(given[j] and {} or { 1, -1 }) do
      local held = table.move(given, 1, count, 1, {})
      held[j] = sign / std.range(x)
      starts[#starts + 1] = searchFrom(count, held, f, x, y)
    end
  end
  return starts
end

--- The curve that the app's `formula` and `start` describe.
---@return Curve
function formulas.model(input, app)
  local formula = input.formula:gsub("·", "*"):gsub("−", "-"):gsub("^%s*y%s*=", ""):match("^%s*(.-)%s*$")
  local parameters = parametersOf(formula, app)
  local f, given = compile(formula, parameters, app), givenStart(input.start or "", parameters, app)
  if not formula:find("%f[%w_]x%f[^%w_]") then
    app.fail("formula", "it must use x")
  end
  local function start(x, y)
    local starts = startsFor(#parameters, given, f, x, y)
    for _, point in ipairs(x) do
      if misfit(f, starts[1], { point }, { 0 }) == math.huge then
        app.fail("start", "with these values the formula gives no number at x = %g", point)
      end
    end
    return table.unpack(starts)
  end
  return { equation = formula, parameters = parameters, f = f, start = start }
end

return formulas
