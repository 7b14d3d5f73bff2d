-- Finds the state of humid air from three properties.
--
-- At a given dry bulb, each property but the wet bulb is a straight line a Pa + b Pw = c in the partial pressures of
-- dry air and vapour, and the wet bulb is a conic. Two properties therefore meet in closed form, and a dry bulb that
-- is not given is where the third passes through the same point.
local plugin = ...

local air, roots = plugin.require("air/properties"), plugin.require("air/roots")
local abs, format = math.abs, string.format

local MIN_T, MAX_T, MIN_P, MAX_P = -100, 370, 0.001, 10000
local SCAN_STEP = 5
--- Rounding may put dry or saturated air this far past its limit, relatively.
local SLACK = 1e-9
local ATMOSPHERE = 101.325

local LINE_KEYS = { "P", "Tdp", "W", "RH", "V", "H" }
local LINES = {
  P = function(P)
    return 1, 1, P
  end,
  Tdp = function(Tdp)
    return 0, 1, air.saturationPressure(Tdp)
  end,
  W = function(W)
    return -W, air.MASS_RATIO, 0
  end,
  RH = function(RH, t)
    return 0, 1, RH / 100 * air.saturationPressure(t)
  end,
  V = function(V, t)
    return V, 0, air.GAS_CONSTANT * (t + air.ZERO_CELSIUS)
  end,
  H = function(H, t)
    return air.CP_DRY * t - H, air.MASS_RATIO * air.vapourEnthalpy(t), 0
  end,
}

--- Where the first two lines cross, as Pa, Pw and the divisor of both.
local function crossing(given, keys, t)
  local a1, b1, c1 = LINES[keys[1]](given[keys[1]], t)
  local a2, b2, c2 = LINES[keys[2]](given[keys[2]], t)
  return c1 * b2 - c2 * b1, a1 * c2 - a2 * c1, a1 * b2 - a2 * b1
end

--- The points where a line meets the wet bulb's conic.
local function meetings(balance, t, a, b, c)
  local Pa, Pw = b == 0 and c / a or 0, b ~= 0 and c / b or 0
  if a == b then
    Pa, Pw = c / a, 0
  end
  -- The balance is a quadratic form in Pa, Pw and its scale, so three values give its coefficients along the line.
  local squared, constant = balance(t, b, -a, 0), balance(t, Pa, Pw)
  local reach = math.max(abs(Pa), abs(Pw), 1) / math.max(abs(a), abs(b))
  local ahead, behind = balance(t, Pa + reach * b, Pw - reach * a), balance(t, Pa - reach * b, Pw + reach * a)
  local linear = (ahead - behind) / (2 * reach)
  local root = math.sqrt(linear * linear - 4 * squared * constant)
  local half = -(linear + (linear < 0 and -root or root)) / 2
  local points = {}
  for i, distance in ipairs({ constant / half, half / squared }) do
    points[i] = { t = t, Pa = Pa + distance * b, Pw = Pw - distance * a }
  end
  return points
end

--- The dry bulb if it is given, or if two of the properties fix it alone; and the property that is then spent.
local function evidentDryBulb(given)
  if given.Tdb then
    return given.Tdb
  elseif given.W and given.H then
    return (given.H - air.LATENT_HEAT * given.W) / (air.CP_DRY + air.CP_VAPOUR * given.W), "H"
  elseif given.Tdp and given.RH then
    return air.dewPoint(100 * air.saturationPressure(given.Tdp) / given.RH) or math.huge, "RH"
  end
  return nil
end

--- Every point that satisfies the three properties, whether or not air can be there.
local function candidates(given)
  if given.RH == 0 and given.H then
    -- In dry air H alone fixes the dry bulb, which the pair of W and H expresses.
    given = { W = 0, H = given.H, P = given.P, Twb = given.Twb, V = given.V }
  end
  local dryBulb, spent = evidentDryBulb(given)
  local keys = {}
  for _, key in ipairs(LINE_KEYS) do
    keys[#keys + 1] = given[key] and key ~= spent and key or nil
  end
  local balance = given.Twb and air.wetBulbBalance(given.Twb, given.Twb < 0)
  if dryBulb and balance then
    return meetings(balance, dryBulb, LINES[keys[1]](given[keys[1]], dryBulb))
  end

  local function miss(t)
    local Pa, Pw, divisor = crossing(given, keys, t)
    if balance then
      return balance(t, Pa, Pw, divisor)
    end
    local a, b, c = LINES[keys[3]](given[keys[3]], t)
    return a * Pa + b * Pw - c * divisor
  end
  local points = {}
  for i, t in ipairs(dryBulb and { dryBulb } or roots.all(miss, MIN_T - 1, MAX_T, SCAN_STEP)) do
    local Pa, Pw, divisor = crossing(given, keys, t)
    points[i] = { t = t, Pa = Pa / divisor, Pw = Pw / divisor }
  end
  return points
end

--- Why air cannot be at a point, or nil.
local function objection(point)
  local t, Pw, P = point.t, point.Pw, point.Pa + point.Pw
  if not (t >= MIN_T - 1e-6 and t <= MAX_T + 1e-6) then
    return format("the dry bulb would be outside %d to %d °C", MIN_T, MAX_T)
  end
  local Pws = air.saturationPressure(t)
  if not (P >= MIN_P * (1 - SLACK) and P <= MAX_P * (1 + SLACK)) then
    return format("no pressure from %g to %g kPa fits", MIN_P, MAX_P)
  elseif point.Pa <= SLACK * P then
    return format("the vapour's pressure, %.5g kPa, would reach the total, %.5g kPa", Pw, P)
  elseif Pw < -(SLACK * math.min(Pws, P) + 1e-12 * P) then
    return "the air would be drier than dry air"
  elseif Pw > Pws * (1 + SLACK) + 1e-12 * P then
    return format("the air would be supersaturated (RH %.5g %%)", 100 * Pw / Pws)
  end
  return nil
end

local function agree(a, b)
  return a and b and abs(a - b) < 1e-9
end

--- Why three properties leave the state open, or nil.
local function dependence(given)
  local bulbsAgree = agree(given.Twb, given.Tdb) or agree(given.Twb, given.Tdp)
  if given.P and given.Tdp and given.W then
    return "P and Tdp already fix W, and none of them depends on the dry bulb"
  elseif given.Tdb and given.W and given.H then
    return "Tdb and W already fix H, and none of them depends on the pressure"
  elseif given.Tdb and given.Tdp and given.RH then
    return "Tdb and Tdp already fix RH, and none of them depends on the pressure"
  elseif given.W == 0 and given.RH == 0 then
    return "W = 0 and RH = 0 both say only that the air is dry"
  elseif given.RH == 0 and given.Tdb and given.H then
    return "in dry air Tdb fixes H at any pressure"
  elseif given.Twb == 0 and given.P and given.H then
    return "at a wet bulb of 0 °C, P fixes H whatever the dry bulb"
  elseif bulbsAgree and (given.RH == 100 or agree(given.Tdb, given.Tdp)) then
    return "in saturated air Tdb, Twb and Tdp are equal at any pressure"
  end
  return nil
end

local function distanceFromAtmosphere(point)
  return abs(math.log((point.Pa + point.Pw) / ATMOSPHERE))
end

--- The states that fit, nearest to atmospheric pressure first; or nil and the reason that there is none.
---@param given table<string, number>
---@return table[]? states
---@return string? reason
return function(given)
  local open = dependence(given)
  if open then
    return nil, "do not fix the state: " .. open
  elseif (given.RH == 0 or given.W == 0) and (given.Tdp or (given.RH or 0) + (given.W or 0) > 0) then
    return nil, "cannot hold together: one says that the air is dry, and another that it is not"
  end
  local points, reason = {}, nil
  for _, point in ipairs(candidates(given)) do
    local problem = objection(point)
    points[#points + 1] = not problem and point or nil
    -- A point with some dry air at a usual pressure explains the failure best.
    if problem and (not reason or (point.Pa > 0 and distanceFromAtmosphere(point) < 3)) then
      reason = problem
    end
  end
  if #points == 0 then
    return nil,
      "cannot hold together: " .. (reason or format("no dry bulb from %d to %d °C fits", MIN_T, MAX_T))
  end
  table.sort(points, function(a, b)
    return distanceFromAtmosphere(a) < distanceFromAtmosphere(b)
  end)
  local states = {}
  for i, point in ipairs(points) do
    states[i] = air.state(point.t, point.Pa, math.max(point.Pw, 0))
  end
  return states
end
