local function process(options)
  options.output, options.plot = "none", false
  return std.app.process(options)
end

local function failsWith(text, app, options)
  check.fails(function()
    app(options)
  end, text)
end

test("F is in minutes, whatever the unit of the times", function()
  for unit, time in pairs({
    min = { 0, 3 },
    s = { 0, 180 },
    h = { 1, 1.05 },
    d = { 46000.5, 46000.5 + 3 / 1440 },
  }) do
    check.near(process({ time = time, T = { 121.1, 121.1 }, unit = unit }).process.Ftotal, 3, 1e-12)
  end
end)

test("a unit that looks wrong is warned of in the report", function()
  local sheet = std.appendworksheet("Logger")
  sheet:write({ { "Time (s)", "Core (°F)", "Clock" }, { 0, 250, 0.5 }, { 60, 250, 0.52 } })
  local report = tostring(process({ time = "Logger!A:A", T = "Logger!B:B" }))
  assert(report:find("seems to be in seconds") and report:find("seems to be in °F"), report)
  assert(tostring(process({ time = "Logger!C:C", T = { 121, 121 } })):find("clock times need their own unit"))
  check.equal(process({ time = "Logger!A:A", T = "Logger!B:B", unit = "s", Tref = 250, z = 18 }).warnings, {})
end)

test("an organism supplies the kinetics that are not given", function()
  local hold = { time = { 0, 87 }, T = { 60, 60 }, examples = true, organism = "s-aureus/1" }
  check.near(process(hold).process.logtotal, 100, 1e-12)
  hold.D = 8.7
  check.near(process(hold).process.logtotal, 10, 1e-12)
  hold.organism = "yeti"
  failsWith('there is no example "yeti"', process, hold)
end)

test("a profile that goes back in time is refused", function()
  failsWith("past midnight", process, { time = { 0.99, 0.01 }, T = { 121, 121 }, unit = "d" })
end)

test("a record that lacks components is shown, without properties", function()
  local report = std.app.food({ food = "08370", output = "none" })
  check.equal(report.food, nil)
  assert(tostring(report):find("Water +not listed"))
end)

test("a food is not kept over another kind of value", function()
  failsWith("std is in use for a table", std.app.food, { food = "01077", variable = "std" })
  failsWith("no word of Lua's", std.app.food, { food = "01077", variable = "end" })
end)
