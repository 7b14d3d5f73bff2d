local function milk()
  return Food.new { water = 88.13, protein = 3.15, CHO = 4.80, lipid = 3.25, ash = 0.67 }
end

local function pure(component, T)
  local food = Food.new { [component] = 100 }
  food:T(T or 20)
  return food
end

local function refuses(text, fn, ...)
  local arguments = table.pack(...)
  check.fails(function()
    fn(table.unpack(arguments, 1, arguments.n))
  end, text)
end

test("a food prints its weight, temperature, components, aw and pH", function()
  local expected =
    "Weight (unit weight)=1.00\nTemperature (C)=20.00\nWater (%)=30.00\nCHO (%)=70.00\nAw=0.751\npH=6.00"
  check.equal(tostring(Food.new { Water = 15, cho = 35 }), expected)
end)

test("a bad composition is refused", function()
  refuses('unknown component "sand"', Food.new, { water = 50, sand = 50 })
  refuses("water must be a finite number", Food.new, { water = 0 / 0 })
  refuses("not negative", Food.new, { water = 110, fat = -10 })
  refuses("at least one component", Food.new, {})
end)

test("milk has the properties of Choi and Okos", function()
  local food = milk()
  check.near({ food:cp(), food:k(), food:rho() }, { 3.89387, 0.565999, 1023.25 }, 5e-6)
  check.near(food:diffusivity(), 0.565999 / (1023.25 * 3893.87), 1e-5)
end)

test("water is close to IAPWS-95", function()
  local steam = ThermoFluid.new("water")
  local cold, hot = steam:get { P = 101.325, T = 10 }, steam:get { P = 101.325, T = 90 }
  check.near(pure("water", 90):enthalpy(10), hot.h - cold.h, 1e-3)
  check.near(pure("water", 90):rho(), hot.rho, 2e-3)
end)

test("aw follows the rule for each kind of food", function()
  check.near(milk():aw(), 0.979777, 1e-5)
  check.near(Food.new { water = 3, CHO = 97 }:aw(), 0.171066, 1e-5)
  check.near(Food.new { water = 90, salt = 10 }:aw(), 0.935872, 1e-5)
  check.equal(
    { pure("water"):aw(), pure("oil"):aw(), Food.new { water = 0.5, CHO = 99.5 }:aw() },
    { 0.99, 0.01, 0.7 }
  )
end)

test("mixing conserves every component and the enthalpy", function()
  check.near((3 * pure("water", 20) + pure("lipid", 80)):T(), 28.4313, 2e-6)
  math.randomseed(7)
  local function anyFood()
    local food = Food.new { water = math.random(), CHO = math.random(), fat = math.random(), salt = 0.001 }
    food:T(150 * math.random())
    return 10 ^ math.random(-3, 3) * food
  end
  for _ = 1, 40 do
    local a, b = anyFood(), anyFood()
    local mix = a + b
    check.near(mix:weight() * mix:enthalpy(), a:weight() * a:enthalpy() + b:weight() * b:enthalpy(), 1e-11)
    check.near(mix:weight() * mix:get().CHO, a:weight() * a:get().CHO + b:weight() * b:get().CHO, 1e-12)
  end
end)

test("mixing and enthalpy use an overridden cp, steps included", function()
  local a, b = pure("water", 0), pure("water", 100)
  a:cp(3)
  b:cp(1)
  check.near((a + b):T(), 25, 1e-12)
  b:cp(function(food)
    return food:T() < 33.3 and 2 or 4
  end)
  check.near(b:enthalpy(), 2 * 33.3 + 4 * 66.7, 1e-9)
  check.equal(b:T(), 100)
end)

test("taking away what was added leaves an equal food", function()
  local left = milk() + 0.3 * pure("salt") - pure("salt") * 0.3
  check.equal({ left == milk(), left:get().salt, left == pure("water") }, { true, 0, false })
  check.near(left:weight(), 1)
end)

test("impossible balances are refused", function()
  local meta = getmetatable(milk())
  refuses("cannot take 1 of water from a food that has 0.8813", meta.__sub, milk(), pure("water"))
  refuses("nothing of the food would be left", meta.__sub, milk(), milk())
  refuses("one temperature", meta.__sub, milk(), pure("water", 60) / 2)
  refuses("needs two Foods", meta.__add, milk(), 1)
  refuses("must be positive", meta.__mul, -1, milk())
  refuses("multiplied by a number", meta.__mul, milk(), milk())
end)

test("concentrating keeps the solids and reports the water", function()
  local concentrate, removed = (1000 * milk()):concentrate(47.48)
  check.near({ concentrate:weight(), removed, concentrate:get().lipid }, { 250, 750, 13 }, 1e-12)
  check.equal(concentrate == milk() - 0.75 * pure("water"), true)
  refuses("already has 11.87 % solids", concentrate.concentrate, milk(), 5)
end)

test("an override may build on the correlation, is copied by scaling, and can be removed", function()
  local food = milk()
  food:k(function(self)
    return 2 * self:k()
  end)
  check.near((3 * food):k(), 2 * milk():k())
  food:k(false)
  check.equal(food:k(), milk():k())
  food:aw(function() end)
  refuses("must return a number from 0 to 1, got nil", food.aw, food)
  refuses("must return a number from 0 to 1, got nil", food.aw, food)
  refuses("at most 14", food.ph, food, 15)
end)

test("a search takes words in any order and puts the plain food first", function()
  local found, count = Food.search("whole milk")
  check.equal({ found[1].id, found[1].water, #found }, { "01077", 88.13, count })
  check.equal(Food.search("MILK, Whole"), found)
  check.equal(Food.usda(found[1]) == milk(), true)
  check.equal(Food.usda(1077) == milk(), true)
  check.equal({ Food.search("", 0) }, { {}, 8790 })
  check.equal(#Food.search("milk xyzzy"), 0)
  check.equal(Food.search("gerb crunchi")[1].id, "33879")
  refuses("no food has the number", Food.usda, "milk")
  refuses("one result of Food.search", Food.usda, found)
end)

test("a record names what it lacks, and known amounts fill it in", function()
  local record = Food.search("rice crunchins")[1]
  check.equal({ record.missing, record.water }, { { "water", "ash" } })
  refuses("lists no water or ash", Food.usda, record)
  check.near(Food.usda(record, { water = 8.91, ash = 3 }):get().water, 8.91, 1e-12)
  local butter = Food.usda("01001", { salt = 1.6 }):get()
  check.near({ butter.salt, butter.ash }, { 1.6, 0.51 }, 1e-12)
end)
