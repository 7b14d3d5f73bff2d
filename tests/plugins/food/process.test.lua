local function refuses(arguments, text)
  check.fails(function()
    Food.process(arguments)
  end, text)
end

local function ids(organisms)
  local list = {}
  for i, organism in ipairs(organisms) do
    list[i] = organism.id
  end
  return list
end

test("the lethal rate and D change tenfold with each z", function()
  check.near(Food.lethalrate { 111.1, 121.1, 131.1 }, { 0.1, 1, 10 }, 1e-13)
  check.near(Food.lethalrate { T = 77, z = 5, Tref = 72 }, 10)
  check.near(Food.dvalue({ 111, 131 }, 0.2, 10, 121), { 2, 0.02 })
end)

test("a ramp, a hold and an instant cooling have their closed forms", function()
  local run = Food.process { time = { 0, 10, 15, 15, 20 }, T = { 101.1, 121.1, 121.1, 21.1, 21.1 }, D = 0.25 }
  local ramp = 10 * 0.99 / math.log(100)
  check.near(run.F, { 0, ramp, ramp + 5, ramp + 5, ramp + 5 + 5e-10 }, 1e-13)
  check.near(run.logtotal, 4 * run.Ftotal)
  check.near(Food.process({ 0, 1 }, { 121.1, 121.1 + 1e-9 }).Ftotal, 1 + 1e-10 * math.log(10) / 2, 1e-14)
end)

test(
  "the exact result does not depend on how finely a ramp is read, and the stepwise one tends to it",
  function()
    local fine = { time = std.linspace(0, 30, 3001), T = std.linspace(60, 125, 3001), D = 0.2, TD = 121 }
    local coarse = Food.process { time = { 0, 30 }, T = { 60, 125 }, D = 0.2, TD = 121 }
    check.near(Food.process(fine).logtotal, coarse.logtotal, 1e-11)
    fine.method = "stepwise"
    local stepwise = Food.process(fine)
    check.near({ stepwise.Ftotal, stepwise.logtotal }, { coarse.Ftotal, coarse.logtotal }, 1e-5)
    check.equal(stepwise.warning, nil)
  end
)

test("the log reduction does not depend on the reference of F", function()
  local resistance = { D = 2, TD = 100, z = 10 }
  local run = Food.process { time = { 0, 6 }, T = { 100, 100 }, resistance = resistance, Tref = 120 }
  check.near({ run.Ftotal, run.logtotal }, { 0.06, 3 }, 1e-13)
end)

test("a bad profile is refused", function()
  refuses({ time = { 0, 2, 1 }, T = { 1, 2, 3 } }, "time goes backwards at element 3")
  refuses({ time = { 0, 1 }, T = { 1, 2, 3 } }, "time has 2 values but T has 3")
  refuses({ time = { 0 }, T = { 1 } }, "at least two")
  refuses({ time = { 0, 1 }, T = { 1, 0 / 0 } }, "element 2 is nan")
  refuses({ time = { 0, 1 }, T = { 1, 2 }, resistance = {} }, "resistance must hold")
end)

test("organisms are those within every limit of growth, with the notice", function()
  check.equal(#Food.organisms(), 15)
  local chilled = Food.organisms { T = 3, ph = 6.5, aw = 0.98 }
  check.equal(ids(chilled), { "l-monocytogenes", "y-enterocolitica" })
  check.equal(ids(Food.organisms { T = 25, ph = 3.8 }), { "salmonella" })
  check.equal(ids(Food.organisms { aw = 0.84 }), { "s-aureus" })
  check.near(chilled[1].resistance[1].D, 0.9 / 60)
  assert(chilled[1].resistance[1].source:find("Bradshaw"))
  assert(tostring(chilled):find(chilled.notice, 1, true) and chilled.notice:find("no basis for validating"))
end)

test("users add organisms and D-values, and cannot spoil the list by editing a result", function()
  Food.organisms()[1].Tmax = 1000
  Food.addorganism { name = "Isolate 7", Tmin = 40, Tmax = 70 }
  Food.addorganism { name = "isolate 7", D = 3, TD = 121.1, z = 9, medium = "soup" }
  local hot = Food.organisms { T = 60, aw = 0.5 }
  check.equal({ ids(hot), hot[1].resistance[1].medium }, { { "Isolate 7" }, "soup" })
  check.fails(function()
    Food.addorganism { name = "Isolate 8", D = 1 }
  end, "given together")
end)
