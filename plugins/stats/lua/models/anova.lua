-- Analysis of variance with one factor or two, and Tukey's comparisons.
local plugin = ...

local data, inference = plugin.require("data"), plugin.require("models/inference")
local define, fail, typeName, wasm = plugin.define, plugin.fail, plugin.typeName, plugin.wasm.models

local MOST_COMPARED = 1000
local MOST_CROSSED_LEVELS = 1000

define("std.anova", function(...)
  local groups, sizes = data.groups(...), {}
  for i, group in ipairs(groups) do
    sizes[i] = #group
  end
  local y = data.join(groups)
  local treatmentDf, errorDf = #groups - 1, #y - #groups
  if errorDf == 0 then
    fail("every group has a single value, which leaves nothing to estimate the error from")
  end
  local means, effects, squares = Vector.new(#groups), Vector.new(#groups), Vector.new(2)
  local scale = wasm.oneWay(y, sizes, means, effects, squares)
  if squares[1] + squares[2] == 0 then
    fail("the values are all equal")
  end
  local f = (squares[1] / treatmentDf) / (squares[2] / errorDf)
  local between, within = squares[1] / scale / scale, squares[2] / scale / scale
  local pvalue = inference.pvalueOfF(f, treatmentDf, errorDf)
  return pvalue,
    {
      name = "anova1",
      Fvalue = f,
      pvalue = pvalue,
      DF_Treatment = treatmentDf,
      SS_Treatment = between,
      MS_Treatment = between / treatmentDf,
      DF_Error = errorDf,
      SS_Error = within,
      MS_Error = within / errorDf,
      DF_Total = #y - 1,
      SS_Total = between + within,
      Averages = means:totable(),
      Effects = effects:totable(),
      SampleSizes = sizes,
    }
end)

--- Four significant digits, with trailing zeros.
local function fourDigits(value)
  return (string.format("%#.4g", value):gsub("%.$", ""))
end

local Comparisons = {}

function Comparisons.__tostring(comparisons)
  local lines = { string.format("%-7s %10s   %s", "Pairs", "Diff", "Tukey Interval") }
  for i, pair in ipairs(comparisons) do
    lines[i + 1] = string.format(
      "%-7s %10s   %s , %s",
      pair.a .. "-" .. pair.b,
      fourDigits(pair.MeanValueDiff),
      fourDigits(pair.CILow),
      fourDigits(pair.CIHigh)
    )
  end
  return table.concat(lines, "\n")
end

local function isListOfNumbers(list, count)
  if typeName(list) ~= "table" or #list ~= count then
    return false
  end
  for i = 1, count do
    if not math.type(list[i]) then
      return false
    end
  end
  return true
end

--- The groups' effects and sizes. Differences of effects keep digits that differences of means would lose.
local function groupsOf(anova)
  local effects, sizes = anova.Effects or anova.Averages, anova.SampleSizes
  local count = typeName(sizes) == "table" and #sizes or 0
  local isComplete = isListOfNumbers(effects, count) and isListOfNumbers(sizes, count)
  if not (count > 1 and isComplete and math.type(anova.MS_Error) and math.type(anova.DF_Error)) then
    fail("the first argument must be the table that std.anova returns")
  elseif count > MOST_COMPARED then
    fail("at most %d groups can be compared, got %d", MOST_COMPARED, count)
  end
  return effects, sizes
end

define("std.anova.tukey", function(anova, alpha)
  local effects, sizes = groupsOf(anova)
  local count, df = #sizes, anova.DF_Error
  local critical = std.qtukey({ alpha, count, df, lower = false })
  local comparisons = { name = "tukey", method = "Tukey HSD", Alpha = alpha }
  for a = 1, count - 1 do
    for b = a + 1, count do
      local difference = effects[a] - effects[b]
      local unit = math.sqrt(anova.MS_Error / 2 * (1 / sizes[a] + 1 / sizes[b]))
      local range = difference == 0 and 0 or math.abs(difference) / unit
      comparisons[#comparisons + 1] = {
        a = a,
        b = b,
        MeanValueDiff = difference,
        CILow = difference - critical * unit,
        CIHigh = difference + critical * unit,
        pvalue = std.ptukey({ range, count, df, lower = false }),
      }
      if sizes[a] ~= sizes[b] then
        comparisons.method = "Tukey-Kramer"
      end
    end
  end
  return setmetatable(comparisons, Comparisons)
end)

--- Each observation's level, numbered from 0 in order of appearance, and how many levels there are.
local function levelsOf(factor, name, rows)
  local numberOf, levels, count = {}, {}, 0
  local walk = typeName(factor) == "table" and ipairs or pairs
  for _, label in walk(factor) do
    if label ~= label then
      fail("entry %d of %s is NaN; std.dropnan drops incomplete rows", #levels + 1, name)
    elseif typeName(label) ~= "number" and typeName(label) ~= "string" and typeName(label) ~= "boolean" then
      fail("entry %d of %s must be a number or a string, got %s", #levels + 1, name, typeName(label))
    elseif not numberOf[label] then
      numberOf[label], count = count, count + 1
    end
    levels[#levels + 1] = numberOf[label]
  end
  if #levels ~= rows then
    fail("yobs has %d values, but %s has %d", rows, name, #levels)
  elseif count < 2 then
    fail("%s needs at least 2 levels", name)
  end
  return levels, count
end

--- The combinations of levels that occur: each observation's, and each one's two levels and size.
local function cellsOf(first, second, secondCount)
  local cells = { of = {}, first = {}, second = {}, sizes = {} }
  local numberOf = {}
  for i = 1, #first do
    local key = first[i] * secondCount + second[i]
    local cell = numberOf[key] or #cells.sizes + 1
    numberOf[key], cells.of[i] = cell, cell - 1
    cells.first[cell], cells.second[cell] = first[i], second[i]
    cells.sizes[cell] = (cells.sizes[cell] or 0) + 1
  end
  return cells
end

local function methodFor(cells, combinations)
  local isBalanced = #cells.sizes == combinations
  for _, size in ipairs(cells.sizes) do
    isBalanced = isBalanced and size == cells.sizes[1]
  end
  local method = isBalanced and "balanced" or "type II sums of squares"
  return #cells.sizes == #cells.of and method .. ", without replication" or method
end

define("std.anova2", function(response, factor1, factor2)
  local y = data.sample(response, "yobs")
  local first, firstCount = levelsOf(factor1, "x1", #y)
  local second, secondCount = levelsOf(factor2, "x2", #y)
  if math.min(firstCount, secondCount) > MOST_CROSSED_LEVELS then
    fail("one of the factors must have at most %d levels", MOST_CROSSED_LEVELS)
  end
  local cells, squares = cellsOf(first, second, secondCount), Vector.new(4)
  local scale = wasm.twoWay(y, cells.of, cells.first, cells.second, firstCount, secondCount, squares)
  local df =
    { firstCount - 1, secondCount - 1, #cells.sizes - firstCount - secondCount + 1, #y - #cells.sizes }
  if df[4] == 0 then
    -- With one observation in each cell, the interaction is all that can stand for the error.
    df[3], df[4], squares[3], squares[4] = 0, df[3], 0, squares[3]
  end
  if df[4] == 0 then
    fail("there are too few observations to estimate the error")
  elseif squares[1] + squares[2] + squares[3] + squares[4] == 0 then
    fail("the values are all equal")
  end

  local pvalues = Vector.new(3)
  local result = { name = "anova2", method = methodFor(cells, firstCount * secondCount) }
  for i, source in ipairs({ "Fact1", "Fact2", "interact", "Error" }) do
    result["DF" .. source] = df[i]
    result["SS" .. source] = squares[i] / scale / scale
    result["MS" .. source] = result["SS" .. source] / df[i]
    if source ~= "Error" then
      result["Fval" .. source] = (squares[i] / df[i]) / (squares[4] / df[4])
      pvalues[i] = inference.pvalueOfF(result["Fval" .. source], df[i], df[4])
    end
  end
  return pvalues, result
end)
