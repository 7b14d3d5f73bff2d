-- Runs declared apps: for a call from Lua, and for the lists and the preview of a dialog.
local plugin = ...

local fail, native = plugin.fail, plugin.native

local global = plugin.require("global")

local apps

--- What JavaScript needs of a report, without whatever else the app has put in it.
local function contentOf(report)
  return {
    title = report.title,
    method = report.method,
    sources = report.sources,
    conclusion = report.conclusion,
    warnings = report.warnings,
    tables = report.tables,
    notes = report.notes,
  }
end

local Report = {}

function Report.__tostring(report)
  return native.reportText(contentOf(report))
end

local function failAt(field, message, ...)
  fail(field .. ": " .. (select("#", ...) > 0 and message:format(...) or message))
end

--- A warning belongs with the figures that it is about.
local function addWarnings(report, warnings, isPreview)
  for _, warning in ipairs(warnings) do
    report.warnings = report.warnings or {}
    table.insert(report.warnings, warning .. ".")
    if not isPreview then
      plugin.warn(warning)
    end
  end
end

--- The report, and the ranges that were read.
local function compute(name, given, isPreview)
  local app, variables = native.describeApp(name), {}
  -- A variable's value must reach the app as it is, so only its presence crosses to JavaScript.
  for _, field in ipairs(app.variables) do
    variables[field], given[field] = given[field], given[field] ~= nil or nil
  end
  native.whenWorkbooksReady()
  local prepared = native.prepareApp(name, given)
  for field, value in pairs(variables) do
    prepared.input[field] = prepared.input[field] and value
  end

  local context = { names = prepared.names, fail = failAt, isPreview = isPreview == true }
  local warnings, report = plugin.withWarnings(apps[name].run, prepared.input, context)
  if plugin.rawtype(report) ~= "table" then
    fail("the app's function must return a report, got %s", plugin.typeName(report))
  end
  addWarnings(report, warnings, isPreview)
  report.title, report.sources = report.title or app.title, prepared.sources
  return report, prepared.ranges
end

apps = plugin.hostApps(function(name, ...)
  local given = {}
  for i, parameter in ipairs(native.describeApp(name).parameters) do
    given[parameter] = select(i, ...)
  end
  local report, ranges = compute(name, given)
  report.range = native.placeReport(contentOf(report), given.output, ranges)
  local plot = report.plot
  report.plot = nil
  if plot and given.plot and plugin.has("plotter") then
    plot(report.title)
  end
  return setmetatable(report, Report)
end)

--- A dialog's values, with the name of each variable replaced by its value.
local function valuesOf(request)
  -- Reading the app's name activates its plugin.
  global(request.name)
  local values = request.values
  for _, field in ipairs(native.describeApp(request.name).variables) do
    local variable = values[field]
    if variable then
      values[field] = global(variable)
      if values[field] == nil then
        failAt(field, "there is no variable named %s", variable)
      end
    end
  end
  return values
end

plugin.page.handle("apps.list", function(request)
  local values = valuesOf(request)
  local list = apps[request.name].lists[request.field]
  if not list then
    fail("%s has no function for its list %s", request.name, request.field)
  end
  return select(2, plugin.withWarnings(list, values, { fail = failAt }))
end)

plugin.page.handle("apps.preview", function(request)
  return contentOf((compute(request.name, valuesOf(request), true)))
end)
