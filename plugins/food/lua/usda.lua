-- Searches the USDA database, and makes a Food from one of its records.
local plugin = ...

local components, foods = plugin.require("components"), plugin.require("state")
local fail, format = plugin.fail, string.format

local MOST_SHOWN = 25
--- How far from 100 g a record's components may sum before something is taken to be unlisted.
local LARGEST_GAP = 2

local results = {}

function results.__tostring(records)
  local lines = {}
  for i = 1, math.min(#records, MOST_SHOWN) do
    lines[i] = format("%2d  %s  %s", i, records[i].id, records[i].name)
  end
  if #records > MOST_SHOWN then
    lines[#lines + 1] = format("... and %d more", #records - MOST_SHOWN)
  end
  return #lines > 0 and table.concat(lines, "\n") or "No food matches."
end

plugin.define("Food.search", function(words, limit)
  local records, count = plugin.native.search(words, limit)
  return setmetatable(records, results), count
end)

local function recordOf(item)
  local id = item
  if type(item) == "table" then
    id = item.id or fail("expected one result of Food.search, such as results[1]")
  end
  id = math.type(id) == "integer" and format("%05d", id) or tostring(id)
  return plugin.native.record(id)
    or fail('no food has the number "%s"; Food.search finds foods by name', id:sub(1, 60))
end

--- Fills in what a record lacks, and says so.
local function completeAmounts(record, amounts)
  local missing = {}
  for _, key in ipairs(record.missing) do
    missing[#missing + 1] = not amounts[key] and key or nil
  end
  if #missing > 1 then
    fail('"%s" lists no %s; give them as a second argument', record.name, table.concat(missing, " or "))
  elseif missing[1] then
    local rest = math.max(100 - components.total(amounts), 0)
    amounts[missing[1]] = rest
    plugin.warn(
      format('"%s" lists no %s; the rest of 100 g, %.2f g, is taken', record.name, missing[1], rest)
    )
  end
end

plugin.define("Food.usda", function(item, known)
  local record, given = recordOf(item), components.read(known or {})
  local amounts = {}
  for _, key in ipairs(components.KEYS) do
    amounts[key] = given[key] or record[key]
  end
  -- The database counts salt as ash.
  if given.salt and record.ash and not given.ash then
    if given.salt > record.ash then
      fail('"%s" has only %g g of ash, which includes its salt', record.name, record.ash)
    end
    amounts.ash = record.ash - given.salt
  end
  completeAmounts(record, amounts)

  local total = components.total(amounts)
  if math.abs(total - 100) > LARGEST_GAP then
    local hint = total < 100 and " (alcohol, for one, is not listed)" or ""
    plugin.warn(
      format('the components of "%s" sum to %.1f g%s, and are scaled to 100', record.name, total, hint)
    )
  end
  return foods.new(components.percentages(amounts), 1.0, 20.0)
end)

return { recordOf = recordOf }
