-- Thermal processing with first-order kinetics: lethal rate, D, F and log reduction.
local plugin = ...

local define, fail = plugin.define, plugin.fail

local METHODS = { exact = 0, trapezoid = 1, midpoint = 2 }
local STANDARD_Z, STANDARD_REFERENCE = 10, 121.1

local function checkFinite(name, value, index)
  if value ~= value or math.abs(value) == math.huge then
    fail("%s must be finite, but element %d is %s", name, index, plugin.show(value))
  end
end

--- scale × 10^((T - reference) / z), for a number or a Vector.
local function rates(T, reference, z, scale)
  if math.type(T) then
    return scale * 10 ^ ((T - reference) / z)
  end
  local result = std.zeros(#T)
  plugin.wasm.lethality.rates(T, reference, z, scale, result)
  return result
end

define("Food.lethalrate", function(T, z, Tref)
  return rates(T, Tref, z, 1)
end)

define("Food.dvalue", function(T, D, z, TD)
  return rates(T, TD, -z, D)
end)

--- Checks a profile, and returns its largest change of temperature over a step that takes time.
local function steepestStep(time, T)
  if #time ~= #T then
    fail("time has %d values but T has %d", #time, #T)
  elseif #time < 2 then
    fail("a profile needs at least two readings")
  end
  local steepest, lastTime, lastT = 0, time[1], T[1]
  for i = 1, #time do
    local now, temperature = time[i], T[i]
    checkFinite("time", now, i)
    checkFinite("T", temperature, i)
    if now < lastTime then
      fail("time goes backwards at element %d, from %g to %g", i, lastTime, now)
    elseif now > lastTime then
      steepest = math.max(steepest, math.abs(temperature - lastT))
    end
    lastTime, lastT = now, temperature
  end
  return steepest
end

local function accumulate(time, T, reference, z, scale, method)
  local result = std.zeros(#T)
  plugin.wasm.lethality.accumulate(time, T, reference, z, scale, METHODS[method], result)
  return result
end

--- D, z and TD from an entry of an organism's resistance.
local function kineticsOf(entry)
  for _, key in ipairs({ "D", "z", "TD" }) do
    local value = entry[key]
    if not (math.type(value) and math.abs(value) < math.huge and (value > 0 or key == "TD")) then
      fail("resistance must hold a positive D and z and their temperature TD, as organism.resistance[1] does")
    end
  end
  return entry.D, entry.z, entry.TD
end

local function stepwiseWarning(steepest, z, exactF)
  local cause = string.format("a step changes by %g degrees, more than z = %g", steepest, z)
  return string.format(
    "%s, so the stepwise method is unreliable; along straight ramps F is %.4g",
    cause,
    exactF
  )
end

define("Food.process", function(time, T, z, Tref, D, TD, method, resistance)
  if resistance then
    if D or z or TD then
      fail("give either resistance, or D, z and TD")
    end
    D, z, TD = kineticsOf(resistance)
  elseif TD and not D then
    fail("TD is the temperature of D, which is not given")
  end
  z, Tref = z or STANDARD_Z, Tref or TD or STANDARD_REFERENCE
  TD = TD or Tref

  local steepest, isExact = steepestStep(time, T), method == "exact"
  local result = { method = method, z = z, Tref = Tref, time = time:clone(), T = T:clone() }
  result.rate = rates(T, Tref, z, 1)
  result.F = accumulate(time, T, Tref, z, 1, isExact and "exact" or "trapezoid")
  result.Ftotal = result.F[#T]
  if D then
    result.D = rates(T, TD, -z, D)
    result.logreduction = accumulate(time, T, TD, z, 1 / D, isExact and "exact" or "midpoint")
    result.logtotal = result.logreduction[#T]
  end
  if not isExact and steepest > z then
    result.warning = stepwiseWarning(steepest, z, accumulate(time, T, Tref, z, 1, "exact")[#T])
    plugin.warn(result.warning)
  end
  return result
end)
