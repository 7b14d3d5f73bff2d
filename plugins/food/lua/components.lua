-- The six components of a food, and their thermal properties by Choi and Okos (1986).
local plugin = ...

local fail = plugin.fail

local components = {
  --- In the order in which a food prints them.
  KEYS = { "water", "protein", "CHO", "lipid", "ash", "salt" },
}

local KEY_OF = { oil = "lipid", fat = "lipid", carbohydrate = "CHO" }
for _, key in ipairs(components.KEYS) do
  KEY_OF[key:lower()] = key
end

-- Coefficients of 1, T and T², with T in °C.
local CP = {
  water = { 4.1762, -9.0864e-5, 5.4731e-6 },
  protein = { 2.0082, 1.2089e-3, -1.3129e-6 },
  CHO = { 1.5488, 1.9625e-3, -5.9399e-6 },
  lipid = { 1.9842, 1.4733e-3, -4.8008e-6 },
  ash = { 1.0926, 1.8896e-3, -3.6817e-6 },
  salt = { 0.88, 0, 0 },
}
local CONDUCTIVITY = {
  water = { 0.57109, 1.7625e-3, -6.7036e-6 },
  protein = { 0.17881, 1.1958e-3, -2.7178e-6 },
  CHO = { 0.20141, 1.3874e-3, -4.3312e-6 },
  lipid = { 0.18071, -2.7604e-4, -1.7749e-7 },
  ash = { 0.32962, 1.4011e-3, -2.9069e-6 },
  salt = { 0.574, 0, 0 },
}
local DENSITY = {
  water = { 997.18, 3.1439e-3, -3.7574e-3 },
  protein = { 1329.9, -0.5184, 0 },
  CHO = { 1599.1, -0.31046, 0 },
  lipid = { 925.59, -0.41757, 0 },
  ash = { 2423.8, -0.28063, 0 },
  salt = { 2165, 0, 0 },
}

local function evaluate(coefficients, T)
  return coefficients[1] + T * (coefficients[2] + T * coefficients[3])
end

---@alias Composition table<string, number> Percentages by mass.

--- A user's amounts under the proper keys. Oil and fat add up.
---@param given table
---@return table<string, number>
function components.read(given)
  local amounts = {}
  for name, amount in pairs(given) do
    local key = type(name) == "string" and KEY_OF[name:lower()]
    if not key then
      fail(
        'unknown component "%s"; expected water, protein, CHO, lipid (oil, fat), ash or salt',
        tostring(name)
      )
    elseif not (math.type(amount) and amount >= 0 and amount < 1e300) then
      fail("%s must be a finite number that is not negative, got %s", name, plugin.show(amount))
    end
    amounts[key] = (amounts[key] or 0.0) + amount
  end
  return amounts
end

---@return number
function components.total(amounts)
  local total = 0.0
  for _, key in ipairs(components.KEYS) do
    total = total + (amounts[key] or 0)
  end
  return total
end

--- Scales amounts to a sum of 100.
---@return Composition
function components.percentages(amounts)
  local total, composition = components.total(amounts), {}
  if total == 0 then
    fail("a food needs some of at least one component")
  end
  -- Percentages that already sum to 100 stay as they were typed.
  local isWhole = math.abs(total - 100) < 1e-12
  for _, key in ipairs(components.KEYS) do
    local amount = amounts[key] or 0.0
    composition[key] = isWhole and amount or 100 * amount / total
  end
  return composition
end

--- Weighted by mass, in kJ/(kg K).
---@return number
function components.cp(composition, T)
  local sum = 0
  for _, key in ipairs(components.KEYS) do
    sum = sum + composition[key] * evaluate(CP[key], T)
  end
  return sum / 100
end

--- With the volumes added, in kg/m³.
---@return number
function components.rho(composition, T)
  local volume = 0
  for _, key in ipairs(components.KEYS) do
    volume = volume + composition[key] / evaluate(DENSITY[key], T)
  end
  return 100 / volume
end

--- Weighted by volume, in W/(m K).
---@return number
function components.k(composition, T)
  local sum = 0
  for _, key in ipairs(components.KEYS) do
    sum = sum + composition[key] / evaluate(DENSITY[key], T) * evaluate(CONDUCTIVITY[key], T)
  end
  return sum * components.rho(composition, T) / 100
end

return components
