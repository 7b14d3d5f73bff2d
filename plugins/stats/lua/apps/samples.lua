-- The samples that an app's fields describe, in whichever layout the user has them.
local samples = {}

local MOST_GROUPS = 1000

---@class Samples
---@field values Vector[]
---@field names string[]
---@field field string The field at which to report a fault in them.
---@field factor? string What tells stacked samples apart.
---@field response? string What stacked samples measure.

--- The distinct labels in order of appearance, and the position of each among them.
---@param labels string[]
---@return string[], table<string, integer>
function samples.levels(labels)
  local levels, positions = {}, {}
  for _, label in ipairs(labels) do
    if not positions[label] then
      levels[#levels + 1] = label
      positions[label] = #levels
    end
  end
  return levels, positions
end

local function unstack(input, app)
  local names, positions = samples.levels(input.factor)
  if #names > MOST_GROUPS then
    app.fail("factor", "at most %d groups can be compared, but it names %d", MOST_GROUPS, #names)
  end
  local values, response = {}, input.response
  for i = 1, #names do
    values[i] = Vector.new(0)
  end
  for i, label in ipairs(input.factor) do
    values[positions[label]]:push_back(response[i])
  end
  return {
    values = values,
    names = names,
    field = "factor",
    factor = app.names.factor,
    response = app.names.response,
  }
end

--- Two or more groups, from `groups` or from `factor` and `response`.
---@return Samples
function samples.several(input, app)
  local found = input.stacked and unstack(input, app)
    or { values = input.groups, names = app.names.groups, field = "groups" }
  if #found.values < 2 then
    app.fail(found.field, "at least 2 groups are needed, but there is only %s", found.names[1])
  end
  return found
end

--- Two independent samples of at least `fewest` values, from `x` and `y` or from `factor` and `response`.
---@return Samples
function samples.two(input, app, fewest)
  local found = input.stacked and unstack(input, app)
    or { values = { input.x, input.y }, names = { app.names.x, app.names.y }, field = "y" }
  if #found.values ~= 2 then
    app.fail("factor", "exactly 2 different names are needed, got %d", #found.values)
  end
  for i, field in ipairs({ "x", "y" }) do
    if #found.values[i] < fewest then
      app.fail(input.stacked and "factor" or field, "%s needs at least %d values", found.names[i], fewest)
    end
  end
  return found
end

--- The sample `x`, or its differences from `y` if there is one.
---@return Samples
function samples.one(input, app)
  if input.y then
    return { values = { input.x - input.y }, names = { app.names.x .. " − " .. app.names.y }, field = "y" }
  end
  return { values = { input.x }, names = { app.names.x }, field = "x" }
end

---@param values Vector
---@return boolean
function samples.varies(values)
  local least, greatest = std.minmax(values)
  return least < greatest
end

--- Refuses samples of which none varies.
---@param found Samples
function samples.needSpread(found, app)
  local largest = 0
  for _, values in ipairs(found.values) do
    if samples.varies(values) then
      return
    end
    largest = math.max(largest, #values)
  end
  if largest < 2 then
    app.fail(found.field, "a group needs at least 2 values, but each has only one")
  end
  local where = #found.values == 1 and "in " .. found.names[1] or "within each sample"
  app.fail(found.field, "the values %s are all equal, so there is no spread to test against", where)
end

return samples
