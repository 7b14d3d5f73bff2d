-- Humid air as an ideal mixture, by the relations of the ASHRAE Handbook. Units are °C, kPa, kg and kJ.
local plugin = ...

local roots = plugin.require("air/roots")
local exp, log, min = math.exp, math.log, math.min

local air = {
  ZERO_CELSIUS = 273.15,
  --- The molar mass of water over that of dry air.
  MASS_RATIO = 0.621945,
  GAS_CONSTANT = 0.287042,
  CP_DRY = 1.006,
  CP_VAPOUR = 1.86,
  --- The enthalpy of water vapour at 0 °C.
  LATENT_HEAT = 2501,
  --- Where the equations of saturation end.
  COLDEST = -223,
  CRITICAL = 373.946,
}

local TRIPLE_KELVIN, TRIPLE_PRESSURE = 273.16, 0.611657
local CRITICAL_KELVIN, CRITICAL_PRESSURE = 647.096, 22064

--- IAPWS's equations: that of 2011 over ice, and that of Wagner and Pruß over water.
local function logSaturationPressure(t)
  local kelvin = t + air.ZERO_CELSIUS
  if kelvin < TRIPLE_KELVIN then
    local x = kelvin / TRIPLE_KELVIN
    local sum = -21.2144006 * x ^ 0.00333333333 + 27.3203819 * x ^ 1.20666667 - 6.1059813 * x ^ 1.70333333
    return log(TRIPLE_PRESSURE) + sum / x
  end
  local x = math.max(1 - kelvin / CRITICAL_KELVIN, 0)
  local root, cube = math.sqrt(x), x * x * x
  local highest = -11.7866497 + 22.6807411 * root - 15.9618719 * x + 1.80122502 * cube * x * root
  local sum = x * (-7.85951783 + 1.84408259 * root) + cube * highest
  return log(CRITICAL_PRESSURE) + sum * CRITICAL_KELVIN / kelvin
end

---@param t number
---@return number
function air.saturationPressure(t)
  return exp(logSaturationPressure(t))
end

--- The temperature at which a vapour pressure saturates, or nil if there is none.
---@param Pw number
---@return number?
function air.dewPoint(Pw)
  local function excess(t)
    return logSaturationPressure(t) - log(Pw)
  end
  local low, high = excess(air.COLDEST), excess(air.CRITICAL)
  return low < 0 and high >= 0 and roots.between(excess, air.COLDEST, air.CRITICAL, low, high) or nil
end

---@param t number
---@return number
function air.vapourEnthalpy(t)
  return air.LATENT_HEAT + air.CP_VAPOUR * t
end

--- The enthalpy balance of adiabatic saturation, multiplied through by both pressures of dry air so that it has no
--- pole. It is zero at the wet bulb and rises through it. `Pa` and `Pw` are the partial pressures.
---@return fun(t: number, Pa: number, Pw: number, scale?: number): number balance `scale` divides Pa and Pw.
function air.wetBulbBalance(Twb, isIce)
  local Ps = air.saturationPressure(Twb)
  local condensed = isIce and 2.1 * Twb - 333.4 or 4.186 * Twb
  local gained = air.MASS_RATIO * Ps * (air.vapourEnthalpy(Twb) - condensed)
  return function(t, Pa, Pw, scale)
    scale = scale or 1
    local brought = air.CP_DRY * (t - Twb) * Pa + air.MASS_RATIO * Pw * (air.vapourEnthalpy(t) - condensed)
    return gained * Pa * scale - brought * (Pa + Pw - Ps * scale)
  end
end

--- Close to 0 °C both a wet and a frozen bulb may balance; this gives the wet one.
local function wetBulb(t, Pa, Pw)
  local isIce = t < 0 or air.wetBulbBalance(0, false)(t, Pa, Pw) > 0
  local function balance(Twb)
    return air.wetBulbBalance(Twb, isIce)(t, Pa, Pw)
  end
  local warmest = isIce and min(t, 0) or t
  local atWarmest = balance(warmest)
  if atWarmest <= 0 then
    return warmest
  end
  return roots.between(balance, isIce and air.COLDEST or 0, warmest, nil, atWarmest)
end

--- Every property, from the dry bulb and the partial pressures of dry air and vapour.
---@return table<string, number>
function air.state(t, Pa, Pw)
  local P, Pws, W = Pa + Pw, air.saturationPressure(t), air.MASS_RATIO * Pw / Pa
  local Tdp = air.dewPoint(Pw)
  return {
    P = P,
    Tdb = t,
    Twb = wetBulb(t, Pa, Pw),
    Tdp = Tdp and min(Tdp, t),
    W = W,
    RH = min(100 * Pw / Pws, 100),
    V = air.GAS_CONSTANT * (t + air.ZERO_CELSIUS) / Pa,
    H = air.CP_DRY * t + W * air.vapourEnthalpy(t),
    Pw = Pw,
    Pws = Pws,
    Ws = Pws < P and air.MASS_RATIO * Pws / (P - Pws) or nil,
  }
end

return air
