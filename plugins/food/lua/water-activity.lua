-- Estimates water activity from composition.

local WATER_MOLAR_MASS, SALT_MOLAR_MASS = 18.02, 58.44

--- Each solute is taken as a small molecule: fructose, glycerol and alanine.
local SOLUTES = {
  { key = "CHO", molarMass = 180.16, norrish = -2.15 },
  { key = "lipid", molarMass = 92.09, norrish = -1.16 },
  { key = "protein", molarMass = 89.09, norrish = -2.52 },
}

local function norrish(composition)
  local moles, weighted = 0, 0
  for _, solute in ipairs(SOLUTES) do
    local amount = composition[solute.key] / solute.molarMass
    moles, weighted = moles + amount, weighted + solute.norrish * amount
  end
  if moles == 0 then
    return 1.0
  end
  local fraction = moles / (moles + composition.water / WATER_MOLAR_MASS)
  return (1 - fraction) * math.exp(weighted / moles * fraction * fraction)
end

local function moneyBorn(composition)
  return 1 / (1 + 0.27 * 100 * composition.CHO / composition.water / SOLUTES[1].molarMass)
end

local function withoutSalt(composition)
  local water, CHO = composition.water, composition.CHO
  if CHO > 98 and math.max(water, composition.lipid, composition.protein, composition.ash) < 1 then
    return 0.70
  end
  return (water > 1 and water < 5 and CHO > 5) and moneyBorn(composition) or norrish(composition)
end

---@param composition Composition
---@return number
return function(composition)
  if composition.water < 1e-5 then
    return 0.01
  elseif composition.water > 99 then
    return 0.99
  end
  -- Raoult's law, with two ions to each formula unit of salt.
  local water = composition.water / WATER_MOLAR_MASS
  return withoutSalt(composition) * water / (water + 2 * composition.salt / SALT_MOLAR_MASS)
end
