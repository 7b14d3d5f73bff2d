-- The thermal processing app.
local plugin = ...

local MINUTES = { min = 1, s = 1 / 60, h = 60 }
local MILLISECONDS_A_DAY, MILLISECONDS_A_MINUTE = 86400000, 60000
local STERILISING_REFERENCE, BOILING = 121.1, 100
local METHODS = {
  stepwise = {
    title = "Step by step",
    text = "First-order kinetics; F by the trapezoid rule, log reduction from D at each step's mean temperature",
  },
  exact = { title = "Along ramps", text = "First-order kinetics, integrated exactly along straight ramps" },
}

--- One for each D-value, and one for each organism that has none.
local function targetsAmong(organisms)
  local targets = {}
  for _, organism in ipairs(organisms) do
    for i, entry in ipairs(organism.resistance) do
      local label = ("%s, %s: %s"):format(entry.name, entry.form or "added", entry.medium)
      targets[#targets + 1] = { id = organism.id .. "/" .. i, label = label, entry = entry }
    end
    if #organism.resistance == 0 then
      targets[#targets + 1] = { id = organism.id, label = organism.name .. ": no D-value listed" }
    end
  end
  return targets
end

local function organismsOf(food, app)
  if food ~= nil and type(food) ~= "Food" then
    app.fail("food", "this holds a %s, not a Food", type(food))
  end
  return food and food:organisms() or Food.organisms()
end

--- What only an estimate of aw rules out is listed last, not hidden.
local function targetsIn(food, app)
  local organisms = organismsOf(food, app)
  local targets, isListed = targetsAmong(organisms), {}
  for _, target in ipairs(targets) do
    isListed[target.id] = true
  end
  local doubtful = organisms.warning and Food.organisms { T = food:T(), ph = food:ph() } or {}
  for _, target in ipairs(targetsAmong(doubtful)) do
    target.label = "If aw is higher: " .. target.label
    targets[#targets + 1] = not isListed[target.id] and target or nil
  end
  return targets
end

local function listOrganisms(values, app)
  local items = {}
  for i, target in ipairs(targetsIn(values.food, app)) do
    local entry, sets = target.entry, { D = "", TD = "" }
    if entry then
      local reference = entry.TD < BOILING and entry.form ~= "spores" and entry.TD or STERILISING_REFERENCE
      sets = { D = tonumber(("%.6g"):format(entry.D)), TD = entry.TD, z = entry.z, Tref = reference }
    end
    items[i] = { value = target.id, label = target.label, sets = sets }
  end
  if #items == 0 then
    local hint = "set its temperature in storage, or leave this empty to list all"
    app.fail("food", "no listed organism grows in this food at its %g °C; %s", values.food:T(), hint)
  end
  return items
end

local function targetNamed(id, app)
  for _, target in ipairs(targetsAmong(Food.organisms())) do
    if target.id == id then
      return target
    end
  end
  return app.fail("organism", 'there is no example "%s"; Food.organisms() gives the ids', id:sub(1, 60))
end

local function notesOn(input, target)
  local notes = {}
  if target then
    local entry = target.entry
    local function differs(key)
      return input[key] and math.abs(input[key] - entry[key]) > 1e-5 * entry[key]
    end
    notes[1] = ("Target: %s."):format(target.label)
    if entry and (differs("D") or differs("TD") or differs("z")) then
      notes[2] = "The kinetics above have been changed from this example's."
    elseif entry then
      notes[2] = ("Source: %s."):format(entry.source)
    end
  end
  return notes
end

--- A wrong unit changes F many times over, and nothing else would show it.
local function checkUnits(input, names)
  local time, header = input.time, (names.time or ""):lower()
  local duration = time[#time] - time[1]
  if input.unit ~= "s" and (header:find("%f[%a]s%f[%A]") or header:find("%f[%a]sec")) then
    plugin.warn(('"%s" seems to be in seconds, but its unit is set to %s'):format(names.time, input.unit))
  elseif input.unit == "min" and duration < 1 and (duration < 0.1 or time[1] > duration) then
    plugin.warn(("the profile lasts only %.3g min; clock times need their own unit"):format(duration))
  end
  if input.Tref == STERILISING_REFERENCE and (names.T or ""):find("%f[%a]F%f[%A]") then
    plugin.warn(('"%s" seems to be in °F, but the reference and z are in °C'):format(names.T))
  end
end

--- Clock times count from the first reading. Rounding removes the noise of their fractions of a day.
local function minutesOf(input, app)
  local time = input.time
  for i = 2, #time do
    if time[i] < time[i - 1] then
      local hint = input.unit == "d" and "; past midnight, the times need their dates" or ""
      app.fail("time", "reading %d is earlier than the one before it%s", i, hint)
    end
  end
  if input.unit == "d" then
    return std.round((time - time[1]) * MILLISECONDS_A_DAY) / MILLISECONDS_A_MINUTE
  end
  return time * MINUTES[input.unit]
end

local function summaryTable(run, other)
  local rows = { { ("F at %g °C (min)"):format(run.Tref), run.Ftotal, other.Ftotal } }
  rows[2] = run.D and { "Log reduction", run.logtotal, other.logtotal }
  return {
    columns = { "Result", METHODS[run.method].title, METHODS[other.method].title },
    mixed = true,
    rows = rows,
  }
end

local function kineticsTable(run, kinetics)
  local rows = { { "z (°C)", run.z } }
  rows[2] = run.D and { ("D at %g °C (min)"):format(kinetics.TD or run.Tref), kinetics.D }
  rows[#rows + 1] = { "Highest temperature (°C)", std.max(run.T) }
  rows[#rows + 1] = { "Duration (min)", run.time[#run.time] - run.time[1] }
  return { title = "Process", mixed = true, rows = rows }
end

local function profileTable(run)
  local F = { title = "F (min)", decimals = 3 }
  local columns = { "Time (min)", "Temperature (°C)", { title = "Lethal rate", decimals = 4 }, F }
  if run.D then
    columns[4], columns[5], columns[6] = "D (min)", { title = "Log reduction", decimals = 3 }, F
  end
  local rows = {}
  for i = 1, #run.time do
    local row = { run.time[i], run.T[i], run.rate[i], run.F[i] }
    if run.D then
      row[4], row[5], row[6] = run.D[i], run.logreduction[i], run.F[i]
    end
    rows[i] = row
  end
  return { title = "Profile", columns = columns, rows = rows }
end

local function drawCurve(run)
  local title = ("Lethality: F = %.3g min at %g °C"):format(run.Ftotal, run.Tref)
  local chart =
    std.figure { title = title, xlabel = "Time (min)", ylabel = "Lethal rate", y2label = "Temperature (°C)" }
  std.plot { chart = chart, x = run.time, y = run.rate, name = "Lethal rate", line = { width = 2 } }
  std.plot {
    chart = chart,
    x = run.time,
    y = run.T,
    name = "Temperature",
    line = { style = "dash" },
    axis = "y2",
  }
end

plugin.defineApp("std.app.process", function(input, app)
  local target = input.organism and targetNamed(input.organism, app)
  local entry = target and target.entry or {}
  local job = { time = minutesOf(input, app), T = input.T, Tref = input.Tref }
  job.D, job.TD, job.z = input.D or entry.D, input.TD or entry.TD, input.z or entry.z
  if job.TD and not job.D then
    app.fail("D", "enter the D-value at %g °C", job.TD)
  end
  checkUnits(input, app.names)
  local function integrate(method)
    job.method = method
    return Food.process(job)
  end
  local run = integrate(input.method)
  -- The second method is only for comparison, so its warning does not apply.
  local _, other = plugin.withWarnings(integrate, input.method == "exact" and "stepwise" or "exact")
  return {
    method = METHODS[input.method].text,
    tables = { summaryTable(run, other), kineticsTable(run, job), profileTable(run) },
    warnings = { input.examples and organismsOf(input.food, app).notice or nil },
    notes = notesOn(input, target),
    plot = function()
      drawCurve(run)
    end,
    process = run,
  }
end, { organism = listOrganisms })
